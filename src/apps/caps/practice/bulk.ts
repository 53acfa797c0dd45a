/** Invented records in quantity, for `init --scale`. */
import { addDays, type IsoDate } from '../../../core/dates.js';
import type { Records } from '../../../store/records.js';
import { post } from '../operations/posting.js';
import type { Span } from '../tables.js';
import { addClient, addProvider, authorize, keyPayment, on, released } from './clerk.js';

const CLIENTS_AT_SCALE_1 = 10_000;
const CLIENTS_A_PROVIDER = 4;
const FIRST_CAPS_ID = 20_000_001;
const FIRST_PROVIDER = 100_001;
const MONTHS = 14;

const STEMS = [
  'ALDER',
  'BIRCH',
  'CEDAR',
  'ELDER',
  'FERN',
  'GORSE',
  'HAZEL',
  'LARCH',
  'MOSS',
  'ROWAN',
  'SEDGE',
];
const ENDINGS = [
  'BROOK',
  'CLIFF',
  'DALE',
  'FIELD',
  'GATE',
  'HILL',
  'MERE',
  'RIDGE',
  'VALE',
  'WICK',
  'WOOD',
  'WORTH',
  'SHAW',
];
const FIRST_NAMES = ['ASH', 'BAY', 'CLOVER', 'FLINT', 'IVY', 'JAY', 'LARK'];

function pick(words: readonly string[], number: number): string {
  return words[number % words.length] ?? '';
}

function surname(number: number): string {
  return pick(STEMS, number) + pick(ENDINGS, number);
}

/** Month 0 is November 2024, so the last is December 2025. */
function monthStart(month: number): IsoDate {
  return new Date(Date.UTC(2024, 10 + month, 1)).toISOString().slice(0, 10);
}

function addPlacement(db: Records, number: number): Span {
  const provider = FIRST_PROVIDER + Math.floor(number / CLIENTS_A_PROVIDER);
  const home = addProvider(db, provider, `${surname(provider)} HOME ${provider}`, 'HELENA');
  const name = `${surname(number)}, ${pick(FIRST_NAMES, number)}`;
  const client = addClient(db, FIRST_CAPS_ID + number, name, addDays('2009-01-01', number % 5000));
  return authorize(db, client, home, { beginDate: monthStart(0), rate: 18_00 + (number % 700) });
}

/** Each client has fourteen monthly payments: thirteen posted, the last waiting for approval. */
export function addBulk(records: Records, scale: number): void {
  const length = Math.round(CLIENTS_AT_SCALE_1 * scale);
  const spans = Array.from({ length }, (_, number) =>
    addPlacement(on(records, monthStart(0)), number),
  );
  for (let month = 0; month < MONTHS; month++) {
    const db = on(records, monthStart(month + 1));
    const central = db.as({ userId: 'CENTRAL1' });
    for (const span of spans) {
      const payment = keyPayment(db, undefined, span, [[monthStart(month), addDays(db.today, -1)]]);
      if (month === MONTHS - 1) continue;
      post(central, released(db, payment));
    }
  }
}
