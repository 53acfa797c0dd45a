/** Makes a client's maintenance spans and payments agree with what is owed. */
import { contains, daysIn, monthOf, overlap, without } from '../../../core/dates.js';
import { type Cents, subtract, sum } from '../../../core/money.js';
import type { Records } from '../../../store/records.js';
import { INCOME_SOURCE, isMaintenance, isPosted, MAINTENANCE_RUN } from '../codes.js';
import { totalOf } from '../rules/funding.js';
import { type Charge, joined, priceOf, sameTerms } from '../rules/maintenance.js';
import { fundingOf } from '../sql/funding.js';
import { type MaintenanceLine, maintenanceLines } from '../sql/maintenance.js';
import { spansOfClient } from '../sql/parties.js';
import { lines, type Payment, payments, spans } from '../tables.js';
import { storeFunding } from './lines.js';
import { correctPosted } from './maintenance-corrections.js';
import { recordChange, startPayment } from './payments.js';

const NO_HEADING = {
  total: 0,
  contract: null,
  amendment: 0,
  contractType: null,
  invoiceDate: null,
};

export interface Claim {
  readonly capsId: number;
  /** All that is owed for the client, in date order. */
  readonly charges: readonly Charge[];
  /** Those who keyed the placements. None of them may approve the payments. */
  readonly keyedBy: readonly string[];
  /** What the child's own income can pay at this moment. */
  readonly income: () => Cents;
}

export interface Settlement {
  readonly made: readonly Payment[];
  readonly withdrawn: readonly number[];
  readonly overpaid: Cents;
  /** Posted money that went to another fund. */
  readonly moved: Cents;
}

function keepSpans(db: Records, { capsId, charges }: Claim): void {
  const stored = spansOfClient(db, capsId).filter((span) => isMaintenance(span.service));
  for (const run of joined(charges)) {
    const index = stored.findIndex(
      (span) => span.service === run.service && span.beginDate === run.beginDate,
    );
    const [span] = index < 0 ? [] : stored.splice(index, 1);
    if (span) db.update(spans, span.id, run);
    else db.insert(spans, { ...run, capsId, leftOn: null });
  }
  for (const span of stored) db.remove(spans, span.id);
}

function isStillOwed(db: Records, line: MaintenanceLine, charges: readonly Charge[]): boolean {
  const charge = charges.find((each) => sameTerms(each, line) && contains(each, line));
  return (
    charge !== undefined &&
    fundingOf(db, line).every(({ source }) => [INCOME_SOURCE, charge.source].includes(source))
  );
}

function withdraw(db: Records, payNo: number): void {
  recordChange(db, db.fetch(payments, payNo), 'WITHDRAWN', {
    status: 'D',
    release: 'D',
    releasedBy: MAINTENANCE_RUN,
    releasedOn: db.today,
    releaseComments: 'WITHDRAWN: THE PLACEMENT, ITS RATE OR ITS FUND CHANGED BEFORE POSTING',
  });
}

/** Once public money is posted for a month, later income never takes its place. */
function childsPart(
  db: Records,
  claim: Claim,
  charge: Charge,
  owed: Cents,
): { own: Cents; incomeLimit: Cents | null } {
  const month = monthOf(charge.beginDate);
  const earlier = maintenanceLines(db, claim.capsId).filter(
    (line) => line.status !== 'D' && contains(month, line),
  );
  const drawn = totalOf(
    earlier.flatMap((line) => fundingOf(db, line)).filter(({ source }) => source === INCOME_SOURCE),
  );
  const limits = earlier.flatMap((line) => (isPosted(line.status) ? (line.incomeLimit ?? []) : []));
  const room = limits.length > 0 ? Math.max(0, subtract(Math.max(...limits), drawn)) : owed;
  const own = Math.min(claim.income(), room, owed);
  return { own, incomeLimit: own < owed ? sum([drawn, own]) : null };
}

function pay(db: Records, claim: Claim, owed: readonly Charge[], status: 'U' | 'H'): Payment {
  const { provider, facility } = owed[0] as Charge;
  const { id } = startPayment(db, { capsId: claim.capsId, provider, facility }, NO_HEADING);
  const amounts = owed.map((charge, index) => {
    const { service, beginDate, endDate, unitType, rate, source } = charge;
    const units = daysIn(charge);
    const priced = {
      service,
      beginDate,
      endDate,
      units,
      unitType,
      rate,
      owed: priceOf(charge, units),
    };
    const { own, incomeLimit } = childsPart(db, claim, charge, priced.owed);
    const line = db.insert(lines, {
      paymentId: id,
      lineNo: index + 1,
      ...priced,
      paid: null,
      incomeLimit,
    });
    const shares = [
      { source: INCOME_SOURCE, amount: own },
      { source, amount: subtract(line.owed, own) },
    ];
    storeFunding(
      db,
      line,
      shares.filter((share) => share.amount > 0),
    );
    return line.owed;
  });
  const keyedBy = [MAINTENANCE_RUN, ...claim.keyedBy].join(' ');
  return db.update(payments, id, { total: sum(amounts), keyedBy, status });
}

/** The charges that no line pays, as one list for each facility and month. */
function unpaid(all: readonly MaintenanceLine[], { charges }: Claim): Charge[][] {
  const live = all.filter((line) => line.status !== 'D');
  const groups = new Map<string, Charge[]>();
  for (const charge of charges) {
    const paid = live.filter((line) => sameTerms(line, charge)).flatMap((line) => line.nights);
    const group = [charge.provider, charge.facility, monthOf(charge.beginDate).beginDate].join();
    for (const nights of without(charge, paid)) {
      groups.set(group, [...(groups.get(group) ?? []), { ...charge, ...nights }]);
    }
  }
  return [...groups.values()];
}

/** Doing it again changes nothing. */
export function settle(db: Records, claim: Claim): Settlement {
  keepSpans(db, claim);
  const before = maintenanceLines(db, claim.capsId);
  const outdated = before.filter(
    (line) =>
      !isPosted(line.status) && line.status !== 'D' && !isStillOwed(db, line, claim.charges),
  );
  const withdrawn = [...new Set(outdated.map((line) => line.paymentId))];
  for (const payNo of withdrawn) withdraw(db, payNo);
  const posted = before.filter((line) => isPosted(line.status));
  const corrections = posted.map((line) => correctPosted(db, line, claim.charges));
  const overpaid = sum(corrections.map((each) => each.overpaid));
  const moved = sum(corrections.map((each) => each.moved));

  // What a person has held or denied must not come back ready for approval.
  const doubted = before.filter(
    (line) => line.status === 'H' || (line.status === 'D' && !line.isWithdrawn),
  );
  const isAsBefore = withdrawn.length === 0 && corrections.length === 0;
  const made = unpaid(isAsBefore ? before : maintenanceLines(db, claim.capsId), claim).map(
    (owed) => {
      const isDoubted = owed.some((charge) =>
        doubted.some((line) => line.provider === charge.provider && overlap(line, charge)),
      );
      return pay(db, claim, owed, isDoubted ? 'H' : 'U');
    },
  );
  return { made, withdrawn, overpaid, moved };
}
