import { counted } from '../../../core/text.js';
import type { Job, JobContext } from '../../../host/index.js';
import { ageOneDay } from '../operations/aging.js';
import { accountOf, nextBillDue } from '../sql/accounts.js';

export const JOB_ROLES = ['NFC', 'ADMIN', 'TRAINER'];

/** Takes the days in order across all bills, as if it had been run on each of them. */
export function* ageAll({ db }: JobContext): Generator<void, string> {
  const aged = new Set<number>();
  for (let bill = nextBillDue(db); bill?.nextOn; bill = nextBillDue(db)) {
    ageOneDay(db.as({ today: bill.nextOn }), accountOf(db, bill.id));
    aged.add(bill.id);
    yield;
  }
  return `${counted(aged.size, 'BILL')} BROUGHT UP TO DATE`;
}

export const dailyJob: Job = {
  name: 'abco-daily',
  isDue: () => true,
  title: 'BILL, CHARGE, REFER AND WRITE OFF DEBTS',
  roles: JOB_ROLES,
  run: ageAll,
};
