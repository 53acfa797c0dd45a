import { realpathSync, writeFileSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { errorCode } from '../../core/refusal.js';

/**
 * Takes the one lock for a job on a database and returns its release, or nothing if it is held.
 * It is a SQLite lock on an empty file, so the system frees it however its holder dies.
 */
export function tryJobLock(
  databaseFile: string,
  job: string,
  waitMs: number,
): (() => void) | undefined {
  const file = `${realpathSync(databaseFile)}.${job}.lock`;
  try {
    writeFileSync(file, '', { flag: 'wx', mode: 0o600 });
  } catch (error) {
    if (errorCode(error) !== 'EEXIST') throw error;
  }
  const lock = new Sqlite(file, { timeout: waitMs });
  try {
    lock.pragma('journal_mode = MEMORY');
    lock.exec('BEGIN EXCLUSIVE');
    return () => lock.close();
  } catch (error) {
    lock.close();
    if (errorCode(error) === 'SQLITE_BUSY') return undefined;
    throw error;
  }
}

export function isJobRunning(databaseFile: string, job: string): boolean {
  const release = tryJobLock(databaseFile, job, 0);
  release?.();
  return release === undefined;
}
