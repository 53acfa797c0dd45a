import type codes from '../../../../data/acts/codes.json';
import { ageOn, type IsoDate, laterOf, monthOf } from '../../../core/dates.js';
import type { Cents } from '../../../core/money.js';

export type RateKind = keyof (typeof codes)['rate'];

export interface Rate {
  id: number;
  kind: RateKind;
  effectiveOn: IsoDate;
  amount: Cents;
}

/** Every kind has a rate from this day, and no night before it is paid. */
export const FIRST_NIGHT: IsoDate = '2024-01-01';

/** At a dollar a month, a night still comes to whole cents above zero. */
export function isPayableRate(amount: Cents): boolean {
  return amount >= 1_00 && amount <= 9_999_99;
}

/** `rates` are newest first. */
export function rateOn(rates: readonly Rate[], kind: RateKind, date: IsoDate): Cents {
  const day = laterOf(date, FIRST_NIGHT);
  const rate = rates.find((each) => each.kind === kind && each.effectiveOn <= day);
  if (!rate) throw new Error(`there is no ${kind} rate for ${day}`);
  return rate.amount;
}

/** A new age counts for the whole month of the birthday. */
export function standardRate(rates: readonly Rate[], birthDate: IsoDate, date: IsoDate): Cents {
  const age = ageOn(birthDate, monthOf(date).endDate);
  if (age >= 13) return rateOn(rates, 'AGE13', date);
  return rateOn(rates, age >= 6 ? 'AGE6' : 'AGE0', date);
}
