/** The kinds of option that several commands have. */
export const text = { type: 'string', requiresArg: true } as const;
export const number = { type: 'number', requiresArg: true } as const;
export const db = { ...text, demandOption: true, describe: 'The database file' } as const;

export const READING_OPTIONS = {
  dates: { choices: ['mdy', 'dmy'], describe: 'Whether 01/02/2026 has the month or the day first' },
  decimal: { choices: ['point', 'comma'], describe: 'The decimal mark of amounts' },
} as const;
