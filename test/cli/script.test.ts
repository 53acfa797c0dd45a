import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { dataLines, greenpath } from '../support/command.js';
import { databaseFile, ROOT, scratch } from '../support/files.js';

function run(input: string) {
  return greenpath(['script', '--db', databaseFile(), '--user', 'worker1'], { input });
}

function runFile(content: string | Buffer) {
  const file = join(scratch(), 'keys.txt');
  writeFileSync(file, content);
  return greenpath(['script', file, '--db', databaseFile(), '--user', 'WORKER1']);
}

test('the payment 3001 walk-through runs from a file', () => {
  const db = databaseFile();
  const { status, stdout } = greenpath([
    'script',
    join(ROOT, 'test/apps/caps/walk-through.s3270'),
    '--db',
    db,
  ]);
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /561\.72[^]*CHILD LEFT[^]*IT IS UNAPPROVED[^]*NOW APPROVED[^]*P POSTED[^]*26 DAY +18.12 +471.12 +471.12/,
  );
  expect(greenpath(['verify', '--db', db]).status).toBe(0);
});

test('each line is answered with data, a status line, and ok or error', () => {
  const lines = run('Query(Cursor)\nFrobnicate()\nMoveCursor(0, 1)\nQuit\nTab').stdout.split('\n');
  expect(lines.map((line) => line.replace(/ \d+\.\d{3}$/, ''))).toEqual([
    'data: 23 46',
    'U F U C(greenpath) I 2 24 80 23 46 0x0',
    'ok',
    'data: Unknown action: Frobnicate',
    'U F U C(greenpath) I 2 24 80 23 46 0x0',
    'error',
    'U F P C(greenpath) I 2 24 80 0 1 0x0',
    'ok',
    'U F P C(greenpath) I 2 24 80 0 1 0x0',
    'ok',
    '',
  ]);
});

test('Ascii reads the screen, a run or a box; Field reads a field and goes there', () => {
  const { stdout } = run(`string "CBPD 2715"
    enter
    Wait(10, InputField)
    Ascii(2,9,9) Ascii(2,78,4) Ascii(11,6,2,7)
    Field(owed, 1) Field(total) Query(Cursor) Ascii(5)
    Ascii`);
  const data = dataLines(stdout);
  expect(data.slice(0, 9)).toEqual([
    '000002715',
    '  ',
    ' P',
    ' 1 PFRS',
    ' 2 PFRS',
    '1,646.19',
    '4,974.75',
    '2 67',
    '4,974',
  ]);
  expect(data.slice(9).map((line) => line.length)).toEqual(Array(24).fill(80));
});

test('typing outside a field locks the keyboard until Reset', () => {
  const { stdout } = run('MoveCursor(0,1)\nString("x")\nEnter()\nReset()\nEnter()');
  expect(stdout.match(/^(ok|error)$/gm)).toEqual(['ok', 'error', 'error', 'ok', 'ok']);
  expect(stdout).toMatch(/data: Keyboard locked\n.*\nL F P /);
});

test.each([
  'PF(25)',
  'MoveCursor(24,0)',
  'Ascii(0,0,1921)',
  'Field(nope)',
  'Field(sel,99)',
  'String("open',
  'Assert()',
  'Wait(Forever)',
])('%s is an error', (action) => {
  expect(run(action).stdout).toMatch(/^data: .+\n.+\nerror\n$/);
});

test('a file stops at its first error with exit 1, the line and the screen', () => {
  const { status, stdout, stderr } = runFile(
    'String("CBPD 1234\\n")\nAssert("POSTED")\n\nAssert("MAILED")\nField(total)',
  );
  expect(status).toBe(1);
  expect(stderr).toMatch(/keys.txt:4: Assert\("MAILED"\)\n.*does not show[^]*FINKLE FOSTER HOME/);
  expect(dataLines(stdout)).not.toContain('543.60');
});

test('a file from Notepad is read like any other', () => {
  const text = '\ufeffString("CLIS O’MEDLAR\\n")\r\nAssert("ZOË")\r\nField(capsId)\r\n';
  expect(dataLines(runFile(Buffer.from(text, 'utf16le')).stdout)).toEqual(['00001501']);
});
