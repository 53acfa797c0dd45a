/** Files that Greenpath writes for other systems. */
import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { stringify } from 'csv-stringify/sync';
import { formatAmount } from '../../core/amounts.js';
import type { Cents } from '../../core/money.js';
import type { Records } from '../../store/records.js';

export type CsvCell = string | number | null | { readonly cents: Cents };

const OWNER_ONLY = 0o600;

function csvText(cell: CsvCell): string {
  if (typeof cell === 'string') return /^[=+\-@'\t\r]/.test(cell) ? `'${cell}` : cell;
  if (typeof cell === 'number') return String(cell);
  return cell === null ? '' : formatAmount(cell.cents).replaceAll(',', '');
}

/** RFC 4180. Text that a spreadsheet would take for a formula gets an apostrophe; amounts never do. */
export function csvOf(rows: readonly (readonly CsvCell[])[]): string {
  return stringify(
    rows.map((row) => row.map(csvText)),
    { record_delimiter: 'windows' },
  );
}

/** A reader sees the whole file or none of it. */
export function writeWhole(file: string, content: string | Uint8Array): void {
  const partial = `${file}.partial`;
  writeFileSync(partial, content, { mode: OWNER_ONLY, flush: true });
  renameSync(partial, file);
}

/** Writes into the folder beside the database, and returns the file's path. */
export function writeOutFile(db: Records, name: string, content: string): string {
  const file = join(`${db.store.file}-out`, name);
  mkdirSync(dirname(file), { recursive: true });
  writeWhole(file, content);
  return file;
}
