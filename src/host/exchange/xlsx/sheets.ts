/** Follows a workbook's relationships to its sheets. */
import { posix } from 'node:path';
import { Failure } from '../../../core/refusal.js';
import type { PackedRow } from '../packed-row.js';
import { numberFormats } from './formats.js';
import { Parts } from './parts.js';
import { sharedTexts, sheetRows } from './rows.js';

const LARGEST_UNPACKED_MB = 500;
const WORKBOOK = 'xl/workbook.xml';

export async function sheetsOf(name: string, bytes: Buffer): Promise<PackedRow[][]> {
  const parts = await Parts.of(bytes);
  if (parts.unpackedBytes > LARGEST_UNPACKED_MB * 2 ** 20)
    throw new Failure(`${name} unpacks to more than ${LARGEST_UNPACKED_MB} MB. Split it.`);
  const [properties] = await parts.elements(WORKBOOK, 'workbookPr');
  const related = await parts.elements('xl/_rels/workbook.xml.rels', 'Relationship');
  const pathsOf = (type: string, only?: string): string[] =>
    related
      .filter(({ Id, Type }) => Type?.endsWith(`/${type}`) && (only ?? Id) === Id)
      .map(({ Target = '' }) => posix.resolve('/xl', Target).slice(1));
  const [texts, styles] = ['sharedStrings', 'styles'].map((type) =>
    [...pathsOf(type), `xl/${type}.xml`].find((path) => parts.has(path)),
  );
  const shared = {
    texts: texts ? await sharedTexts(parts, texts) : [],
    formats: styles ? await numberFormats(parts, styles) : [],
    countsFrom1904: ['1', 'true'].includes(properties?.date1904 ?? ''),
  };
  const listed = await parts.elements(WORKBOOK, 'sheet');
  const sheets: PackedRow[][] = [];
  for (const path of new Set(listed.flatMap(({ id = '' }) => pathsOf('worksheet', id))))
    sheets.push(await sheetRows(parts, path, shared));
  return sheets;
}
