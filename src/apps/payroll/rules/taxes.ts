/** FICA, and income taxes by the annual percentage method. */
import { type Cents, fraction, multiply, negate, subtract, sum } from '../../../core/money.js';
import { flatMap } from '../../../core/sequences.js';
import type { PayRecord } from '../../fpps/index.js';
import type { Rate, Totals } from '../rows.js';
import { atRate, limitOf, type Tables } from './rates.js';

export interface Tax {
  readonly code: string;
  readonly amount: Cents;
  readonly note?: string;
}

const PERIODS_A_YEAR = 26;
const WHOLE = 100_000;

/** Wages that a correction has made negative give back what was withheld on them. */
export function ficaTaxes(wages: Cents, earlier: Cents, isCovered: boolean, tables: Tables): Tax[] {
  const after = sum([earlier, wages]);
  const below = (limit: Cents): Cents => subtract(Math.min(after, limit), Math.min(earlier, limit));
  const rate = (code: string): Rate | undefined => tables.LIM?.get(code);
  const high = subtract(wages, below(limitOf(tables, 'MEDI+')));
  return [
    {
      code: 'OASDI',
      amount: isCovered ? atRate(below(limitOf(tables, 'OASDI')), rate('OASDI')) : 0,
    },
    { code: 'MEDI', amount: sum([atRate(wages, rate('MEDI')), atRate(high, rate('MEDI+'))]) },
  ];
}

function yearly(wages: Cents, allowance: Cents, { exemptions }: PayRecord): Cents {
  return Math.max(
    subtract(multiply(wages, PERIODS_A_YEAR), multiply(allowance, exemptions ?? 0)),
    0,
  );
}

function federalTax(wages: Cents, record: PayRecord, tables: Tables): Cents {
  const annual = yearly(wages, limitOf(tables, 'W4'), record);
  const brackets = [...(tables.FED?.values() ?? [])]
    .filter(({ code, amount }) => code.startsWith(record.filing ?? 'S') && (amount ?? 0) < annual)
    .sort((a, b) => (a.amount ?? 0) - (b.amount ?? 0));
  const scaled = brackets.map(({ amount, percent }, index) =>
    multiply(subtract(brackets[index + 1]?.amount ?? annual, amount ?? 0), percent ?? 0),
  );
  return fraction(sum(scaled), 1, WHOLE * PERIODS_A_YEAR);
}

export function placeOf({ state, locality }: PayRecord): string {
  return (state ?? '') + (locality ?? '');
}

export function flatRateOf(record: PayRecord, tables: Tables): Rate | undefined {
  return tables[record.type === 'STAT' ? 'STA' : 'LOC']?.get(placeOf(record));
}

function flatTax(wages: Cents, record: PayRecord, tables: Tables): Cents {
  const rate = flatRateOf(record, tables);
  const annual = yearly(fraction(wages, record.percent ?? 100, 100), rate?.amount ?? 0, record);
  return fraction(annual, rate?.percent ?? 0, WHOLE * PERIODS_A_YEAR);
}

/**
 * The extra amount on a certificate is withheld once a period, and only from pay. Negative wages give
 * back what the same wages would have had withheld, as far as the year has any.
 */
export function incomeTaxes(
  wages: Cents,
  records: readonly PayRecord[],
  { withExtra, yearSoFar }: { withExtra: boolean; yearSoFar: Totals },
  tables: Tables,
): Tax[] {
  const codes: Record<string, string | undefined> = { FED: 'FED', STAT: 'STATE', LOCL: 'LOCAL' };
  const refundable = { ...yearSoFar };
  return flatMap(records, (record) => {
    const code = codes[record.type];
    if (code === undefined || wages === 0) return [];
    const formula = code === 'FED' ? federalTax : flatTax;
    const tax = record.filing === 'X' ? 0 : formula(Math.abs(wages), record, tables);
    const note = placeOf(record) || undefined;
    if (wages > 0)
      return [{ code, note, amount: sum([tax, withExtra ? (record.amount ?? 0) : 0]) }];
    const refund = Math.min(tax, refundable[code] ?? 0);
    refundable[code] = subtract(refundable[code] ?? 0, refund);
    return [{ code, note, amount: negate(refund) }];
  });
}
