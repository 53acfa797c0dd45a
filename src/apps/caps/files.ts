/** CAPS's kinds of file: providers, clients, and the list of payments. */
import { refuse } from '../../core/refusal.js';
import { searchKey } from '../../core/text.js';
import {
  type CsvCell,
  csvTable,
  type FileFormat,
  laidOver,
  type Loaded,
  type Loading,
  outcomeOf,
  type TableKind,
} from '../../host/index.js';
import type { Records } from '../../store/records.js';
import { FIRST_FACILITY } from './codes.js';
import {
  type ClientEntry,
  clientName,
  type ProviderEntry,
  type ProviderKeys,
  saveClient,
  saveProvider,
} from './operations/parties.js';
import { payeeChanged } from './operations/payee.js';
import {
  allClients,
  allProviders,
  findProvider,
  lookalikes,
  providersNamed,
} from './sql/parties.js';
import { linesOf, namedPayments } from './sql/payments.js';
import { type Client, clients, type Provider } from './tables.js';

type ProviderRow = ProviderKeys & ProviderEntry;
type ClientRow = ClientEntry & { capsId: number | null };

function providerOnFile(db: Records, row: ProviderRow): Provider | undefined {
  if (row.provider !== null)
    return findProvider(db, { provider: row.provider, facility: row.facility ?? FIRST_FACILITY });
  return providersNamed(db, searchKey(row.name)).find(
    ({ city, address }) => city === row.city && address === (row.address ?? address),
  );
}

function loadProvider(db: Records, row: ProviderRow, loading: Loading): Loaded {
  const known = providerOnFile(db, row);
  const differs = (field: 'city' | 'address' | 'taxId'): boolean =>
    row[field] !== null && row[field] !== known?.[field];
  if (
    known &&
    known.searchName !== searchKey(row.name) &&
    (['city', 'address', 'taxId'] as const).some(differs)
  )
    refuse('FS100030', `THAT NUMBER IS ${known.name}'S. CHANGE THAT MUCH ON PROD`, 'provider');
  const { provider, facility, ...entry } = laidOver<ProviderRow>(known, row, loading);
  const loaded = outcomeOf(db, known !== undefined, () =>
    saveProvider(db, known ?? { provider, facility }, entry),
  );
  if (known && loaded === 'changed' && payeeChanged(db, known) > 0)
    loading.tell(
      `Provider ${known.provider} has changed: approve again its payments that are not posted.`,
    );
  return loaded;
}

export const providersKind: TableKind<ProviderRow> = {
  kind: 'providers',
  screen: 'PROD',
  columns: [
    {
      field: 'provider',
      heading: 'provider_no',
      aliases: ['provider', 'prov no', 'provider number', 'provider id', 'id'],
    },
    { field: 'facility', heading: 'facility', aliases: ['fac'] },
    { field: 'name', heading: 'name', aliases: ['provider name'], required: true },
    { field: 'address', heading: 'address', aliases: ['street'] },
    { field: 'city', heading: 'city', required: true },
    { field: 'state', heading: 'state' },
    { field: 'zip', heading: 'zip', aliases: ['zip code'], digits: 5 },
    { field: 'taxId', heading: 'tax_id', aliases: ['ssn', 'fein', 'ssn/fein', 'ein'] },
  ],
  keyOf: ({ provider, facility, name, city, address }) =>
    provider === null
      ? [name, city, address].join('\n')
      : `${provider} ${facility ?? FIRST_FACILITY}`,
  load: loadProvider,
  examples: () => [
    {
      provider: 7001,
      facility: 1,
      name: 'EXAMPLE FOSTER HOME',
      address: '1 EXAMPLE LANE',
      city: 'JEFFERSON CITY',
      state: 'MO',
      zip: '00000',
      taxId: '900007001',
    },
    {
      provider: 7002,
      facility: 1,
      name: "O'EXAMPLE GROUP HOME",
      address: '2 EXAMPLE LANE',
      city: 'HELENA',
      state: 'MT',
      zip: '00000',
      taxId: '900007002',
    },
  ],
  rows: allProviders,
};

/** Without a number, a client is known by SSN, or by name and birth date. */
function clientOnFile(db: Records, row: ClientRow): Client | undefined {
  if (row.capsId !== null) return db.find(clients, row.capsId);
  const alike = lookalikes(db, { ...row, searchName: searchKey(clientName(row)) });
  return (
    alike.find(({ ssn }) => ssn === row.ssn) ??
    alike.find(({ ssn }) => ssn === null || row.ssn === null)
  );
}

function loadClient(db: Records, row: ClientRow, loading: Loading): Loaded {
  const known = clientOnFile(db, row);
  const differing = (['lastName', 'firstName', 'birthDate'] as const).filter(
    (field) => known?.[field] !== row[field],
  );
  if (known && differing.length > 1)
    refuse(
      'FS100031',
      `THAT IS CLIENT ${known.id}, ${clientName(known)}. SEE CLID`,
      row.capsId === null ? 'ssn' : 'capsId',
    );
  const { capsId, ...entry } = laidOver<ClientRow>(known, row, loading);
  return outcomeOf(db, known !== undefined, () => saveClient(db, known?.id ?? capsId, entry));
}

export const clientsKind: TableKind<ClientRow> = {
  kind: 'clients',
  screen: 'CLID',
  columns: [
    { field: 'capsId', heading: 'caps_id', aliases: ['id', 'client', 'client id', 'dcn'] },
    { field: 'lastName', heading: 'last_name', aliases: ['last', 'surname'], required: true },
    { field: 'firstName', heading: 'first_name', aliases: ['first'], required: true },
    {
      field: 'birthDate',
      heading: 'birth_date',
      aliases: ['born', 'dob', 'date of birth'],
      required: true,
    },
    { field: 'county', heading: 'county', required: true },
    { field: 'ssn', heading: 'ssn' },
  ],
  keyOf: (row) =>
    row.capsId === null ? `ssn ${row.ssn ?? clientName(row) + row.birthDate}` : String(row.capsId),
  load: loadClient,
  examples: () => [
    {
      capsId: 7001,
      lastName: 'EXAMPLE',
      firstName: 'RENÉE',
      birthDate: '2016-03-29',
      county: 25,
      ssn: '900017001',
    },
    {
      capsId: 7002,
      lastName: "O'EXAMPLE",
      firstName: 'SAM',
      birthDate: '2014-11-15',
      county: 25,
      ssn: '900017002',
    },
  ],
  *rows(db) {
    for (const client of allClients(db)) yield { ...client, capsId: client.id };
  },
};

const PAYMENT_HEADINGS = [
  'pay_no',
  'date',
  'status',
  'caps_id',
  'client',
  'provider_no',
  'facility',
  'provider',
  'posted_date',
  'mailed_date',
  'line',
  'service',
  'begin_date',
  'end_date',
  'units',
  'rate',
  'owed',
  'paid',
];

/** A row for each line, so that the columns owed and paid add up. */
function* paymentCells(db: Records): Generator<CsvCell[]> {
  for (const payment of namedPayments(db)) {
    const { id, date, capsId, client, provider, facility, providerName, postedOn, mailedOn } =
      payment;
    const status = payment.cancelledOn === null ? payment.status : 'X';
    const heading = [
      id,
      date,
      status,
      capsId,
      client,
      provider,
      facility,
      providerName,
      postedOn,
      mailedOn,
    ];
    const lines = linesOf(db, id);
    if (lines.length === 0)
      yield [...heading, ...PAYMENT_HEADINGS.slice(heading.length).map(() => null)];
    for (const { lineNo, service, beginDate, endDate, units, rate, owed, paid } of lines)
      yield [
        ...heading,
        lineNo,
        service,
        beginDate,
        endDate,
        units,
        { cents: rate },
        { cents: owed },
        paid === null ? null : { cents: paid },
      ];
  }
}

export const paymentsListing: FileFormat = {
  kind: 'payments',
  write: (db) => csvTable(PAYMENT_HEADINGS, paymentCells(db)),
};
