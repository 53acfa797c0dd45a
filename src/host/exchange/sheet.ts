/** Finds the table in a file as people save them: any usual encoding or separator, under any title. */
import { isUtf8 } from 'node:buffer';
import { CsvError, parse } from 'csv-parse/sync';
import { decodeText, encodingOf } from '../../core/encoding.js';
import { Failure } from '../../core/refusal.js';
import { searchKey } from '../../core/text.js';
import { decodeCodePage } from './code-pages.js';

export interface SourceFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface SheetRow {
  /** As a spreadsheet numbers it, from 1. */
  readonly number: number;
  readonly cells: readonly string[];
}

export interface Sheet {
  readonly header: SheetRow;
  readonly rows: readonly SheetRow[];
}

const SEPARATORS = [',', ';', '\t', '|'];
const ROWS_ABOVE_HEADER = 30;
const WINDOWS_1252 = 1252;
const BYTE_ORDER_MARK = 0xef;

/** The form in which headings are compared: no case, blanks or punctuation. */
export function headingKey(heading: string): string {
  return searchKey(heading).replaceAll(' ', '');
}

function textOf({ name, bytes }: SourceFile): string {
  const isLegacy = encodingOf(bytes) === 'utf-8' && bytes[0] !== BYTE_ORDER_MARK && !isUtf8(bytes);
  const text = isLegacy ? decodeCodePage(bytes, WINDOWS_1252) : decodeText(bytes, name);
  // Old programs end a file with Ctrl+Z.
  return text.endsWith('\x1a') ? text.slice(0, -1) : text;
}

function parsed(text: string, delimiter: string, to?: number): string[][] {
  return parse(text, {
    delimiter,
    to,
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
    relax_quotes: true,
    ltrim: true,
    skip_records_with_error: to !== undefined,
  });
}

function knownHeadings(cells: readonly string[], headings: ReadonlySet<string>): number {
  return cells.filter((cell) => headings.has(headingKey(cell))).length;
}

/** The first of the top rows that has the most known headings. */
function headerIn(
  grid: readonly string[][],
  headings: ReadonlySet<string>,
): { index: number; known: number } {
  const counts = grid.slice(0, ROWS_ABOVE_HEADER).map((cells) => knownHeadings(cells, headings));
  const known = Math.max(0, ...counts);
  return { index: counts.indexOf(known), known };
}

function gridOf(file: SourceFile, headings: ReadonlySet<string>): string[][] {
  const text = textOf(file);
  const fits = SEPARATORS.map(
    (separator) => headerIn(parsed(text, separator, ROWS_ABOVE_HEADER), headings).known,
  );
  try {
    return parsed(text, SEPARATORS[fits.indexOf(Math.max(...fits))] ?? ',');
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const row = Number(error.records) + 1;
    throw new Failure(
      `${file.name} row ${row}: a quotation mark is not closed where it should be.`,
    );
  }
}

/** `headings` are the known ones, as `headingKey` gives them. Without any of them there is no table. */
export function readSheet(file: SourceFile, headings: ReadonlySet<string>): Sheet | undefined {
  const grid = gridOf(file, headings);
  const { index, known } = headerIn(grid, headings);
  const [header, ...rows] = grid.map((cells, at) => ({ number: at + 1, cells })).slice(index);
  if (known === 0 || !header) return undefined;
  return { header, rows: rows.filter(({ cells }) => cells.some((cell) => cell.trim() !== '')) };
}
