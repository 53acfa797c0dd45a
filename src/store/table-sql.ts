/** The statements of a table, spelled once. Building their text for every row would cost more than running them. */
import type { Store } from './store.js';

export interface TableSql {
  readonly columns: readonly string[];
  readonly find: string;
  /** Takes every column, in order. */
  readonly insert: string;
  /** Takes these columns, and then the id. */
  update(columns: readonly string[]): string;
}

const known = new WeakMap<Store, Map<string, TableSql>>();

function spell(store: Store, name: string): TableSql {
  const columns = store
    .all<{ name: string }>('SELECT name FROM pragma_table_info(?)', name)
    .map((column) => column.name);
  return {
    columns,
    find: `SELECT * FROM ${name} WHERE id = ?`,
    insert: `INSERT INTO ${name} VALUES (${columns.map(() => '?').join()})`,
    update: (changed) => `UPDATE ${name} SET ${changed.join(' = ?, ')} = ? WHERE id = ?`,
  };
}

export function sqlOf(store: Store, name: string): TableSql {
  const tables = known.get(store) ?? new Map<string, TableSql>();
  const sql = tables.get(name) ?? spell(store, name);
  if (!tables.has(name)) known.set(store, tables.set(name, sql));
  return sql;
}
