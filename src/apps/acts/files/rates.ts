import { outcomeOf, type TableKind } from '../../../host/index.js';
import { saveRate } from '../operations/rates.js';
import type { Rate } from '../rules/rates.js';
import { allRates } from '../sql/cases.js';

export const ratesKind: TableKind<Omit<Rate, 'id'>> = {
  kind: 'rates',
  screen: 'ZRAT',
  columns: [
    { field: 'kind', heading: 'rate', aliases: ['kind', 'code'], required: true },
    {
      field: 'effectiveOn',
      heading: 'from',
      aliases: ['effective', 'effective date', 'date'],
      required: true,
    },
    { field: 'amount', heading: 'amount', required: true },
  ],
  keyOf: ({ kind, effectiveOn }) => `${kind} ${effectiveOn}`,
  load(db, row) {
    const known = allRates(db).find(
      ({ kind, effectiveOn }) => kind === row.kind && effectiveOn === row.effectiveOn,
    );
    return outcomeOf(db, known !== undefined, () => saveRate(db, row, known));
  },
  examples(today) {
    const effectiveOn = `${Number(today.slice(0, 4)) + 1}-07-01`;
    return [
      { kind: 'AGE6', effectiveOn, amount: 590_00 },
      { kind: 'CARMON', effectiveOn, amount: 1_384_50 },
    ];
  },
  rows: allRates,
};
