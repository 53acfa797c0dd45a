/** The pay tables, as of any date. */
import type { IsoDate } from '../../../core/dates.js';
import { type Cents, fraction } from '../../../core/money.js';
import type { Rate } from '../rows.js';

export type Tables = Readonly<Record<string, ReadonlyMap<string, Rate> | undefined>>;
export type TablesOn = (date: IsoDate) => Tables;

/** `all` has each code's entries oldest first. */
export function tablesFrom(all: readonly Rate[]): TablesOn {
  const known = new Map<IsoDate, Tables>();
  function build(date: IsoDate): Tables {
    const tables: Record<string, Map<string, Rate>> = {};
    for (const rate of all.filter(({ fromDate }) => fromDate <= date))
      (tables[rate.tableName] ??= new Map()).set(rate.code, rate);
    known.set(date, tables);
    return tables;
  }
  return (date) => known.get(date) ?? build(date);
}

export function atRate(amount: Cents, rate: Rate | undefined): Cents {
  return fraction(amount, rate?.percent ?? 0, 100_000);
}

export function limitOf(tables: Tables, code: string): Cents {
  return tables.LIM?.get(code)?.amount ?? 0;
}
