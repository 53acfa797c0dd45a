/** Databases as earlier releases left them. They are never made again: add one for each new format. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import Database from 'better-sqlite3';
import { expect, test } from 'vitest';
import { listed } from '../apps/checks/steps.js';
import { greenpath } from '../support/command.js';
import { ROOT, scratch } from '../support/files.js';
import { openOffice, practiceHost } from '../support/office.js';

function unpacked(name) {
  const file = join(scratch(), `${name}.db`);
  writeFileSync(file, gunzipSync(readFileSync(join(ROOT, 'test/store/released', `${name}.db.gz`))));
  return file;
}

test.each(['before-checks', 'every-application', 'indexed-lists'])(
  '%s opens with every row it had, and sound books',
  (name) => {
    const old = new Database(unpacked(name));
    const office = openOffice(unpacked(name));
    const tables = old
      .prepare("SELECT name FROM sqlite_schema WHERE type = 'table' AND name <> 'schema_version'")
      .pluck()
      .all();
    for (const table of tables) {
      const rows = old.prepare(`SELECT * FROM ${table}`);
      const columns = rows.columns().map((column) => `"${column.name}"`);
      const now = office.store.connection.prepare(`SELECT ${columns} FROM ${table}`).all();
      const sorted = (all) => all.map((row) => JSON.stringify(row)).sort();
      expect(sorted(now), table).toEqual(sorted(rows.all()));
    }
    old.close();
    expect(office.faults()).toEqual([]);
  },
);

test('an upgrade first keeps the file as it was, and that copy can be restored', () => {
  const file = unpacked('before-checks');
  const [, copy] = /kept as it was in (.*)\.\n/.exec(greenpath(['verify', '--db', file]).stderr);
  const versions = (name) => new Database(name).prepare('SELECT * FROM schema_version').all();
  expect(versions(copy)).toEqual(versions(unpacked('before-checks')));
  expect(greenpath(['restore', copy, '--db', file]).status).toBe(0);
  expect(greenpath(['verify', '--db', file])).toMatchObject({ status: 0, stderr: '' });
});

test.each([
  ['SPO2', 'PHVW * * * V', 'position'],
  ['PAYROLL1', 'TALM 2526', 'employeeName'],
  ['CENTRAL1', 'SPOL', 'report'],
])(
  'after an upgrade, %s finds on %s what the same practice records give when new',
  (userId, path, column) => {
    const [upgraded, fresh] = [openOffice(unpacked('every-application')), practiceHost()].map(
      (office) => office.connect(userId).path(path).column(column),
    );
    expect(fresh).not.toEqual([]);
    expect(upgraded).toEqual(expect.arrayContaining(fresh));
  },
);

test('what was mailed or invoiced before there were checks is not paid again', () => {
  const office = openOffice(unpacked('before-checks'));
  office.runJob('checks-fin1');
  expect(listed(office, '* * P')).toEqual([
    'P TAMARACK GROUP HOME 700.00',
    'P FINKLE FOSTER HOME 543.60',
  ]);
  expect(listed(office, '1210')[1]).toBe('O TAMARACK GROUP HOME 775.00');
  expect(listed(office, '* 10000005')[0]).toBe('O SOCIAL SECURITY ADMINISTRATION 400.00');
});
