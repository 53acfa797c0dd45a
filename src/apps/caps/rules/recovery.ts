import { type Cents, subtract } from '../../../core/money.js';
import type { Line } from '../tables.js';

export interface Debt {
  readonly overpaymentId: number;
  readonly outstanding: Cents;
}

export interface Withholding {
  readonly lineNo: number;
  readonly overpaymentId: number;
  readonly amount: Cents;
}

/** Takes the debts, in order, out of the lines, in order. No line goes below zero. */
export function withhold(
  lines: readonly Pick<Line, 'lineNo' | 'owed'>[],
  debts: readonly Debt[],
): Withholding[] {
  const withheld: Withholding[] = [];
  const open = debts.map((debt) => ({ ...debt }));
  for (const { lineNo, owed } of lines) {
    let left = owed;
    for (const debt of open) {
      const amount = Math.min(left, debt.outstanding);
      if (amount === 0) continue;
      withheld.push({ lineNo, overpaymentId: debt.overpaymentId, amount });
      left = subtract(left, amount);
      debt.outstanding = subtract(debt.outstanding, amount);
    }
  }
  return withheld;
}
