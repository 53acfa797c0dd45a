/**
 * For a list that is in one order and filtered by something else. Read in its order, it may pass
 * over the whole table to find a page; read by the filter's index, it may sort the whole table.
 * SQLite cannot tell which is shorter, so the filter's rows are counted first.
 */
import type { SqlValue, Store } from './store.js';

/** A listed row passes if its key is that of a row of `table` that meets the indexed condition. */
export interface Sieve {
  readonly table: string;
  readonly key: string;
  readonly condition: string;
}

type Parameters = Readonly<Record<string, SqlValue>>;

/** Where the two ways cost about the same for a page from 100,000 rows. */
export const FEW = 1500;

function passing({ table, key, condition }: Sieve): string {
  return `SELECT ${key} FROM ${table} WHERE ${condition}`;
}

function passesFew(store: Store, sieve: Sieve, parameters: Parameters): boolean {
  return store.get(`${passing(sieve)} LIMIT 1 OFFSET ${FEW}`, parameters) === undefined;
}

function testOf(column: string, { table, key, condition }: Sieve): string {
  return `EXISTS (SELECT 1 FROM ${table} AS sifting WHERE sifting.${key} = ${column} AND (${condition}))`;
}

/** The SQL condition that `column`, which is named with its table, passes every sieve. */
export function sifted(
  store: Store,
  column: string,
  offered: readonly (Sieve | false)[],
  parameters: Parameters,
): string {
  const sieves = offered.filter((sieve) => sieve !== false);
  const finest = sieves.find((sieve) => passesFew(store, sieve, parameters));
  const conditions = sieves.map((sieve) =>
    sieve === finest ? `${column} IN (${passing(sieve)})` : testOf(column, sieve),
  );
  return conditions.join(' AND ') || 'TRUE';
}
