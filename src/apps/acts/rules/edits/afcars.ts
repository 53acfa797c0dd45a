/** Sections D and E, which the federal AFCARS report draws on. */
import { type FieldName, fieldsFrom, isOneOf } from '../fields.js';
import type { Form } from '../form.js';
import { barred, type Edit, edit, needed } from './edit.js';

const CARETAKERS = fieldsFrom('motherYear', 'maleYear');
const CONDITIONS = fieldsFrom('childDisability', 'parentDeath');
const MEDICAL_NEEDS = fieldsFrom('needPhysical', 'needOther');
const MEDICAL = '4';

function needsSectionD({ now }: Form): boolean {
  return isOneOf(now.legalStatus, '1', '2', '3', '4');
}

function countOf({ now }: Form, names: readonly FieldName[]): number {
  return names.filter((name) => name in now).length;
}

function lacksOneCaretaker(form: Form, structure: string, ...names: FieldName[]): boolean {
  const isRight = countOf(form, CARETAKERS) === 1 && countOf(form, names) === 1;
  return form.now.removalFamily === structure && !isRight;
}

export const afcarsEdits: readonly Edit[] = [
  needed(
    'AC0601',
    ['removalFamily', 'everAdopted', ...fieldsFrom('physical', 'otherCare')],
    'IS NEEDED FOR LEGAL STATUS 1 TO 4',
    needsSectionD,
  ),
  needed(
    'AC0602',
    ['adoptionAge'],
    'IS NEEDED WHEN FIELD 62 IS Y',
    ({ now }) => now.everAdopted === 'Y',
  ),
  barred(
    'AC0603',
    ['adoptionAge'],
    'IS ONLY FOR A CHILD WITH Y IN FIELD 62',
    ({ now }) => now.everAdopted !== 'Y',
  ),
  edit(
    'AC0604',
    ['removalFamily'],
    'IS A COUPLE, SO KEY TWO OF FIELDS 64-67',
    (form) => isOneOf(form.now.removalFamily, '1', '2') && countOf(form, CARETAKERS) !== 2,
  ),
  edit(
    'AC0605',
    ['removalFamily'],
    'IS SINGLE: KEY ONE OF 64 AND 66 FOR 3, 65 AND 67 FOR 4',
    (form) =>
      lacksOneCaretaker(form, '3', 'motherYear', 'femaleYear') ||
      lacksOneCaretaker(form, '4', 'fatherYear', 'maleYear'),
  ),
  barred(
    'AC0606',
    CARETAKERS,
    'NEEDS A FAMILY STRUCTURE OF 1 TO 4 IN FIELD 61',
    ({ now }) => (now.removalFamily ?? '5') === '5',
  ),
  edit(
    'AC0607',
    ['emotional'],
    'MUST BE 3, SEVERE, FOR PLACEMENT TYPE CFP',
    ({ now, isPastLine }) => !isPastLine && now.type === 'CFP' && now.emotional !== '3',
  ),
  edit(
    'AC0608',
    ['childDisability'],
    'OR ANOTHER OF 74-88 NEEDS AN X FOR LEGAL STATUS 1 TO 4',
    (form) => needsSectionD(form) && countOf(form, CONDITIONS) === 0,
  ),
  edit(
    'AC0609',
    ['childDisability'],
    'NEEDS A DIAGNOSIS, 1 TO 3, IN ONE OF FIELDS 69-73',
    ({ now }) =>
      'childDisability' in now &&
      !fieldsFrom('physical', 'otherCare').some((name) =>
        isOneOf(String(now[name]), '1', '2', '3'),
      ),
  ),
  needed(
    'AC0610',
    fieldsFrom('placedFrom', 'specialNeed'),
    'IS NEEDED ONCE THE ADOPTION IS FINAL (LEGAL STATUS 5)',
    ({ now }) => now.legalStatus === '5',
  ),
  edit(
    'AC0611',
    ['specialNeed'],
    'IS 4, SO MARK ONE OR MORE OF FIELDS 96-100',
    (form) => form.now.specialNeed === MEDICAL && countOf(form, MEDICAL_NEEDS) === 0,
  ),
  barred(
    'AC0612',
    MEDICAL_NEEDS,
    'IS MARKED ONLY WHEN FIELD 95 IS 4',
    ({ now }) => now.specialNeed !== MEDICAL,
  ),
];
