/** Field 1, and what each action allows. */
import { FIELD_NAMES, isOneOf } from '../fields.js';
import { isChanged, isTouched } from '../form.js';
import { type Edit, edit, needed } from './edit.js';

const CLOSING_FIELDS = ['action', 'xixEnd', 'diversionEnd', 'closeDate', 'closeReason'];

/** Whether the form is for this DCN at all. Page 1 is enough to tell. */
export const caseEdits: readonly Edit[] = [
  edit(
    'AC0102',
    ['action'],
    'MUST BE A FOR A CHILD WHO HAS NEVER HAD A CASE',
    ({ state, keyed }) => state === 'NONE' && isOneOf(keyed.action, 'B', 'C', 'D', 'C/D'),
  ),
  edit(
    'AC0103',
    ['action'],
    'MUST BE C, D OR C/D WHILE THE CASE IS OPEN',
    ({ state, opening }) => state === 'OPEN' && opening,
  ),
  edit(
    'AC0104',
    ['action'],
    'MUST BE B FOR A CLOSED CASE. CENTRAL OFFICE MAY USE C',
    ({ state, keyed, central }) =>
      state === 'CLOSED' && isOneOf(keyed.action, 'A', 'D', 'C/D', ...(central ? [] : ['C'])),
  ),
  edit(
    'AC0107',
    ['lastName', 'firstName', 'birthDate'],
    "IS NOT THIS DCN'S. FOR A NEW CHILD, ERASE THE DCN",
    (form, field) => form.keyed.action === 'A' && field in form.before && isChanged(form, field),
  ),
];

/** Until these pass, no other edit can make sense of the form. */
export const actionEdits: readonly Edit[] = [
  needed('AC0101', ['action'], 'IS NEEDED: A OPEN, B REOPEN, C UPDATE, D CLOSE OR C/D', () => true),
  edit(
    'AC0105',
    ['action'],
    'MUST BE C/D TO CLOSE AND CHANGE OTHER FIELDS',
    (form) =>
      form.keyed.action === 'D' &&
      FIELD_NAMES.some((name) => isTouched(form, name) && !CLOSING_FIELDS.includes(name)),
  ),
  edit(
    'AC0106',
    ['action'],
    'IS C, SO KEY AT LEAST ONE OTHER FIELD',
    (form) =>
      form.keyed.action === 'C' && FIELD_NAMES.filter((name) => isTouched(form, name)).length === 1,
  ),
];
