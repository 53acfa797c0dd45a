/** Finds the labels and fields in a picture: `_` is input, `#` output, the margin has the names. */
import { isShowable } from '../../../core/text.js';
import { CELLS, COLUMNS, type ScreenField } from '../../contract.js';

export interface PicturedField {
  readonly name: string;
  readonly address: number;
  readonly length: number;
  readonly input: boolean;
  readonly row?: number;
  /** The `LABEL:` just before it, if there is one. */
  readonly caption?: string;
  /** The line of the picture, from 0. */
  readonly line: number;
}

export interface Picture {
  readonly labels: ScreenField[];
  readonly fields: PicturedField[];
  readonly height: number;
  /** How often the repeating row repeats; 0 without one. */
  readonly rowCount: number;
}

export type PictureFailure = (line: number, cause: string) => never;

const RUNS = /_+|#+|[^_# ](?:[^_#]*[^_# ])?/g;
const REPEAT = /^x(\d+)$/;

interface PictureLine {
  readonly image: string;
  readonly names: readonly string[];
  readonly repeat: number | undefined;
  readonly line: number;
}

function splitMargin(text: string, line: number): PictureLine {
  const [image = '', margin = ''] = text.split('|');
  const words = margin.split(' ').filter(Boolean);
  const repeat = REPEAT.exec(words.at(-1) ?? '')?.[1];
  if (repeat === undefined) return { image: image.trimEnd(), names: words, repeat, line };
  return { image: image.trimEnd(), names: words.slice(0, -1), repeat: Number(repeat), line };
}

function checkLine({ image, names, line }: PictureLine, fail: PictureFailure): void {
  if (image.length > COLUMNS)
    fail(line, `the row is ${image.length} wide; a screen has ${COLUMNS}`);
  if (!isShowable(image)) fail(line, 'the row has a character that a 3270 cannot show');
  const runs = [...image.matchAll(RUNS)];
  for (const run of runs) {
    if (image[run.index - 1] !== ' ') {
      fail(line, `column ${run.index + 1} needs a blank before it for the field's attribute byte`);
    }
  }
  const fieldCount = runs.filter((run) => /^[_#]/.test(run[0])).length;
  if (fieldCount !== names.length) {
    fail(line, `the row has ${fieldCount} fields but its margin names ${names.length}`);
  }
}

function readRow(source: PictureLine, screenRow: number, row: number | undefined): Picture {
  const labels: ScreenField[] = [];
  const fields: PicturedField[] = [];
  let caption: string | undefined;
  for (const { 0: text, index } of source.image.matchAll(RUNS)) {
    const place = { address: screenRow * COLUMNS + index, length: text.length };
    if (/^[_#]/.test(text)) {
      const name = source.names[fields.length] as string;
      fields.push({ ...place, name, input: text.startsWith('_'), row, caption, line: source.line });
      caption = undefined;
    } else {
      labels.push({ ...place, text, input: false });
      caption = /(\S+(?: \S+)*?) ?:$/.exec(text)?.[1];
    }
  }
  return { labels, fields, height: 1, rowCount: 0 };
}

/** The lines whose margins end in `x6` make one row, which appears six times. */
function unrolled(lines: PictureLine[], fail: PictureFailure): [PictureLine, number | undefined][] {
  const repeating = lines.filter((line) => line.repeat !== undefined);
  const [first] = repeating;
  for (const [offset, { line, repeat }] of repeating.entries()) {
    if (line - offset !== first?.line || repeat !== first.repeat) {
      fail(line, 'the repeating lines must be together and repeat equally often');
    }
  }
  return lines.flatMap((line): [PictureLine, number | undefined][] => {
    if (line.repeat === undefined) return [[line, undefined]];
    const rows = Array.from({ length: line === first ? line.repeat : 0 }, (_, row) => row);
    return rows.flatMap((row) => repeating.map((each): [PictureLine, number] => [each, row]));
  });
}

/** Reads a picture whose first line is screen row `top`. */
export function readPicture(text: string, top: number, fail: PictureFailure): Picture {
  const lines = text.trimEnd().split('\n').map(splitMargin);
  for (const line of lines) checkLine(line, fail);
  const rows = unrolled(lines, fail).map(([line, row], index) => readRow(line, top + index, row));
  const rowCount = lines.find((line) => line.repeat !== undefined)?.repeat ?? 0;
  return {
    labels: rows.flatMap((row) => row.labels),
    fields: rows.flatMap((row) => row.fields),
    height: rows.length,
    rowCount,
  };
}

/** A 3270 field runs on to the next attribute, so an input needs an empty label to end it. */
export function fieldEnds(
  labels: readonly ScreenField[],
  fields: readonly PicturedField[],
): ScreenField[] {
  const starts = new Set([...labels, ...fields].map((field) => field.address));
  return fields
    .filter((field) => field.input)
    .map((field) => (field.address + field.length + 1) % CELLS)
    .filter((address) => !starts.has(address))
    .map((address) => ({ address, length: 0, text: '', input: false }));
}
