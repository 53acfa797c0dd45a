import { laidOver, type TableColumn, type TableKind } from '../../../host/index.js';
import { type DebtorEntry, saveDebtor } from '../operations/debtors.js';
import type { DebtorNumber } from '../rows.js';
import { wholeDebtorId } from '../rules/names.js';
import { allDebtors, findDebtor } from '../sql/accounts.js';

type Row = DebtorNumber & DebtorEntry;

export const NUMBER_COLUMNS: readonly TableColumn<DebtorNumber>[] = [
  { field: 'dept', heading: 'department', aliases: ['dept'], required: true, digits: 2 },
  {
    field: 'debtorId',
    heading: 'debtor_id',
    aliases: ['ssn', 'tin', 'debtor'],
    required: true,
    digits: 9,
  },
  { field: 'system', heading: 'system', aliases: ['system code'], required: true },
];
export const EXAMPLE_NUMBER = { dept: 'AG', debtorId: '900027001ER', system: '92' };

/** A spreadsheet has the SSN with its dashes. */
export function numberIn({ dept, debtorId, system }: DebtorNumber): DebtorNumber {
  return { dept, debtorId: wholeDebtorId(debtorId.replace(/[- ]/g, '')), system };
}

export const debtorsKind: TableKind<Row> = {
  kind: 'debtors',
  screen: 'ABDR',
  columns: [
    ...NUMBER_COLUMNS,
    { field: 'lastName', heading: 'last_name', aliases: ['last', 'surname'], required: true },
    { field: 'firstName', heading: 'first_name', aliases: ['first'] },
    { field: 'initial', heading: 'initial', aliases: ['middle initial', 'mi'] },
    { field: 'alias', heading: 'alias' },
    { field: 'debtorType', heading: 'debtor_type', aliases: ['type'], required: true },
    { field: 'address1', heading: 'address', aliases: ['address 1', 'street'], required: true },
    { field: 'address2', heading: 'address_2' },
    { field: 'city', heading: 'city', required: true },
    { field: 'state', heading: 'state', required: true },
    { field: 'zip', heading: 'zip', aliases: ['zip code'], required: true, digits: 5 },
    { field: 'agency', heading: 'agency', required: true, digits: 2 },
    { field: 'office', heading: 'personnel_office', aliases: ['office'], digits: 4 },
    { field: 'standing', heading: 'standing', required: true },
    { field: 'disposablePay', heading: 'disposable_pay' },
  ],
  keyOf: (row) => Object.values(numberIn(row)).join(' '),
  load(db, row, loading) {
    const known = findDebtor(db, numberIn(row));
    const entry = { ...laidOver<Row>(known, row, loading), ...numberIn(row) };
    const fields = Object.keys(entry) as (keyof Row)[];
    if (known && fields.every((field) => known[field] === entry[field])) return 'unchanged';
    saveDebtor(db, entry, entry);
    return known ? 'changed' : 'added';
  },
  examples: () => [
    {
      ...EXAMPLE_NUMBER,
      lastName: 'EXAMPLE',
      firstName: 'ZOË',
      initial: 'T',
      alias: null,
      debtorType: '3',
      address1: '3 EXAMPLE LANE',
      address2: null,
      city: 'DENVER',
      state: 'CO',
      zip: '00000',
      agency: '90',
      office: '5317',
      standing: 'A',
      disposablePay: 1_600_00,
    },
  ],
  rows: allDebtors,
};
