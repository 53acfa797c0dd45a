import { formatAmount } from '../../../core/amounts.js';
import type { Context, Program, View } from '../../../host/index.js';
import { collect } from '../operations/collections.js';
import type { LedgerEntry } from '../rows.js';
import { type Account, negated } from '../rules/ledger.js';
import type { ABCL } from '../screens.generated.js';
import { checkThenPost, ledgerRows, summaryOf, workView } from './bill-work.js';

function show(context: Context<ABCL>): View<ABCL> {
  return workView(context, 'ABCL', (account) => ({
    values: { ...summaryOf(account), effect: null },
    defaults: { collType: '1', collector: 'NFC' },
    rows: ledgerRows(account),
    cursor: 'amount',
  }));
}

function effectOf({ entries }: Account): string {
  const collection = entries.findLast(({ kind }) => kind === 'COLLECTION') as LedgerEntry;
  const { penalty, admin, interest, principal } = negated(collection);
  const parts = Object.entries({
    PEN: penalty,
    ADMIN: admin,
    INT: interest,
    PRINCIPAL: principal,
    EXCESS: collection.refundable,
  });
  const isInTime = entries.findLast(({ id }) => id < collection.id)?.kind === 'IN TIME';
  return `${isInTime ? 'IN TIME, SO NO INTEREST. ' : ''}PAYS ${parts.flatMap(([name, cents]) => (cents > 0 ? `${name} ${formatAmount(cents)}` : [])).join(', ')}`;
}

export const collectionEntry: Program<ABCL> = {
  id: 'ABCL',
  show,
  ...checkThenPost<ABCL>(collect, effectOf),
};
