/**
 * The library reads an error, or a formula that was never calculated, as an empty cell, and drops the
 * zeros that a format such as 0000000 shows. This turns those cells into the text that Excel displays.
 */
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';

const CELL = /<c\b([^>]*?)(?<!\/)>(.*?)<\/c>/gs;

function attribute(attributes: string, name: string): string | undefined {
  return new RegExp(`\\s${name}="([^"]*)"`).exec(attributes)?.[1];
}

/** For each cell style, how many digits its format fills with zeros. */
function zeroFills(styles: string): number[] {
  const formats = new Map(
    (styles.match(/<numFmt\b[^>]*>/g) ?? []).map((tag) => [
      attribute(tag, 'numFmtId'),
      attribute(tag, 'formatCode'),
    ]),
  );
  const cellStyles = /<cellXfs\b.*?<\/cellXfs>/s.exec(styles)?.[0].match(/<xf\b[^>]*>/g) ?? [];
  return cellStyles.map(
    (tag) => /^0{2,}$/.exec(formats.get(attribute(tag, 'numFmtId')) ?? '')?.[0].length ?? 0,
  );
}

function shownText(
  attributes: string,
  content: string,
  fills: readonly number[],
): string | undefined {
  const value = /<v>([^<]+)<\/v>/.exec(content)?.[1];
  if (attributes.includes(' t="e"')) return value ?? '#N/A';
  if (value === undefined)
    return content.includes('<f') && !attributes.includes(' t="str"') ? '#FORMULA' : undefined;
  const isNumber = /^\d+$/.test(value) && !/ t="(?!n")/.test(attributes);
  const fill = isNumber ? fills[Number(attribute(attributes, 's') ?? 0)] : 0;
  return fill ? value.padStart(fill, '0') : undefined;
}

export function withShownText(workbook: Buffer): Buffer {
  const parts = unzipSync(workbook, { filter: ({ name }) => /\.(xml|rels)$/.test(name) });
  const fills = zeroFills(strFromU8(parts['xl/styles.xml'] ?? new Uint8Array()));
  let isChanged = false;
  for (const [name, bytes] of Object.entries(parts).filter(([each]) =>
    each.startsWith('xl/worksheets/'),
  )) {
    const xml = strFromU8(bytes).replace(CELL, (cell, attributes: string, content: string) => {
      const text = shownText(attributes, content, fills);
      isChanged ||= text !== undefined;
      return text === undefined
        ? cell
        : `<c${attributes.replace(/ [st]="[^"]*"/g, '')} t="inlineStr"><is><t>${text}</t></is></c>`;
    });
    parts[name] = isChanged ? strToU8(xml) : bytes;
  }
  return isChanged ? Buffer.from(zipSync(parts, { level: 0 })) : workbook;
}
