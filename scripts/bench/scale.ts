/** From scale 1 to scale 10: the screens, the jobs and the imports. */
import { spawnSync } from 'node:child_process';
import { statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { released } from '../../src/apps/caps/practice/clerk.js';
import type { Payment } from '../../src/apps/caps/tables.js';
import { commandRecords } from '../../src/cli/database.js';
import { localDate } from '../../src/core/dates.js';
import { PEOPLE_AT_SCALE_1 } from '../../src/host/bulk.js';
import { applications, ENTRY_FILE } from '../../src/installation.js';
import { openAsItIs, openStore } from '../../src/store/open.js';
import { plainEnvironment, report } from './measure.js';
import { benchScreens } from './scale-screens.js';

const SCALES = [1, 10];
const MOST = { slowdown: 12, megabytes: 512 };
const LEAST_A_SECOND = 5000;
const PEAK_MEMORY = fileURLToPath(new URL('peak-memory.cjs', import.meta.url));
/** In the order of a month's work, so that each finds some. */
const JOBS = [
  'payroll-run 2026-01-16',
  'abco-daily',
  'abco-status',
  'abco-suspended',
  'abco-1099c',
  'fpps-daily',
  'checks-preview 2026-01-28',
  'acts-month 2026-02-02',
  'acts-daily',
  'kids-daily',
  'kids-yearly',
  'caps-post',
  'checks-fin1',
  'checks-fin2 2026-02-04',
  'checks-weekly',
  'checks-daily',
  'caps-mail',
  'checks-reports',
  'checks-claim',
];
const RATED = ['payroll-run', 'acts-month'];
const KINDS = ['providers', 'clients', 'placements', 'employees', 'debtors', 'bills'];

interface Cost {
  readonly seconds: number;
  readonly megabytes: number;
}

/** The whole command, with its start and its check of the file. */
function run(...args: string[]): Cost {
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, ['-r', PEAK_MEMORY, ENTRY_FILE, ...args], {
    encoding: 'utf8',
    env: plainEnvironment(),
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  if (status !== 0) throw new Error(`${args.join(' ')}: ${stderr}`);
  return {
    seconds: (performance.now() - start) / 1000,
    megabytes: Number(/PEAK (\d+)/.exec(stderr)?.[1]) / 1024,
  };
}

/** The job alone, from its first commit to its last. */
function lastJobSeconds(file: string): number {
  const store = openAsItIs(file);
  const run = store.get<{ startedAt: string; endedAt: string }>(
    'SELECT * FROM job_run ORDER BY id DESC',
  );
  store.close();
  return (Date.parse(run?.endedAt ?? '') - Date.parse(run?.startedAt ?? '')) / 1000;
}

/** Approves and releases December's and January's payments, so that posting and the checks have work. */
function releaseWaiting(file: string): void {
  const store = openStore(file, applications);
  const db = commandRecords(store, 'bench');
  const waiting = db.each<Payment>(
    `SELECT * FROM caps_payment WHERE id > ? AND +status = 'U' AND capsId > 20000000 ORDER BY id LIMIT ?`,
  );
  store.write(() => {
    for (const payment of waiting) released(db, payment);
  });
  store.close();
}

function compare(what: string, [small, large]: readonly Cost[]): void {
  if (!small || !large) return;
  const ratio = large.seconds / small.seconds;
  const figure = `${small.seconds.toFixed(1)} to ${large.seconds.toFixed(1)} s: ${ratio.toFixed(1)}, ${large.megabytes.toFixed(0)} MB`;
  report(what, figure.padEnd(36), {
    text: `${MOST.slowdown} times, ${MOST.megabytes} MB`,
    met: ratio <= MOST.slowdown && large.megabytes < MOST.megabytes,
  });
}

function make(folder: string): string[] {
  return SCALES.map((scale) => {
    const file = join(folder, `scale-${scale}.db`);
    const { seconds } = run('init', '--practice', '--scale', String(scale), '--db', file);
    report(
      `init --scale ${scale}`,
      `${seconds.toFixed(0)} s, ${(statSync(file).size / 2 ** 20).toFixed(0)} MB`,
    );
    return file;
  });
}

export async function benchScaleScreens(folder: string): Promise<void> {
  console.log('Screens, from scale 1 to 10');
  await benchScreens(make(folder));
}

export function benchScaleJobs(folder: string): Promise<void> {
  console.log('Jobs, from scale 1 to 10');
  const files = make(folder);
  for (const [name = '', date] of JOBS.map((job) => job.split(' '))) {
    if (name === 'caps-post') files.forEach(releaseWaiting);
    const costs = files.map((file) =>
      run('job', name, '--db', file, ...(date ? ['--date', date] : [])),
    );
    compare(name, costs);
    const rate = PEOPLE_AT_SCALE_1 / lastJobSeconds(files[0] ?? '');
    if (RATED.includes(name))
      report('  people a second at scale 1', rate.toFixed(0), {
        text: `at least ${LEAST_A_SECOND}`,
        met: rate >= LEAST_A_SECOND,
      });
  }
  return Promise.resolve();
}

/** Each scale's exports go into an empty live database. */
export function benchScaleImports(folder: string): Promise<void> {
  console.log('Imports, from scale 1 to 10');
  const files = make(folder);
  for (const file of files) run('init', '--db', `${file}.live`);
  for (const kind of KINDS) {
    for (const file of files) run('export', kind, `${file}.csv`, '--db', file);
    compare(
      kind,
      files.map((file) => run('import', kind, `${file}.csv`, '--db', `${file}.live`)),
    );
  }
  const costs = files.map((file, index) => {
    const numbers = Array.from(
      { length: PEOPLE_AT_SCALE_1 * (SCALES[index] ?? 0) },
      (_, number) => 700_000_001 + number,
    );
    const today = localDate(new Date());
    writeFileSync(
      `${file}.csv`,
      ['bill_no,amount,date,number', ...numbers.map((billNo) => `${billNo},25.00,${today},1`)].join(
        '\n',
      ),
    );
    return run('import', 'collections', `${file}.csv`, '--db', `${file}.live`);
  });
  compare('collections', costs);
  return Promise.resolve();
}
