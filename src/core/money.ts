import { Decimal } from 'decimal.js';

/** A whole number of cents. Arithmetic on it goes through this module. */
export type Cents = number;

const Exact = Decimal.clone({ precision: 40, rounding: Decimal.ROUND_HALF_UP });
const AMOUNT = /^\$?(?<whole>[1-9]\d{0,2}(?:,\d{3})+|\d*)(?:\.(?<fraction>\d*))?$/;
const MOST_WHOLE_DIGITS = 12;

export type AmountFault = 'not an amount' | 'negative' | 'third decimal' | 'too large';

function toCents(value: Decimal): Cents {
  const cents = value.toDecimalPlaces(0).toNumber();
  if (!Number.isSafeInteger(cents)) throw new RangeError(`${value.toFixed()} cents is too large`);
  // Decimal keeps the sign of a zero, which would show as -0.00.
  return cents === 0 ? 0 : cents;
}

/** Reads `1234.5`, `1,234.50` or `$1,234.50`. Nothing is rounded or mended. */
export function parseAmount(text: string): Cents | AmountFault {
  if (/^\$?-|-$|^\(.*\)$/.test(text)) return 'negative';
  const { whole = '', fraction = '' } = AMOUNT.exec(text)?.groups ?? {};
  if (whole === '' && fraction === '') return 'not an amount';
  if (fraction.length > 2) return 'third decimal';
  const dollars = whole.replaceAll(',', '');
  if (dollars.length > MOST_WHOLE_DIGITS) return 'too large';
  return toCents(new Exact(dollars + fraction.padEnd(2, '0')));
}

export function formatAmount(cents: Cents): string {
  const digits = String(Math.abs(cents)).padStart(3, '0');
  const dollars = digits.slice(0, -2).replace(/\B(?=(\d{3})+$)/g, ',');
  return `${cents < 0 ? '-' : ''}${dollars}.${digits.slice(-2)}`;
}

export function sum(amounts: readonly Cents[]): Cents {
  return toCents(Exact.sum(0, ...amounts));
}

export function subtract(amount: Cents, less: Cents): Cents {
  return toCents(new Exact(amount).minus(less));
}

export function negate(amount: Cents): Cents {
  return subtract(0, amount);
}

/** `amount` x `quantity`, rounded half up once. */
export function multiply(amount: Cents, quantity: number): Cents {
  return toCents(new Exact(amount).times(quantity));
}

/**
 * Splits `amount` in proportion to `weights`. The parts add up to it exactly: the cents left
 * after rounding down go to the largest remainders, the earlier part first.
 */
export function apportion(amount: Cents, weights: readonly Cents[]): Cents[] {
  const whole = sum(weights);
  const shares = weights.map((weight) => {
    const scaled = new Exact(amount).times(weight);
    return { cents: toCents(scaled.dividedToIntegerBy(whole)), remainder: scaled.modulo(whole) };
  });
  const spare = subtract(amount, sum(shares.map((share) => share.cents)));
  const roundedUp = shares.toSorted((a, b) => b.remainder.comparedTo(a.remainder)).slice(0, spare);
  return shares.map((share) => sum([share.cents, roundedUp.includes(share) ? 1 : 0]));
}
