import type { Context, Program, View } from '../../../host/index.js';
import { onFile, requireCase } from '../operations/on-file.js';
import { answerRows } from '../rules/fields.js';
import type { ZCAS } from '../screens.generated.js';
import { askForCase, hasCase, headingOf } from './heading.js';

function show({ db, keys: { capsId } }: Context<ZCAS>): View<ZCAS> {
  if (!hasCase(db, capsId)) return askForCase(capsId);
  return {
    values: { ...requireCase(db, capsId), ...headingOf(db, capsId) },
    rows: answerRows(onFile(db, capsId)),
    current: { capsId },
  };
}

export const zcas: Program<ZCAS> = { id: 'ZCAS', show };
