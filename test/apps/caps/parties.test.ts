import { expect, test } from 'vitest';
import { practiceHost } from '../../support/office.js';

const CHILD = { lastName: 'Núñez', firstName: 'Pía', birthDate: '4/5/19', county: '25' };
const SPAN = { sel: 'A', service: 'PFRS1', provider: '1054', beginDate: '1/1/26', rate: '20' };
const worker = () => practiceHost().signOn('WORKER1');

test('a client is added, found without accents or by number, and changed', () => {
  const op = worker()
    .path('CLID NEW')
    .fill({ ...CHILD, ssn: '900-22-0001' })
    .press();
  const capsId = op.field('capsId');
  for (const search of ['nunez, p', 'NÚÑ', '900220001', capsId]) {
    expect(op.path(`CLIS ${search}`).column('clientName')).toEqual(['NÚÑEZ, PÍA']);
  }
  expect(op.type('sel', 'S').press().type('county', '7').press().read('capsId county')).toEqual([
    capsId,
    '07',
  ]);
});

test('a client can keep the number they already have', () => {
  expect(
    worker()
      .path('CLID NEW')
      .fill({ capsId: '555', ...CHILD })
      .press().message,
  ).toMatch(/CLIENT 555 ADDED/);
});

test("a new client keyed under another's number overwrites nobody", () => {
  const op = worker()
    .path('CLID NEW')
    .fill({ capsId: '1266', ...CHILD })
    .press();
  expect([op.press().message, op.wrong]).toEqual([
    expect.stringMatching(/EXISTS ALREADY/),
    ['capsId'],
  ]);
  expect(op.press('Clear').path('CLID 1266').field('lastName')).toBe('COCONUT');
});

test.each([
  [{ birthDate: '1/16/26' }, 'birthDate'],
  [{ ssn: '920001266' }, 'ssn'],
  [{ ssn: '12345' }, 'ssn'],
  [{ lastName: 'Coconut', firstName: 'Christopher', birthDate: '11/3/08' }, 'lastName'],
  [{ lastName: 'A'.repeat(20), firstName: 'B'.repeat(9) }, 'firstName'],
  [{ county: '' }, 'county'],
])('a client with %o is refused', (fields, wrong) => {
  expect(
    worker()
      .path('CLID NEW')
      .fill({ ...CHILD, ...fields })
      .press().wrong,
  ).toEqual([wrong]);
});

test('a provider gets another facility, and its payments are listed', () => {
  const op = worker()
    .path('PROD 1054 2')
    .fill({ name: 'Finkle annex', city: 'Helena', state: 'M', zip: '1' })
    .press();
  expect(op.wrong).toEqual(['state', 'zip']);
  op.fill({ state: 'mt', zip: '00000-1234' }).press();
  expect(op.path('PROS fink').column('facility')).toEqual(['002', '001']);
  expect(op.type('sel', 'P').press().column('payNo')).toEqual(['000001234']);
});

test('a name search pages through namesakes without losing one', () => {
  const op = worker();
  for (let day = 1; day <= 20; day++)
    op.path('CLID NEW')
      .fill({ ...CHILD, birthDate: `4/${day}/19` })
      .press();
  const found = [...op.path('CLIS NUN').column('capsId'), ...op.press('PF8').column('capsId')];
  expect([found.length, new Set(found).size]).toEqual([20, 20]);
});

test.each([
  [{}, 'beginDate'],
  [{ service: 'SCOU1', endDate: '12/31/25' }, 'endDate'],
  [{ service: 'SCOU1', leftOn: '1/16/26' }, 'leftOn'],
  [{ service: 'SCOU1', rate: '0' }, 'rate'],
  [{ provider: '9' }, 'provider'],
])('a second span with %o is refused', (fields, wrong) => {
  expect(
    worker()
      .path('SERP 1266')
      .fill({ ...SPAN, ...fields }, 1)
      .press().wrong,
  ).toEqual([`${wrong}[1]`]);
});

test('a new rate is a new span; only a span without payments can be deleted', () => {
  const op = worker()
    .path('SERP 1266')
    .fill({ sel: 'M', endDate: '12/31/25' })
    .fill(SPAN, 1)
    .press();
  expect(op.column('rate')).toEqual(['20.00', '18.12']);
  expect(op.type('sel', 'D', 1).press().message).toMatch(/PAYMENT 1234 IS UNDER THIS SPAN/);
  expect(op.press('Clear').type('sel', 'D').press().column('rate')).toEqual(['18.12']);
});

test('P on a span starts a payment for its parties', () => {
  const op = worker().path('SERP 1266').type('sel', 'P').press();
  expect(op.read('mode payNo provider facility capsId')).toEqual([
    'ADD',
    '',
    '0001054',
    '001',
    '00001266',
  ]);
});

test('a changed payee takes back approvals, or alerts central office once posted', () => {
  const office = practiceHost();
  const op = office.signOn('SUPER1').path('PROD 1305').type('name', 'Somebody else').press();
  expect(op.path('CBPL * 1305').column('rowStatus').join('')).toBe('UDUHUI');
  expect(op.path('PAYA').select('A', 'payNo', '000003204').press().message).toMatch(/YOU KEYED/);
  op.press('Clear').path('PROD 1054').type('address', '1 Other Road').press();
  expect(office.signOn('CENTRAL1').path('ALRT').field('text')).toMatch(
    /1234: PAYEE CHANGED BY SUPER1/,
  );
});

test('two placements on one night are pointed out', () => {
  const op = worker()
    .path('SERP 1266')
    .fill({ ...SPAN, service: 'PGRH1', provider: '1210' }, 1);
  expect(op.press().message).toMatch(/TWO PLACEMENTS SHARE NIGHTS/);
});

test('who only browses sees only the end of an SSN', () => {
  expect(practiceHost().signOn('VIEWER1').path('CLID 1266').field('ssn')).toBe('*****1266');
});
