import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { ENTRY_FILE } from '../../src/installation.js';
import { greenpath } from '../support/command.js';
import { databaseFile, scratch } from '../support/files.js';
import { openOffice, practiceHost } from '../support/office.js';

const countyOf = (file) =>
  openOffice(file).store.get('SELECT county FROM client WHERE id = 1266').county;
const moveTo = (op, county) => op.path('CLID 1266').type('county', String(county)).press();

test('a backup is made while an operator keys, and is one whole private file', async () => {
  const office = practiceHost();
  const op = moveTo(office.connect('WORKER1'), 30);
  const file = join(scratch(), 'copy.db');
  const backup = spawn(process.execPath, [ENTRY_FILE, 'backup', file, '--db', office.file]);
  let keyed = 0;
  const typist = setInterval(() => moveTo(op, 31 + (keyed++ % 2)), 5);
  const [status] = await once(backup, 'exit');
  clearInterval(typist);
  expect([status, keyed > 0, readdirSync(dirname(file)), statSync(file).mode & 0o777]).toEqual([
    0,
    true,
    ['copy.db'],
    0o600,
  ]);
  expect([31, 32]).toContain(countyOf(file));
  expect(greenpath(['backup', file, '--db', office.file]).stderr).toContain('already exists');
});

test('restore keeps the old file, and waits until nobody has it open', () => {
  const office = practiceHost();
  const copy = join(scratch(), 'copy.db');
  greenpath(['backup', copy, '--db', office.file]);
  moveTo(office.connect('WORKER1'), 30);
  expect(greenpath(['restore', copy, '--db', office.file]).stderr).toContain('is in use');
  office.store.close();
  const [, kept] = /kept as (.*)\.\n/.exec(
    greenpath(['restore', copy, '--db', office.file]).stdout,
  );
  expect([countyOf(office.file), countyOf(kept)]).toEqual([0, 30]);
});

test('restore replaces a file that is damaged, and keeps that too', () => {
  const db = join(scratch(), 'office.db');
  writeFileSync(db, 'rubble');
  const [, kept] = /kept as (.*)\.\n/.exec(
    greenpath(['restore', databaseFile(), '--db', db]).stdout,
  );
  expect([countyOf(db), readFileSync(kept, 'utf8')]).toEqual([0, 'rubble']);
});

function withFaultyBooks() {
  const { file, store } = practiceHost();
  store.connection.exec('UPDATE abco_accounting SET amount = amount + 1 WHERE id = 1');
  store.close();
  return file;
}

function overwritten(change) {
  const file = databaseFile();
  writeFileSync(file, change(readFileSync(file)));
  return file;
}

test.each([
  ['cut short', () => overwritten((bytes) => bytes.subarray(0, 200_000)), /damaged/],
  ['scribbled on', () => overwritten((bytes) => bytes.fill(7, 400_000, 420_000)), /damaged/],
  ['no database', () => overwritten(() => 'a letter'), /not a Greenpath database/],
  ['unsound', withFaultyBooks, /have faults.*--force[^]*BILL/],
])('a backup that is %s is not restored', (_name, make, cause) => {
  const db = databaseFile();
  const before = readFileSync(db);
  expect(greenpath(['restore', make(), '--db', db]).stderr).toMatch(cause);
  expect([readFileSync(db).equals(before), readdirSync(dirname(db))]).toEqual([
    true,
    ['practice.db'],
  ]);
});

test('practice data does not replace a live database', () => {
  expect(greenpath(['restore', databaseFile(), '--db', databaseFile('live')]).stderr).toContain(
    'is live',
  );
});

test('restore says so when practice data replaces a file that cannot be read', () => {
  const db = databaseFile('live');
  writeFileSync(db, readFileSync(db).subarray(0, -4096));
  expect(greenpath(['restore', databaseFile(), '--db', db]).stdout).toContain(
    'now holds practice data',
  );
});

test('a backup into a folder that does not exist says so', () => {
  const file = join(scratch(), 'gone', 'copy.db');
  expect(greenpath(['backup', file, '--db', databaseFile()]).stderr).toContain(
    'there is no folder',
  );
});

test('faulty books are backed up all the same, and said to be so', () => {
  const copy = join(scratch(), 'copy.db');
  expect(greenpath(['backup', copy, '--db', withFaultyBooks()])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('is a true copy'),
  });
  expect(countyOf(copy)).toBe(0);
});
