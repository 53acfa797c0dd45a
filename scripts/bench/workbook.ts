/** A CSV as a spreadsheet would save it: numbers as numbers, and text in a shared table. */
import { parse } from 'csv-parse/sync';
import { strToU8, zipSync } from 'fflate';

const RELATIONSHIP = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const LETTERS = 26;

function columnName(index: number): string {
  const before = index < LETTERS ? '' : columnName(Math.floor(index / LETTERS) - 1);
  return before + String.fromCharCode('A'.charCodeAt(0) + (index % LETTERS));
}

export function workbookOf(csv: string): Uint8Array {
  const texts = new Map<string, number>();
  function cell(text: string, at: string): string {
    if (text === '') return '';
    if (/^[1-9]\d*(\.\d+)?$/.test(text)) return `<c r="${at}"><v>${text}</v></c>`;
    if (!texts.has(text)) texts.set(text, texts.size);
    return `<c r="${at}" t="s"><v>${texts.get(text)}</v></c>`;
  }
  const rows = parse(csv, { bom: true }).map((cells, row) => {
    const content = cells.map((text, column) => cell(text, `${columnName(column)}${row + 1}`));
    return `<row r="${row + 1}">${content.join('')}</row>`;
  });
  const shared = [...texts.keys()].map(
    (text) => `<si><t>${text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</t></si>`,
  );
  return zipSync({
    'xl/workbook.xml': strToU8(
      '<workbook xmlns:r="r"><sheets><sheet name="A" sheetId="1" r:id="a"/></sheets></workbook>',
    ),
    'xl/_rels/workbook.xml.rels': strToU8(`<Relationships>
      <Relationship Id="a" Type="${RELATIONSHIP}/worksheet" Target="worksheets/sheet1.xml"/>
      <Relationship Id="b" Type="${RELATIONSHIP}/sharedStrings" Target="sharedStrings.xml"/>
      </Relationships>`),
    'xl/sharedStrings.xml': strToU8(`<sst>${shared.join('')}</sst>`),
    'xl/worksheets/sheet1.xml': strToU8(
      `<worksheet><sheetData>${rows.join('')}</sheetData></worksheet>`,
    ),
  });
}
