import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { createDatabase } from '../../src/cli/init.js';
import { INDEX_FILE } from '../../src/host/screens/catalog.js';
import { ENTRY_FILE, PACKAGE_FILE } from '../../src/installation.js';
import { median, plainEnvironment, report } from './measure.js';

const RUNS = 41;
const TARGET = 3.5;
const EXTRA_SCREENS = 500;

/** Milliseconds from starting `command` on an 80x24 pseudo-terminal until it prints `sign`. */
async function timeUntil(command: string, sign: string, dataFolder: string): Promise<number> {
  const shell = `stty rows 24 cols 80; echo STARTING; ${command}`;
  const env = { ...plainEnvironment(), TERM: 'xterm-256color', XDG_DATA_HOME: dataFolder };
  const child = spawn('script', ['-qfc', shell, '/dev/null'], { env });
  let [output, started, elapsed] = ['', 0, 0];
  child.stdin.on('error', () => undefined);
  child.stdout.on('data', (chunk: Buffer) => {
    output += chunk.toString();
    started ||= performance.now();
    if (elapsed > 0 || !output.includes(sign)) return;
    elapsed = performance.now() - started;
    child.stdin.write('\x03');
  });
  await once(child, 'close');
  if (elapsed === 0) throw new Error(`${command} never printed ${sign}:\n${output}`);
  return elapsed;
}

/** A copy of the built product with many more screens in its catalog. */
function crowdedCopy(folder: string): string {
  const [dist, catalog] = [join(folder, 'dist'), join(folder, 'dist', 'catalog')];
  cpSync(dirname(ENTRY_FILE), dist, { recursive: true });
  cpSync(PACKAGE_FILE, join(folder, 'package.json'));
  symlinkSync(join(dirname(PACKAGE_FILE), 'node_modules'), join(folder, 'node_modules'));
  const index = JSON.parse(readFileSync(join(catalog, INDEX_FILE), 'utf8')) as object[];
  for (let number = 0; number < EXTRA_SCREENS; number++) {
    cpSync(join(catalog, 'CBPD.json'), join(catalog, `X${number}.json`));
    index.push({ ...index[0], id: `X${number}`, path: `X${number}` });
  }
  writeFileSync(join(catalog, INDEX_FILE), JSON.stringify(index));
  return join(dist, basename(ENTRY_FILE));
}

export async function benchStartUp(folder: string): Promise<void> {
  await createDatabase(join(folder, 'greenpath', 'practice.db'), { practice: true });
  const node = process.execPath;
  const cases = [
    { what: 'node -e 0', command: `${node} -e 0; echo ENDED`, sign: 'ENDED' },
    { what: 'greenpath', command: `${node} ${ENTRY_FILE}`, sign: 'PATH:' },
    {
      what: `with ${EXTRA_SCREENS} more screens`,
      command: `${node} ${crowdedCopy(folder)}`,
      sign: 'PATH:',
    },
  ].map((each) => ({ ...each, samples: [] as number[] }));
  for (let run = 0; run < RUNS; run++) {
    for (const each of cases) each.samples.push(await timeUntil(each.command, each.sign, folder));
  }

  console.log(`Start to first screen (median of ${RUNS} interleaved runs)`);
  const [bare = NaN] = cases.map(({ samples }) => median(samples));
  for (const [index, { what, samples }] of cases.entries()) {
    const ratio = median(samples) / bare;
    const target = { text: `at most ${TARGET} times`, met: ratio <= TARGET };
    report(
      what,
      `${median(samples).toFixed(0)} ms, ${ratio.toFixed(2)} times`,
      index > 0 ? target : undefined,
    );
  }
}
