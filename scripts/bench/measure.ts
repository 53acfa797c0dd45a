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
