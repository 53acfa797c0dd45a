import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { Client, keyRecord } from '../../scripts/tn3270/client.js';
import { enrol, saveClass } from '../../src/training/classes.js';
import { greenpath } from '../support/command.js';
import { databaseFile, ROOT } from '../support/files.js';
import { openOffice } from '../support/office.js';
import { serve } from '../support/server.js';
import { classroom, file, key, POLLY, TITLES } from './classroom.js';

const LESSONS = join(ROOT, 'data/lessons');

test('every shipped lesson proves itself, and every application has one', () => {
  const count = readdirSync(LESSONS).length;
  expect(count).toBeGreaterThanOrEqual(20);
  expect(greenpath(['train', 'check'])).toMatchObject({
    status: 0,
    stdout: `${count} lessons checked\n`,
  });
  const listed = greenpath(['train', 'lessons']).stdout;
  for (const app of readdirSync(join(ROOT, 'src/apps')))
    expect(listed).toContain(` ${app.toUpperCase()} `);
});

test('a broken lesson is named with its line and cause', () => {
  const good = readFileSync(join(LESSONS, '05-add-client.yaml'), 'utf8');
  const breaks = [
    ['user: WORKER1', 'user: NOBODY', /:3: the practice data has no user NOBODY/],
    ["county: 25, ssn: '", "county: 26, ssn: '", /:\d+: .*county is 25/],
    ['table: client', "table: 'client\"; DROP'", /:10: there is no table/],
    ['path: CLID NEW', 'path: NOPE', /:13: step 1 fails on MENU/],
    ['changes:', 'chnages:', /:\d+: .*chnages/],
    [/where: .* }$/m, 'where: { id: 1266 } }', /:\d+: .*(nothing|before)/],
  ];
  const files = breaks.map(([from, to]) => file('broken.yaml', good.replace(from, to)));
  const { status, stdout } = greenpath(['train', 'check', ...files]);
  const lines = stdout.split('\n');
  for (const [index, [, , cause]] of breaks.entries())
    expect(lines.find((line) => line.startsWith(files[index]))).toMatch(cause);
  expect([status, lines.at(-2)]).toEqual([1, '6 lessons checked']);
});

test('train opens no live database', () => {
  const db = databaseFile('live');
  const before = readFileSync(db);
  for (const args of [['class', 'A1'], ['results'], ['check'], ['reset', 'A1']])
    expect(greenpath(['train', ...args, '--db', db]).stderr).toContain('is a live database');
  expect(readFileSync(db).equals(before)).toBe(true);
});

test('a roster loads whole or not at all, and once', () => {
  const { train } = classroom();
  const load = (text) =>
    train('class', 'b2', '--roster', file('roster.csv', text), '--lessons', 'first-look');
  expect(load('Name;User ID\nZoë Quill;\nOther;SUPER1\n').stderr).toMatch(
    /row 3.*SUPER1 IS ANOTHER KIND OF USER/is,
  );
  expect(load('name\nSam Lee\nSam Lee\n').stderr).toMatch(/row 3.*A NAMESAKE NEEDS A USER ID/);
  expect(train('status', 'b2').status).toBe(1);
  expect(load('Name;User ID\nZoë Quill;\n').stdout).toMatch(
    /ZOEQUI1 +\w{8} +ZOË QUILL\n.* has 1 trainee /i,
  );
  expect(load('Name;User ID\nZoë Quill;\n').stdout).not.toContain('ZOEQUI');
  expect(train('status', 'b2').stdout).toMatch(/^ZOEQUI1 .* passed 0\/1 +NOT BEGUN\n$/);
});

test('results export as CSV, xAPI and HTML, and a name stays text', async () => {
  const room = classroom();
  const ben = await key(await room.begin('BEN1', 'T', TITLES.client), '', 'CLID NEW');
  room.wait(90);
  await key(ben, { ...POLLY, county: '26' }, 'DONE', '');
  await key(await room.begin('ADA1', 'T', TITLES.first), '', 'DONE', { answer: '543.60' });
  room.train('reset', 'A1');

  const rows = parse(room.train('results', 'A1').stdout, { bom: true, columns: true });
  expect(rows).toMatchObject([
    { trainee: 'BEN1', name: "<b>O'Neil", score: '0', seconds: '90', attention_keys: '5' },
    { trainee: 'ADA1', lesson: 'first-look', outcome: 'PASSED' },
  ]);
  expect(JSON.parse(room.train('results', 'A1', '--format', 'xapi').stdout)).toMatchObject([
    { verb: { id: 'http://adlnet.gov/expapi/verbs/failed' }, result: { duration: 'PT90S' } },
    { actor: { account: { name: 'ADA1' } }, result: { score: { scaled: 1 }, success: true } },
  ]);
  const html = room.train('results', 'A1', '--format', 'html').stdout;
  expect(html).toContain('&#60;b&#62;O&#39;Neil');
  expect(html).toContain('CAPS COUNTY');
  expect(html).not.toMatch(/<b>O|<script|src=|href=/);
});

test('thirty trainees key the same lesson at once over TN3270, while the trainer watches one', async () => {
  const room = classroom();
  const ids = Array.from({ length: 30 }, (_, index) => `T${index + 10}`);
  room.store.write(() => {
    saveClass(room.records(), 'BIG');
    for (const id of ids)
      enrol(
        room.records(),
        'BIG',
        { traineeId: id, traineeName: id },
        () => room.host.passwords.hash('PRACTICE'),
        room.host.roles,
      );
  });
  room.trainer.path('TRAS BIG').select('A', 'lesson', 'add-client').press();
  const { port } = await serve({ db: room.file });
  const trainees = await Promise.all(ids.map((id) => Client.connect(port, id)));
  const all = (step) => Promise.all(trainees.map((client, index) => step(client, ids[index])));
  await all((client) => client.path('TRNG', TITLES.client));
  await all((client) => client.expect(keyRecord('TRNG', { sel: 'T' }), 'INTAKE FORM'));
  await all((client) => client.expect(keyRecord('TASK', {}), 'MAIN MENU'));
  await all((client) => client.path('CLID NEW', 'CLID'));
  // In a shared database, only the first would get this number, and this SSN.
  await all((client, id) =>
    client.expect(
      keyRecord('CLID', { ...POLLY, firstName: id === 'T10' ? 'MOLLY' : 'POLLY' }),
      '10000007',
    ),
  );

  const trainer = await Client.connect(port, 'TRAINER1');
  await trainer.path('TRLV BIG', 'add-client');
  await trainer.expect(keyRecord('TRLV', { sel: 'W' }), 'MOLLY');
  await all((client) => client.path('DONE', 'FINISH'));
  await all((client) => client.expect(keyRecord('DONE', {}), 'PASSED'));

  const { store } = openOffice(room.file);
  expect(store.all('SELECT outcome, count(*) AS n FROM training_attempt GROUP BY 1')).toEqual([
    { outcome: 'NOT PASSED', n: 1 },
    { outcome: 'PASSED', n: 29 },
  ]);
  expect(store.all("SELECT * FROM client WHERE lastName = 'WINTERGREEN'")).toEqual([]);
});
