import type { RowStyle } from '../../../host/index.js';
import type { PaymentSummary } from '../sql/payments.js';
import { type Payment, paymentRecord } from '../tables.js';

export function shownPayment<Shown extends Payment>(payment: Shown): Shown {
  return payment.cancelledOn === null ? payment : { ...payment, status: 'X' };
}

export function paymentRowStyle({ payNo, rowStatus }: PaymentSummary): RowStyle {
  return { record: paymentRecord(payNo), colour: rowStatus === 'I' ? 'pink' : undefined };
}
