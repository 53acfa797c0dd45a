/** An employee's data is what their transactions, one after another, make of it. */
import { isWeekend } from '../../../core/business-days.js';
import { addDays, addMonths, datesIn, type IsoDate } from '../../../core/dates.js';
import { twoDigits } from '../../../core/text.js';
import { type Noa, NOAS } from '../codes.js';
import type { Entered, History, Standing } from '../rows.js';
import { HOURS_A_DAY, nextIncreaseOn, payAfter, type RateOf } from './pay.js';

export const FULL_TIME_HOURS = 80;

export interface Transaction {
  /** Absent until it is stored. */
  readonly id?: number;
  readonly effectiveOn: IsoDate;
  readonly noa: Noa | null;
  readonly entered: Entered;
}

/** Before a first appointment. */
export const NOBODY: Standing = {
  status: 'S',
  lastName: '',
  firstName: '',
  initial: null,
  position: 0,
  title: '',
  payPlan: '',
  series: '',
  grade: 0,
  org: '',
  dutyStation: '',
  step: 0,
  salary: 0,
  award: null,
  schedule: 'F',
  hours: FULL_TIME_HOURS,
  tenure: '1',
  retirement: '',
  fegli: 'C0',
  serviceDate: '',
  lastIncreaseOn: '',
  appointedUntil: null,
  leaveFrom: null,
  leaveUntil: null,
  probationEnd: null,
  aws: '0',
  week1: 40,
  week2: 40,
  healthPlan: 'ZZZ',
  clearance: '0',
  rating: null,
  ratedOn: null,
  financial: '0',
  lwopHours: 0,
};

export const STANDING_FIELDS = Object.keys(NOBODY) as (keyof Standing)[];

export function standingOf(source: Standing): Standing {
  return {
    ...NOBODY,
    ...Object.fromEntries(STANDING_FIELDS.map((field) => [field, source[field]])),
  };
}

export function transactionOf({ id, effectiveOn, noa, entered }: History): Transaction {
  return { id, effectiveOn, noa, entered: JSON.parse(entered) as Entered };
}

export function fullName({
  lastName,
  firstName,
  initial,
}: Pick<Standing, 'lastName' | 'firstName' | 'initial'>): string {
  return `${lastName}, ${firstName}${initial ? ` ${initial}` : ''}`;
}

export function gradeStep({ payPlan, grade, step }: Standing): string {
  return `${payPlan}-${twoDigits(grade)}/${twoDigits(step)}`;
}

function scheduled({ schedule, hours = 0 }: Entered): Partial<Standing> {
  if (schedule === undefined) return {};
  const total = { F: FULL_TIME_HOURS, P: hours }[schedule] ?? 0;
  return { hours: total, aws: '0', week1: Math.ceil(total / 2), week2: Math.floor(total / 2) };
}

function unpaidHours({ leaveFrom }: Standing, returnedOn: IsoDate): number {
  const away = datesIn({ beginDate: leaveFrom ?? returnedOn, endDate: addDays(returnedOn, -1) });
  return away.filter((day) => !isWeekend(day)).length * HOURS_A_DAY;
}

/** What a nature of action does besides setting what was entered. */
function effectOf(
  before: Standing,
  noa: Noa,
  effectiveOn: IsoDate,
  entered: Entered,
): Partial<Standing> {
  const nteDate = entered.nteDate ?? null;
  const increase = { lastIncreaseOn: effectiveOn, lwopHours: 0 };
  const hired = {
    ...increase,
    status: 'A',
    serviceDate: entered.serviceDate ?? effectiveOn,
  } as const;
  switch (noa) {
    case '100':
      return hired;
    case '101':
      return { ...hired, tenure: '2', probationEnd: addDays(addMonths(effectiveOn, 12), -1) };
    case '115':
      return { ...hired, tenure: '0', appointedUntil: nteDate };
    case '460':
      return { status: 'L', leaveFrom: effectiveOn, leaveUntil: nteDate };
    case '760':
      return { appointedUntil: nteDate };
    case '773':
      return { leaveUntil: nteDate };
    case '292':
      return {
        status: 'A',
        leaveFrom: null,
        leaveUntil: null,
        lwopHours: before.lwopHours + unpaidHours(before, effectiveOn),
      };
    case '702':
    case '893':
      return increase;
    case '780':
      return { initial: entered.initial ?? null };
    default:
      return NOAS[noa].kind === 'separation'
        ? { status: 'S', leaveFrom: null, leaveUntil: null }
        : {};
  }
}

export function apply(
  earlier: Standing,
  { noa, effectiveOn, entered }: Transaction,
  rateOf: RateOf,
): Standing {
  if (noa === null) return standingOf({ ...earlier, award: null, ...entered });
  const { kind, pay } = NOAS[noa];
  const before = kind === 'accession' ? NOBODY : earlier;
  return standingOf({
    ...before,
    award: null,
    ...entered,
    ...scheduled(entered),
    ...(pay ? payAfter(pay, before, entered, rateOf) : {}),
    ...effectOf(before, noa, effectiveOn, entered),
  });
}

/** By date; on one day, in the order of their release. */
export function inOrder(transactions: readonly Transaction[]): Transaction[] {
  const rank = ({ id }: Transaction): number => id ?? Number.MAX_SAFE_INTEGER;
  return transactions.toSorted(
    (a, b) => a.effectiveOn.localeCompare(b.effectiveOn) || rank(a) - rank(b),
  );
}

/** Maintenance moves with an appointment that is corrected to a later day. */
export function withinService(transactions: readonly Transaction[]): Transaction[] {
  const appointedOn = inOrder(transactions).find(({ noa }) => noa !== null)?.effectiveOn ?? '';
  return transactions.map((each) =>
    each.noa === null && each.effectiveOn < appointedOn
      ? { ...each, effectiveOn: appointedOn }
      : each,
  );
}

export function isUnearned({ noa, effectiveOn }: Transaction, before: Standing): boolean {
  const due = nextIncreaseOn(before);
  return noa === '893' && before.status !== 'S' && (due === null || effectiveOn < due);
}

/** What falls with a cancelled action: all that follows an appointment, or a separation. */
export function fallingWith(target: Transaction, all: readonly Transaction[]): Transaction[] {
  const kind = target.noa && NOAS[target.noa].kind;
  return kind === 'accession' || kind === 'separation' ? all.slice(all.indexOf(target)) : [target];
}
