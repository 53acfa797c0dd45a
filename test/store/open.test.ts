import { readdirSync, readFileSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { applications } from '../../src/installation.js';
import { createStore } from '../../src/store/create.js';
import { openStore } from '../../src/store/open.js';
import { databaseFile, scratch } from '../support/files.js';

const NOTES = 'CREATE TABLE note (text TEXT)';

function runSql(file, sql) {
  new Sqlite(file).exec(sql).close();
}

function withNote() {
  const file = join(scratch(), 'notes.db');
  createStore(file, [{ id: 'notes', migrations: [NOTES] }], (store) =>
    store.change("INSERT INTO note VALUES ('kept')"),
  );
  return file;
}

test('a database is durable and private, and so are the files beside it', () => {
  const store = openStore(withNote(), [{ id: 'notes', migrations: [NOTES] }]);
  store.write(() => store.change('DELETE FROM note'));
  expect(store.get('PRAGMA journal_mode')).toEqual({ journal_mode: 'wal' });
  expect(store.get('PRAGMA synchronous')).toEqual({ synchronous: 2 });
  const modes = ['', '-wal', '-shm'].map((suffix) => statSync(store.file + suffix).mode & 0o777);
  expect(modes).toEqual([0o600, 0o600, 0o600]);
  store.close();
});

test('an older database is migrated with its data', () => {
  const migrations = [NOTES, "ALTER TABLE note ADD by TEXT DEFAULT 'me'"];
  const store = openStore(withNote(), [{ id: 'notes', migrations }]);
  expect(store.all('SELECT * FROM note')).toEqual([{ text: 'kept', by: 'me' }]);
  store.close();
});

test('a migration that fails leaves the database as it was', () => {
  const file = withNote();
  expect(() =>
    openStore(file, [{ id: 'notes', migrations: [NOTES, 'DELETE FROM note', 'NONSENSE'] }]),
  ).toThrow();
  const store = openStore(file, [{ id: 'notes', migrations: [NOTES] }]);
  expect(store.all('SELECT * FROM note')).toEqual([{ text: 'kept' }]);
  store.close();
});

test.each([
  [
    'newer',
    /newer Greenpath/,
    (file) => runSql(file, "UPDATE schema_version SET version = 99 WHERE id = 'caps'"),
  ],
  [
    'with an unknown application',
    /newer Greenpath/,
    (file) => runSql(file, "INSERT INTO schema_version VALUES ('later', 1)"),
  ],
  [
    'of another program',
    /not a Greenpath database/,
    (file) => runSql(file, 'PRAGMA application_id = 0'),
  ],
  ['of text', /not a Greenpath database/, (file) => writeFileSync(file, 'Dear diary')],
  ['that is empty', /not a Greenpath database/, (file) => truncateSync(file, 0)],
  ['cut short', /damaged/, (file) => truncateSync(file, 50_000)],
  [
    'with a ruined page',
    /damaged/,
    (file) => writeFileSync(file, readFileSync(file).fill(0xff, 81_920, 86_016)),
  ],
])('a file %s is refused by name and left untouched', (_kind, cause, spoil) => {
  const file = databaseFile();
  spoil(file);
  const before = readFileSync(file);
  expect(() => openStore(file, applications)).toThrow(cause);
  expect(() => openStore(file, applications)).toThrow(file);
  expect(readFileSync(file).equals(before)).toBe(true);
  expect(readdirSync(dirname(file))).toEqual(['practice.db']);
});

test('a database that cannot be filled is not made at all', () => {
  const folder = scratch();
  const fill = () => {
    throw new Error('no');
  };
  expect(() => createStore(join(folder, 'x.db'), applications, fill)).toThrow('no');
  expect(readdirSync(folder)).toEqual([]);
});
