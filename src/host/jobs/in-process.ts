import { Refusal } from '../../core/refusal.js';
import { Records } from '../../store/records.js';
import type { Store } from '../../store/store.js';
import type { JobLauncher } from '../host.js';
import { runJob } from './runner.js';

/** Runs the job to its end first. For scripts, whose next line expects it done. */
export function inProcess(store: Store, log: (line: string) => void): JobLauncher {
  return ({ job, date, userId, terminal }) => {
    const actor = { userId, terminal, screen: job.name, clock: (): Date => new Date() };
    try {
      runJob(new Records(store, actor), job, date);
    } catch (error) {
      // The screen reads the result from the run's record, as it does for a separate process.
      if (!(error instanceof Refusal)) log(`${job.name} ${(error as Error).stack}`);
    }
  };
}
