import type { Database, Statement } from 'better-sqlite3';

export type SqlValue = string | number | null;
/** Positional values, or one object of named values. */
export type SqlParameters = SqlValue[] | [object];

/** Thrown by the first write inside `Store.read`, so the work can start again holding the lock. */
export class WriteLockNeeded extends Error {}

type Mode = 'idle' | 'read wanted' | 'reading' | 'writing';

interface Query {
  readonly statement: Statement;
  readonly columns: readonly string[];
  /** Copying it gives a row its shape at once; adding many columns one by one makes a slow object. */
  readonly blank: Readonly<Record<string, null>>;
}

/** Naming the columns here is faster than having the addon do it. */
function rowOf<Row>({ columns, blank }: Query, values: readonly SqlValue[]): Row {
  const row: Record<string, SqlValue | undefined> = { ...blank };
  for (let index = 0; index < columns.length; index++)
    row[columns[index] as string] = values[index];
  return row as Row;
}

/** One connection: cached statements and explicit transactions. */
export class Store {
  /**
   * Lets the reads of one turn of the event loop share a snapshot. Their keys had all arrived
   * before it was taken, so none misses a change that was confirmed before it was pressed.
   */
  sharesSnapshots = false;
  private readonly statements = new Map<string, Statement>();
  private readonly queries = new Map<string, Query>();
  private mode: Mode = 'idle';

  constructor(
    readonly connection: Database,
    readonly file: string,
  ) {}

  get<Row>(sql: string, ...parameters: SqlParameters): Row | undefined {
    const query = this.query(sql);
    const values = query.statement.get(...parameters) as SqlValue[] | undefined;
    return values && rowOf<Row>(query, values);
  }

  all<Row>(sql: string, ...parameters: SqlParameters): Row[] {
    const query = this.query(sql);
    return (query.statement.all(...parameters) as SqlValue[][]).map((values) =>
      rowOf<Row>(query, values),
    );
  }

  /** Runs a statement that changes data, and returns the row of its RETURNING clause, if any. */
  change<Row>(sql: string, ...parameters: SqlParameters): Row | undefined {
    const statement = this.writing(sql);
    if (statement.reader) return statement.all(...parameters)[0] as Row | undefined;
    statement.run(...parameters);
    return undefined;
  }

  /** Inserts one row, and returns its rowid. */
  add(sql: string, values: readonly SqlValue[]): number {
    return Number(this.writing(sql).run(...values).lastInsertRowid);
  }

  /** Runs `work` on one snapshot. The snapshot is taken by its first query, if it makes any. */
  read<Result>(work: () => Result): Result {
    this.mode = this.connection.inTransaction ? 'reading' : 'read wanted';
    try {
      return work();
    } finally {
      if (this.sharesSnapshots) this.mode = 'idle';
      else this.endTransaction();
    }
  }

  /** Runs `work` holding the write lock. When this returns, the changes are on disk. */
  write<Result>(work: () => Result): Result {
    this.endTransaction();
    this.prepared('BEGIN IMMEDIATE').run();
    this.mode = 'writing';
    try {
      const result = work();
      this.prepared('COMMIT').run();
      return result;
    } finally {
      this.endTransaction();
    }
  }

  /** Inside a transaction: if `work` throws, its changes alone are undone. */
  atomically<Result>(work: () => Result): Result {
    if (this.mode !== 'writing') return work();
    this.prepared('SAVEPOINT work').run();
    try {
      return work();
    } catch (error) {
      if (this.connection.inTransaction) this.prepared('ROLLBACK TO work').run();
      throw error;
    } finally {
      if (this.connection.inTransaction) this.prepared('RELEASE work').run();
    }
  }

  /** Inside a transaction: runs `work` for its result alone, and undoes its changes. */
  rehearse<Result>(work: () => Result): Result {
    return this.atomically(() => {
      const result = work();
      if (this.mode === 'writing') this.prepared('ROLLBACK TO work').run();
      return result;
    });
  }

  close(): void {
    this.connection.close();
  }

  private endTransaction(): void {
    this.mode = 'idle';
    // SQLite rolls back by itself after some errors, a full disk among them.
    if (this.connection.inTransaction) this.prepared('ROLLBACK').run();
  }

  private writing(sql: string): Statement {
    if (this.mode !== 'writing') throw new WriteLockNeeded('a change outside a write transaction');
    return this.prepared(sql);
  }

  private query(sql: string): Query {
    if (this.mode === 'read wanted') {
      this.prepared('BEGIN').run();
      this.mode = 'reading';
      if (this.sharesSnapshots) setImmediate(() => this.endTransaction());
    }
    let query = this.queries.get(sql);
    if (!query) {
      const statement = this.connection.prepare(sql).raw();
      const columns = statement.columns().map((column) => column.name);
      query = {
        statement,
        columns,
        blank: Object.fromEntries(columns.map((name) => [name, null])),
      };
      this.queries.set(sql, query);
    }
    return query;
  }

  private prepared(sql: string): Statement {
    let statement = this.statements.get(sql);
    if (!statement) {
      statement = this.connection.prepare(sql);
      this.statements.set(sql, statement);
    }
    return statement;
  }
}
