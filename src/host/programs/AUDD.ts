import { message, refuse } from '../../core/refusal.js';
import { wrap } from '../../core/text.js';
import { type ColumnChange, columnChanges, findAuditRow } from '../audit-trail.js';
import type { Context, Program, View } from '../program.js';
import type { AUDD } from '../screens.generated.js';

const VALUE_WIDTH = 28;

function toRows({ column, before, after }: ColumnChange): AUDD['row'][] {
  const [was, is] = [wrap(before, VALUE_WIDTH), wrap(after, VALUE_WIDTH)];
  return Array.from({ length: Math.max(was.length, is.length) }, (_, line): AUDD['row'] => ({
    column: line === 0 ? column : null,
    before: was[line] ?? null,
    after: is[line] ?? null,
  }));
}

function show({ db, keys }: Context<AUDD>): View<AUDD> {
  const { entryNo } = keys;
  if (entryNo === null) {
    return {
      cursor: 'entryNo',
      message: message('GP0521', 'TYPE AN ENTRY NO, OR SELECT ONE ON AUDT'),
    };
  }
  const row =
    findAuditRow(db, entryNo) ?? refuse('GP0522', `THERE IS NO ENTRY ${entryNo}`, 'entryNo');
  return {
    values: row,
    rows: row.action === 'EVENT' ? undefined : columnChanges(row).flatMap(toRows),
  };
}

export const audd: Program<AUDD> = { id: 'AUDD', show };
