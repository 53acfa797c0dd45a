import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatAmount, parseAmount } from '../../src/core/amounts.js';
import { apportion, fraction, multiply, subtract, sum } from '../../src/core/money.js';

test.each([
  ['1234.5', 123450],
  ['1,234.50', 123450],
  ['$1,234.50', 123450],
  ['1234', 123400],
  ['.07', 7],
  ['12.', 1200],
  ['0', 0],
  ['1.005', 'third decimal'],
  ['1.500', 'third decimal'],
  ['-5', 'negative'],
  ['(5.00)', 'negative'],
  ['5-', 'negative'],
  ['12,34', 'not an amount'],
  ['0,123', 'not an amount'],
  ['1.234,50', 'not an amount'],
  ['1e3', 'not an amount'],
  ['1 200', 'not an amount'],
  ['$', 'not an amount'],
  ['.', 'not an amount'],
  ['9999999999999', 'too large'],
])('%s reads as %s', (text, cents) => {
  expect(parseAmount(text)).toBe(cents);
});

test('amounts are shown with commas and two decimals', () => {
  expect([0, 5, 54360, 497475, -5000, 100000000].map(formatAmount)).toEqual([
    '0.00',
    '0.05',
    '543.60',
    '4,974.75',
    '-50.00',
    '1,000,000.00',
  ]);
});

test('a product is rounded half up, once', () => {
  expect(multiply(1809, 184)).toBe(332856);
  // In binary floating point, 100 * 1.005 is 100.49999999999999.
  expect(multiply(100, 1.005)).toBe(101);
  expect(subtract(5, 5)).toBe(0);
});

test('spare cents go to the largest remainders', () => {
  expect(apportion(100, [1, 1, 1])).toEqual([34, 33, 33]);
  expect(apportion(10, [1, 2])).toEqual([3, 7]);
});

test('any amount survives being shown and read, or split', () => {
  const cents = fc.integer({ min: 1, max: 9_999_999_999 });
  const property = fc.property(cents, fc.array(cents, { minLength: 1 }), (amount, weights) => {
    expect(parseAmount(formatAmount(amount))).toBe(amount);
    expect(sum(apportion(amount, weights))).toBe(amount);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('a fraction is what exact arithmetic gives, whether or not the product is a safe integer', () => {
  const [amounts, factors] = [
    fc.integer({ min: 0, max: 2 ** 40 }),
    fc.integer({ min: 1, max: 100_000 }),
  ];
  const divisors = fc.constantFrom(100, 1000, 2087, 2_600_000);
  fc.assert(
    fc.property(amounts, factors, divisors, (amount, numerator, denominator) => {
      const [product, divisor] = [BigInt(amount) * BigInt(numerator), BigInt(denominator)];
      expect(fraction(amount, numerator, denominator, 'down')).toBe(Number(product / divisor));
      expect(fraction(amount, numerator, denominator)).toBe(
        Number((2n * product + divisor) / (2n * divisor)),
      );
    }),
    { numRuns: 2000 },
  );
});
