/** The statements of a table, spelled once. Building their text for every row would cost more than running them. */
import { remembered } from '../core/remembered.js';
import { type RowShape, shapeOf } from './row-shape.js';
import type { Store } from './store.js';

export interface TableSql {
  /** The id is the first. */
  readonly columns: readonly string[];
  readonly shape: RowShape;
  readonly find: string;
  /** Takes every column, in order. */
  readonly insert: string;
  /** Takes these columns, and then the id. */
  update(columns: readonly string[]): string;
}

const known = new WeakMap<Store, Map<string, TableSql>>();

function spell(store: Store, name: string): TableSql {
  const columns = store
    .all<{ name: string }>(`SELECT name FROM pragma_table_info(?) ORDER BY name <> 'id', cid`, name)
    .map((column) => column.name);
  const quoted = columns.map((column) => `"${column}"`);
  const assign = remembered((list: string) => `UPDATE ${name} SET ${list} = ? WHERE id = ?`);
  return {
    columns,
    shape: shapeOf(columns),
    find: `SELECT * FROM ${name} WHERE id = ?`,
    insert: `INSERT INTO ${name} (${quoted.join()}) VALUES (${columns.map(() => '?').join()})`,
    update: (changed) => assign(changed.join(' = ?, ')),
  };
}

export function sqlOf(store: Store, name: string): TableSql {
  const tables = known.get(store) ?? new Map<string, TableSql>();
  const sql = tables.get(name);
  if (sql) return sql;
  known.set(store, tables.set(name, spell(store, name)));
  return sqlOf(store, name);
}
