import { showable } from '../core/text.js';
import type { ReadingOptions, SourceFile } from '../host/exchange/kind.js';
import { loadTable } from '../host/exchange/load-table.js';
import { type AnyKind, readTable } from '../host/exchange/read-table.js';
import { Catalog } from '../host/screens/catalog.js';
import { CATALOG_FOLDER } from '../installation.js';
import type { Records } from '../store/records.js';
import { commandRecords, type DatabaseOption, openDatabase } from './database.js';
import { readSource } from './files.js';
import { kindNamed } from './kinds.js';

interface ImportOptions extends DatabaseOption, ReadingOptions {
  readonly kind: string;
  readonly file: string;
  readonly dryRun?: boolean;
}

/** The file is read before the write lock is taken. */
function tableLoader(
  db: Records,
  file: SourceFile,
  kind: AnyKind,
  options: ReadingOptions,
): () => string[] {
  const table = readTable(file, kind, {
    catalog: new Catalog(CATALOG_FOLDER),
    today: db.today,
    options,
  });
  return () => {
    const { added, changed, unchanged } = loadTable(db, file.name, kind, table);
    return [
      ...(table.ignored.length > 0 ? [`Columns not read: ${table.ignored.join(', ')}.`] : []),
      `${kind.kind}: ${added} added, ${changed} changed, ${unchanged} unchanged.`,
    ];
  };
}

export async function importFile(options: ImportOptions): Promise<void> {
  const kind = await kindNamed(options.kind);
  const file = readSource(options.file);
  const store = openDatabase(options.db, { thorough: true });
  const db = commandRecords(store, 'import');
  const load =
    'read' in kind ? (): string[] => kind.read(db, file) : tableLoader(db, file, kind, options);
  const lines = store.write(() => (options.dryRun ? store.rehearse(load) : load()));
  for (const line of lines) console.log(showable(line));
  if (options.dryRun) console.log('This was a dry run: nothing was saved.');
}
