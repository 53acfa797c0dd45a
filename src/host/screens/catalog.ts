import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type CompiledScreen, type FieldDefinition, PATH_FIELD, type ScreenDefinition, type ScreenSummary, SELECT_FIELD } from './definition.js';

export const INDEX_FILE = '_index.json';

/** The built screens. Each is read when first shown, so their number does not slow start-up. */
export class Catalog {
  private readonly loaded = new Map<string, ScreenDefinition>();
  private index: readonly ScreenSummary[] | undefined;

  constructor(private readonly folder: string) {}

  get summaries(): readonly ScreenSummary[] {
    this.index ??= this.read<ScreenSummary[]>(INDEX_FILE);
    return this.index;
  }

  byPath(path: string): ScreenSummary | undefined {
    return this.summaries.find((summary) => summary.path === path);
  }

  screen(id: string): ScreenDefinition {
    let definition = this.loaded.get(id);
    if (!definition) {
      definition = link(this.read<CompiledScreen>(`${id}.json`));
      this.loaded.set(id, definition);
    }
    return definition;
  }

  private read<Content>(name: string): Content {
    return JSON.parse(readFileSync(join(this.folder, name), 'utf8')) as Content;
  }
}

function link(screen: CompiledScreen): ScreenDefinition {
  const slots = screen.places.map(({ name, address, row }) => ({
    address,
    row,
    field: screen.fields[name] as FieldDefinition,
  }));
  const fields = Object.values(screen.fields);
  const isData = ({ input, key, name }: FieldDefinition): boolean =>
    input && !key && name !== SELECT_FIELD && name !== PATH_FIELD;
  return {
    ...screen,
    slots,
    keyFields: fields.filter((field) => field.key),
    dataFields: fields.filter(isData),
    clockSlot: slots.findIndex((slot) => slot.field.name === 'clock'),
  };
}
