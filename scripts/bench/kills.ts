import { join } from 'node:path';
import fc from 'fast-check';
import { killRepeatedly } from '../tn3270/kills.js';
import { report } from './measure.js';

const KILLS = 200;

export async function benchKills(folder: string): Promise<void> {
  const moments = fc
    .sample(fc.noBias(fc.nat(1000)), { seed: 9, numRuns: KILLS })
    .map((each) => each / 1000);
  const result = await killRepeatedly(join(folder, 'practice.db'), moments, 0.05);
  console.log(`${KILLS} kills of the server under load`);
  report('updates confirmed', String(result.confirmed));
  report('stored, but cut off before confirming', String(result.unconfirmed));
  report('posting jobs killed in mid-run', String(result.jobsCutShort));
  report('faults', String(result.faults.length), { text: 'none', met: result.faults.length === 0 });
  for (const fault of result.faults) console.log(fault);
}
