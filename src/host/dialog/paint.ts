/** Turns a step into the screen to send. It reads no data, so it works when the database does not. */
import { localTime } from '../../core/dates.js';
import type { Message, Problem } from '../../core/refusal.js';
import { showable } from '../../core/text.js';
import type { Screen, ScreenField } from '../contract.js';
import { SELECT_FIELD } from '../screens/definition.js';
import type { Step, Visit } from './state.js';
import { pathSlot, selections } from './typing.js';

const CUT_MARK = '...';

function messageSlot(visit: Visit): number {
  return pathSlot(visit) - 1;
}

/** The message row. */
export function notice(visit: Visit, shown: Message, isError = false): ScreenField {
  const field = visit.fields[messageSlot(visit)] as ScreenField;
  let text = showable(`${shown.id} ${shown.text}`);
  if (text.length > field.length) text = text.slice(0, field.length - CUT_MARK.length) + CUT_MARK;
  return { ...field, text, colour: isError ? 'red' : undefined };
}

/** A problem marks its own field or, when that takes no typing, its row's select code. */
function slotOf(visit: Visit, { field, row }: Problem): number {
  const inputAt = (name: string | undefined, onRow: number | undefined): number =>
    visit.fields.findIndex((each) => each.input && each.name === name && each.row === onRow);
  // A problem with the rows as a whole goes on the first one that is being worked on.
  const likelyRow = row ?? selections(visit)[0]?.row ?? 0;
  const candidates = [
    inputAt(field, likelyRow),
    inputAt(field, undefined),
    inputAt(SELECT_FIELD, row),
  ];
  return candidates.find((index) => index >= 0) ?? -1;
}

function restingCursor(visit: Visit): number {
  const { cursor, isNew } = visit.view;
  const index = visit.fields.findIndex(
    (field) => field.input && (cursor === undefined ? isNew : field.name === cursor),
  );
  return index >= 0 ? index : pathSlot(visit);
}

export function paint(step: Step, now: Date): Screen {
  const { visit } = step.state;
  const fields = [...visit.fields];
  const change = (index: number, changes: Partial<ScreenField>): void => {
    const field = fields[index];
    if (field) fields[index] = { ...field, ...changes };
  };
  change(visit.screen.clockSlot, { text: localTime(now) });
  for (const [index, text] of visit.typed) {
    if (!fields[index]?.hidden) change(index, { text });
  }

  const marked = (step.problems ?? []).map((problem) => ({
    problem,
    index: slotOf(visit, problem),
  }));
  marked.sort((a, b) => a.index - b.index);
  // Bright input is red on a colour 3270; reverse video marks it where there is no colour.
  for (const { index } of marked) {
    change(index, { intense: true, colour: 'red', highlight: 'reverse' });
  }

  const shown = marked[0]?.problem ?? step.message ?? visit.message;
  if (shown) fields[messageSlot(visit)] = notice(visit, shown, marked.length > 0);
  const firstWrong = marked.find(({ index }) => index >= 0)?.index;
  const cursor = fields[firstWrong ?? step.cursor ?? restingCursor(visit)]?.address ?? 0;
  const { id, labels } = visit.screen;
  return { id, labels, fields, cursor, alarm: marked.length > 0 };
}
