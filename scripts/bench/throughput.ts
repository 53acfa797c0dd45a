import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createDatabase } from '../../src/cli/init.js';
import { Client, ebcdic, keyRecord } from '../tn3270/client.js';
import { spawnListener, spawnServer } from '../tn3270/spawn-server.js';
import { median, report } from './measure.js';

const CLIENTS = 50;
const ROUNDS = 5;
const ROUND_MS = 3000;
const BARE_SERVER = fileURLToPath(new URL('bare-server.js', import.meta.url));

/** A key, and text that its answer must hold. */
type Exchange = readonly [record: Buffer, answer: Buffer];

async function keysASecond(
  clients: readonly Client[],
  exchanges: readonly Exchange[],
): Promise<number> {
  const started = performance.now();
  let count = 0;
  async function keyWithoutPause(client: Client): Promise<void> {
    while (performance.now() - started < ROUND_MS) {
      for (const [record, answer] of exchanges) {
        if (!(await client.send(record)).includes(answer))
          throw new Error('a wrong screen came back');
        count += 1;
      }
    }
  }
  await Promise.all(clients.map(keyWithoutPause));
  return (count * 1000) / (performance.now() - started);
}

function many(connect: () => Promise<Client>): Promise<Client[]> {
  return Promise.all(Array.from({ length: CLIENTS }, connect));
}

function inquiry(payNo: number, total: string): Exchange {
  return [keyRecord('MENU', { path: `CBPD ${payNo}` }), ebcdic(total)];
}

export async function benchThroughput(folder: string): Promise<void> {
  const file = join(folder, 'practice.db');
  await createDatabase(file, { practice: true });
  const [bare, server] = [await spawnListener([BARE_SERVER]), await spawnServer(file)];
  const enter = keyRecord('SIGNON', {});
  try {
    const cases = [
      {
        what: 'bare socket server',
        clients: await many(() => Client.open(bare.port)),
        exchanges: [[enter, ebcdic(' ')]] as Exchange[],
      },
      {
        what: 'Enter on the sign-on screen',
        target: 0.6,
        clients: await many(() => Client.connect(server.port)),
        exchanges: [[enter, ebcdic('REQUIRED')]] as Exchange[],
      },
      {
        what: 'CBPD inquiry',
        target: 0.2,
        clients: await many(() => Client.connect(server.port, 'WORKER1')),
        exchanges: [inquiry(1234, '543.60'), inquiry(2715, '4,974.75')],
      },
    ].map((each) => ({ ...each, rates: [] as number[] }));
    for (let round = 0; round < ROUNDS; round++) {
      for (const each of cases) each.rates.push(await keysASecond(each.clients, each.exchanges));
    }

    console.log(`${CLIENTS} clients without pause (median of ${ROUNDS} interleaved rounds)`);
    const [yardstick = NaN] = cases.map(({ rates }) => median(rates));
    for (const { what, target, rates } of cases) {
      const ratio = median(rates) / yardstick;
      const verdict =
        target === undefined ? undefined : { text: `at least ${target}`, met: ratio >= target };
      report(what, `${median(rates).toFixed(0)} keys/s, ${ratio.toFixed(2)}`, verdict);
    }
  } finally {
    for (const each of [bare, server]) each.process.kill('SIGTERM');
    await server.exited;
  }
}
