/** Writes each screen's fields as a TypeScript type, so `tsc` catches a program that misnames one. */
import {
  type CompiledScreen,
  type FieldDefinition,
  HEADER_FIELDS,
  HOST_ACTIONS,
  MESSAGE_FIELD,
  PATH_FIELD,
  SELECT_FIELD,
} from '../definition.js';

const HOST_FILLED: readonly string[] = [...HEADER_FIELDS, MESSAGE_FIELD, PATH_FIELD, SELECT_FIELD];
const HEADING = '// Generated from the screen files by `npm run build`. Do not edit.\n';

function union(words: readonly string[]): string {
  return words.map((word) => `'${word}'`).join(' | ') || 'never';
}

function baseType(field: FieldDefinition): string {
  return ['id', 'count', 'money', 'percent'].includes(field.type) ? 'number' : 'string';
}

function shownMember(field: FieldDefinition): string {
  return `${field.name}${(field.input && !field.askable) || field.unseen ? '?' : ''}: ${baseType(field)} | null`;
}

function enteredMember(field: FieldDefinition): string {
  const type = field.codes ? union(Object.keys(field.codes)) : baseType(field);
  return `${field.name}: ${type}${field.required && !field.key ? '' : ' | null'}`;
}

function shape(fields: FieldDefinition[], member: (field: FieldDefinition) => string): string {
  return fields.length === 0 ? 'object' : `{ ${fields.map(member).join('; ')} }`;
}

function screenType(screen: CompiledScreen): string {
  const own = Object.values(screen.fields).filter(
    (field) => !HOST_FILLED.includes(field.name) && field.describes === undefined,
  );
  const form = own.filter((field) => !field.repeats);
  const row = own.filter((field) => field.repeats);
  const isEntered = (field: FieldDefinition): boolean =>
    field.input && !field.key && !field.askable;
  const codes = Object.entries(screen.select).filter(([, select]) => !select.open);
  const actions = Object.values(screen.keys)
    .flatMap((key) => key?.action ?? [])
    .filter((action) => !(HOST_ACTIONS as readonly string[]).includes(action));
  const members = {
    id: union([screen.id]),
    keys: shape(
      form.filter((field) => field.key),
      enteredMember,
    ),
    shown: shape(form, shownMember),
    row: shape(row, shownMember),
    entry: shape(form.filter(isEntered), enteredMember),
    rowEntry: shape(row.filter(isEntered), enteredMember),
    addCode: union(codes.filter(([, select]) => select.adds).map(([code]) => code)),
    rowCode: union(codes.filter(([, select]) => !select.adds).map(([code]) => code)),
    action: union(actions),
  };
  const lines = Object.entries(members).map(([name, type]) => `  ${name}: ${type};\n`);
  return `export interface ${screen.id} {\n${lines.join('')}}\n`;
}

export function typingsFor(screens: readonly CompiledScreen[]): string {
  return [HEADING, ...screens.map(screenType)].join('\n');
}
