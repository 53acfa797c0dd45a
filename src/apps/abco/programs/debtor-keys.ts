import { problem, refuseIfAny } from '../../../core/refusal.js';
import type { DebtorNumber } from '../rows.js';

export type DebtorKeys = { readonly [Part in keyof DebtorNumber]: string | null };

const PARTS = ['dept', 'debtorId', 'system'] as const;

export function isBlank(keys: DebtorKeys): boolean {
  return PARTS.every((part) => keys[part] === null);
}

export function wholeNumber(keys: DebtorKeys): DebtorNumber {
  const text = 'A DEBTOR NUMBER HAS THREE PARTS, SUCH AS AG 900110001ER 92';
  refuseIfAny(
    PARTS.filter((part) => keys[part] === null).map((part) => problem('AB0011', text, part)),
  );
  return keys as DebtorNumber;
}
