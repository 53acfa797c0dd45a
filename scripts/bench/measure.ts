import { readFileSync } from 'node:fs';

export function percentile(samples: readonly number[], fraction: number): number {
  const sorted = samples.toSorted((a, b) => a - b);
  return sorted[Math.min(Math.floor(sorted.length * fraction), sorted.length - 1)] ?? NaN;
}

export function median(samples: readonly number[]): number {
  return percentile(samples, 0.5);
}

export function report(
  what: string,
  figure: string,
  target?: { text: string; met: boolean },
): void {
  const verdict = target ? `${target.met ? 'met' : 'NOT MET'}: ${target.text}` : '';
  console.log(`  ${what.padEnd(40)}${figure.padEnd(28)}${verdict}`.trimEnd());
}

/** Without settings that slow every start of Node alike and so flatter a ratio. */
export function plainEnvironment(): NodeJS.ProcessEnv {
  const skipped = ['NODE_EXTRA_CA_CERTS', 'NODE_OPTIONS'];
  return Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !skipped.includes(name)),
  );
}

/** Starts watching how much processor time a hypervisor gives to other machines. */
export function watchStolenTime(): () => string {
  const ticks = (): number[] =>
    (readFileSync('/proc/stat', 'utf8').match(/\d+/g) ?? []).slice(0, 8).map(Number);
  const before = ticks();
  return () => {
    const spent = ticks().map((count, index) => count - (before[index] ?? 0));
    return `${((100 * (spent.at(-1) ?? 0)) / spent.reduce((a, b) => a + b)).toFixed(1)}%`;
  };
}
