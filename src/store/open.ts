import { closeSync, existsSync, openSync, readSync, statSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { errorCode, errorText, Failure } from '../core/refusal.js';
import { copyBeforeUpgrade } from './copies.js';
import { migrate, pendingSteps, type Schema } from './migrations.js';
import { isPractice } from './settings.js';
import { Store } from './store.js';

/** "GRNP", at offset 68 of the SQLite header. */
export const APPLICATION_ID = 0x47524e50;
export const LOCK_WAIT_MS = 10_000;

const SQLITE_MAGIC = 'SQLite format 3\0';
const HEADER_BYTES = 100;
const APPLICATION_ID_OFFSET = 68;
/** Reading every page of a larger file would delay the first screen. */
const ALWAYS_CHECKED_BYTES = 4 * 1024 * 1024;

export interface OpenOptions {
  /** Check every page, however large the file is. */
  readonly thorough?: boolean;
  /** Is told the name of the backup that was made first. */
  readonly onUpgrade?: (backup: string) => void;
}

function readHeader(file: string, mode: 'r' | 'r+'): Buffer {
  const header = Buffer.alloc(HEADER_BYTES);
  try {
    const descriptor = openSync(file, mode);
    readSync(descriptor, header, 0, HEADER_BYTES, 0);
    closeSync(descriptor);
  } catch (error) {
    if (errorCode(error) === 'ENOENT') {
      throw new Failure(`${file} does not exist. Make it with: greenpath init --db ${file}`);
    }
    throw new Failure(`${file} cannot be opened: ${errorText(error)}`);
  }
  return header;
}

function isSqlite(header: Buffer): boolean {
  return header.toString('latin1', 0, SQLITE_MAGIC.length) === SQLITE_MAGIC;
}

export function startsAsSqlite(file: string): boolean {
  return isSqlite(readHeader(file, 'r'));
}

function requireOurs(file: string, mode: 'r' | 'r+'): void {
  const header = readHeader(file, mode);
  if (!isSqlite(header) || header.readUInt32BE(APPLICATION_ID_OFFSET) !== APPLICATION_ID) {
    throw new Failure(`${file} is not a Greenpath database. The file was not changed.`);
  }
}

function damaged(file: string, cause: string): Failure {
  const oneLine = cause.replace(/\s+/g, ' ');
  return new Failure(
    `${file} is damaged (${oneLine}). Restore a backup that is sound. The file was not changed.`,
  );
}

/** The error to show for one that reading `file` has raised. */
export function asDamage(file: string, error: unknown): unknown {
  return /^SQLITE_(CORRUPT|NOTADB|ERROR)/.test(errorCode(error))
    ? damaged(file, errorText(error))
    : error;
}

/** For looking only: nothing is changed, not even by a migration. */
export function openAsItIs(file: string, mode: 'r' | 'r+' = 'r'): Store {
  requireOurs(file, mode);
  // Closing a writable connection would fold a leftover write-ahead log into the file; closing a
  // read-only one would leave a new log beside it.
  return new Store(new Sqlite(file, { readonly: existsSync(`${file}-wal`) }), file);
}

/** Refuses a newer or damaged file, and says whether it needs migrating. */
function inspect(file: string, schemas: readonly Schema[], thorough: boolean): boolean {
  const store = openAsItIs(file, 'r+');
  try {
    const outdated = pendingSteps(store, schemas).length > 0;
    if (thorough || outdated || statSync(file).size <= ALWAYS_CHECKED_BYTES) {
      const verdict = String(store.connection.pragma('quick_check(1)', { simple: true }));
      if (verdict !== 'ok') throw damaged(file, verdict);
    }
    return outdated;
  } catch (error) {
    throw asDamage(file, error);
  } finally {
    store.close();
  }
}

export function isPracticeFile(file: string): boolean {
  const store = openAsItIs(file);
  try {
    return isPractice(store);
  } finally {
    store.close();
  }
}

export function connect(file: string): Store {
  const connection = new Sqlite(file, { fileMustExist: true, timeout: LOCK_WAIT_MS });
  connection.pragma('synchronous = FULL');
  connection.pragma('foreign_keys = ON');
  return new Store(connection, file);
}

/**
 * Saves writing each savepoint's undo pages to a scratch file. It is for work whose savepoints are
 * short: under a long one they would pile up in memory.
 */
export function keepUndoInMemory({ connection }: Store): void {
  connection.pragma('temp_store = MEMORY');
}

/** Opens a Greenpath database and brings it up to date. Any other file is left untouched. */
export function openStore(
  file: string,
  schemas: readonly Schema[],
  options: OpenOptions = {},
): Store {
  const outdated = inspect(file, schemas, options.thorough ?? false);
  const store = connect(file);
  store.connection.pragma('journal_mode = WAL');
  if (outdated) {
    const copy = copyBeforeUpgrade(store);
    migrate(store, schemas);
    options.onUpgrade?.(copy);
  }
  return store;
}
