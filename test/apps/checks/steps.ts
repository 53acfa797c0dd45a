/** What several tests of checks key on the way to what they test. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { greenpath } from '../../support/command.js';
import { scratch } from '../../support/files.js';

/** The practice checks, by what they show. */
export const [WITH_OFFSET, FOUR_PAYMENTS, RELEASED, UNRELEASED, IN_PROCESS, NO_SSN] = [
  12, 13, 14, 15, 18, 19,
];
export const CLEARED = 11;

export function check(office, id) {
  return office.connect('VIEWER1').path(`CHKD ${id}`);
}

export function summary(office, id) {
  return check(office, id).read('checkStatusText amount').join(' ');
}

/** The checks that a CHKL command lists, newest first. */
export function listed(office, keys) {
  const op = office.connect('VIEWER1').path(`CHKL ${keys}`);
  return op.column('checkId').map((_, row) => op.read('rowStatus payee amount', row).join(' '));
}

export function newestId(office, keys) {
  return Number(office.connect('VIEWER1').path(`CHKL ${keys}`).field('checkId'));
}

export function cancel(office, id, values, rows = {}) {
  const op = office
    .connect('CENTRAL1')
    .path(`CHKX ${id}`)
    .fill({ reason: 'KEYED IN ERROR', ...values });
  for (const [row, code] of Object.entries(rows)) op.type('sel', code, Number(row));
  return op.press().wrong.length > 0 ? op : op.press('PF13');
}

export function number(office, id, values) {
  return office.connect('CENTRAL1').path(`CHKN ${id}`).fill(values).press();
}

export function manual(office, keys, values) {
  const op = office
    .connect('CENTRAL1')
    .path(`CHKM ${keys}`)
    .fill({ include: 'A', checkDate: '01/15/2026', ...values });
  return op.press().wrong.length > 0 ? op : op.press('PF13');
}

export function logOf(office, name, date?) {
  const runId = office.runJob(name, date);
  return office.store
    .all('SELECT text FROM job_log WHERE runId = ?', runId)
    .map(({ text }) => text)
    .join('\n');
}

export function printed(office, report) {
  const sql =
    'SELECT text FROM spool_line WHERE spoolId = (SELECT max(id) FROM spool WHERE report = ?)';
  return office.store
    .all(sql, report)
    .map(({ text }) => text)
    .join('\n');
}

export function importText(office, content, ...flags) {
  const file = join(scratch(), 'answer.csv');
  writeFileSync(file, content);
  return greenpath(['import', 'checks', file, '--db', office.file, ...flags]);
}
