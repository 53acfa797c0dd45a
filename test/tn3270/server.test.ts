import { once } from 'node:events';
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { Client, keyRecord, textOf } from '../../scripts/tn3270/client.js';
import { killRepeatedly } from '../../scripts/tn3270/kills.js';
import { tryJobLock } from '../../src/host/jobs/lock.js';
import { greenpath } from '../support/command.js';
import { databaseFile, scratch } from '../support/files.js';
import { openOffice } from '../support/office.js';
import { serve } from '../support/server.js';

const setTotal = (total) => keyRecord('CBPD', { total });
const storedTotal = (db, payNo) =>
  openOffice(db).connect('VIEWER1').path(`CBPD ${payNo}`).field('total');

async function onPayment(port, payNo) {
  const client = await Client.connect(port, 'WORKER1');
  await client.path(`CBPD ${payNo}`, 'CAFSCBPD');
  return client;
}

/** Takes the write lock as a job would, once the server has nothing left to write. */
async function holdLock(db, signedOn) {
  const other = new Sqlite(db);
  await expect
    .poll(() => other.prepare('SELECT count(*) FROM presence').pluck().get())
    .toBe(signedOn);
  return other.exec('BEGIN IMMEDIATE');
}

test.each([
  ['--host 0.0.0.0', /--tls-cert and --tls-key, or accept that with --insecure/],
  ['--host ::', /--insecure/],
  ['--tls-cert a.pem', /go together/],
  ['--tls-cert package.json --tls-key package.json', /must be a PEM certificate/],
  ['--port 70000', /--port takes/],
  ['--idle-timeout soon', /--idle-timeout takes/],
  ['--code-page 500', /Invalid values/],
])('serve %s is refused before it listens', (flags, cause) => {
  const { status, stderr } = greenpath(['serve', '--db', databaseFile(), ...flags.split(' ')]);
  expect([status, stderr]).toEqual([1, expect.stringMatching(cause)]);
});

test('a port in use and a full house are both explained', async () => {
  const { port, db } = await serve({ flags: ['--max-connections', '1'] });
  expect(greenpath(['serve', '--db', db, '--port', String(port)]).stderr).toMatch(/is in use/);
  const first = await Client.connect(port);
  const [refusal] = await once((await Client.open(port)).socket, 'data');
  expect(String(refusal)).toMatch(/all the connections it allows/);
  first.socket.destroy();
  await expect.poll(() => Client.connect(port, 'WORKER1').then(Boolean, () => false)).toBe(true);
});

test('the time to sign on is enforced', async () => {
  const { port } = await serve({ flags: ['--sign-on-timeout', '0.5'] });
  const { socket, closed } = await Client.open(port);
  const heard = [];
  socket.on('data', (chunk) => heard.push(chunk));
  await closed;
  expect(heard.join('')).toMatch(/NOBODY SIGNED ON IN TIME/);
});

test('while another process has the lock, inquiries go on and an update waits unconfirmed', async () => {
  const { port, db } = await serve();
  const [writer, reader] = [await onPayment(port, 3202), await onPayment(port, 1234)];
  const job = await holdLock(db, 2);
  const order = [];
  const update = writer.expect(setTotal('1.00'), 'SAVED').then(() => order.push('update'));
  for (let key = 0; key < 20; key++) await reader.path('CBPD 3202', '666.50');
  order.push('inquiries');
  job.close();
  await update;
  expect([order, storedTotal(db, 3202)]).toEqual([['inquiries', 'update'], '1.00']);
});

test('passwords being hashed, and a client that floods and never reads, hold nobody up', async () => {
  const { port } = await serve();
  const [reader, flooder] = [await onPayment(port, 1234), await Client.connect(port)];
  flooder.socket.pause().write(Buffer.concat(Array(50_000).fill(keyRecord('SIGNON', {}))));
  const strangers = await Promise.all([1, 2, 3, 4, 5, 6].map(() => Client.connect(port)));
  const order = [];
  const hashing = strangers.map((client) =>
    client.send(keyRecord('SIGNON', { userId: 'NOBODY', password: 'x' })),
  );
  const hashed = Promise.all(hashing).then(() => order.push('hashes'));
  for (let key = 0; key < 5; key++) await reader.path('CBPD 1234', '543.60');
  order.push('inquiries');
  await hashed;
  expect(order).toEqual(['inquiries', 'hashes']);
});

test('SIGTERM finishes the update in hand, tells the idle, and exits 0', async () => {
  const server = await serve();
  const [writer, idle] = [await onPayment(server.port, 3202), await onPayment(server.port, 1234)];
  const job = await holdLock(server.db, 2);
  const update = writer.expect(setTotal('7.00'), 'SAVED');
  for (let key = 0; key < 3; key++) await idle.path('CBPD 1234', '543.60');
  const lastWords = idle.send(Buffer.alloc(0));
  server.process.kill('SIGTERM');
  expect(textOf(await lastWords)).toMatch('THE HOST IS STOPPING');
  job.close();
  await update;
  expect([await server.exited, storedTotal(server.db, 3202)]).toEqual([[0, null], '7.00']);
});

test('a user revoked from another process is stopped at their next key', async () => {
  const { port, db } = await serve();
  const client = await onPayment(port, 3202);
  greenpath(['user', 'revoke', 'WORKER1', '--db', db]);
  await client.expect(setTotal('1.00'), 'REVOKED');
  expect(storedTotal(db, 3202)).toBe('666.50');
});

test('WHOS shows who is on in any process, and forgets those who left or were killed', async () => {
  const server = await serve();
  const [worker, admin] = [
    await onPayment(server.port, 1234),
    await Client.connect(server.port, 'ADMIN1'),
  ];
  const local = openOffice(server.db).signOn('ADMIN1');
  await expect
    .poll(() => local.path('WHOS').column('terminal'))
    .toEqual(['GP000001', 'GP000002', 'T1']);
  expect(textOf(await admin.path('WHOS', 'T1'))).toMatch(
    /GP000001[^]*WORKER1[^]*CBPD[^]*127\.0\.0\.1/,
  );
  await worker.path('WHOS', 'NOT AUTHORIZED');
  worker.socket.destroy();
  await expect.poll(() => local.press().column('who')).toEqual(['ADMIN1', 'ADMIN1']);
  server.process.kill('SIGKILL');
  await server.exited;
  expect(local.press().column('terminal')).toEqual(['T1']);
});

test('a job cannot run twice at once', () => {
  const db = databaseFile();
  const release = tryJobLock(db, 'caps-post', 0);
  expect(greenpath(['job', 'caps-post', '--db', db]).stderr).toMatch(/ALREADY RUNNING/);
  release();
  expect(greenpath(['job', 'caps-post', '--db', db]).stdout).toMatch(/1 PAYMENT POSTED/);
});

test('a disk that takes no more says so, and keeps all that was confirmed', async () => {
  const db = databaseFile();
  const blocks = Math.ceil(statSync(db).size / 512) + 200;
  const server = await serve({ db, prefix: `ulimit -f ${blocks};` });
  const client = await Client.connect(server.port);
  await client.send(keyRecord('SIGNON', { userId: 'WORKER1', password: 'PRACTICE' }));
  await client.path('CBPD 3202', 'CAFSCBPD');
  let [confirmed, answer] = [0, ''];
  while (
    confirmed < 999 &&
    (answer = textOf(await client.send(setTotal(String(confirmed + 1))))).includes('FS100325')
  )
    confirmed++;
  expect(answer).toMatch(/THE DISK IS FULL.* NOTHING WAS SAVED/);
  await client.send(Buffer.of(0x6d, 0xff, 0xef));
  await client.path('CBPD 1234', '543.60');
  server.process.kill('SIGKILL');
  await server.exited;
  expect(confirmed).toBeGreaterThan(0);
  expect([storedTotal(db, 3202), greenpath(['verify', '--db', db]).status]).toEqual([
    `${confirmed}.00`,
    0,
  ]);
  expect(readFileSync(`${db}.log`, 'utf8')).not.toMatch('PRACTICE');
});

test('kills under load lose nothing confirmed, and leave nothing half done or done twice', async () => {
  const result = await killRepeatedly(
    join(scratch(), 'kills.db'),
    [0.1, 0.83, 0.37, 0, 0.62, 0.25],
    0.015,
  );
  expect(result.faults).toEqual([]);
  expect(result.confirmed).toBeGreaterThan(0);
});
