/** Working days: not weekends, federal holidays as observed, or days that an office has closed. */
import { allForYear } from '@18f/us-federal-holidays';
import { addDays, type IsoDate, weekdayOf } from './dates.js';

/** An office's own changes: why a day is closed, or null where it works on a federal holiday. */
export type Closures = ReadonlyMap<IsoDate, string | null>;

const holidaysByYear = new Map<number, Map<IsoDate, string>>();

export function federalHoliday(date: IsoDate): string | undefined {
  const year = Number(date.slice(0, 4));
  let holidays = holidaysByYear.get(year);
  if (!holidays) {
    // A New Year's Day on a Saturday is observed in the year before.
    const both = [...allForYear(year), ...allForYear(year + 1)];
    holidays = new Map(both.map(({ dateString, name }) => [dateString, name.toUpperCase()]));
    holidaysByYear.set(year, holidays);
  }
  return holidays.get(date);
}

export function isWeekend(date: IsoDate): boolean {
  return ['SAT', 'SUN'].includes(weekdayOf(date));
}

/** Why nothing is processed on a day, if nothing is. */
export function whyClosed(date: IsoDate, closures: Closures): string | undefined {
  if (isWeekend(date)) return 'WEEKEND';
  return closures.has(date) ? (closures.get(date) ?? undefined) : federalHoliday(date);
}

/** Counts backward when `count` is below zero. */
export function addBusinessDays(date: IsoDate, count: number, closures: Closures): IsoDate {
  let day = date;
  for (let left = Math.abs(count); left > 0;) {
    day = addDays(day, Math.sign(count));
    if (whyClosed(day, closures) === undefined) left -= 1;
  }
  return day;
}
