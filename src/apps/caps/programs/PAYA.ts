import { message } from '../../../core/refusal.js';
import { counted } from '../../../core/text.js';
import type { Context, Entry, Outcome, Program, View } from '../../../host/index.js';
import { statusText } from '../codes.js';
import { approve, hold, release, unhold } from '../operations/approval.js';
import type { PAYA } from '../screens.generated.js';
import { type PaymentSummary, waitingPayments } from '../sql/payments.js';
import { payments } from '../tables.js';
import { paymentRowStyle } from './payment-rows.js';

function show({ db, keys }: Context<PAYA>): View<PAYA, PaymentSummary> {
  return { rows: (page) => waitingPayments(db, keys, page), rowStyle: paymentRowStyle };
}

function enter({ db }: Context<PAYA>, entry: Entry<PAYA, PaymentSummary>): Outcome<PAYA> {
  const changed = entry.eachRow(({ code, shown }) => {
    const payment = db.fetch(payments, shown.payNo);
    return code === 'R'
      ? release(db, payment, null)
      : { A: approve, H: hold, U: unhold }[code](db, payment);
  });
  const [only, another] = changed;
  if (!only || another)
    return { message: message('FS100331', `${counted(changed.length, 'PAYMENT')} CHANGED`) };
  return { message: message('FS100330', `PAYMENT ${only.id} IS NOW ${statusText(only.status)}`) };
}

export const paya: Program<PAYA, PaymentSummary> = { id: 'PAYA', show, enter };
