/** What several ABCO tests key on the way to what they test. */
import { expect } from 'vitest';
import { practiceHost } from '../../support/office.js';

/** Practice bill 523206608: 1,200.00 at 4%, billed 01/01/2026 to an employee. */
export const OPEN_BILL = '523206608';
export const ACCOUNTING = { sel: 'A', station: '0010', objectClass: '1156', accountClass: 'TEST' };

const DEBTOR = {
  lastName: 'Testa',
  firstName: 'Ona',
  address1: '1 Test Way',
  city: 'Metairie',
  state: 'LA',
  zip: '00000',
  agency: '90',
};

export function financeCenter(office = practiceHost()) {
  const op = office.connect('NFC1');
  const go = (command) => op.press('Clear').path(command);
  const desk = {
    office,
    op,
    go,
    addDebtor(more = {}, ssn = '900119999') {
      go(`ABDR AG ${ssn} 92`)
        .fill({ ...DEBTOR, standing: 'S', ...more })
        .press();
      expect(op.message).toMatch(/ADDED/);
      return desk;
    },
    keyBill: (fields) =>
      go('ABBL NEW')
        .fill({ kind: 'MAN', text1: 'A test.', ...fields })
        .fill(ACCOUNTING)
        .press(),
    addBill(fields) {
      expect(desk.keyBill(fields).message).toMatch(/IS ADDED/);
      return op.field('billNo');
    },
    /** Keys one of the screens on which PF4 posts. */
    attempt: (screen, billNo, fields) =>
      go(`${screen} ${billNo}`).fill(fields).press().press('PF4'),
    post(screen, billNo, fields) {
      expect(desk.attempt(screen, billNo, fields).message).toMatch(/^AB0032 POSTED/);
      return op;
    },
    pay: (billNo, amount, more = {}) =>
      desk.post('ABCL', billNo, { amount, collNo: String(++checkNo), ...more }),
    adjust: (billNo, fields) => desk.post('ABAJ', billNo, { reason: 'Test', ...fields }),
    status: (billNo, action) => desk.post('ABST', billNo, { action, reason: 'Test' }),
    agree: (billNo, fields) => desk.post('ABRA', billNo, { official: 'The chief', ...fields }),
    runTo(date) {
      office.runJob('abco-daily', date);
      return desk;
    },
    receivable: (billNo) => go(`AR00121 ${billNo}`).press('PF7'),
    read: (billNo, names) => desk.receivable(billNo).read(names),
    /** The bill's notices, oldest first. */
    notices: (billNo) =>
      office.store
        .all('SELECT * FROM spool WHERE title LIKE ? ORDER BY id', `%${billNo}`)
        .map(({ id, report, printedOn }) => ({
          name: `${report} ${printedOn}`,
          text: desk.printed(id),
        })),
    printed: (id) =>
      office.store
        .all('SELECT text FROM spool_line WHERE spoolId = ?', id)
        .map(({ text }) => text)
        .join('\n'),
  };
  let checkNo = 7000;
  return desk;
}

export const names = (notices) => notices.map(({ name }) => name);
