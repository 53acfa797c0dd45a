import { message } from '../../../core/refusal.js';
import type { Context, Entry, Outcome, Program, View } from '../../../host/index.js';
import { deleteRange, saveRange } from '../operations/settings.js';
import { fiscalYearOf } from '../rules/calendar.js';
import type { CHKV } from '../screens.generated.js';
import { allRanges, type UsedRange } from '../sql/settings.js';
import { RANGES_RECORD } from '../tables.js';

function show({ db }: Context<CHKV>): View<CHKV, UsedRange> {
  return {
    values: { thisYear: fiscalYearOf(db.today) },
    rows: allRanges(db),
    record: RANGES_RECORD,
  };
}

function enter({ db }: Context<CHKV>, { eachRow }: Entry<CHKV, UsedRange>): Outcome<CHKV> {
  eachRow((row) =>
    row.code === 'D' ? deleteRange(db, row.shown.id) : saveRange(db, row.shown?.id, row.values),
  );
  return { message: message('CK0160', 'SAVED') };
}

export const chkv: Program<CHKV, UsedRange> = { id: 'CHKV', show, enter };
