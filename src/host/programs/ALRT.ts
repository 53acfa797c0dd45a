import { message, refuse } from '../../core/refusal.js';
import { counted } from '../../core/text.js';
import { type Alert, alerts, openAlerts } from '../alerts.js';
import type { Context, Entry, Outcome, Program, View } from '../program.js';
import type { ALRT } from '../screens.generated.js';

function show({ db, operator }: Context<ALRT>): View<ALRT, Alert> {
  return { rows: (page) => openAlerts(db, operator.id, page) };
}

function enter({ db }: Context<ALRT>, { rows }: Entry<ALRT, Alert>): Outcome<ALRT> {
  const toShow = rows.filter((row) => row.code === 'S');
  if (toShow.length > 1) refuse('GP0530', 'SHOW ONE ALERT AT A TIME');
  const toClear = rows.filter((row) => row.code === 'C');
  for (const { shown } of toClear) db.update(alerts, shown.id, { clearedOn: db.today });
  const cleared = message('GP0531', `${counted(toClear.length, 'ALERT')} CLEARED`);
  return {
    goTo: toShow[0]?.shown.command ?? undefined,
    message: toClear.length > 0 ? cleared : undefined,
  };
}

export const alrt: Program<ALRT, Alert> = { id: 'ALRT', show, enter };
