import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { classroom, key, POLLY, TITLES } from './classroom.js';

test('a trainee signs on with the password shown once, and finds assigned lessons first', () => {
  const room = classroom();
  const { trainer } = room;
  const password = trainer.field('password', 0);
  const userId = trainer.field('traineeId', 0);
  expect(trainer.path('TRCL A1').column('password')).toEqual([]);
  trainer.path('TRAS').select('A', 'lesson', 'key-payment').press();
  const trainee = room.signOn(userId, password).path('TRNG');
  expect(trainee.read('title assigned', 0)).toEqual([TITLES.payment, 'YES']);
});

test("the class's pass mark decides", async () => {
  const room = classroom();
  room.trainer.path('TRCL A1').type('passMark', '50').press();
  const op = await key(await room.begin('ADA1', 'T', TITLES.client), '', 'CLID NEW', POLLY);
  await key(op, 'CLID 1266', { firstName: 'OOPS' }, 'DONE', '');
  expect(op.read('verdict score passMark')).toEqual(['PASSED', '50', '50']);
});

test('TRLV shows who is where, and puts the stuck first', async () => {
  const room = classroom();
  await key(await room.begin('BEN1', 'T', TITLES.first), '', 'CBPD 1234');
  await key(await room.begin('ADA1', 'T', TITLES.client), '', 'NOPE', 'NOPE', 'NOPE');
  const live = room.trainer.path('TRLV');
  expect(live.read('traineeId lesson state', 0)).toEqual(['ADA1', 'add-client', 'STUCK: ERRORS']);
  expect(live.read('traineeId atScreen state', 1)).toEqual(['BEN1', 'CBPD', 'TEST ME']);
  room.wait(240);
  expect(live.press().column('state')).toContain('STUCK: 4 MIN');
});

test('watching and replaying show the screens, and never a hidden field', async () => {
  const room = classroom();
  const op = await key(await room.begin('ADA1', 'T', TITLES.first), '', 'CBPD 1234');
  const watcher = await room.trainer.path('TRLV').select('W', 'traineeId', 'ADA1').press();
  expect(watcher.text).toMatch(/543\.60[^]*WATCHING ADA1/);
  await op.path('PSWD');
  for (const { name } of op.fields.filter(({ hidden }) => hidden)) op.type(name, 'SESAME-42');
  await op.press();
  expect((await watcher.press()).text).toContain('PSWD');
  await watcher.press('PF3');

  await watcher.path('TRRS').type('sel', 'R').press();
  const seen = [];
  while (watcher.screenId === 'REPLAY') {
    seen.push(watcher.text);
    await watcher.press();
  }
  expect(seen).toHaveLength(4);
  expect(seen[1]).toContain('PATH: CBPD 1234');
  const stored = room.store.all(
    'SELECT screen FROM training_frame UNION SELECT screen FROM training_attempt',
  );
  expect(JSON.stringify([seen, stored])).not.toContain('SESAME');
});

test('a message arrives with the next key; a reset ends the lesson and keeps results', async () => {
  const room = classroom();
  await key(await room.begin('ADA1', 'T', TITLES.first), '', 'DONE', { answer: '543.60' });
  const ada = await room.begin('ADA1', 'G', TITLES.client);
  const ben = await key(await room.connect('BEN1').path('TRNG').press('PF6'), 'CLID NEW', POLLY);
  room.trainer.path('TRLV').type('text', 'LUNCH AT NOON').select('M', 'traineeId', 'ADA1').press();
  expect((await ada.press()).field('coach')).toBe('TRAINER: LUNCH AT NOON');
  expect((await ben.press()).text).not.toContain('LUNCH');

  room.trainer.type('text', 'START AGAIN').press('PF5').press('PF6').press('PF6');
  expect((await ada.press()).message).toMatch(/^TR0040/);
  expect(ada.read('progress told')).toEqual(['PASSED', 'TRAINER: START AGAIN']);
  await key(ben, '', 'PF6', 'CLIS WINTERG');
  expect([ben.screenId, ben.text.includes('POLLY')]).toEqual(['CLIS', false]);
});

test("a trainee reaches neither the trainer's screens nor another's work", async () => {
  const room = classroom();
  await key(await room.begin('BEN1', 'T', TITLES.first), '', 'DONE', { answer: '1' });
  const ada = room.connect('ADA1');
  for (const path of ['TRCL', 'TRAS', 'TRLV', 'TRRS', 'TRRC', 'USER', 'AUDT'])
    expect([path, ada.path(path).screenId]).toEqual([path, 'MENU']);
  expect(ada.path('TRNG').type('sel', 'R').press().message).toMatch(/^TR0074/);
  await key(ada.press('Clear'), 'TRNG', 'PF6', 'ROLE TRAINER1');
  expect(ada.message).toMatch(/^TR0024/);
  await key(ada, 'ROLE ADMIN1', 'USER ADA1');
  expect(ada.text).not.toMatch(/NAME.*\bADA\b/);
});

test('a lesson done once is a file that proves itself, and grades others', async () => {
  const room = classroom();
  const form = { name: 'POLLY', title: 'Add Polly', task1: 'Add Polly Wintergreen.' };
  await key(room.trainer, 'TRRC', form, 'CLID NEW', POLLY, 'DONE', '');
  expect(room.trainer.message).toMatch(/^TR0042/);
  const file = `${room.file}-training/lessons/polly.yaml`;
  expect(readFileSync(file, 'utf8')).toMatch(/table: client[^]*WINTERGREEN[^]*path: CLID NEW/);
  expect(room.train('check', file).stdout).toBe('1 lesson checked\n');

  for (const [county, verdict] of [
    ['25', 'PASSED'],
    ['26', 'NOT PASSED'],
  ]) {
    const op = await key(
      await room.begin('ADA1', 'T', form.title),
      '',
      'CLID NEW',
      { ...POLLY, county },
      'DONE',
      '',
    );
    expect(op.field('verdict')).toBe(verdict);
    expect(op.text.includes('county is 26, not 25')).toBe(county === '26');
  }
});
