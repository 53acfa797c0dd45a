/** What a period is worth by the records as they are now. A correction is the difference from what was paid. */
import { ageOn } from '../../../core/dates.js';
import { apportion, type Cents, fraction, multiply } from '../../../core/money.js';
import { type History, holdsOn, type PayRecord } from '../../fpps/index.js';
import type { Hours, Line } from '../rows.js';
import {
  allDaysOf,
  daysOf,
  onDuty,
  payableHours,
  type Period,
  type WeekNo,
  WEEKS,
  WORKDAYS_A_WEEK,
} from './calendar.js';
import { BASIC_PAY, ENTITLEMENT, hoursOf, totalOf } from './lines.js';
import { atRate, limitOf, type Tables } from './rates.js';
import { bothWeeks } from './time.js';

export interface Personnel {
  readonly history: readonly History[];
  readonly records: readonly PayRecord[];
}

interface Worked {
  readonly code: string;
  readonly rate: Cents;
  readonly hours: number;
}

export const FULL_PERIOD = 80_00;

const HOURS_A_YEAR = 2087;
const THOUSAND: Cents = 1000_00;
const LEAST_INSURED = 10;
const PAID_KINDS = { holiday: 'HOL', regular: 'REG', annual: 'ANN', sick: 'SICK' } as const;
const RECOMPUTED = [...BASIC_PAY, 'OT', 'LWOP', 'AL', 'SL', 'RET', 'HEALTH', 'LIFE'];

export function hourlyRate(salary: Cents): Cents {
  return fraction(salary, 1, HOURS_A_YEAR);
}

export function isRecomputed({ code }: Line): boolean {
  return RECOMPUTED.includes(code) || code.startsWith(ENTITLEMENT);
}

/** Where the rate changes within the week, each day on duty takes an equal share of the hours. */
function atRates(code: string, hours: number, duty: readonly History[]): Worked[] {
  if (hours === 0) return [];
  const salaries = [...new Set(duty.map(({ salary }) => salary))];
  const dayCounts = salaries.map((salary) => duty.filter((day) => day.salary === salary).length);
  const shares = salaries.length > 1 ? apportion(hours, dayCounts) : [hours];
  return salaries.map((salary, index) => ({
    code,
    rate: code === 'OT' ? multiply(hourlyRate(salary), 1.5) : hourlyRate(salary),
    hours: shares[index] ?? 0,
  }));
}

/** A back-dated separation or unpaid leave cuts what was keyed down to the days that are left. */
function workedIn(hours: Hours, days: readonly History[], week: WeekNo): Worked[] {
  const duty = onDuty(days);
  let room = duty.length < WORKDAYS_A_WEEK ? payableHours(days, week) : Infinity;
  const basic = Object.entries(PAID_KINDS).flatMap(([kind, code]) => {
    const paid = Math.min(hours[`${kind as keyof typeof PAID_KINDS}${week}`], room);
    room -= paid;
    return atRates(code, paid, duty);
  });
  return [...basic, ...atRates('OT', hours[`overtime${week}`], duty)];
}

function wages(hours: Hours, history: readonly History[], period: Period): Line[] {
  const merged = new Map<string, Worked>();
  for (const each of WEEKS.flatMap((week) =>
    workedIn(hours, daysOf(history, period, week), week),
  )) {
    const key = `${each.code} ${each.rate}`;
    merged.set(key, { ...each, hours: each.hours + (merged.get(key)?.hours ?? 0) });
  }
  const rank = ({ code }: Worked): number => RECOMPUTED.indexOf(code);
  const common = { side: 'E', period: period.start } as const;
  const unpaid = bothWeeks(hours, 'unpaid');
  return [
    ...[...merged.values()]
      .sort((a, b) => rank(a) - rank(b))
      .map((each) => ({ ...common, ...each, amount: fraction(each.rate, each.hours, 100) })),
    ...(unpaid > 0 ? [{ ...common, code: 'LWOP', hours: unpaid, amount: 0 }] : []),
  ];
}

/** Each is prorated by the workdays on which it holds. */
function entitlements(records: readonly PayRecord[], period: Period, basic: Cents): Line[] {
  const workdays = WEEKS.flatMap((week) => period.workdays[week]);
  return records
    .filter(({ family }) => family === 'ET')
    .map((record): Line => {
      const held = workdays.filter((date) => holdsOn(record, date)).length;
      const amount =
        record.amount === null
          ? fraction(basic, (record.percent ?? 0) * held, 100 * workdays.length)
          : fraction(record.amount, held, workdays.length);
      return { side: 'E', code: ENTITLEMENT + record.type, period: period.start, amount };
    });
}

/** Four, six or eight hours of annual leave by length of service, and four of sick leave, for 80 paid hours. */
export function leaveEarned(standing: History, period: Period, paidHours: number): Line[] {
  if (standing.schedule === 'I') return [];
  const years = ageOn(standing.serviceDate, period.start);
  const middle = period.endsLeaveYear ? 10_00 : 6_00;
  const annual = years >= 15 ? 8_00 : years >= 3 ? middle : 4_00;
  return Object.entries({ AL: annual, SL: 4_00 }).map(([code, whole]) => ({
    side: 'L',
    code,
    period: period.start,
    amount: 0,
    hours: Math.floor((whole * Math.min(paidHours, FULL_PERIOD)) / FULL_PERIOD),
  }));
}

/** Health insurance goes on through unpaid leave. Basic life insurance is free in it. */
function benefits(standing: History, period: Period, basic: Cents, tables: Tables): Line[] {
  const thousands = Math.max(Math.ceil(standing.salary / THOUSAND) + 2, LEAST_INSURED);
  const due = {
    RET: atRate(basic, tables.RET?.get(standing.retirement)),
    HEALTH: tables.HLT?.get(standing.healthPlan)?.amount ?? 0,
    LIFE: standing.fegli === 'C0' && basic > 0 ? multiply(limitOf(tables, 'FEGLI'), thousands) : 0,
  };
  return Object.entries(due).map(([code, amount]) => ({
    side: 'D',
    code,
    period: period.start,
    amount,
  }));
}

export function basicPayOf(lines: readonly Line[]): Cents {
  return totalOf(lines.filter(({ code }) => BASIC_PAY.includes(code)));
}

export function worthOf(
  { history, records }: Personnel,
  period: Period,
  hours: Hours,
  tables: Tables,
): Line[] {
  const standing = allDaysOf(history, period).at(-1);
  if (!standing) return [];
  const paid = wages(hours, history, period);
  const basic = basicPayOf(paid);
  return [
    ...paid,
    ...(basic > 0 ? entitlements(records, period, basic) : []),
    ...leaveEarned(standing, period, hoursOf(paid, ...BASIC_PAY)),
    ...benefits(standing, period, basic, tables),
  ].filter((line) => line.amount !== 0 || line.hours);
}
