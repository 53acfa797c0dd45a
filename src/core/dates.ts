import { remembered } from './remembered.js';
import { flatMap } from './sequences.js';
import { twoDigits } from './text.js';

/** A calendar date as YYYY-MM-DD, so that text order is date order. It has no time zone. */
export type IsoDate = string;

/** Both ends are included. */
export interface DateSpan {
  readonly beginDate: IsoDate;
  readonly endDate: IsoDate;
}

export type DateFault = 'not a date' | 'impossible date' | 'year out of range';

export const FIRST_YEAR = 1900;
export const LAST_YEAR = 2099;

const DAY_MS = 86_400_000;
const WEEKDAYS = ['SUN', 'MON', 'TUE', 'WED', 'THU', 'FRI', 'SAT'];
const YEARS_AHEAD = 10;
const SPELLINGS = [
  /^(?<month>\d{1,2})(?<mark>[/-])(?<day>\d{1,2})\k<mark>(?<year>\d{4}|\d{2})$/,
  /^(?<month>\d{2})(?<day>\d{2})(?<year>\d{4}|\d{2})$/,
  /^(?<year>\d{4})-(?<month>\d{2})-(?<day>\d{2})$/,
];

/** A two-digit year is the latest that is at most ten years after `today`. */
function fullYear(year: string, today: IsoDate): number {
  if (year.length === 4) return Number(year);
  const latest = Number(today.slice(0, 4)) + YEARS_AHEAD;
  return latest - ((latest - Number(year)) % 100);
}

export function parseDate(text: string, today: IsoDate): { date: IsoDate } | DateFault {
  const parts = SPELLINGS.map((spelling) => spelling.exec(text)?.groups).find(Boolean);
  if (!parts?.year || !parts.month || !parts.day) return 'not a date';
  const year = fullYear(parts.year, today);
  if (year < FIRST_YEAR || year > LAST_YEAR) return 'year out of range';
  const date = `${year}-${twoDigits(parts.month)}-${twoDigits(parts.day)}`;
  const rolledOver = new Date(Date.UTC(year, Number(parts.month) - 1, Number(parts.day)));
  return rolledOver.toISOString().startsWith(date) ? { date } : 'impossible date';
}

export function formatDate(date: IsoDate): string {
  return `${date.slice(5, 7)}/${date.slice(8, 10)}/${date.slice(0, 4)}`;
}

// Jobs do much of their work on few dates, and making a Date is slow.
const timeOf = remembered((date: IsoDate) => Date.parse(date));
const dateAt = remembered((time: number) => new Date(time).toISOString().slice(0, 10));

export function addDays(date: IsoDate, days: number): IsoDate {
  return dateAt(timeOf(date) + days * DAY_MS);
}

/** A count of months from January of the year 0. */
function monthNo(date: IsoDate): number {
  return Number(date.slice(0, 4)) * 12 + Number(date.slice(5, 7)) - 1;
}

const monthAt = remembered((number: number): DateSpan => {
  const [year, month] = [Math.floor(number / 12), number % 12];
  return {
    beginDate: dateAt(Date.UTC(year, month, 1)),
    endDate: dateAt(Date.UTC(year, month + 1, 0)),
  };
});

/** The same day of a later month, or that month's last day if it is shorter. */
export function addMonths(date: IsoDate, months: number): IsoDate {
  const { beginDate, endDate } = monthAt(monthNo(date) + months);
  const sameDay = addDays(beginDate, Number(date.slice(8)) - 1);
  return sameDay < endDate ? sameDay : endDate;
}

/** How many whole months have passed from one date to another. */
export function monthsBetween(earlier: IsoDate, later: IsoDate): number {
  const months = monthNo(later) - monthNo(earlier);
  return addMonths(earlier, months) > later ? months - 1 : months;
}

/** The calendar month that holds a date. */
export const monthOf = remembered((date: IsoDate): DateSpan => monthAt(monthNo(date)));

export function weekdayOf(date: IsoDate): string {
  return WEEKDAYS[new Date(date).getUTCDay()] as string;
}

export function datesIn({ beginDate, endDate }: DateSpan): IsoDate[] {
  const length = daysIn({ beginDate, endDate });
  return Array.from({ length }, (_, index) => addDays(beginDate, index));
}

export function isFirstOfMonth(date: IsoDate): boolean {
  return date.endsWith('-01');
}

export function ageOn(birthDate: IsoDate, date: IsoDate): number {
  return Math.floor(monthsBetween(birthDate, date) / 12);
}

export function laterOf(first: IsoDate, second: IsoDate): IsoDate {
  return first > second ? first : second;
}

export function daysBetween(earlier: IsoDate, later: IsoDate): number {
  return (timeOf(later) - timeOf(earlier)) / DAY_MS;
}

export function daysIn(span: DateSpan): number {
  return daysBetween(span.beginDate, span.endDate) + 1;
}

export function overlap(first: DateSpan, second: DateSpan): DateSpan | undefined {
  const beginDate = laterOf(first.beginDate, second.beginDate);
  const endDate = first.endDate < second.endDate ? first.endDate : second.endDate;
  return beginDate <= endDate ? { beginDate, endDate } : undefined;
}

export function contains(outer: DateSpan, inner: DateSpan): boolean {
  return outer.beginDate <= inner.beginDate && inner.endDate <= outer.endDate;
}

/** What is left of `span` once the days of every gap are taken out. */
export function without(span: DateSpan, gaps: readonly DateSpan[]): DateSpan[] {
  let pieces: DateSpan[] = [{ beginDate: span.beginDate, endDate: span.endDate }];
  for (const gap of gaps) pieces = flatMap(pieces, (piece) => cutOut(piece, gap));
  return pieces;
}

function cutOut(span: DateSpan, gap: DateSpan): DateSpan[] {
  if (!overlap(span, gap)) return [span];
  const before = { beginDate: span.beginDate, endDate: addDays(gap.beginDate, -1) };
  const after = { beginDate: addDays(gap.endDate, 1), endDate: span.endDate };
  return [before, after].filter((piece) => piece.beginDate <= piece.endDate);
}

/** The date on the office wall at `moment`. */
export function localDate(moment: Date): IsoDate {
  return `${moment.getFullYear()}-${twoDigits(moment.getMonth() + 1)}-${twoDigits(moment.getDate())}`;
}

export function localTime(moment: Date, withSeconds = false): string {
  const time = `${twoDigits(moment.getHours())}:${twoDigits(moment.getMinutes())}`;
  return withSeconds ? `${time}:${twoDigits(moment.getSeconds())}` : time;
}

/** A stored UTC timestamp, as MM/DD/YYYY HH:MM in the office's time zone. */
export function formatMoment(timestamp: string): string {
  const moment = new Date(timestamp);
  return `${formatDate(localDate(moment))} ${localTime(moment)}`;
}
