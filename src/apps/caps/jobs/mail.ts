import { formatDate } from '../../../core/dates.js';
import { formatAmount } from '../../../core/amounts.js';
import { negate, sum } from '../../../core/money.js';
import { counted } from '../../../core/text.js';
import {
  type Column,
  type Job,
  type JobContext,
  startReport,
  tableHeading,
  tableRow,
} from '../../../host/index.js';
import type { Records } from '../../../store/records.js';
import { requireProvider } from '../operations/parties.js';
import { markMailed } from '../operations/posting.js';
import { withheldFrom } from '../sql/funding.js';
import { linesOf, nextToMail, unmailedPayments } from '../sql/payments.js';
import type { Facility, Line } from '../tables.js';

const ADVICE: readonly Column[] = [
  { heading: 'PAYMENT AND SERVICE', width: 64 },
  { heading: 'AMOUNT', width: 14, right: true },
];

function adviceLines(db: Records, line: Line): string[] {
  const period = `${formatDate(line.beginDate)}-${formatDate(line.endDate)}`;
  const price = `${line.units} ${line.unitType} AT ${formatAmount(line.rate)}`;
  const withheld = withheldFrom(db, line).map(({ overpaidPayNo, amount }) =>
    tableRow(ADVICE, [
      `  WITHHELD: PAYMENT ${overpaidPayNo} WAS OVERPAID`,
      formatAmount(negate(amount)),
    ]),
  );
  return [
    tableRow(ADVICE, [`  ${line.service} ${period} ${price}`, formatAmount(line.owed)]),
    ...withheld,
  ];
}

/** Prints one advice for all of a facility's posted payments, marks them mailed, and counts them. */
export function mailTo(db: Records, facility: Facility): number {
  const { provider, name, address, city, state, zip } = requireProvider(
    db,
    facility.provider,
    facility.facility,
  );
  const title = `REMITTANCE ADVICE, PROVIDER ${provider}`;
  const advice = startReport(db, {
    report: 'CAPS02',
    title,
    readers: ['CENTRAL', 'SUPER', 'WORKER'],
  });
  advice.print(name, address ?? '', [city, state, zip].join(' '), '', ...tableHeading(ADVICE));
  const posted = unmailedPayments(db, facility);
  const paidLines = posted.flatMap((payment) => {
    const lines = linesOf(db, payment.id);
    advice.print(
      `PAYMENT ${payment.id} FOR ${payment.clientName}`,
      ...lines.flatMap((line) => adviceLines(db, line)),
    );
    markMailed(db, payment);
    return lines;
  });
  const paid = sum(paidLines.map((line) => line.paid ?? 0));
  advice.print('', tableRow(ADVICE, ['TOTAL PAID', formatAmount(paid)]));
  return posted.length;
}

function* run({ db }: JobContext): Generator<void, string> {
  const totals = { payments: 0, advices: 0 };
  for (let payment = nextToMail(db, 0); payment; payment = nextToMail(db, payment.id)) {
    totals.payments += mailTo(db, payment);
    totals.advices += 1;
    yield;
  }
  return `${counted(totals.payments, 'PAYMENT')} MAILED ON ${counted(totals.advices, 'ADVICE')}`;
}

export const mailJob: Job = {
  name: 'caps-mail',
  title: 'PRINT ADVICES AND MARK PAYMENTS MAILED',
  roles: ['CENTRAL', 'ADMIN', 'TRAINER'],
  run,
};
