import { formatAmount } from '../../../core/amounts.js';
import { formatDate } from '../../../core/dates.js';
import type { Context, Program, View } from '../../../host/index.js';
import { agree } from '../operations/status.js';
import type { Account } from '../rules/ledger.js';
import { hasPlan } from '../rules/plans.js';
import type { ABRA } from '../screens.generated.js';
import { checkThenPost, summaryOf, workView } from './bill-work.js';

function termsOf({ bill }: Account): string {
  const { planAmount, planEvery, planFrom, hardship } = bill;
  if (!hasPlan(bill)) return 'NO AGREEMENT IS IN FORCE';
  const every = planEvery === 'P' ? 'PAY PERIOD' : 'MONTH';
  return `${formatAmount(planAmount ?? 0)} EACH ${every} FROM ${formatDate(planFrom ?? '')}${hardship === 'Y' ? ', HARDSHIP' : ''}`;
}

function show(context: Context<ABRA>): View<ABRA> {
  return workView(context, 'ABRA', (account) => ({
    values: {
      ...summaryOf(account),
      terms: termsOf(account),
      effect: null,
      consent: 'N',
      hardship: 'N',
      official: null,
    },
    cursor: 'installment',
  }));
}

export const agreementEntry: Program<ABRA> = {
  id: 'ABRA',
  show,
  ...checkThenPost<ABRA>(agree, termsOf),
};
