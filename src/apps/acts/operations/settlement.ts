/** Carries a case's placements into CAPS, and its custody into KIDS. */
import { type IsoDate, monthOf } from '../../../core/dates.js';
import type { Records } from '../../../store/records.js';
import { keyedBoardNights, requireClient, settle, type Settlement } from '../../caps/index.js';
import { incomeAvailable, noteCustody } from '../../kids/index.js';
import type { Case } from '../rows.js';
import { chargesThrough, type History } from '../rules/charges.js';
import { allRates, placementsOf, standingsOf } from '../sql/cases.js';
import { cases } from '../tables.js';

export function historyOf(db: Records, capsId: number): History {
  const placements = placementsOf(db, capsId);
  return {
    birthDate: requireClient(db, capsId).birthDate,
    placements,
    standings: standingsOf(db, capsId),
    rates: allRates(db),
    keyedNights: keyedBoardNights(db, capsId, placements[0]?.beginDate ?? ''),
    paidElsewhere: db.find(cases, capsId)?.paidElsewhere,
  };
}

function awaitsRun(history: History, { closedOn, runThrough }: Case): boolean {
  const charges = chargesThrough(history, closedOn && monthOf(closedOn).endDate);
  return charges.some(({ beginDate }) => beginDate > (runThrough ?? ''));
}

export function settleCase(db: Records, row: Case): Settlement {
  const capsId = row.id;
  const history = historyOf(db, capsId);
  noteCustody(db, {
    capsId,
    isOpen: row.closedOn === null,
    takesIncome: history.standings.findLast(({ kind }) => kind === 'LEGAL')?.code !== '7',
    awaitsRun: awaitsRun(history, row),
    worker: row.keyedBy,
  });
  return settle(db, {
    capsId,
    charges: chargesThrough(history, row.runThrough),
    keyedBy: [...new Set(history.placements.flatMap((line) => line.keyedBy.split(' ')))],
    income: () => incomeAvailable(db, capsId),
  });
}

/** Settles a case through the end of a month that it may not have reached. */
export function runCase(db: Records, row: Case, through: IsoDate): Settlement {
  const done = row.runThrough ?? '';
  const isBehind = done < through && (row.closedOn === null || row.closedOn > done);
  return settleCase(db, isBehind ? db.update(cases, row.id, { runThrough: through }) : row);
}
