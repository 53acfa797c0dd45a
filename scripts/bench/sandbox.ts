/** How long a trainee waits for a new sandbox, and for a reset, over TN3270. */
import { join } from 'node:path';
import { createDatabase } from '../../src/cli/init.js';
import { Client, keyRecord } from '../tn3270/client.js';
import { spawnServer } from '../tn3270/spawn-server.js';
import { median, report } from './measure.js';

const ROUNDS = 15;
const MOST_MS = 1000;

async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export async function benchSandbox(folder: string): Promise<void> {
  console.log('Sandboxes');
  const file = join(folder, 'class.db');
  await createDatabase(file, { practice: true });
  const server = await spawnServer(file);
  const client = await Client.connect(server.port, 'WORKER1');
  await client.path('TRNG', 'LESSONS');
  const times = { 'start a lesson': [] as number[], 'start over': [] as number[] };
  for (let round = 0; round < ROUNDS; round++) {
    times['start a lesson'].push(
      await timed(() => client.expect(keyRecord('TRNG', { sel: 'G' }), 'YOUR TASK')),
    );
    await client.path('RSET', 'START OVER');
    times['start over'].push(
      await timed(() => client.expect(keyRecord('RSET', {}), 'AS IT BEGAN')),
    );
    await client.path('TRNG', 'LESSONS');
  }
  for (const [what, samples] of Object.entries(times)) {
    const slowest = Math.max(...samples);
    report(what, `${median(samples).toFixed(0)} ms, at most ${slowest.toFixed(0)}`, {
      text: 'under a second',
      met: slowest < MOST_MS,
    });
  }
  client.socket.destroy();
  server.process.kill();
}
