import { expect, test } from 'vitest';
import { practiceHost } from '../../support/office.js';
import { approveAndPost, keyPayment, onPaya, statusOf } from './steps.js';

test('a payment out of balance is incomplete, pink, and cannot be approved', () => {
  const office = practiceHost();
  const op = office.signOn('WORKER1').path('CBPD 3001').type('total', '500.00').press('PF13');
  expect([op.field('statusText'), op.wrong]).toEqual(['INCOMPLETE', ['total']]);
  const supervisor = onPaya(office.signOn('SUPER1'), 'A', 3001);
  expect(supervisor.message).toMatch(/3001 IS INCOMPLETE/);
  expect([0, 1].map((row) => supervisor.find('payNo', row).colour)).toEqual([undefined, 'pink']);
});

test('a payment for the day the child left cannot be approved as it stands', () => {
  expect(onPaya(practiceHost().signOn('SUPER1'), 'A', 3001).message).toMatch(
    /LINE 1: THE CHILD LEFT ON 03\/27/,
  );
});

test('nobody approves a payment they keyed or changed', () => {
  const office = practiceHost();
  const supervisor = office
    .signOn('SUPER1')
    .path('CBPD 3201')
    .type('total', '666.50')
    .press('PF13');
  expect(onPaya(supervisor, 'A', 3201).message).toMatch(/YOU KEYED PAYMENT 3201/);
  expect(onPaya(office.signOn('SUPER2'), 'A', 3201).message).toMatch(/NOW APPROVED/);
});

test('each step belongs to its role', () => {
  const office = practiceHost();
  expect(onPaya(office.signOn('WORKER1'), 'A', 3202).message).toMatch(/^FS900569/);
  expect(onPaya(office.signOn('CENTRAL1'), 'A', 3202).message).toMatch(/NEEDS THE ROLE SUPER/);
  expect(onPaya(office.signOn('SUPER1'), 'R', 2715).message).toMatch(/NEEDS THE ROLE CENTRAL/);
  expect(onPaya(office.signOn('CENTRAL1'), 'R', 3202).message).toMatch(
    /UNAPPROVED, SO IT CANNOT BE RELEASED/,
  );
});

test('several selections stand or fall together', () => {
  const office = practiceHost();
  const op = office.signOn('SUPER1').path('PAYA');
  op.select('A', 'payNo', '000003202')
    .select('A', 'payNo', '000003201')
    .select('A', 'payNo', '000003203');
  expect(op.press().wrong).toEqual(['sel[2]', 'sel[4]']);
  expect(statusOf(office, 3202)).toBe('U');
});

test('one payment passes through all eight statuses', () => {
  const office = practiceHost();
  const [worker, supervisor, central] = ['WORKER1', 'SUPER1', 'CENTRAL1'].map((id) =>
    office.signOn(id),
  );
  const steps = [
    () => worker.path('CBPD 3201').type('total', '666.50').press('PF13'),
    () => onPaya(supervisor, 'H', 3201),
    () => onPaya(supervisor, 'U', 3201),
    () => onPaya(supervisor, 'A', 3201),
    () =>
      central
        .path('CBPD 3201')
        .fill({ release: 'D', releaseComments: 'Rate is 21.00' })
        .press('PF13'),
    () => worker.press('Clear').fill({ sel: 'M', rate: '21' }).press(),
    () => worker.type('total', '651').press('PF13'),
    () => onPaya(supervisor, 'A', 3201),
    () => central.press('Clear').type('release', 'A').press(),
    () => office.runJob('caps-post'),
    () => office.runJob('caps-mail'),
  ];
  const statuses = steps.map((step) => {
    step();
    return statusOf(office, 3201);
  });
  expect(statuses.join('')).toBe('UHUADIUARPM');
  expect(worker.path('ALRT').field('text')).toMatch(/3201 WAS DENIED BY CENTRAL1/);
  expect(office.faults()).toEqual([]);
});

test('a denial needs a comment', () => {
  const op = practiceHost().signOn('CENTRAL1').path('CBPD 2715').type('release', 'D').press();
  expect([op.field('status'), op.wrong]).toEqual(['A', ['releaseComments']]);
});

test('a denied payment frees its days, and cannot take them back', () => {
  const office = practiceHost();
  const op = office.signOn('WORKER1');
  keyPayment(
    op,
    { provider: '1305', capsId: '1605' },
    { beginDate: '12/1/25', endDate: '12/31/25' },
    '666.50',
  );
  expect(op.field('status')).toBe('U');
  expect(op.path('CBPD 3205').type('total', '1').press().message).toMatch(
    /ALREADY ON PAYMENT 3226/,
  );
  expect(op.press('Clear').press('PF13').field('status')).toBe('D');
});

test('a change takes back approval and release, but not a hold', () => {
  const op = practiceHost().signOn('WORKER1');
  const change = (payNo) =>
    op.path(`CBPD ${payNo}`).fill({ sel: 'M', rate: '20', total: '620' }).press('PF13');
  expect(change(3206).read('status release releasedBy')).toEqual(['U', '', '']);
  expect(change(3203).field('status')).toBe('H');
  expect(op.path('CBPD 2715').press('PF13').field('status')).toBe('A');
});

test('NOTIFY CENTRAL OFFICE = Y raises an alert on every later change', () => {
  const office = practiceHost();
  const central = office
    .signOn('CENTRAL1')
    .path('CBPD 3202')
    .fill({ notify: 'y', officeComments: 'Watch this' })
    .press();
  expect(central.field('status')).toBe('U');
  const aboutPayments = () =>
    central
      .path('ALRT')
      .column('text')
      .filter((text) => text.startsWith('PAYMENT'));
  expect(aboutPayments()).toEqual([]);
  const worker = office.signOn('WORKER1').path('CBPD 3202').type('contract', 'K1').press('PF13');
  worker.path('PAFD').fill({ sel: 'M', source: 'TAN' }).press('PF13');
  approveAndPost(office, 3202);
  expect(aboutPayments().toReversed()).toEqual(
    [
      'CHANGED BY WORKER1',
      'BALANCED BY WORKER1',
      'FUNDING CHANGED BY WORKER1',
      'APPROVED BY SUPER1',
      'RELEASED BY CENTRAL1',
      'POSTED BY *CONSOLE',
    ].map((what) => `PAYMENT 3202 ${what}`),
  );
});

test('posting takes only released payments, once', () => {
  const office = practiceHost();
  office.runJob('caps-post', '2026-01-04');
  expect(statusOf(office, 3206)).toBe('R');
  office.runJob('caps-post');
  const books = () =>
    ['caps_payment', 'caps_line', 'caps_offset', 'spool'].map((table) =>
      office.store.all(`SELECT * FROM ${table}`),
    );
  const once = books();
  office.runJob('caps-post');
  expect(books()).toEqual(once);
  expect([3206, 3204, 3205].map((payNo) => statusOf(office, payNo))).toEqual(['P', 'A', 'D']);
});

test('posting sends back a payment whose child has left since its release', () => {
  const office = practiceHost();
  const op = office
    .signOn('WORKER1')
    .path('SERP 1606')
    .fill({ sel: 'M', leftOn: '12/31/25' })
    .press();
  expect(op.message).toMatch(/SAVED, BUT PAYMENT 3206 NO LONGER FITS/);
  office.runJob('caps-post');
  expect(statusOf(office, 3206)).toBe('I');
  expect(op.path('ALRT').field('text')).toMatch(/3206 WAS NOT POSTED/);
});
