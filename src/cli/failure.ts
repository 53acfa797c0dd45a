import { errorCode, errorText, Failure, Refusal } from '../core/refusal.js';
import { endProgress } from './progress.js';

/** Says why a command failed: one sentence if its user can mend it, the trace if it is a bug. */
export function reportFailure(error: unknown): never {
  const isExpected = error instanceof Failure || error instanceof Refusal;
  const isEnvironment = /^(SQLITE_(FULL|IOERR|BUSY|CORRUPT|READONLY|CANTOPEN)|E[A-Z]+$)/.test(
    errorCode(error),
  );
  const text = isExpected || isEnvironment ? errorText(error) : (error as Error).stack;
  endProgress();
  // Printed last, once an open terminal has given the window back.
  process.on('exit', () => process.stderr.write(`greenpath: ${text}\n`));
  process.exit(1);
}
