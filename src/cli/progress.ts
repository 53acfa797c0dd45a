import type { Progress } from '../core/progress.js';

const EVERY_MS = 200;
const ERASE_LINE = '\r\x1b[K';

let isShowing = false;

/** Call it before printing anything else. */
export function endProgress(): void {
  if (isShowing) process.stderr.write(ERASE_LINE);
  isShowing = false;
}

/** One line on a terminal, rewritten as the work goes on. Quick work, and a pipe, get nothing. */
export function startProgress(what: string): Progress {
  if (!process.stderr.isTTY) return () => undefined;
  let shownAt = performance.now();
  return (done, total) => {
    if (performance.now() - shownAt < EVERY_MS) return;
    shownAt = performance.now();
    isShowing = true;
    const amount = total ? `${Math.floor((100 * done) / total)}%` : done.toLocaleString('en-US');
    process.stderr.write(`${ERASE_LINE}${what}: ${amount}`);
  };
}
