import { message, refuse } from '../../../core/refusal.js';
import type { Context, Entry, Outcome, Program, View } from '../../../host/index.js';
import type { Rate } from '../rows.js';
import type { ABRT } from '../screens.generated.js';
import { allRates } from '../sql/accounts.js';
import { rates, RATES_RECORD } from '../tables.js';

function show({ db }: Context<ABRT>): View<ABRT, Rate> {
  return { values: {}, rows: allRates(db), record: RATES_RECORD };
}

function enter({ db }: Context<ABRT>, entry: Entry<ABRT, Rate>): Outcome<ABRT> {
  entry.eachRow(({ code, shown, values }) => {
    // Bills that were due to go out by today must get the same rate whenever the job runs.
    if ([shown ?? values, values].some(({ effectiveOn }) => effectiveOn <= db.today)) {
      refuse(
        'AB0150',
        'ONLY A RATE THAT STARTS AFTER TODAY CAN BE KEYED OR CHANGED',
        'effectiveOn',
      );
    }
    if (
      allRates(db).some(
        ({ id, effectiveOn }) => effectiveOn === values.effectiveOn && id !== shown?.id,
      )
    ) {
      refuse('AB0151', 'A RATE ALREADY STARTS ON THAT DAY', 'effectiveOn');
    }
    if (!shown) db.insert(rates, values);
    else if (code === 'D') db.remove(rates, shown.id);
    else db.update(rates, shown.id, values);
  });
  return { message: message('AB0152', 'THE RATES ARE SAVED') };
}

export const rateEntry: Program<ABRT, Rate> = { id: 'ABRT', show, enter };
