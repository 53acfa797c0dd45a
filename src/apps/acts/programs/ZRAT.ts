import { message } from '../../../core/refusal.js';
import type { Context, Entry, Outcome, Program, View } from '../../../host/index.js';
import { deleteRate, saveRate } from '../operations/rates.js';
import type { Rate } from '../rules/rates.js';
import type { ZRAT } from '../screens.generated.js';
import { allRates } from '../sql/cases.js';
import { RATES_RECORD } from '../tables.js';

function show({ db }: Context<ZRAT>): View<ZRAT, Rate> {
  return { values: {}, rows: allRates(db), record: RATES_RECORD };
}

function enter({ db }: Context<ZRAT>, entry: Entry<ZRAT, Rate>): Outcome<ZRAT> {
  entry.eachRow((row) =>
    row.code === 'D' ? deleteRate(db, row.shown) : saveRate(db, row.values, row.shown),
  );
  return {
    message: message('AC0034', 'SAVED. THE NEXT MAINTENANCE RUN CORRECTS ANY MONTH ALREADY PAID'),
  };
}

export const zrat: Program<ZRAT, Rate> = { id: 'ZRAT', show, enter };
