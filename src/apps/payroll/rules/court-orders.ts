/** What support orders and garnishments take of disposable pay. */
import { apportion, type Cents, fraction, subtract, sum } from '../../../core/money.js';
import type { Garnishment, SupportOrder, Terms } from '../rows.js';

export interface OrderInForce {
  readonly order: SupportOrder;
  readonly terms: Terms;
  /** What periods that are now corrected upward were too short to give. */
  readonly missed: Cents;
}

export interface Claim {
  readonly code: string;
  readonly ref: number;
  readonly note: string;
  readonly asked: Cents;
  readonly amount: Cents;
}

/** A fixed amount is due once a period, so not on a statement of adjustments alone. */
export interface Pay {
  readonly disposable: Cents;
  readonly isPeriodic: boolean;
}

const LOWEST_CEILING = 50;
const HIGHEST_CEILING = 65;
const GARNISHABLE_PERCENT = 25;

function percentOf(amount: Cents, percent: number): Cents {
  return fraction(amount, percent, 100, 'down');
}

function left(total: Cents | null, paid: Cents): Cents {
  return total === null ? Infinity : Math.max(subtract(total, paid), 0);
}

function asksOf(
  { order, terms, missed }: OrderInForce,
  { disposable, isPeriodic }: Pay,
): Record<string, Cents> {
  const due = (
    amount: Cents | null,
    percent: number | null = null,
    most: Cents | null = null,
  ): Cents => {
    if (percent !== null) return Math.min(percentOf(disposable, percent), most ?? Infinity);
    return isPeriodic ? (amount ?? 0) : 0;
  };
  return {
    SUPPORT: due(terms.amount, terms.percent, terms.most),
    MAKEUP: terms.percent === null ? missed : 0,
    ARREARS: Math.min(
      due(terms.arrearsAmount, terms.arrearsPercent, terms.arrearsMost),
      left(terms.arrearsTotal, order.arrearsPaid),
    ),
    COSTS: Math.min(
      due(terms.costAmount ?? terms.costTotal),
      left(terms.costTotal, order.costsPaid),
    ),
  };
}

/**
 * Current support comes before arrears, and arrears before costs. No order passes its own ceiling,
 * and all together do not pass the highest of them; where they would, they share in proportion.
 */
export function supportClaims(inForce: readonly OrderInForce[], pay: Pay): Claim[] {
  const cases = inForce.map((each) => ({
    ...each,
    asks: asksOf(each, pay),
    room: percentOf(
      pay.disposable,
      Math.min(each.terms.ceiling ?? LOWEST_CEILING, HIGHEST_CEILING),
    ),
  }));
  let room = Math.max(0, ...cases.map((each) => each.room));
  return ['SUPPORT', 'MAKEUP', 'ARREARS', 'COSTS'].flatMap((code) => {
    const wanted = cases.map((each) => Math.min(each.asks[code] ?? 0, each.room));
    const shares = sum(wanted) > room ? apportion(room, wanted) : wanted;
    room = subtract(room, sum(shares));
    return cases.map((each, index) => {
      const amount = shares[index] ?? 0;
      each.room = subtract(each.room, amount);
      return {
        code,
        ref: each.order.id,
        note: `CASE ${each.order.caseNo}`,
        asked: each.asks[code] ?? 0,
        amount,
      };
    });
  });
}

/**
 * Support counts against the 25%, and `floor` of a period's pay is always left. A state or local
 * tax levy has no limit. Final pay is garnished as far as the law allows.
 */
export function garnishmentClaims(
  inOrder: readonly Garnishment[],
  { disposable, isPeriodic }: Pay,
  { support, floor, isFinal }: { support: Cents; floor: Cents; isFinal: boolean },
): Claim[] {
  const most = Math.min(percentOf(disposable, GARNISHABLE_PERCENT), subtract(disposable, floor));
  let room = Math.max(subtract(most, support), 0);
  return inOrder.map(({ id, creditor, total, taken, amount: fixed, percent, levy }) => {
    const ordered = percent === null ? (fixed ?? Infinity) : percentOf(disposable, percent);
    const due = isPeriodic || fixed === null ? ordered : 0;
    const wanted = Math.min(isFinal ? Infinity : due, left(total, taken));
    const amount = Math.min(wanted, levy === 'Y' ? disposable : room);
    room = Math.max(subtract(room, amount), 0);
    // Being held to the ceiling is the usual course; being shut out is worth a word.
    return { code: 'GARN', ref: id, note: creditor, asked: amount > 0 ? amount : wanted, amount };
  });
}
