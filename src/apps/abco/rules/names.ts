import type { Debtor } from '../rows.js';

type Name = Pick<Debtor, 'lastName' | 'firstName' | 'initial'>;

/** LAST, FIRST M */
export function listName({ lastName, firstName, initial }: Name): string {
  return [lastName, [firstName, initial].join(' ').trim()].filter(Boolean).join(', ');
}

export function fullName({ lastName, firstName, initial }: Name): string {
  return [firstName, initial, lastName].filter(Boolean).join(' ');
}

export function cityLine({ city, state, zip }: Debtor): string {
  return `${city} ${state} ${zip}`;
}

export function debtorNumber({ dept, debtorId, system }: Debtor): string {
  return `${dept} ${debtorId} ${system}`;
}

/** For paper. */
export function maskedNumber(debtor: Debtor): string {
  return debtorNumber(debtor).replace(/\d{5}(?=\d{4})/, '*****');
}

/** The ER after an SSN may be left off. */
export function wholeDebtorId(typed: string): string {
  return /^\d{9}$/.test(typed) ? `${typed}ER` : typed;
}
