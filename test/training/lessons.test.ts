import { expect, test } from 'vitest';
import { openOffice } from '../support/office.js';
import { databaseFile } from '../support/files.js';
import { classroom, key, POLLY, TITLES } from './classroom.js';

test('a newcomer types TRNG at the first screen, and does only what each screen says', async () => {
  const op = classroom().connect();
  expect(op.text).toContain('TRNG');
  op.device.paste('TRNG');
  await op.press();
  expect(op.text).toContain('PRESS ENTER TO BE GUIDED');
  await op.press();
  expect(op.text).toContain('2. Type CBPD 1234 and press Enter.');
  for (const typed of ['', 'cbpd 1234', 'done', '543.6']) {
    op.device.paste(typed);
    await op.press();
  }
  expect(op.read('verdict score')).toEqual(['PASSED', '100']);
  await op.press();
  expect(op.field('progress', 0)).toBe('DONE GUIDED');
});

test('Show me plays each key with its explanation, and takes no typing', async () => {
  const op = await classroom().begin('ADA1', 'S', TITLES.client);
  expect(op.text).toContain('WINTERGREEN, POLLY');
  await op.press();
  expect(op.read('coach path')).toEqual(['CLID NEW in PATH gives an empty form.', 'CLID NEW']);
  await op.press();
  expect(op.wrong).toContain('lastName');
  expect(op.device.buffer.inputs).toEqual([]);
  await op.press();
  expect(op.field('capsId')).toBe('10000007');
  await op.press();
  expect(op.column('progress')).toEqual(['SHOWN']);
});

test('Guide me hints after a wrong turn or a request; Test me does neither', async () => {
  const room = classroom();
  const guided = await key(await room.begin('ADA1', 'G', TITLES.payment), '', 'CLIS');
  expect(guided.field('coach')).toBe('CBPD NEW in PATH gives an empty payment.');
  await guided.path('HINT');
  expect(guided.text).toContain('A new line needs A in its SEL field');
  expect(guided.text).not.toContain('no Shift+F1');
  await key(guided, '', 'HINT');
  expect(guided.text).toContain('no Shift+F1');

  const tested = await key(await room.begin('BEN1', 'T', TITLES.payment), '', 'CLIS');
  expect(tested.text).not.toContain('CBPD NEW');
  expect((await tested.path('HINT')).message).toMatch(/^TR0022/);
});

test('Guide me says which saved value is wrong, and moving the date is no fault', async () => {
  const op = await classroom().begin('ADA1', 'G', TITLES.client);
  await key(op, '', 'CLID NEW', { ...POLLY, county: '26' });
  expect(op.field('coach')).toBe('Not yet: county is 26, not 25.');
  await key(op, { county: '25' }, 'DATE 1', 'DONE', '');
  expect(op.field('verdict')).toBe('PASSED');
});

test('TASK shows the task, and gives back what was typed', async () => {
  const op = await key(await classroom().begin('ADA1', 'T', TITLES.client), '', 'CLID NEW');
  await op.fill({ lastName: 'WINTERGR' }).path('TASK');
  expect(op.text).toContain('INTAKE FORM');
  await op.press();
  expect([op.screenId, op.field('lastName'), op.field('path')]).toEqual(['CLID', 'WINTERGR', '']);
  await key(op, { firstName: 'POLLY', birthDate: '3/9/17', county: '25' });
  expect(op.read('capsId lastName')).toEqual(['10000007', 'WINTERGR']);
});

test('another correct route passes, and the result gives time, keys and refusals', async () => {
  const room = classroom();
  const op = await key(await room.begin('ADA1', 'T', TITLES.client), '', 'CLIS MULB', 'CLID NEW');
  await key(op, { ...POLLY, birthDate: '2/30/17' }, { birthDate: '3/9/17', firstName: 'MOLLY' });
  room.wait(75);
  await key(op, { firstName: 'POLLY' }, 'DONE', '');
  expect(op.read('verdict score time keyCount refusals')).toEqual([
    'PASSED',
    '100',
    '1:15',
    '8',
    '1',
  ]);
});

test('one cent wrong fails, and the result names it', async () => {
  const op = await classroom().begin('ADA1', 'T', 'Post a collection');
  await key(op, '', 'ABCL 523206608', { amount: '250.01', collNo: '4471' }, 'PF4', 'DONE', '');
  expect(op.field('verdict')).toBe('NOT PASSED');
  expect(op.text).toMatch(/cash is 250\.01[^]*principal is 949\.99/);
});

test('a change that is no part of the task fails it, and is named', async () => {
  const op = await key(await classroom().begin('ADA1', 'T', TITLES.client), '', 'CLID NEW', POLLY);
  await key(op, 'CLID 1266', { firstName: 'OOPS' }, 'DONE', '');
  expect(op.read('verdict score')).toEqual(['NOT PASSED', '50']);
  expect(op.text).toContain('CLIENT 1266 was changed');
});

test.each([
  ['$543.60', 'PASSED'],
  ['543.61', 'NOT PASSED'],
])('the answer %s is %s', async (answer, verdict) => {
  const op = await key(await classroom().begin('ADA1', 'T', TITLES.first), '', 'DONE', { answer });
  expect(op.field('verdict')).toBe(verdict);
});

async function drill(room, userId, seed) {
  const op = room.connect(userId).path('TRNG').select('T', 'title', TITLES.drill);
  return key(await op.type('seed', seed).press(), '', 'CLID NEW');
}

function documentOn({ text }) {
  const read = (label) => new RegExp(`${label}: +(\\S+)`).exec(text)[1];
  const [lastName, firstName, birthDate, county, ssn] = [
    'Last name',
    'First name',
    'Born',
    'County',
    'SSN',
  ].map((label) => read(`(?<=Document[^]*)${label}`));
  return { lastName, firstName, birthDate, county, ssn };
}

test('a drill makes its documents from the seed, and scores speed and accuracy', async () => {
  const room = classroom();
  const op = await drill(room, 'ADA1', '7');
  expect(documentOn(await drill(room, 'BEN1', '7'))).toEqual(documentOn(op));
  expect(documentOn(await drill(room, 'BEN1', '8'))).not.toEqual(documentOn(op));
  for (const slip of [{}, {}, { firstName: 'SLIP' }, {}, {}]) {
    room.wait(36);
    await key(op, { ...documentOn(op), ...slip }, 'PF6');
  }
  await key(op, 'DONE', '');
  // Five documents in three minutes, and 24 of 25 fields.
  expect(op.field('drill')).toBe('DOCUMENTS AN HOUR: 100  FIELD ACCURACY: 96%  SEED: 7');
  expect(op.text).toContain('Document 3, First name: SLIP');
});

test('a sandbox has its own records, role and date, and keeps them until RSET', async () => {
  const room = classroom();
  const open = (userId) => room.connect(userId).path('TRNG').press('PF6');
  const ada = await key(
    await open('ADA1'),
    'CLID NEW',
    POLLY,
    'ROLE SUPER1',
    'DATE * 1',
    'PAYA U 10000001',
  );
  expect(ada.read('signedOn businessDate')).toEqual(['SUPER1', '02/15/2026']);
  expect(ada.text).toContain('577.00');
  await ada.path('TRNG');
  expect(ada.read('signedOn businessDate')).toEqual(['ADA1', '01/15/2026']);

  expect((await key(await open('BEN1'), 'CLIS WINTERG')).text).not.toContain('POLLY');
  expect(room.connect('WORKER1').path('CLIS WINTERG').text).not.toContain('POLLY');
  const again = await key(await open('ADA1'), 'CLIS WINTERG');
  expect(again.text).toContain('POLLY');
  await key(again, 'RSET', '', 'CLIS WINTERG');
  expect(again.text).not.toContain('POLLY');
  expect(again.field('businessDate')).toBe('01/15/2026');
});

test('a live database offers no training', () => {
  const op = openOffice(databaseFile('live')).connect();
  expect(op.text).not.toContain('TRNG');
  expect(op.type('userId', 'TRNG').press().screenId).toBe('SIGNON');
});
