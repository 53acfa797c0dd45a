import { expect, test } from 'vitest';
import { addMonths, monthsBetween } from '../../src/core/dates.js';
import { payday, periodName, periodNamed } from '../../src/core/pay-periods.js';

test.each([
  ['2025-01-12', '2501'],
  ['2026-01-10', '2526'],
  ['2026-01-11', '2601'],
  ['2023-01-01', '2301'],
  ['2023-12-31', '2327'],
])('%s is in pay period %s', (date, name) => {
  expect(periodName(date)).toBe(name);
  expect(periodName(periodNamed(name))).toBe(name);
});

test.each(['2527', '2500', '251', 'abcd'])('there is no pay period %s', (name) => {
  expect(periodNamed(name)).toBeUndefined();
});

test('payday is the second Thursday of the next period', () => {
  expect(payday('2026-01-11')).toBe('2026-02-05');
});

test('a month after the 31st is the last day of a short month', () => {
  expect([
    addMonths('2024-01-31', 1),
    addMonths('2024-01-31', 2),
    addMonths('2024-01-31', -12),
  ]).toEqual(['2024-02-29', '2024-03-31', '2023-01-31']);
  expect([
    monthsBetween('2024-01-31', '2024-02-28'),
    monthsBetween('2024-01-31', '2024-02-29'),
  ]).toEqual([0, 1]);
});
