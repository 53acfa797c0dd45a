/** Joins each pictured field to what the screen file and the frame say about it. */
import { type FieldDefinition, SELECT_FIELD } from '../definition.js';
import type { PicturedField } from './picture.js';
import type { CodesFile, FieldFile, FrameFile, ScreenFile } from './schemas.js';
import type { Source } from './source.js';

const NARROWEST = { date: 10, moment: 16 } as const;

const NOWHERE = { address: 0, length: 0, input: false, line: 0 };

export interface FieldSources {
  readonly screen: Source<ScreenFile>;
  readonly frame: FrameFile;
  readonly tables: CodesFile;
}

/** `endDate` is END DATE. */
function labelFromName(name: string): string {
  return name.replace(/[A-Z]/g, ' $&').toUpperCase();
}

function descriptions(entries: CodesFile[string]): Record<string, string> {
  const pairs = Object.entries(entries).map(([code, entry]): [string, string] => [
    code,
    typeof entry === 'string' ? entry : entry.text,
  ]);
  return Object.fromEntries(pairs);
}

function selectField(screen: ScreenFile): Partial<FieldDefinition> {
  const codes = Object.entries(screen.select).map(([code, { help }]): [string, string] => [
    code,
    help,
  ]);
  const help = 'Says what to do with this row.';
  return { type: 'code', label: 'SEL', help, codes: Object.fromEntries(codes) };
}

export function plainField(pictured: PicturedField): FieldDefinition {
  const { name, length, input, caption } = pictured;
  const label = caption ?? labelFromName(name);
  return { name, label, type: 'text', length, input, repeats: pictured.row !== undefined };
}

function defineField(pictured: PicturedField, sources: FieldSources): FieldDefinition {
  const { name } = pictured;
  const { screen, frame, tables } = sources;
  if (name === SELECT_FIELD) return { ...plainField(pictured), ...selectField(screen.content) };
  const { table, ...stated }: FieldFile = { ...frame.fields[name], ...screen.content.fields[name] };
  const takesStar = screen.content.starDeletes && pictured.input && !stated.key;
  const field = { ...plainField(pictured), ...stated, ...(takesStar ? { takesStar } : {}) };
  if (table === undefined) return field;
  const entries = tables[table] ?? screen.fail(['fields', name], `no code table is named ${table}`);
  const asking =
    frame.askableCodes && !field.input && !field.key ? { input: true, askable: true } : {};
  return { ...field, ...asking, type: 'code', codes: descriptions(entries) };
}

function faultOf(field: FieldDefinition, all: Record<string, FieldDefinition>): string | undefined {
  if (field.input && !field.askable && !field.help) return 'is an input, so it needs help';
  if (field.type === 'code' && !field.codes) return 'is a code, so it needs a table';
  if (field.key && field.repeats) return 'repeats, so it cannot be a key';
  if (field.type === 'date' || field.type === 'moment') {
    const narrowest = field.format?.length ?? NARROWEST[field.type];
    if (field.length < narrowest) return `needs ${narrowest} columns`;
  }
  let shown = Object.keys(field.codes ?? {});
  if (field.describes !== undefined) {
    const codes = all[field.describes]?.codes;
    if (!codes) return `describes ${field.describes}, which is not a code on this screen`;
    shown = Object.values(codes);
  }
  const tooWide = shown.find((text) => text.length > field.length);
  return tooWide === undefined ? undefined : `is too narrow for "${tooWide}"`;
}

export function defineFields(
  pictured: readonly PicturedField[],
  sources: FieldSources,
  reserved: readonly string[],
): Record<string, FieldDefinition> {
  const { screen } = sources;
  const firsts = pictured.filter((field) => !field.row);
  const failAt = (field: PicturedField, cause: string): never =>
    screen.failAtLine(screen.lineOf(['picture']) + 1 + field.line, `${field.name} ${cause}`);

  const fields: Record<string, FieldDefinition> = {};
  for (const field of firsts) {
    if (!/^[a-z][A-Za-z0-9]*$/.test(field.name)) failAt(field, 'is not a camelCase name');
    if (reserved.includes(field.name)) failAt(field, 'is a name that the frame uses');
    if (Object.hasOwn(fields, field.name)) failAt(field, 'is in the picture twice');
    fields[field.name] = defineField(field, sources);
  }
  for (const field of firsts) {
    const fault = faultOf(fields[field.name] as FieldDefinition, fields);
    if (fault) failAt(field, fault);
  }
  for (const [name, { unseen }] of Object.entries(screen.content.fields)) {
    if (unseen) fields[name] = { ...defineField({ ...NOWHERE, name }, sources), key: true };
    if (!fields[name]) screen.fail(['fields', name], `${name} is not in the picture`);
  }
  if (Object.keys(screen.content.select).length > 0 !== Boolean(fields[SELECT_FIELD]?.repeats)) {
    screen.fail(['select'], `select codes and a repeating ${SELECT_FIELD} field go together`);
  }
  return fields;
}
