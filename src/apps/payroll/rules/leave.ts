/** Leave balances. */
import type { IsoDate } from '../../../core/dates.js';
import type { LeaveChange, Line } from '../rows.js';
import { hoursOf } from './lines.js';

export interface Balances {
  readonly annual: number;
  readonly sick: number;
}

export const NO_LEAVE: Balances = { annual: 0, sick: 0 };

const MOST_CARRIED_OVER = 240_00;

export function balancesAfter({ annual, sick }: Balances, lines: readonly Line[]): Balances {
  return {
    annual: annual + hoursOf(lines, 'AL', 'ALX') - hoursOf(lines, 'ANN', 'LUMP'),
    sick: sick + hoursOf(lines, 'SL', 'SLX') - hoursOf(lines, 'SICK'),
  };
}

export function changeLines(
  { annual, sick, reason }: Pick<LeaveChange, 'annual' | 'sick' | 'reason'>,
  period: IsoDate,
): Line[] {
  return Object.entries({ ALX: annual, SLX: sick })
    .filter(([, hours]) => hours !== 0)
    .map(([code, hours]) => ({ side: 'L', code, period, amount: 0, hours, note: reason }));
}

/** What is lost as a new leave year begins. */
export function forfeiture({ annual }: Balances, period: IsoDate): Line[] {
  return changeLines(
    { annual: Math.min(MOST_CARRIED_OVER - annual, 0), sick: 0, reason: 'FORFEITED' },
    period,
  );
}
