import { strToU8, zipSync } from 'fflate';

/** `otherParts` add to the usual parts, or replace them. Nothing is compressed. */
export function workbook(rows, otherParts = {}) {
  const cell = (value, column, row) => {
    const at = `r="${'ABCDEF'[column]}${row + 1}"`;
    if (value.xml) return `<c ${at} ${value.xml}</c>`;
    if (value.date) return `<c ${at} s="1"><v>${value.date}</v></c>`;
    return typeof value === 'number'
      ? `<c ${at}><v>${value}</v></c>`
      : `<c ${at} t="inlineStr"><is><t>${value}</t></is></c>`;
  };
  const data = rows.map((cells, row) =>
    cells.length > 0
      ? `<row r="${row + 1}">${cells.map((value, column) => cell(value, column, row)).join('')}</row>`
      : '',
  );
  const parts = {
    'xl/workbook.xml':
      '<workbook xmlns:r="r"><sheets><sheet name="A" sheetId="1" r:id="a"/></sheets></workbook>',
    'xl/_rels/workbook.xml.rels': `<Relationships>${[
      ['a', 'worksheet', 'worksheets/sheet1.xml'],
      ['b', 'styles', 'styles.xml'],
    ]
      .map(
        ([id, type, target]) =>
          `<Relationship Id="${id}" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/${type}" Target="${target}"/>`,
      )
      .join('')}</Relationships>`,
    'xl/styles.xml':
      '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="000000"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/></cellXfs></styleSheet>',
    'xl/worksheets/sheet1.xml': `<worksheet><sheetData>${data.join('')}</sheetData></worksheet>`,
    ...otherParts,
  };
  return zipSync(
    Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])),
    { level: 0 },
  );
}
