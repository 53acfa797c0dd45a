import { formatAmount } from '../../../core/amounts.js';
import { daysBetween, formatDate } from '../../../core/dates.js';
import { type Cents, sum } from '../../../core/money.js';
import { periodName, periodStart } from '../../../core/pay-periods.js';
import { Refusal } from '../../../core/refusal.js';
import { counted, fitted } from '../../../core/text.js';
import {
  type Column,
  type Job,
  type JobContext,
  startRegister,
  tableRow,
} from '../../../host/index.js';
import type { Records } from '../../../store/records.js';
import { allEmployees, type Employee } from '../../fpps/index.js';
import { suspensePass } from '../fesi/suspense.js';
import { noteError, payEmployee, type Run, runOfToday, type Turn } from '../operations/pay.js';

const COLUMNS: readonly Column[] = [
  { heading: 'NAME', width: 26 },
  { heading: 'SSN', width: 9 },
  { heading: 'PP', width: 5 },
  { heading: 'GROSS', width: 11, right: true },
  { heading: 'DEDUCTIONS', width: 11, right: true },
  { heading: 'NET', width: 11, right: true },
];
/** The first Friday of the next period. */
const DUE_DAY = 5;

/** A rule that refuses one employee's pay holds up nobody else's. */
function turnOf(db: Records, run: Run, employee: Employee): Turn | undefined {
  try {
    return db.store.atomically(() => payEmployee(db, run, employee));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    noteError(db, employee.id, run.period, `NOT PAID: ${error.problems[0]?.text}`);
    return undefined;
  }
}

function* payEveryone({ db, log }: JobContext): Generator<void, string> {
  const run = runOfToday(db);
  log(`PAY PERIOD ${periodName(run.period)}, PAYDAY ${formatDate(run.paidOn)}`);
  yield* suspensePass(db, log);
  const register = startRegister(
    db,
    { report: 'PAYREG', title: `PAY REGISTER ${periodName(run.period)}`, readers: ['POD'] },
    COLUMNS,
  );
  let totals: Cents[] = [0, 0, 0];
  const counts = { statements: 0, missing: 0, refused: 0 };
  for (const employee of allEmployees(db)) {
    const turn = turnOf(db, run, employee);
    counts.refused += Number(!turn);
    counts.missing += Number(turn?.isMissing ?? false);
    for (const { kind, period, gross, deductions, net } of turn?.statements ?? []) {
      const amounts = [gross, deductions, net];
      const who = [fitted(employee.name, 26), `*****${employee.ssn.slice(-4)}`];
      register.add(
        tableRow(COLUMNS, [
          ...who,
          periodName(period) + (kind === 'A' ? 'A' : ''),
          ...amounts.map(formatAmount),
        ]),
      );
      totals = totals.map((total, index) => sum([total, amounts[index] ?? 0]));
      counts.statements += 1;
    }
    yield;
  }
  const [gross, deductions, net] = totals.map(formatAmount);
  register.close(`GROSS ${gross}  DEDUCTIONS ${deductions}  NET ${net}`);
  if (register.id !== undefined) log(`THE REGISTER IS SPLV ${register.id}`);
  if (counts.missing > 0)
    log(`${counted(counts.missing, 'EMPLOYEE')} WITHOUT A RELEASED T&A: SEE TALM`);
  if (counts.refused > 0) log(`${counted(counts.refused, 'EMPLOYEE')} COULD NOT BE PAID: SEE PYER`);
  return `${counted(counts.statements, 'STATEMENT')}, NET ${net}`;
}

export const payRun: Job = {
  name: 'payroll-run',
  title: 'PAY THE RELEASED T&AS OF ENDED PERIODS',
  roles: ['POD', 'ADMIN', 'TRAINER'],
  isDue: (date) => daysBetween(periodStart(date), date) === DUE_DAY,
  run: payEveryone,
};
