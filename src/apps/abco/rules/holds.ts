import { addDays, type IsoDate } from '../../../core/dates.js';
import { PAY_PERIOD_DAYS } from '../../../core/pay-periods.js';
import { refuse } from '../../../core/refusal.js';
import type { Bill, HoldCode } from '../rows.js';
import { HOLD_PERIODS } from './terms.js';

/** HO, then SH, then one of WA and HR, each once: 19 pay periods in all. Each follows the last. */
export function holdFor(bill: Bill, hold: HoldCode, today: IsoDate): Partial<Bill> {
  const used = bill.holdsUsed.split(' ').filter(Boolean);
  if (used.includes('WA') || used.includes('HR')) {
    refuse('AB0501', 'THIS DEBT HAS HAD ITS 15 PAY PERIODS. NO FURTHER HOLD IS ALLOWED', 'action');
  }
  if (used.includes(hold))
    refuse('AB0502', `THIS DEBT HAS HAD ITS ${hold}. IT IS ALLOWED ONCE`, 'action');
  if (hold === 'SH' && !used.includes('HO'))
    refuse('AB0503', 'SH IS A SECOND HOLD. KEY HO FIRST', 'action');
  const holdUntil = addDays(bill.holdUntil ?? today, HOLD_PERIODS[hold] * PAY_PERIOD_DAYS);
  return { hold, holdUntil, holdsUsed: [...used, hold].join(' ') };
}
