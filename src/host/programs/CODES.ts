import { refuse } from '../../core/refusal.js';
import { wrap } from '../../core/text.js';
import type { Context, Entry, Outcome, Program, View } from '../program.js';
import type { CODES } from '../screens.generated.js';
import { topicScreen } from './topic.js';

const WIDTH = 78;

function show({ host, operator, keys }: Context<CODES>): View<CODES> {
  const screen = topicScreen(host, operator, keys.topic);
  const field = screen.fields[keys.subject ?? ''];
  const [help1 = null, help2 = null] = wrap(field?.help ?? '', WIDTH);
  const rows = Object.entries(field?.codes ?? {}).map(([code, meaning]): CODES['row'] => ({
    code,
    meaning,
  }));
  return { values: { topic: screen.id, subject: field?.label ?? null, help1, help2 }, rows };
}

function enter(_context: Context<CODES>, { rows }: Entry<CODES>): Outcome<CODES> {
  if (rows.length > 1) refuse('GP0511', 'SELECT ONE CODE ONLY');
  return { answer: rows[0]?.shown.code ?? undefined };
}

export const codes: Program<CODES> = { id: 'CODES', show, enter };
