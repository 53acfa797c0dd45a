/** Runs a program's `show` and lays its values into the screen's fields. */
import { formatDate, type IsoDate } from '../../core/dates.js';
import { type Message, message } from '../../core/refusal.js';
import { auditMark } from '../../store/audit.js';
import type { Colour, ScreenField } from '../contract.js';
import type { AnyScreen, View } from '../program.js';
import {
  type FieldDefinition,
  type HeaderField,
  PATH_FIELD,
  type ScreenDefinition,
  SELECT_FIELD,
  type Slot,
  type Value,
  type Values,
} from '../screens/definition.js';
import { formatField } from '../screens/field-types.js';
import { mayUpdate, mayUse } from './access.js';
import { contextFor, NOTHING_TYPED, type Place, type Turn, type Visit, type Who } from './state.js';

/** What this operator may type on this showing of a screen. */
interface Openings {
  readonly field: (field: FieldDefinition) => boolean;
  readonly addRows: boolean;
  readonly editRows: boolean;
  readonly mode: string;
}

function pageOf(view: View<AnyScreen>, place: Place, rowCount: number): readonly Values[] {
  const { rows = [] } = view;
  // One row more than fits says whether there is another page.
  const limit = rowCount + 1;
  if (typeof rows === 'function') return rows({ after: place.pages.at(-1), limit });
  const first = place.pages.length * rowCount;
  return rows.slice(first, first + limit);
}

function openings(
  screen: ScreenDefinition,
  view: View<AnyScreen>,
  place: Place,
  { operator }: Who,
): Openings {
  const hasRecord = view.values !== undefined || view.isNew === true;
  const locked = view.locked ?? [];
  const editable = hasRecord && locked !== true && !place.inquiry;
  const field = (each: FieldDefinition): boolean =>
    editable && !locked.includes(each.name) && mayUse(screen, operator, each);
  const codes = Object.values(screen.select).filter(
    (select) => !select.open && !place.inquiry && mayUse(screen, operator, select),
  );
  const openFields = screen.dataFields.filter(field);
  const rowsOpen = openFields.some((each) => each.repeats);
  const changes = openFields.length > 0 || (screen.dataFields.length === 0 && codes.length > 0);
  return {
    field,
    addRows: rowsOpen && codes.some((select) => select.adds),
    editRows: rowsOpen && codes.some((select) => select.edits),
    mode: changes ? (view.isNew ? 'ADD' : 'MODIFY') : 'INQUIRE',
  };
}

function takesTyping({ field, row }: Slot, filled: boolean, open: Openings): boolean {
  if (!field.input) return false;
  if (field.key || field.name === PATH_FIELD) return true;
  if (row === undefined) return open.field(field);
  if (field.name === SELECT_FIELD) return filled || open.addRows;
  return (filled ? open.editRows : open.addRows) && open.field(field);
}

function valueOf(screen: ScreenDefinition, field: FieldDefinition, values?: Values): Value {
  if (field.describes === undefined) return values?.[field.name] ?? null;
  const code = values?.[field.describes];
  return screen.fields[field.describes]?.codes?.[code ?? ''] ?? null;
}

export function screenField(
  { field, address, row }: Slot,
  value: Value,
  input: boolean,
  rowColour?: Colour,
): ScreenField {
  return {
    address,
    length: field.length,
    text: formatField(field, value, input),
    input,
    numeric: input && (field.type === 'id' || field.type === 'count'),
    hidden: field.type === 'password',
    intense: !input,
    colour: rowColour ?? field.colour,
    highlight: input ? 'underline' : undefined,
    name: field.name,
    row,
  };
}

function standingMessage(
  screen: ScreenDefinition,
  view: View<AnyScreen>,
  who: Who,
  isEmpty: boolean,
): Message | undefined {
  if (!mayUpdate(screen, who.operator)) return screen.browseMessage;
  if (view.message || !isEmpty) return view.message;
  return message('GP0120', 'THERE IS NOTHING TO LIST');
}

export function load(turn: Turn, who: Who, place: Place): Visit {
  const { host, db } = turn;
  const screen = host.catalog.screen(place.screenId);
  const view = host.program(screen.id).show(contextFor(turn, who, place.keys));
  const open = openings(screen, view, place, who);
  const found = pageOf(view, place, screen.rowCount);
  const rows = found.slice(0, screen.rowCount);
  const more = found.length > rows.length || (open.addRows && rows.length === screen.rowCount);
  const today: IsoDate = db.today;

  const header: Record<HeaderField, Value> = {
    screenId: screen.shownId,
    screenTitle: centred(screen.title, screen.fields.screenTitle?.length ?? 0),
    businessDate: formatDate(today),
    clock: null,
    signedOn: who.operator?.id ?? null,
    mode: open.mode,
    practice: host.practice ? 'PRACTICE' : null,
    pageNo: place.pages.length + 1,
    more: more ? 'MORE' : null,
  };
  const values: Values = { ...place.keys, ...view.defaults, ...view.values };
  const colours = rows.map((row) => view.rowStyle?.(row).colour);
  const fields = screen.slots.map((slot) => {
    const { field, row } = slot;
    const source = row === undefined ? (field.name in header ? header : values) : rows[row];
    const input = takesTyping(slot, source !== undefined, open);
    const colour = row === undefined ? undefined : colours[row];
    return screenField(slot, valueOf(screen, field, source), input, colour);
  });

  const isEmptyList = view.rows !== undefined && rows.length === 0 && !open.addRows;
  return {
    place,
    screen,
    view,
    values,
    rows,
    more,
    fields,
    auditMark: auditMark(db.store),
    today,
    message: standingMessage(screen, view, who, isEmptyList),
    typed: NOTHING_TYPED,
  };
}

function centred(text: string, width: number): string {
  return text.padStart(Math.floor((width + text.length) / 2));
}
