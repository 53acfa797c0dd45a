import { FIRST_YEAR } from '../../../core/dates.js';
import { message, refuse } from '../../../core/refusal.js';
import type { Context, Outcome, Program, View } from '../../../host/index.js';
import { ledgerOf } from '../operations/accounts.js';
import { printAccounting } from '../print/statements.js';
import { accountingFor } from '../rules/ledger.js';
import type { KACC } from '../screens.generated.js';
import { accountView, askForAccount, hasAccount } from './heading.js';

function yearOf({ db, keys }: Context<KACC>): number {
  const thisYear = Number(db.today.slice(0, 4));
  const year = keys.year ?? thisYear;
  if (year >= FIRST_YEAR && year <= thisYear) return year;
  return refuse('KD0080', `TYPE A YEAR IN FOUR DIGITS, UP TO ${thisYear}`, 'year');
}

function show(context: Context<KACC>): View<KACC> {
  const { db, keys } = context;
  if (!hasAccount(db, keys.capsId)) return askForAccount(keys.capsId);
  const year = yearOf(context);
  const { values, current } = accountView(db, keys.capsId);
  return {
    values: { ...values, year },
    current,
    rows: accountingFor(ledgerOf(db, keys.capsId), year).totals,
  };
}

function print(context: Context<KACC>): Outcome<KACC> {
  const { db, keys } = context;
  if (!hasAccount(db, keys.capsId)) return { message: askForAccount(keys.capsId).message };
  const printNo = printAccounting(db, keys.capsId, yearOf(context));
  return { message: message('KD0081', `THE ACCOUNTING IS ON SPLV ${printNo}`) };
}

export const kacc: Program<KACC> = { id: 'KACC', show, actions: { print } };
