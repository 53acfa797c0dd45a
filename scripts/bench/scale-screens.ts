/** Times every screen that has a PATH, and the last page of the long lists, through the host. */
import { hostOn } from '../../src/cli/database.js';
import { inventedSsn } from '../../src/core/invented.js';
import type { AttentionKey } from '../../src/host/contract.js';
import type { Host } from '../../src/host/host.js';
import { inProcess } from '../../src/host/jobs/in-process.js';
import { Session } from '../../src/host/session.js';
import { applications } from '../../src/installation.js';
import { openStore } from '../../src/store/open.js';
import { Device } from '../../src/terminal/device.js';
import { median, report } from './measure.js';

const ROUNDS = 31;
const SLOWEST_ROUND_MS = 300;
const MOST_SLOWDOWN = 1.5;
const USERS = ['CENTRAL1', 'NFC1', 'SPO2', 'PAYROLL1', 'AUTH1', 'CONC1', 'ADMIN1', 'TRAINER1'];
/** Opened first, so that the screens that carry keys show one of the invented people. */
const CARRIED = [
  'CLID 20009000',
  'PROD 102250',
  'CBPD 130000',
  'CHKD 20000',
  'AR00121 700009000',
  `EHVW ${inventedSsn(9000)}`,
];
const SEARCHES = [
  'CLIS MOSS',
  'PROS MOSS',
  'EHVW MOSS',
  'TRAC MOSS',
  'CBPL 20009000',
  'AUDT PAYMENT',
];
const LONG_LISTS = ['CLIS A', 'PROS A', 'PAYA U', 'EHVW A', 'PHVW', 'TALM 2601', 'CHKL * * C'];

class Desk {
  private readonly session: Session;
  private readonly device: Device;

  constructor(host: Host, userId: string) {
    this.session = new Session(host, { id: userId, origin: 'BENCH' }, userId);
    this.device = new Device(this.session.screen);
  }

  shown(name: string): string {
    return this.device.buffer.screen.fields.find((field) => field.name === name)?.text.trim() ?? '';
  }

  /** Returns how long the host took, in milliseconds. */
  async press(key: AttentionKey, command = ''): Promise<number> {
    const { device } = this;
    device.cursor = device.buffer.inputs.at(-1)?.address ?? 0;
    device.press('EraseEOF');
    device.paste(command);
    const input = device.attention(key);
    if (!input) throw new Error('the keyboard is locked');
    const start = performance.now();
    const reply = await this.session.submit(input);
    const took = performance.now() - start;
    device.receive(reply);
    return took;
  }

  async carry(): Promise<void> {
    for (const command of CARRIED) await this.press('Enter', command);
  }
}

/** At both scales, as the first user who may give the command. */
async function desksFor(offices: readonly Desk[][], command: string): Promise<Desk[]> {
  for (const index of USERS.keys()) {
    const desks = offices.map((office) => office[index] as Desk);
    for (const desk of desks) await desk.carry().then(() => desk.press('Enter', command));
    if (!/^GP011\d/.test(desks[0]?.shown('message') ?? '')) return desks;
  }
  throw new Error(`no user may give ${command}`);
}

/** The medians of rounds that take the desks in turn. */
async function timed(
  desks: readonly Desk[],
  work: (desk: Desk) => Promise<number>,
): Promise<number[]> {
  const times = desks.map((): number[] => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, desk] of desks.entries()) times[index]?.push(await work(desk));
    if (round >= 2 && times.some((each) => median(each) > SLOWEST_ROUND_MS)) break;
  }
  return times.map(median);
}

/** The very last page may hold one row at one scale and sixteen at the other. */
async function pageBack(desk: Desk): Promise<number> {
  const took = await desk.press('PF7');
  await desk.press('PF8');
  return took;
}

async function openDesks(file: string): Promise<{ host: Host; desks: Desk[] }> {
  const store = openStore(file, applications);
  // An inquiry that is audited waits for the disk, which would hide the part that can grow.
  store.connection.pragma('synchronous = OFF');
  const host = hostOn(store, { launchJob: inProcess(store, console.error), log: console.error });
  await host.loadApplications();
  return { host, desks: USERS.map((userId) => new Desk(host, userId)) };
}

export async function benchScreens(files: readonly string[]): Promise<void> {
  const opened = await Promise.all(files.map(openDesks));
  const offices = opened.map(({ desks }) => desks);
  const paths = opened[0]?.host.catalog.summaries.flatMap(({ path }) => path ?? []) ?? [];
  const results = new Map<string, number[]>();
  for (const command of [...paths, ...SEARCHES])
    results.set(
      command,
      await timed(await desksFor(offices, command), (desk) => desk.press('Enter', command)),
    );
  for (const command of LONG_LISTS) {
    const desks = await desksFor(offices, command);
    for (const desk of desks) while (desk.shown('more') !== '') await desk.press('PF8');
    results.set(`${command}, last full page`, await timed(desks, pageBack));
  }
  const ratios = [...results].map(([what, [small = NaN, large = NaN]]) => ({
    what,
    small,
    large,
    ratio: large / small,
  }));
  const slow = ratios.filter(({ ratio }) => ratio > MOST_SLOWDOWN);
  report(
    `${ratios.length} screens, searches and last pages`,
    `median ratio ${median(ratios.map(({ ratio }) => ratio)).toFixed(2)}`,
    {
      text: `${slow.length} slow by more than ${MOST_SLOWDOWN}`,
      met: slow.length === 0,
    },
  );
  const notable = [
    ...ratios.toSorted((a, b) => b.ratio - a.ratio).slice(0, Math.max(3, slow.length)),
    ...ratios.toSorted((a, b) => b.large - a.large).slice(0, 3),
  ];
  for (const { what, small, large, ratio } of new Set(notable))
    report(`  ${what}`, `${small.toFixed(2)} to ${large.toFixed(2)} ms: ${ratio.toFixed(2)}`);
  for (const { host } of opened) host.store.close();
}
