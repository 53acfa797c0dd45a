import { Decimal } from 'decimal.js';

/** A whole number of cents. Arithmetic on it goes through this module. */
export type Cents = number;

const Exact = Decimal.clone({ precision: 40, rounding: Decimal.ROUND_HALF_UP });

/** Whole numbers add and multiply exactly as long as every step stays safe, which is checked. */
function exactly(cents: number): Cents {
  if (!Number.isSafeInteger(cents))
    throw new RangeError(`${cents} is too large, or not whole cents`);
  // A zero that kept its sign would show as -0.00.
  return cents === 0 ? 0 : cents;
}

function isCount(number: number): boolean {
  return Number.isSafeInteger(number) && number > 0;
}

function toCents(value: Decimal): Cents {
  return exactly(value.toDecimalPlaces(0).toNumber());
}

export function sum(amounts: readonly Cents[]): Cents {
  let total = 0;
  for (const amount of amounts) total = exactly(total + amount);
  return total;
}

export function subtract(amount: Cents, less: Cents): Cents {
  return exactly(amount - less);
}

export function negate(amount: Cents): Cents {
  return subtract(0, amount);
}

/** `amount` x `quantity`, rounded half up once. */
export function multiply(amount: Cents, quantity: number): Cents {
  const isWhole = Number.isInteger(quantity);
  return isWhole ? exactly(amount * quantity) : toCents(new Exact(amount).times(quantity));
}

/** `amount` x `numerator` / `denominator`, rounded once: half up, or down for a ceiling. */
export function fraction(
  amount: Cents,
  numerator: number,
  denominator: number,
  rounding: 'half up' | 'down' = 'half up',
): Cents {
  const product = amount * numerator;
  // The usual case needs only whole numbers, which are exact and many times faster.
  if (isCount(product) && isCount(numerator) && isCount(denominator)) {
    const rest = product % denominator;
    return (
      (product - rest) / denominator + Number(rounding === 'half up' && rest * 2 >= denominator)
    );
  }
  if (product === 0 && denominator > 0) return 0;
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
