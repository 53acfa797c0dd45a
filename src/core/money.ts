import { Decimal } from 'decimal.js';

/** A whole number of cents. Arithmetic on it goes through this module. */
export type Cents = number;

const Exact = Decimal.clone({ precision: 40, rounding: Decimal.ROUND_HALF_UP });

function toCents(value: Decimal): Cents {
  const cents = value.toDecimalPlaces(0).toNumber();
  if (!Number.isSafeInteger(cents)) throw new RangeError(`${value.toFixed()} cents is too large`);
  // Decimal keeps the sign of a zero, which would show as -0.00.
  return cents === 0 ? 0 : cents;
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

/** `amount` x `numerator` / `denominator`, rounded once: half up, or down for a ceiling. */
export function fraction(
  amount: Cents,
  numerator: number,
  denominator: number,
  rounding: 'half up' | 'down' = 'half up',
): Cents {
  const exact = new Exact(amount).times(numerator).dividedBy(denominator);
  return toCents(rounding === 'down' ? exact.floor() : exact);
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
