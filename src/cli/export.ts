import { Failure } from '../core/refusal.js';
import { showable } from '../core/text.js';
import { inBlocks, writeWhole } from '../host/exchange/out-files.js';
import { commandRecords, type DatabaseOption, openDatabase } from './database.js';
import { kindNamed } from './kinds.js';

interface ExportOptions extends DatabaseOption {
  readonly kind: string;
  readonly file?: string;
}

export async function exportFile({ kind: name, file, db: database }: ExportOptions): Promise<void> {
  const kind = await kindNamed(name);
  if (!('write' in kind)) throw new Failure(`${kind.kind} cannot be exported.`);
  const db = commandRecords(openDatabase(database), 'export');
  db.store.read(() => {
    const pieces = kind.write(db, (line) => console.error(showable(line)));
    if (file !== undefined) writeWhole(file, pieces);
    else for (const block of inBlocks(pieces)) process.stdout.write(block);
  });
}
