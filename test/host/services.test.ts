import { readFileSync, statSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { errorLog } from '../../src/host/error-log.js';
import { tryJobLock } from '../../src/host/jobs/lock.js';
import { databaseFile } from '../support/files.js';
import { practiceHost } from '../support/office.js';

describe('audit', () => {
  test('says who, where, when, before and after', () => {
    const office = practiceHost({ clock: () => new Date(2026, 0, 15, 10, 35) });
    office.signOn('WORKER1').path('CBPD 3202').type('total', '500').press();
    const op = office.signOn('SUPER1').path('AUDT PAYMENT 000003202');
    expect(op.read('at who screen action record')).toEqual([
      '01/15/2026 10:35',
      'WORKER1',
      'CBPD',
      'CHANGE',
      'PAYMENT 3202',
    ]);
    op.type('sel', 'S').press();
    expect(op.field('terminal')).toBe('T1');
    expect(op.text).toMatch(/total +666\.50 +500\.00/);
  });

  test('lists by user, and pages to the first entry', () => {
    const op = practiceHost().signOn('ADMIN1').path('AUDT * * C74150A');
    expect(new Set(op.column('who'))).toEqual(new Set(['C74150A']));
    op.path('AUDT');
    while (op.field('more')) op.press('PF8');
    expect(op.column('record').at(-1)).toBe('SETTINGS 1');
  });

  test('keeps only the end of an SSN, and cannot be edited', () => {
    const { store } = practiceHost();
    const { after } = store.get("SELECT after FROM audit WHERE record = 'CLIENT 1266'");
    expect(JSON.parse(after).ssn).toBe('*****1266');
    expect(() => store.connection.exec('DELETE FROM audit')).toThrow('new entries only');
  });
});

test('an alert opens its record and stays until it is cleared', () => {
  const op = practiceHost().signOn('WORKER1');
  expect(op.message).toMatch(/3 ALERTS/);
  op.path('ALRT').type('sel', 'S', 2).press();
  expect(op.field('payNo')).toBe('000003001');
  op.path('ALRT');
  for (const row of [0, 1, 2]) op.type('sel', 'C', row);
  expect(op.press().column('text')).toEqual([]);
});

describe('JOBS', () => {
  test('runs a job, shows its log, and its report is in the spool for its readers', () => {
    const office = practiceHost();
    const op = office.signOn('CENTRAL1').path('JOBS').select('R', 'name', 'caps-post').press();
    expect(op.message).toMatch(/caps-post RUN \d+: DONE/);
    expect(op.select('L', 'name', 'caps-post').press().text).toMatch(
      /BY: CENTRAL1[^]*1 PAYMENT POSTED/,
    );
    op.path('SPOL').type('sel', 'S').press();
    expect(op.text).toMatch(/POSTING REGISTER[^]*3206 +1305 +1606 +666\.50 +0\.00 +666\.50/);
    const viewer = office.signOn('VIEWER1');
    expect(viewer.path('SPOL').column('title')).toEqual([]);
    expect(viewer.path(`SPLV ${op.field('printNo')}`).message).toMatch(/^GP0541 /);
  });

  test('is not for workers', () => {
    expect(practiceHost().signOn('WORKER1').path('JOBS').message).toMatch(/NOT AUTHORIZED/);
  });

  test('does not start a job that is running', () => {
    const office = practiceHost();
    const release = tryJobLock(office.file, 'caps-post', 0);
    const op = office.signOn('CENTRAL1').path('JOBS').select('R', 'name', 'caps-post').press();
    expect(op.message).toMatch(/ALREADY RUNNING/);
    release();
    expect(op.press().message).toMatch(/DONE/);
  });

  test('a job that fails says so, and can be run again', () => {
    const office = practiceHost({ log: () => {} });
    office.store.connection.exec(
      `CREATE TEMP TRIGGER bug BEFORE UPDATE ON caps_payment BEGIN SELECT RAISE(ABORT, 'a bug'); END`,
    );
    expect(() => office.runJob('caps-post')).toThrow('a bug');
    const op = office.signOn('CENTRAL1').path('JOBS');
    expect(op.field('status')).toBe('FAILED');
    expect(office.faults()).toEqual([]);
    office.store.connection.exec('DROP TRIGGER bug');
    expect(op.type('sel', 'R').press().field('status')).toBe('DONE');
  });

  test('the practice date moves only when told, and never back', () => {
    const op = practiceHost().signOn('TRAINER1').path('JOBS');
    expect(op.field('businessDate')).toBe('01/15/2026');
    expect(op.select('R', 'name', 'next-day').press().field('businessDate')).toBe('01/16/2026');
    expect(op.fill({ runDate: '2/1/26', sel: 'R' }).press().field('businessDate')).toBe(
      '02/01/2026',
    );
    expect(op.fill({ runDate: '1/1/26', sel: 'R' }).press().field('businessDate')).toBe(
      '02/01/2026',
    );
  });
});

test('the error log is private and holds no SSN', () => {
  const file = databaseFile();
  errorLog(file)('failed for 900-11-0001 and 900110002');
  expect(readFileSync(`${file}.log`, 'utf8')).toMatch(/failed for \*{5}0001 and \*{5}0002\n$/);
  expect(statSync(`${file}.log`).mode & 0o777).toBe(0o600);
});
