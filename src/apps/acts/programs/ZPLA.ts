import { daysBetween } from '../../../core/dates.js';
import type { Context, Program, View } from '../../../host/index.js';
import type { ZPLA } from '../screens.generated.js';
import { placementsOf } from '../sql/cases.js';
import { askForCase, hasCase, headingOf } from './heading.js';

function show({ db, keys: { capsId } }: Context<ZPLA>): View<ZPLA> {
  if (!hasCase(db, capsId)) return askForCase(capsId);
  const rows = placementsOf(db, capsId).map((line): ZPLA['row'] => ({
    ...line,
    from: line.beginDate,
    to: line.endDate,
    nights: daysBetween(line.beginDate, line.endDate ?? db.today),
  }));
  return { values: headingOf(db, capsId), rows: rows.toReversed(), current: { capsId } };
}

export const zpla: Program<ZPLA> = { id: 'ZPLA', show };
