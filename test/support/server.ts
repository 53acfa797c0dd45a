import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { onTestFinished } from 'vitest';
import { spawnServer } from '../../scripts/tn3270/spawn-server.js';
import { dataLines } from './command.js';
import { databaseFile } from './files.js';

/** The built `greenpath serve` on a free loopback port. */
export async function serve({ db = databaseFile(), flags = [], prefix = '' } = {}) {
  const server = await spawnServer(db, flags, prefix);
  onTestFinished(() => void server.process.kill('SIGKILL'));
  return { ...server, db };
}

/** A program that speaks s3270's line protocol: s3270 itself, or `greenpath script`. */
export function scripted(command: string, args: string[]) {
  const child = spawn(command, args, {
    stdio: ['pipe', 'pipe', 'inherit'],
    env: { ...process.env, LANG: 'C.UTF-8' },
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  async function run(action: string) {
    child.stdin.write(`${action}\n`);
    const answer = [];
    while (!['ok', 'error'].includes(answer.at(-1))) {
      const { value, done } = await lines.next();
      if (done) throw new Error(`${command} ended at ${action}`);
      answer.push(value);
    }
    return {
      ok: answer.at(-1) === 'ok',
      status: answer.at(-2).split(' '),
      data: dataLines(answer.join('\n')),
    };
  }
  /** The screen without the wall clock, which two hosts need not read alike. */
  const screen = async () =>
    (await run('Ascii()')).data.join('\n').replace(/\d\d:\d\d(:\d\d)?/g, 'hh:mm');
  return { run, screen, exited: once(child, 'exit') };
}

export async function s3270(target: string, ...flags: string[]) {
  const emulator = scripted('s3270', ['-utf8', '-codepage', 'cp037', '-model', '3279-2', ...flags]);
  await emulator.run(`Connect("${target}")`);
  await emulator.run('Wait(20,InputField)');
  return emulator;
}
