import { existsSync, linkSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { errorCode, errorText, Failure } from '../core/refusal.js';
import { migrate, type Schema, VERSION_TABLE } from './migrations.js';
import { APPLICATION_ID, connect } from './open.js';
import type { Store } from './store.js';

function alreadyExists(file: string): Failure {
  return new Failure(`${file} already exists and was not changed. Choose another name.`);
}

function build(draft: string, schemas: readonly Schema[], fill?: (store: Store) => void): void {
  const store = connect(draft);
  try {
    store.connection.pragma(`application_id = ${APPLICATION_ID}`);
    store.connection.exec(VERSION_TABLE);
    migrate(store, schemas);
    store.write(() => fill?.(store));
    store.connection.pragma('journal_mode = WAL');
  } finally {
    store.close();
  }
}

/** Makes a database that only its owner can read. It appears whole or not at all. */
export function createStore(
  file: string,
  schemas: readonly Schema[],
  fill?: (store: Store) => void,
): void {
  // SQLite would replay a log left by an earlier file of this name into the new one.
  for (const taken of [file, `${file}-wal`]) {
    if (existsSync(taken)) throw alreadyExists(taken);
  }
  const draft = `${file}.${process.pid}.draft`;
  try {
    mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
    writeFileSync(draft, '', { mode: 0o600 });
  } catch (error) {
    throw new Failure(`${file} cannot be made: ${errorText(error)}`);
  }
  try {
    build(draft, schemas, fill);
    // Unlike a rename, a link fails if the name was taken meanwhile.
    linkSync(draft, file);
  } catch (error) {
    throw errorCode(error) === 'EEXIST' ? alreadyExists(file) : error;
  } finally {
    rmSync(draft, { force: true });
  }
}
