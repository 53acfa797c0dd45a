import { periodName } from '../../../core/pay-periods.js';
import { message } from '../../../core/refusal.js';
import { counted, fitted } from '../../../core/text.js';
import type { Program } from '../../../host/index.js';
import type { PYER } from '../screens.generated.js';
import { openErrors } from '../sql/pay.js';
import { payErrors } from '../tables.js';
import { MOST_COUNTED, withinAccess } from './shared.js';

export const pyer: Program<PYER, PYER['row'] & { id: number; ssn: string; period: string }> = {
  id: 'PYER',
  show: ({ db }) => ({
    values: {},
    rows: ({ after, limit }) =>
      withinAccess(db, openErrors(db, after?.id), limit).map(
        ({ id, period, text, employee: { ssn, name } }) => ({
          id,
          ssn,
          rowSsn: ssn,
          employeeName: name,
          text: fitted(text, 76),
          period: periodName(period),
          rowPeriod: periodName(period),
        }),
      ),
  }),
  enter({ db }, { rows }) {
    const cleared = rows.filter(({ code }) => code === 'C');
    for (const { shown } of cleared) db.update(payErrors, shown.id, { cleared: 'Y' });
    const looked = rows.find(({ code }) => code === 'S')?.shown;
    if (looked)
      return { open: { screen: 'PDVW', keys: { ssn: looked.ssn, period: looked.period } } };
    return { message: message('PY0620', `${counted(cleared.length, 'ERROR')} CLEARED`) };
  },
  waiting: (db) => withinAccess(db, openErrors(db), MOST_COUNTED).length,
};
