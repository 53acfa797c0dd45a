import { verify as faultsIn } from '../host/checks.js';
import { allFeatures, commandRecords, type DatabaseOption, openDatabase } from './database.js';
import { endProgress, startProgress } from './progress.js';

export async function verify({ db }: DatabaseOption): Promise<void> {
  const store = openDatabase(db, { thorough: true });
  const features = await allFeatures();
  const checks = features.flatMap((each) => each.checks);
  const faults = faultsIn(commandRecords(store, 'verify'), checks, startProgress('Checking'));
  endProgress();
  for (const fault of faults) console.log(fault);
  if (faults.length === 0) {
    console.log(`${db} is sound: SQLite's checks and ${checks.length} checks of the books passed.`);
  } else {
    console.error(`greenpath: ${db} failed verification. Faults found: ${faults.length}.`);
    process.exitCode = 1;
  }
}
