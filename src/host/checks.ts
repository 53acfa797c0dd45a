import type { Progress } from '../core/progress.js';
import type { Records } from '../store/records.js';
import type { Store } from '../store/store.js';
import type { Check } from './application.js';

/** A check whose query finds the offending records, as a `record` column. */
export function checkBySql(title: string, sql: string): Check {
  return { title, faults: (db) => db.all<{ record: string }>(sql).map((row) => row.record) };
}

function sqliteFaults(store: Store): string[] {
  const pages = store.all<{ integrity_check: string }>('PRAGMA integrity_check');
  const links = store.all<{ table: string; rowid: number; parent: string }>(
    'PRAGMA foreign_key_check',
  );
  return [
    ...pages.map((row) => row.integrity_check).filter((verdict) => verdict !== 'ok'),
    ...links.map(({ table, rowid, parent }) => `${table} row ${rowid} has no ${parent}`),
  ].map((fault) => `SQLITE: ${fault}`);
}

/** Every fault in the file and in the books, each naming its record. */
export function verify(db: Records, checks: readonly Check[], progress?: Progress): string[] {
  return db.store.read(() => [
    ...sqliteFaults(db.store),
    ...checks.flatMap(({ title, faults }, index) => {
      progress?.(index + 1, checks.length + 1);
      return faults(db).map((record) => `${record}: ${title}`);
    }),
  ]);
}
