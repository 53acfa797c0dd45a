import type { IsoDate } from '../core/dates.js';
import { formatAmount } from '../core/amounts.js';
import { inBatches } from '../core/sequences.js';
import { type AuditAction, writeAudit } from './audit.js';
import { businessDate } from './settings.js';
import type { SqlParameters, SqlValue, Store } from './store.js';
import { sqlOf } from './table-sql.js';

interface Keyed {
  id: string | number;
}

/** How a column appears in the audit trail, where not as stored. */
type AuditForm = 'money' | 'secret' | 'last four';

/** A table whose primary key is `id`, and how its changes are audited. */
export interface Table<Row extends Keyed> {
  readonly name: string;
  /** The record a row belongs to. The conflict check treats all rows of a record as one. */
  record(row: Row): string;
  /** Which part of that record the row is, when it is not the whole. */
  part?(row: Row): string;
  readonly columns?: Partial<Record<keyof Row, AuditForm>>;
}

export type NewRow<Row extends Keyed> = Omit<Row, 'id'> & Partial<Pick<Row, 'id'>>;

/** Who is at work, for the audit trail. */
export interface Actor {
  readonly userId: string;
  readonly terminal: string;
  readonly screen: string;
  readonly clock: () => Date;
  /** The date to work as of, when it is not the business date. */
  readonly today?: IsoDate;
}

function auditValue(value: unknown, form: AuditForm | undefined): unknown {
  if (value === null || form === undefined) return value;
  if (form === 'money') return formatAmount(value as number);
  return form === 'secret' ? '(hidden)' : `*****${(value as string).slice(-4)}`;
}

function auditImage<Row extends Keyed>(
  table: Table<Row>,
  row: Row | undefined,
  changed?: readonly (keyof Row)[],
): string | null {
  if (!row) return null;
  const image: Partial<Record<keyof Row, unknown>> = {};
  for (const column of changed ?? (Object.keys(row) as (keyof Row)[])) {
    if (changed || row[column] !== null)
      image[column] = auditValue(row[column], table.columns?.[column]);
  }
  return JSON.stringify(image);
}

let latest = { time: NaN, text: '' };

/** Many audit rows share a millisecond. */
function timestamp(moment: Date): string {
  if (moment.getTime() !== latest.time)
    latest = { time: moment.getTime(), text: moment.toISOString() };
  return latest.text;
}

/** The database as one actor sees it. Each change made here writes its own audit row. */
export class Records {
  private knownToday: IsoDate | undefined;

  constructor(
    readonly store: Store,
    readonly actor: Actor,
  ) {
    this.knownToday = actor.today;
  }

  get today(): IsoDate {
    this.knownToday ??= businessDate(this.store, this.actor.clock);
    return this.knownToday;
  }

  get userId(): string {
    return this.actor.userId;
  }

  now(): string {
    return timestamp(this.actor.clock());
  }

  /** The same database, worked on by someone else or as of another date. */
  as(changes: Partial<Actor>): Records {
    return new Records(this.store, { ...this.actor, ...changes });
  }

  get<Row>(sql: string, ...parameters: SqlParameters): Row | undefined {
    return this.store.get<Row>(sql, ...parameters);
  }

  all<Row>(sql: string, ...parameters: SqlParameters): Row[] {
    return this.store.all<Row>(sql, ...parameters);
  }

  /** All the rows of a query that takes the id to go on after, and a limit. */
  each<Row extends { id: number }>(sql: string, afterId = 0): Generator<Row> {
    return inBatches<Row>((after, limit) => this.all<Row>(sql, after?.id ?? afterId, limit));
  }

  find<Row extends Keyed>(table: Table<Row>, id: Row['id']): Row | undefined {
    return this.store.get<Row>(sqlOf(this.store, table.name).find, id);
  }

  /** A row that the schema guarantees, such as the target of a foreign key. */
  fetch<Row extends Keyed>(table: Table<Row>, id: Row['id']): Row {
    const row = this.find(table, id);
    if (!row) throw new Error(`${table.name} has no row ${id}`);
    return row;
  }

  insert<Row extends Keyed>(table: Table<Row>, values: NewRow<Row>): Row {
    const row = this.insertRow(table.name, values) as Row;
    this.audit('ADD', table, undefined, row);
    return row;
  }

  /** Writes, and audits, only the columns that really change. */
  update<Row extends Keyed>(table: Table<Row>, id: Row['id'], changes: Partial<Row>): Row {
    const before = this.fetch(table, id);
    const offered = Object.keys(changes) as (keyof Row & string)[];
    const columns = offered.filter((column) => changes[column] !== before[column]);
    if (columns.length === 0) return before;
    const after = { ...before, ...changes };
    const values = columns.map((column) => after[column] as SqlValue);
    this.store.change(sqlOf(this.store, table.name).update(columns), ...values, id);
    this.audit('CHANGE', table, before, after, columns);
    return after;
  }

  remove<Row extends Keyed>(table: Table<Row>, id: Row['id']): void {
    const before = this.fetch(table, id);
    this.store.change(`DELETE FROM ${table.name} WHERE id = ?`, id);
    this.audit('DELETE', table, before, undefined);
  }

  /** Audits something that changes no record, such as a sign-on. */
  noteEvent(record: string, what: string): void {
    this.writeRow('EVENT', record, what, null, null);
  }

  /** Reading the row back is slow, and is needed only where the table's defaults supply part of it. */
  private insertRow(name: string, values: Readonly<Record<string, SqlValue>>): object {
    const { columns, insert } = sqlOf(this.store, name);
    const given = Object.keys(values);
    if (
      given.length + Number(!('id' in values)) !== columns.length ||
      !columns.every((column) => column === 'id' || column in values)
    ) {
      const sql = `INSERT INTO ${name} (${given.join()}) VALUES (${given.map(() => '?').join()}) RETURNING *`;
      return this.store.change(sql, ...Object.values(values)) as object;
    }
    const row: Record<string, SqlValue> = {};
    for (const column of columns) row[column] = values[column] ?? null;
    const rowid = this.store.add(insert, Object.values(row));
    row.id ??= rowid;
    return row;
  }

  private audit<Row extends Keyed>(
    action: AuditAction,
    table: Table<Row>,
    before: Row | undefined,
    after: Row | undefined,
    changed?: (keyof Row)[],
  ): void {
    const row = (after ?? before) as Row;
    const [was, is] = [auditImage(table, before, changed), auditImage(table, after, changed)];
    this.writeRow(action, table.record(row), table.part?.(row) ?? '', was, is);
  }

  private writeRow(
    action: AuditAction,
    record: string,
    part: string,
    before: string | null,
    after: string | null,
  ): void {
    const { userId, terminal, screen } = this.actor;
    writeAudit(this.store, {
      at: this.now(),
      userId,
      terminal,
      screen,
      action,
      record,
      part,
      before,
      after,
    });
  }
}
