import type { IsoDate } from '../core/dates.js';
import type { Records } from '../store/records.js';

/** The database as `userId` has it on `date`, with a clock that reads the same on every machine. */
export function onPracticeDay(db: Records, date: IsoDate, userId: string): Records {
  return db.as({ userId, today: date, clock: () => new Date(`${date}T17:00:00Z`) });
}
