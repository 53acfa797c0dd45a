/** What payroll's screens have in common. */
import { formatDate, type IsoDate } from '../../../core/dates.js';
import { periodName } from '../../../core/pay-periods.js';
import { firstOf } from '../../../core/sequences.js';
import type { Records } from '../../../store/records.js';
import {
  deskOf,
  findEmployee,
  type Found,
  requireEmployee,
  requireNotOwn,
} from '../../fpps/index.js';
import { periodAt } from '../rules/calendar.js';

/** A menu's count stops here, so that it stays quick however much waits. */
export const MOST_COUNTED = 99;

export function periodValues(start: IsoDate): { period: string; dates: string } {
  return {
    period: periodName(start),
    dates: `${formatDate(start)} TO ${formatDate(periodAt(start).end)}`,
  };
}

/** The employee whom the screen shows, for a user who may change their pay. */
export function employeeToChange(db: Records, ssn: string | null): Found {
  const desk = deskOf(db);
  const employee = requireEmployee(db, desk, ssn);
  requireNotOwn(desk, employee);
  return employee;
}

/** The first of `items` whose employees are within the user's data access. */
export function withinAccess<Item extends { employeeId: number }>(
  db: Records,
  items: Iterable<Item>,
  limit: number,
): (Item & { employee: Found })[] {
  const desk = deskOf(db);
  return firstOf(items, limit, (item) => {
    const employee = findEmployee(db, desk, item.employeeId);
    return employee && { ...item, employee };
  });
}
