import codes from '../../../../data/payroll/codes.json';
import { message, refuse } from '../../../core/refusal.js';
import type { Program } from '../../../host/index.js';
import { deleteRate, saveRate } from '../operations/rates.js';
import type { Rate } from '../rows.js';
import { lineName } from '../rules/lines.js';
import type { PTBL } from '../screens.generated.js';
import { allRates } from '../sql/pay.js';
import { ratesRecord } from '../tables.js';

const ASK = message('PY0310', 'TYPE THE NAME OF A TABLE. ? LISTS THEM');
const LIMITS: Record<string, string | undefined> = codes.limit;

function meaningOf({ tableName, code }: Rate): string | null {
  if (tableName === 'ORD') return lineName(code);
  return tableName === 'LIM' ? (LIMITS[code] ?? null) : null;
}

export const ptbl: Program<PTBL, Rate & PTBL['row']> = {
  id: 'PTBL',
  show({ db, keys: { table } }) {
    if (table === null) return { message: ASK, cursor: 'table' };
    const rows = allRates(db)
      .filter(({ tableName }) => tableName === table)
      .sort((a, b) => (a.rank ?? 0) - (b.rank ?? 0));
    return {
      values: {},
      rows: rows.map((rate) => ({ ...rate, meaning: meaningOf(rate) })),
      record: ratesRecord(table),
    };
  },
  enter({ db, keys }, { eachRow }) {
    const tableName = keys.table ?? refuse(ASK.id, ASK.text);
    eachRow((row) =>
      row.code === 'D'
        ? deleteRate(db, row.shown)
        : saveRate(db, { ...row.values, tableName }, row.shown),
    );
    return { message: message('PY0311', 'SAVED') };
  },
};
