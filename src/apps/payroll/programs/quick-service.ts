/** QSRA, QSRD and QSRP. */
import { formatAmount } from '../../../core/amounts.js';
import { formatDate, type IsoDate } from '../../../core/dates.js';
import { subtract } from '../../../core/money.js';
import { periodName } from '../../../core/pay-periods.js';
import { message, refuse } from '../../../core/refusal.js';
import { firstOf } from '../../../core/sequences.js';
import { fitted } from '../../../core/text.js';
import { type Context, type Program, raiseAlert, startReport } from '../../../host/index.js';
import type { Records } from '../../../store/records.js';
import {
  deskOf,
  employeeView,
  employeeWithSsn,
  type Found,
  historyOf,
  namedEmployee,
  requireNotOwn,
  standingNow,
} from '../../fpps/index.js';
import {
  advance,
  advanceFor,
  barToAdvance,
  formLines,
  payQuickly,
  requestDelayed,
  salaryIn,
} from '../operations/quick-service.js';
import type { QuickRequest } from '../rows.js';
import { allDaysOf, periodAt, requirePeriod } from '../rules/calendar.js';
import { FULL_PERIOD, hourlyRate } from '../rules/earnings.js';
import type { QSRA, QSRD, QSRP } from '../screens.generated.js';
import { quickRequestsOf, waitingQuickRequests } from '../sql/claims.js';
import { isPaid } from '../sql/pay.js';
import { quickRecord, quickRequests, receipts } from '../tables.js';
import { employeeToChange, MOST_COUNTED, periodValues } from './shared.js';
import { periodFor } from './TAIN.js';

function historyRow(db: Records, request: QuickRequest): QSRA['row'] {
  const receipt = request.receiptId === null ? undefined : db.fetch(receipts, request.receiptId);
  const owed = receipt ? subtract(receipt.amount, receipt.recovered) : null;
  const settled = receipt?.billed ? 'LEFT TO ABCO' : 'RECOVERED';
  const states = { W: 'WAITING', X: 'REFUSED', P: owed === 0 ? settled : 'OPEN, TYPE 09' };
  return {
    qsrNo: request.id,
    rowPeriod: periodName(request.period),
    rowAmount: request.amount,
    paidOn: request.paidOn,
    owed,
    format: request.format === 'A' ? 'ADVANCED' : 'DELAYED',
    state: states[request.status],
  };
}

function makeAdvance({ db, keys }: Context<QSRA>, amount: number | null): QuickRequest {
  const employee = employeeToChange(db, keys.ssn);
  return advance(db, employee, periodFor(db, employee, keys.period), amount);
}

export const qsra: Program<QSRA> = {
  id: 'QSRA',
  show: (context) =>
    employeeView('QSRA', context, (employee, heading) => {
      const { db, keys } = context;
      const start = periodFor(db, employee, keys.period);
      const salary = salaryIn(db, employee, start);
      const bar = barToAdvance(db, employee, start);
      return {
        isNew: true,
        values: {
          ...heading,
          ...periodValues(start),
          hourly: hourlyRate(salary),
          computed: advanceFor(salary),
        },
        rows: quickRequestsOf(db, employee.ssn).map((request) => historyRow(db, request)),
        message: bar ? message('PY0410', `${bar}. F5 IS THE DELAYED FORMAT`) : undefined,
        cursor: 'amount',
      };
    }),
  enter(context, { values }) {
    const { amount } = context.db.store.rehearse(() => makeAdvance(context, values.amount));
    return {
      preview: {},
      message: message('PY0411', `NOT PAID YET. PRESS F4 TO PAY ${formatAmount(amount)}`),
    };
  },
  actions: {
    pay(context, { values }) {
      const { id, amount, paidOn } = makeAdvance(context, values.amount);
      return {
        message: message(
          'PY0412',
          `QSR ${id} PAYS ${formatAmount(amount)} ON ${formatDate(paidOn ?? '')}. THE NEXT T&A RECOVERS IT`,
        ),
      };
    },
  },
};

/** Nobody, for an SSN whose appointment has not been released. */
function knownEmployee(db: Records, ssn: string): Found | undefined {
  const employee = employeeWithSsn(db, ssn);
  return employee && standingNow(db, employee.id) ? namedEmployee(db, deskOf(db), ssn) : undefined;
}

export const qsrd: Program<QSRD> = {
  id: 'QSRD',
  show({ db, keys: { ssn, period } }) {
    const desk = deskOf(db);
    if (ssn === null) return { message: message('PY0420', 'TYPE THE SSN'), cursor: 'ssn' };
    const employee = knownEmployee(db, ssn);
    const { grade, step, salary, retirement, fegli, healthPlan } = employee?.now ?? {};
    const benefits = employee
      ? `RETIREMENT ${retirement}, FEGLI ${fegli}, FEHB ${healthPlan}`
      : null;
    return {
      isNew: true,
      values: { standing: employee ? 'C' : 'N' },
      defaults: {
        name: employee?.name,
        grade,
        step,
        salary,
        others: benefits,
        payPeriod: period,
        hours: FULL_PERIOD,
        official: desk.name,
      },
      cursor: employee ? 'reason' : 'name',
    };
  },
  enter({ db, keys }, { values }) {
    const ssn = keys.ssn ?? refuse('PY0421', 'FIRST TYPE THE SSN', 'ssn');
    const { name, salary, hours } = values;
    requireNotOwn(deskOf(db), { ssn });
    const period = requirePeriod(values.payPeriod, db.today, 'payPeriod');
    const amount = advanceFor(salary, hours);
    if (amount === 0)
      refuse('PY0422', 'THOSE HOURS AT THAT SALARY COME TO LESS THAN 25.00', 'hours');
    const lines = [
      'QSR',
      `${name} *****${ssn.slice(-4)} ${knownEmployee(db, ssn) ? 'C' : 'N'}`,
      values.reason,
      values.points,
      `GRADE ${values.grade} STEP ${values.step} ${formatAmount(salary)}`,
      periodName(period),
      values.flsa,
      `${formatAmount(hours)} HOURS, CODES ${values.codes}`,
      values.taxes,
      values.others,
      values.appropriation,
      values.address,
      values.official,
      values.contact,
    ];
    const { id } = requestDelayed(db, { ssn, name }, period, amount, lines);
    return { message: message('PY0423', `QSR ${id} IS WITH PAYROLL OPERATIONS`), done: true };
  },
};

function cautionFor(db: Records, ssn: string, period: IsoDate): string | null {
  const employee = employeeWithSsn(db, ssn);
  if (!employee) return 'NOT IN FPPS';
  if (isPaid(db, employee.id, period)) return 'PERIOD PAID';
  return allDaysOf(historyOf(db, employee.id), periodAt(period)).length === 0 ? 'OFF ROLLS' : null;
}

function waitingRow(
  db: Records,
  { id, ssn, name, period, amount, askedBy }: QuickRequest,
): QSRP['row'] & { qsrNo: number } {
  const caution = cautionFor(db, ssn, period);
  return {
    qsrNo: id,
    employeeName: fitted(name, 22),
    rowSsn: ssn,
    rowPeriod: periodName(period),
    amount,
    askedBy,
    caution,
  };
}

export const qsrp: Program<QSRP, QSRP['row'] & { qsrNo: number }> = {
  id: 'QSRP',
  show: ({ db }) => ({
    values: {},
    rows: ({ after, limit }) =>
      firstOf(waitingQuickRequests(db, after?.qsrNo), limit, (request) => waitingRow(db, request)),
    rowStyle: ({ qsrNo }) => ({ record: quickRecord(qsrNo) }),
  }),
  enter({ db }, { eachRow }) {
    const printed = eachRow(({ code, shown, values }) => {
      const request = db.fetch(quickRequests, shown.qsrNo);
      if (code === 'S') {
        const report = startReport(db, {
          report: 'QSR14',
          title: `DELAYED QSR ${request.id}`,
          readers: ['POD'],
        });
        report.print(...formLines(request));
        return report.id;
      }
      requireNotOwn(deskOf(db), request);
      if (code === 'P') payQuickly(db, request, values.amount);
      else db.update(quickRequests, request.id, { status: 'X' });
      raiseAlert(
        db,
        { users: [request.askedBy] },
        `DELAYED QSR ${request.id} WAS ${code === 'P' ? 'PAID' : 'REFUSED'}`,
        'QSRA',
      );
      return undefined;
    }).find((id) => id !== undefined);
    return printed === undefined
      ? { message: message('PY0430', 'DONE. THE REQUESTER IS TOLD') }
      : { goTo: `SPLV ${printed}` };
  },
  waiting: (db) => firstOf(waitingQuickRequests(db), MOST_COUNTED, (request) => request).length,
};
