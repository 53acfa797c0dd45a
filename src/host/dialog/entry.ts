/** Parses and checks everything typed, before any program sees it. */
import { type Problem, Refusal, refuseIfAny } from '../../core/refusal.js';
import type { AnyScreen, Entry, SelectedRow } from '../program.js';
import {
  SELECT_FIELD,
  type SelectDefinition,
  type Slot,
  type Value,
  type Values,
} from '../screens/definition.js';
import { parseField } from '../screens/field-types.js';
import { mayUse, needsRole } from './access.js';
import { formValue } from './load.js';
import type { SessionState, Visit } from './state.js';
import { dataTyping, type Selection, selections } from './typing.js';

interface Reading {
  readonly values: Values;
  readonly changed: ReadonlySet<string>;
  readonly problems: readonly Problem[];
}

type IndexedRow = SelectedRow<AnyScreen, Values> & { readonly index: number };

/** Reads those of `slots` that are on the form, or on one row. An untouched one keeps its value. */
export function readFields(
  visit: Visit,
  slots: readonly Slot[],
  row?: number,
  enforceRequired = true,
): Reading {
  const values: Record<string, Value> = {};
  const changed = new Set<string>();
  const problems: Problem[] = [];
  for (const slot of slots) {
    if (slot.row !== row) continue;
    const { field, index } = slot;
    const { name } = field;
    const before = row === undefined ? formValue(visit, name) : (visit.rows[row]?.[name] ?? null);
    const text = visit.typed.get(index);
    const parsed = text === undefined ? { value: before } : parseField(field, text, visit.today);
    if (!('value' in parsed)) {
      problems.push({ id: parsed.id, text: parsed.text, field: name, row });
      continue;
    }
    values[name] = parsed.value;
    if (parsed.value !== before) changed.add(name);
    if (enforceRequired && field.required && parsed.value === null && visit.fields[index]?.input) {
      problems.push({
        id: 'GP0211',
        text: `${field.label} IS REQUIRED. TYPE IT`,
        field: name,
        row,
      });
    }
  }
  return { values, changed, problems };
}

function codesThat(visit: Visit, test: (select: SelectDefinition) => unknown): string {
  const entries = Object.entries(visit.screen.select).filter(([, select]) => test(select));
  return entries.map(([code]) => code).join(', ');
}

/** What is wrong with a select code where it stands, if anything. */
export function selectionFault(state: SessionState, selection: Selection): Problem | undefined {
  const { visit } = state;
  const { code, select, row } = selection;
  const fault = (id: string, text: string): Problem => ({ id, text, field: SELECT_FIELD, row });
  if (!select) {
    return fault('GP0220', `${code} IS NOT A SELECT CODE HERE. USE ${codesThat(visit, Boolean)}`);
  }
  const filled = visit.rows[row] !== undefined;
  if (select.adds && filled) return fault('GP0221', `${code} ADDS A ROW. TYPE IT ON AN EMPTY ONE`);
  if (!select.adds && !filled) {
    const adding = codesThat(visit, (each) => each.adds);
    return fault('GP0222', `THAT ROW IS EMPTY. TYPE ${adding} THERE TO ADD ONE`);
  }
  return undefined;
}

function permissionFaults(state: SessionState): Problem[] {
  const { visit, operator } = state;
  const barred = (part: { roles?: readonly string[] }): boolean =>
    !mayUse(visit.screen, operator, part);
  const codes = selections(visit).flatMap(({ code, select, row }) =>
    select && barred(select)
      ? [{ ...needsRole(code, select.roles), field: SELECT_FIELD, row }]
      : [],
  );
  const fields = dataTyping(visit).flatMap(({ field, row }) =>
    barred(field) ? [{ ...needsRole(field.label, field.roles), field: field.name, row }] : [],
  );
  return [...codes, ...fields];
}

/** Typing on a row counts only with a select code that takes it. */
function strayTyping(visit: Visit): Problem[] {
  const takers = selections(visit).filter(({ select }) => !select || select.adds || select.edits);
  const typedRows = new Set(dataTyping(visit).flatMap(({ row }) => row ?? []));
  const strays = [...typedRows].filter((row) => !takers.some((taker) => taker.row === row));
  return strays.map((row) => {
    const code = codesThat(visit, (select) => (visit.rows[row] ? select.edits : select.adds));
    const text = `THIS ROW HAS TYPING. PUT ${code} IN ITS SEL FIELD TO SAVE IT`;
    return { id: 'GP0223', text, field: SELECT_FIELD, row };
  });
}

function eachRowOf(rows: readonly IndexedRow[]): Entry<AnyScreen>['eachRow'] {
  return (work) => {
    const problems: Problem[] = [];
    const results = rows.flatMap((row) => {
      try {
        return [work(row)];
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        problems.push(...error.problems.map((each) => ({ ...each, row: row.index })));
        return [];
      }
    });
    refuseIfAny(problems);
    return results;
  };
}

/** Gives every problem at once, so that every wrong field is highlighted. */
export function readEntry(state: SessionState): Entry<AnyScreen> | Pick<Reading, 'problems'> {
  const { visit } = state;
  const { dataSlots } = visit.screen;
  const isTyped = visit.typed.size > 0;
  if (isTyped) refuseIfAny(permissionFaults(state));
  const form = readFields(visit, dataSlots);
  const problems = form.problems.concat(isTyped ? strayTyping(visit) : []);
  const rows: IndexedRow[] = [];
  for (const selection of selections(visit)) {
    const { row, code, select } = selection;
    const fault = selectionFault(state, selection);
    const reading = readFields(visit, dataSlots, row, Boolean(select?.adds ?? select?.edits));
    problems.push(...(fault ? [fault] : reading.problems));
    const { values, changed } = reading;
    rows.push({ code, values, changed, shown: visit.rows[row], index: row });
  }
  if (problems.length > 0) return { problems };
  const isNew = visit.view.isNew ?? false;
  return { isNew, values: form.values, changed: form.changed, rows, eachRow: eachRowOf(rows) };
}
