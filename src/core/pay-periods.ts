/** The federal biweekly calendar. Period 01 is the first that begins in a year; some years have 27. */
import { addDays, daysBetween, type IsoDate } from './dates.js';
import { twoDigits } from './text.js';

export const PAY_PERIOD_DAYS = 14;

/** The Sunday on which period 01 of 2025 began. */
const A_FIRST_DAY = '2025-01-12';
/** From a period's first day to the second Thursday of the next. */
const DAYS_TO_PAYDAY = 25;

/** The first day of the period that `date` is in, or of one so many periods later. */
export function periodStart(date: IsoDate, periodsLater = 0): IsoDate {
  const periods = Math.floor(daysBetween(A_FIRST_DAY, date) / PAY_PERIOD_DAYS) + periodsLater;
  return addDays(A_FIRST_DAY, periods * PAY_PERIOD_DAYS);
}

/** The period that `date` is in, as YYPP. */
export function periodName(date: IsoDate): string {
  const start = periodStart(date);
  const number = Math.floor(daysBetween(`${start.slice(0, 4)}-01-01`, start) / PAY_PERIOD_DAYS) + 1;
  return start.slice(2, 4) + twoDigits(number);
}

/** The first day of the period YYPP, if the years 2000 to 2099 have one of that name. */
export function periodNamed(name: string): IsoDate | undefined {
  if (!/^\d{4}$/.test(name)) return undefined;
  const start = periodStart(`20${name.slice(0, 2)}-01-14`, Number(name.slice(2)) - 1);
  return periodName(start) === name ? start : undefined;
}

export function payday(date: IsoDate): IsoDate {
  return addDays(periodStart(date), DAYS_TO_PAYDAY);
}
