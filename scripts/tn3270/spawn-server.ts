import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { ENTRY_FILE } from '../../src/installation.js';

export interface SpawnedServer {
  readonly process: ChildProcess;
  readonly port: number;
  /** Its exit code and signal. */
  readonly exited: Promise<unknown[]>;
}

/** Starts Node with `args` and waits for it to print the port it listens on. */
export async function spawnListener(
  args: readonly string[],
  shellPrefix = '',
): Promise<SpawnedServer> {
  const child = spawn('sh', ['-c', `${shellPrefix} exec "$@"`, 'sh', process.execPath, ...args], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(child, 'exit');
  const [line] = (await Promise.race([once(child.stdout, 'data'), exited])) as unknown[];
  const port = /:(\d+) /.exec(String(line))?.[1];
  if (port === undefined) throw new Error(`${args.join(' ')} did not start`);
  return { process: child, port: Number(port), exited };
}

export function spawnServer(
  db: string,
  flags: readonly string[] = [],
  shellPrefix = '',
): Promise<SpawnedServer> {
  return spawnListener([ENTRY_FILE, 'serve', '--db', db, '--port', '0', ...flags], shellPrefix);
}
