/** Finds the table in a file as people save them: any usual encoding or separator, under any title. */
import { CsvError, parse } from 'csv-parse/sync';
import { Failure } from '../../core/refusal.js';
import { searchKey } from '../../core/text.js';
import { textOfFile } from './code-pages.js';
import type { SourceFile } from './kind.js';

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
const MOST_ROWS = 1_000_000;

/** The form in which headings are compared: no case, blanks or punctuation. */
export function headingKey(heading: string): string {
  return searchKey(heading).replaceAll(' ', '');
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

function requireFewRows({ name }: SourceFile, rows: number): void {
  if (rows > MOST_ROWS + ROWS_ABOVE_HEADER)
    throw new Failure(`${name} has more than ${MOST_ROWS.toLocaleString('en-US')} rows. Split it.`);
}

function gridOf(file: SourceFile, headings: ReadonlySet<string>): string[][] {
  if (file.sheets) {
    const fits = file.sheets.map((grid) => headerIn(grid, headings).known);
    const best = file.sheets.filter((_, index) => fits[index] === Math.max(1, ...fits));
    if (best.length > 1)
      throw new Failure(
        `${file.name} has ${best.length} sheets with these headings. Save the one to load as a file of its own.`,
      );
    requireFewRows(file, best[0]?.length ?? 0);
    return best[0] ?? [];
  }
  const text = textOfFile(file);
  requireFewRows(file, text.split(/\r\n?|\n/, MOST_ROWS + ROWS_ABOVE_HEADER + 1).length);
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
