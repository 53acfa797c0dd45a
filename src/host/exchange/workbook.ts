/** Reads the cells of an xlsx file as the text that a CSV file would have. */
import { unzipSync } from 'fflate';
import { errorText, Failure } from '../../core/refusal.js';
import type { SourceFile } from './kind.js';
import { withShownText } from './workbook-marks.js';

const ZIP_MARK = 'PK\x03\x04';
const OLD_EXCEL_MARK = '\xd0\xcf\x11\xe0';
const LARGEST_UNPACKED_MB = 500;
/** Excel's own precision. Beyond it, a binary fraction has digits that nobody typed. */
const SIGNIFICANT_DIGITS = 15;

function unpackedBytes(bytes: Uint8Array): number {
  let total = 0;
  unzipSync(bytes, {
    filter({ originalSize }) {
      total += originalSize;
      return false;
    },
  });
  return total;
}

function cellText(cell: unknown): string {
  if (cell instanceof Date) return cell.toISOString().slice(0, 10);
  if (typeof cell === 'number') return String(Number(cell.toPrecision(SIGNIFICANT_DIGITS)));
  if (typeof cell === 'boolean') return cell ? 'Y' : 'N';
  return typeof cell === 'string' ? cell : '';
}

/** Any other file is returned as it is. */
export async function withSheets(file: SourceFile): Promise<SourceFile> {
  const bytes = Buffer.from(file.bytes.buffer, file.bytes.byteOffset, file.bytes.length);
  const mark = bytes.toString('latin1', 0, ZIP_MARK.length);
  if (mark === OLD_EXCEL_MARK)
    throw new Failure(
      `${file.name} is an old .xls workbook, or has a password. Save it as plain .xlsx or CSV.`,
    );
  if (mark !== ZIP_MARK) return file;
  try {
    if (unpackedBytes(bytes) > LARGEST_UNPACKED_MB * 2 ** 20)
      throw new Failure(`${file.name} unpacks to more than ${LARGEST_UNPACKED_MB} MB. Split it.`);
    const { default: readWorkbook } = await import('read-excel-file/node');
    const sheets = await readWorkbook(withShownText(bytes));
    return { ...file, sheets: sheets.map(({ data }) => data.map((row) => row.map(cellText))) };
  } catch (error) {
    if (error instanceof Failure) throw error;
    throw new Failure(
      `${file.name} is not an xlsx workbook that can be read (${errorText(error)}). Save it as .xlsx or CSV.`,
    );
  }
}
