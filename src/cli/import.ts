import { Failure } from '../core/refusal.js';
import { showable } from '../core/text.js';
import type { Loaded, ReadingOptions } from '../host/exchange/kind.js';
import { loadTable } from '../host/exchange/load-table.js';
import { type AnyKind, readTable } from '../host/exchange/read-table.js';
import { Catalog } from '../host/screens/catalog.js';
import { CATALOG_FOLDER } from '../installation.js';
import { allFeatures, commandRecords, type DatabaseOption, openDatabase } from './database.js';
import { readSource } from './files.js';

interface ImportOptions extends DatabaseOption, ReadingOptions {
  readonly kind: string;
  readonly file: string;
  readonly dryRun?: boolean;
}

export async function importFile(options: ImportOptions): Promise<void> {
  // Each kind's row type is tied to its own columns; here they are all alike.
  const kinds = (await allFeatures()).flatMap((each) => each.kinds ?? []) as unknown as AnyKind[];
  const kind = kinds.find((each) => each.kind === options.kind.toLowerCase());
  if (!kind) {
    const names = kinds.map((each) => each.kind).join(', ');
    throw new Failure(`there is no kind of file named ${options.kind}. The kinds are: ${names}`);
  }
  const file = readSource(options.file);
  const store = openDatabase(options.db, { thorough: true });
  const db = commandRecords(store, 'import');
  const table = readTable(file, kind, {
    catalog: new Catalog(CATALOG_FOLDER),
    today: db.today,
    options,
  });
  const load = (): Record<Loaded, number> => loadTable(db, file.name, kind, table);
  const { added, changed, unchanged } = store.write(() =>
    options.dryRun ? store.rehearse(load) : load(),
  );
  if (table.ignored.length > 0)
    console.log(showable(`Columns not read: ${table.ignored.join(', ')}.`));
  console.log(`${kind.kind}: ${added} added, ${changed} changed, ${unchanged} unchanged.`);
  if (options.dryRun) console.log('This was a dry run: nothing was saved.');
}
