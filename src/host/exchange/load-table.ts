/** Loads a table whole or not at all. */
import { Failure, Refusal } from '../../core/refusal.js';
import { showable } from '../../core/text.js';
import type { Records } from '../../store/records.js';
import type { Loaded } from './kind.js';
import type { AnyKind, Fault, Table } from './read-table.js';

const FAULTS_SHOWN = 50;

function failure(name: string, faults: readonly Fault[]): Failure {
  const lines = faults
    .toSorted((first, second) => first.row - second.row)
    .slice(0, FAULTS_SHOWN)
    .map(({ row, column, cause }) =>
      showable(`  row ${row}${column ? `, column ${column}` : ''}: ${cause}`),
    );
  const more = faults.length > FAULTS_SHOWN ? [`  and ${faults.length - FAULTS_SHOWN} more`] : [];
  return new Failure([`nothing was loaded from ${name}:`, ...lines, ...more].join('\n'));
}

/** Call it inside a write transaction, which its failure undoes. */
export function loadTable(
  db: Records,
  name: string,
  kind: AnyKind,
  table: Table,
): Record<Loaded, number> {
  const counts = { added: 0, changed: 0, unchanged: 0 };
  const faults = [...table.faults];
  for (const { number, values } of table.rows) {
    try {
      counts[db.store.atomically(() => kind.load(db, values))] += 1;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      for (const { id, text, field } of error.problems) {
        const column = kind.columns.find((each) => each.field === field)?.heading;
        faults.push({ row: number, column, cause: `${id} ${text}` });
      }
    }
  }
  if (faults.length > 0) throw failure(name, faults);
  return counts;
}
