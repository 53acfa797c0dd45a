import { refuse } from '../../core/refusal.js';
import { upperCase, wrap } from '../../core/text.js';
import type { Context, Entry, Outcome, Program, View } from '../program.js';
import type { CODES } from '../screens.generated.js';
import { topicScreen } from './topic.js';

const WIDTH = 78;

function show({ host, operator, keys }: Context<CODES>): View<CODES> {
  const screen = topicScreen(host, operator, keys.topic);
  const field = screen.fields[keys.subject ?? ''];
  const [help1 = null, help2 = null] = wrap(field?.help ?? '', WIDTH);
  const code = upperCase(keys.now ?? '').trim();
  const meaning = Object.hasOwn(field?.codes ?? {}, code) ? field?.codes?.[code] : undefined;
  const present = meaning === undefined ? null : `${code} MEANS: ${meaning}`;
  const rows = Object.entries(field?.codes ?? {}).map(([code, meaning]): CODES['row'] => ({
    code,
    meaning,
  }));
  return {
    values: { topic: screen.id, subject: field?.label ?? null, help1, help2, present },
    rows,
  };
}

function enter(_context: Context<CODES>, { rows }: Entry<CODES>): Outcome<CODES> {
  if (rows.length > 1) refuse('GP0511', 'SELECT ONE CODE ONLY');
  return { answer: rows[0]?.shown.code ?? undefined };
}

export const codes: Program<CODES> = { id: 'CODES', show, enter };
