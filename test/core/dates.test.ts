import { expect, test } from 'vitest';
import { daysIn, parseDate, without } from '../../src/core/dates.js';

const TODAY = '2026-01-15';

test.each(['03/26/2009', '3/26/09', '03-26-09', '032609', '03262009', '2009-03-26'])(
  '%s is 26 March 2009',
  (text) => {
    expect(parseDate(text, TODAY)).toEqual({ date: '2009-03-26' });
  },
);

test.each([
  ['02/29/2009', 'impossible date'],
  ['04/31/2009', 'impossible date'],
  ['26/03/2009', 'impossible date'],
  ['00/10/2009', 'impossible date'],
  ['20090326', 'year out of range'],
  ['3/26-09', 'not a date'],
  ['3/26/009', 'not a date'],
  ['32609', 'not a date'],
])('%s is refused: %s', (text, fault) => {
  expect(parseDate(text, TODAY)).toBe(fault);
});

test('a two-digit year is at most ten years ahead', () => {
  expect(parseDate('1/1/36', TODAY)).toEqual({ date: '2036-01-01' });
  expect(parseDate('1/1/37', TODAY)).toEqual({ date: '1937-01-01' });
  expect(parseDate('2/29/00', TODAY)).toEqual({ date: '2000-02-29' });
});

test('a span counts both its ends, across daylight saving and leap days', () => {
  expect(daysIn({ beginDate: '2006-07-01', endDate: '2006-12-31' })).toBe(184);
  expect(daysIn({ beginDate: '2024-02-01', endDate: '2024-03-31' })).toBe(60);
});

test('days can be cut out of a span', () => {
  const march = (first, last) => ({ beginDate: `2009-03-${first}`, endDate: `2009-03-${last}` });
  expect(without(march('01', '31'), [march('10', '12'), march('27', '31')])).toEqual([
    march('01', '09'),
    march('13', '26'),
  ]);
});
