import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { scratch } from './files.js';

/** A real terminal window running a shell command. Its standard error goes to a file. */
export function openWindow(command: string, { columns = 80, rows = 24 } = {}) {
  const folder = scratch();
  const errorFile = join(folder, 'stderr');
  const server = ['-u', '-f', '/dev/null', '-S', join(folder, 'tmux')];
  const env = { ...process.env, LANG: 'C.UTF-8', NO_COLOR: '', TMUX: '' };
  const tmux = (...args: string[]) =>
    execFileSync('tmux', [...server, ...args], { encoding: 'utf8', env });
  const shell = `before=$(stty -g); ${command} 2>${errorFile}; status=$?
    [ "$(stty -g)" = "$before" ] && echo "ended $status, tty restored"; cat`;
  tmux(
    'new-session',
    '-d',
    '-x',
    String(columns),
    '-y',
    String(rows),
    '-c',
    folder,
    'sh',
    '-c',
    shell,
  );
  onTestFinished(() => void spawnSync('tmux', [...server, 'kill-server']));
  const text = (...flags: string[]) => tmux('capture-pane', '-p', ...flags);
  return {
    tmux,
    text,
    keys: (...keys: string[]) => tmux('send-keys', ...keys),
    bytes: (bytes: string) =>
      tmux('send-keys', '-H', ...[...Buffer.from(bytes)].map((byte) => byte.toString(16))),
    shows: (wanted: string | RegExp) => expect.poll(() => text()).toMatch(wanted),
    stderr: () => (existsSync(errorFile) ? readFileSync(errorFile, 'utf8') : ''),
    state: (format: string) => tmux('display-message', '-p', format).trim(),
  };
}
