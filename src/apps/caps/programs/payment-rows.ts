import type { RowStyle } from '../../../host/index.js';
import type { PaymentSummary } from '../sql/payments.js';
import { paymentRecord } from '../tables.js';

export function paymentRowStyle({ payNo, rowStatus }: PaymentSummary): RowStyle {
  return { record: paymentRecord(payNo), colour: rowStatus === 'I' ? 'pink' : undefined };
}
