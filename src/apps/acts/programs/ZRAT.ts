import { formatDate, monthOf } from '../../../core/dates.js';
import { message, refuse } from '../../../core/refusal.js';
import type { Context, Entry, Outcome, Program, View } from '../../../host/index.js';
import type { Records } from '../../../store/records.js';
import { FIRST_NIGHT, isPayableRate, type Rate } from '../rules/rates.js';
import type { ZRAT } from '../screens.generated.js';
import { allRates } from '../sql/cases.js';
import { rates, RATES_RECORD } from '../tables.js';

type Row = Entry<ZRAT, Rate>['rows'][number];

function show({ db }: Context<ZRAT>): View<ZRAT, Rate> {
  return { values: {}, rows: allRates(db), record: RATES_RECORD };
}

function requireSound(db: Records, { code, shown, values, changed }: Row): void {
  const { kind, effectiveOn, amount } = values;
  const isMoved = code === 'D' || changed.has('kind') || changed.has('effectiveOn');
  if (shown?.effectiveOn === FIRST_NIGHT && isMoved) {
    refuse('AC0030', 'THE FIRST RATE OF A KIND STAYS. ONLY ITS AMOUNT CAN CHANGE');
  }
  if (effectiveOn < FIRST_NIGHT || effectiveOn !== monthOf(effectiveOn).beginDate) {
    refuse(
      'AC0031',
      `A RATE STARTS ON THE FIRST OF A MONTH, FROM ${formatDate(FIRST_NIGHT)} ON`,
      'effectiveOn',
    );
  }
  if (!isPayableRate(amount)) refuse('AC0032', 'A RATE IS FROM 1.00 TO 9,999.99', 'amount');
  const others = allRates(db).filter((rate) => rate.id !== shown?.id);
  if (others.some((rate) => rate.kind === kind && rate.effectiveOn === effectiveOn)) {
    refuse('AC0033', 'A RATE OF THAT KIND ALREADY STARTS ON THAT DAY', 'effectiveOn');
  }
}

function enter({ db }: Context<ZRAT>, entry: Entry<ZRAT, Rate>): Outcome<ZRAT> {
  entry.eachRow((row) => {
    requireSound(db, row);
    if (row.code === 'A') db.insert(rates, row.values);
    else if (row.code === 'D') db.remove(rates, row.shown.id);
    else db.update(rates, row.shown.id, row.values);
  });
  return {
    message: message('AC0034', 'SAVED. THE NEXT MAINTENANCE RUN CORRECTS ANY MONTH ALREADY PAID'),
  };
}

export const zrat: Program<ZRAT, Rate> = { id: 'ZRAT', show, enter };
