import { expect, test } from 'vitest';
import { blockingPasswords, backgroundPasswords } from '../../src/host/users/passwords.js';
import { databaseFile } from '../support/files.js';
import { openOffice, practiceHost } from '../support/office.js';

function addUser(office, userId, role) {
  const admin = office.signOn('ADMIN1').path('USER');
  admin.fill({ userId, name: 'A new hire', password: 'first-secret', confirm: 'first-secret' });
  return admin.select('G', 'role', role).press();
}

function choose(op, password) {
  return op.fill({ newPassword: password, confirm: password }).press();
}

test('the practice sign-on screen names users and their password; a live one does not', () => {
  expect(practiceHost().connect().text).toMatch(/PASSWORD IS PRACTICE[^]*WORKER1[^]*SUPER1/);
  const live = openOffice(databaseFile('live'));
  expect(live.connect().text).not.toMatch(/PRACTICE|WORKER1/);
  expect(live.connect().message).toMatch(/NO USERS YET/);
  expect(live.signOn('ADMIN1').screenId).toBe('SIGNON');
});

test('every practice user signs on, to a menu of what they may use', () => {
  const office = practiceHost();
  const ids =
    'WORKER1 SUPER1 CENTRAL1 ELIG1 VIEWER1 AGENCY1 NFC1 INIT1 AUTH1 CONC1 SPO1 SPO2 PAYROLL1 ADMIN1 TRAINER1';
  for (const id of ids.split(' ')) expect(office.signOn(id.toLowerCase()).screenId).toBe('MENU');
  expect(office.signOn('WORKER1').column('command')).toContain('CBPD');
  expect(office.signOn('WORKER1').column('command')).not.toContain('USER');
  expect(office.signOn('ADMIN1').column('command')).not.toContain('CBPD');
});

test('passwords are salted scrypt hashes', async () => {
  const [first, second] = [
    blockingPasswords.hash('a secret'),
    await backgroundPasswords.hash('a secret'),
  ];
  expect(first).toMatch(/^scrypt\$32768\$8\$3\$/);
  expect(first).not.toBe(second);
  expect(await backgroundPasswords.matches('a secret', first)).toBe(true);
  expect(blockingPasswords.matches('A secret', second)).toBe(false);
});

test('an unknown user and a wrong password are told the same, and no password is sent back', () => {
  const office = practiceHost();
  const [stranger, clumsy] = [office.signOn('NOBODY'), office.signOn('WORKER1', 'practice')];
  expect(stranger.message).toBe(clumsy.message);
  expect([clumsy.field('userId'), clumsy.cursor]).toEqual(['WORKER1', 'password']);
  expect(JSON.stringify(clumsy.session.screen)).not.toContain('"text":"practice"');
  expect(clumsy.press().message).toMatch(/PASSWORD IS REQUIRED/);
});

test('a password that strays into PATH is not shown', () => {
  const op = practiceHost().connect().type('userId', 'CENTRAL1').path('hunter22');
  expect(op.text).not.toMatch(/hunter22/i);
  expect(op.cursor).toBe('password');
});

test('three failures in a row revoke a user until a reset', () => {
  const office = practiceHost();
  for (const password of ['a', 'b', 'PRACTICE', 'c', 'd']) office.signOn('WORKER1', password);
  expect(office.signOn('WORKER1', 'e').message).toMatch(/REVOKED/);
  expect(office.signOn('WORKER1').message).toMatch(/REVOKED/);

  const admin = office.signOn('ADMIN1').path('USER WORKER1');
  expect(admin.read('revoked failures')).toEqual(['Y', '3']);
  admin.fill({ password: 'start-again', confirm: 'start-again' }).press();
  expect(office.signOn('WORKER1', 'start-again').screenId).toBe('PSWD');
});

test('a new user can do nothing until the password is changed', () => {
  const office = practiceHost();
  expect(addUser(office, 'new1', 'WORKER').message).toMatch(/NEW1 ADDED/);
  const op = office.signOn('NEW1', 'first-secret');
  for (const command of ['CBPD 1234', 'MENU', 'BACK']) {
    expect([op.path(command).screenId, op.message]).toEqual([
      'PSWD',
      expect.stringMatching(/NEW PASSWORD FIRST/),
    ]);
  }
  op.type('path', '');
  expect(choose(op, 'short').message).toMatch(/8 TO 40/);
  expect(choose(op, 'first-secret').message).toMatch(/MUST DIFFER/);
  expect(
    op.fill({ newPassword: 'my own secret', confirm: 'my own secrte' }).press().message,
  ).toMatch(/DIFFER/);
  expect(choose(op, 'my own secret').path('CBPD 1234').screenId).toBe('CBPD');
  expect(JSON.stringify(office.store.all('SELECT * FROM audit'))).not.toMatch(/secret|scrypt/);
});

test('a password lasts 60 days', () => {
  const office = practiceHost();
  choose(office.signOn('WORKER1').path('PSWD').type('password', 'PRACTICE'), 'January 15');
  office.runJob('caps-post', '2026-03-15');
  expect(office.signOn('WORKER1', 'January 15').screenId).toBe('MENU');
  office.runJob('next-day');
  expect(office.signOn('WORKER1', 'January 15').message).toMatch(/EXPIRED AFTER 60 DAYS/);
  expect(office.signOn('SUPER1').screenId).toBe('MENU');
});

test('changing a password needs the present one', () => {
  const op = practiceHost().signOn('WORKER1').path('PSWD').type('password', 'guess');
  expect(choose(op, 'something new').wrong).toEqual(['password']);
});

test('a revocation, a reset or a withdrawn role takes effect at the next key', () => {
  const office = practiceHost();
  const [worker, supervisor, central] = ['WORKER1', 'SUPER1', 'CENTRAL1'].map((id) =>
    office.signOn(id).path('CBPD 3202'),
  );
  const admin = office.signOn('ADMIN1');
  admin.path('USER WORKER1').type('revoked', 'y').press();
  admin.path('USER SUPER1').select('W', 'role', 'SUPER').press();
  admin.path('USER CENTRAL1').fill({ password: 'temporary', confirm: 'temporary' }).press();
  const screens = [worker, supervisor, central].map((op) => op.type('total', '1').press().screenId);
  expect(screens).toEqual(['SIGNON', 'MENU', 'SIGNON']);
  expect(office.signOn('VIEWER1').path('CBPD 3202').field('total')).toBe('666.50');
});

test('an administrator cannot widen their own access or lock themselves out', () => {
  const admin = practiceHost().signOn('ADMIN1').path('USER ADMIN1');
  expect(admin.select('G', 'role', 'CENTRAL').press().message).toMatch(/YOUR OWN ROLES/);
  expect(admin.press('Clear').type('revoked', 'Y').press().message).toMatch(/REVOKE YOURSELF/);
});

test('the user list opens a user', () => {
  const admin = practiceHost()
    .signOn('ADMIN1')
    .path('USRL')
    .select('S', 'userId', 'WORKER1')
    .press();
  expect(admin.read('screenId name')).toEqual(['USER', 'COUNTY WORKER']);
});
