import { monthOf } from '../../../core/dates.js';
import type { Records } from '../../../store/records.js';
import type { Settlement } from '../../caps/index.js';
import { nextCase } from '../sql/cases.js';
import { runCase } from './settlement.js';

/** Case by case, what the run for this month will do if no placement changes. Nothing is kept. */
export function* forecastMaintenance(db: Records): Generator<Settlement> {
  const { endDate } = monthOf(db.today);
  for (let row = nextCase(db, 0); row; row = nextCase(db, row.id)) {
    const current = row;
    yield db.store.rehearse(() => runCase(db, current, endDate));
  }
}
