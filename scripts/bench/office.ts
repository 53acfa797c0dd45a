import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { createDatabase } from '../../src/cli/init.js';
import { formatAmount } from '../../src/core/amounts.js';
import { Client, keyRecord } from '../tn3270/client.js';
import { waitingPayNos } from '../tn3270/payments.js';
import { spawnServer } from '../tn3270/spawn-server.js';
import { percentile, report } from './measure.js';

const OPERATORS = 2500;
const PAUSE_MS = 2000;
const WARM_UP_KEYS = 5;
const MEASURED_KEYS = 20;
const TARGET_MS = 25;
const TARGET_MB = 400;

interface Samples {
  readonly inquiries: number[];
  readonly updates: number[];
}

/** Times run from when a key was due, so a stall counts against every key that it delays. */
async function work(
  client: Client,
  payNo: number,
  seat: number,
  start: number,
  samples: Samples,
): Promise<void> {
  for (let key = 0; key < WARM_UP_KEYS + MEASURED_KEYS; key++) {
    const due = start + (key + seat / OPERATORS) * PAUSE_MS;
    await sleep(due - performance.now());
    const sent = Math.min(due, performance.now());
    const isUpdate = (key + seat) % 5 === 0;
    const fields = {
      total: formatAmount((100 + key) * 31),
      sel: 'M',
      rate: formatAmount(100 + key),
    };
    if (isUpdate) await client.expect(keyRecord('CBPD', fields, 'PF13'), 'BALANCES');
    else await client.path(`CBPD ${payNo}`, String(payNo));
    if (key >= WARM_UP_KEYS)
      samples[isUpdate ? 'updates' : 'inquiries'].push(performance.now() - sent);
  }
}

function peakMegabytes(pid: number | undefined): number {
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1]) / 1024;
}

function spread(samples: readonly number[]): string {
  return `p50 ${percentile(samples, 0.5).toFixed(1)}, p99 ${percentile(samples, 0.99).toFixed(1)} ms`;
}

export async function benchOffice(folder: string): Promise<void> {
  const file = join(folder, 'practice.db');
  await createDatabase(file, { practice: true, scale: OPERATORS / 10_000 });
  const server = await spawnServer(file);
  try {
    const seats: [Client, number][] = [];
    for (const payNo of waitingPayNos(file)) {
      const client = await Client.connect(server.port, 'WORKER1');
      await client.path(`CBPD ${payNo}`, 'CAFSCBPD');
      seats.push([client, payNo]);
    }
    const samples: Samples = { inquiries: [], updates: [] };
    const start = performance.now() + PAUSE_MS;
    await Promise.all(
      seats.map(([client, payNo], seat) => work(client, payNo, seat, start, samples)),
    );

    const all = [...samples.inquiries, ...samples.updates];
    const peak = peakMegabytes(server.process.pid);
    console.log(`${seats.length} operators, a key every two seconds, a fifth of them updates`);
    report(`all ${all.length} keys`, spread(all), {
      text: `p99 within ${TARGET_MS} ms`,
      met: percentile(all, 0.99) <= TARGET_MS,
    });
    report('updates alone', spread(samples.updates));
    report("the server's peak resident memory", `${peak.toFixed(0)} MB`, {
      text: `under ${TARGET_MB} MB`,
      met: peak < TARGET_MB,
    });
  } finally {
    server.process.kill('SIGTERM');
    await server.exited;
  }
}
