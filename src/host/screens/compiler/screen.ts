/** Lays one screen file into its application's frame. */
import { basename } from 'node:path';
import { COLUMNS, ROWS } from '../../contract.js';
import {
  type CompiledScreen,
  type FieldDefinition,
  HEADER_FIELDS,
  MESSAGE_FIELD,
  PATH_FIELD,
} from '../definition.js';
import { defineFields, plainField } from './fields.js';
import { fieldEnds, type Picture, type PicturedField, readPicture } from './picture.js';
import type { CodesFile, FrameFile, ScreenFile } from './schemas.js';
import type { Source } from './source.js';

const PATH_LENGTH = 34;
const PATH_HELP =
  'Type a command, with or without its keys, and press Enter. MENU lists your commands.';
const FRAME_FIELDS: Record<string, Partial<FieldDefinition>> = {
  [PATH_FIELD]: { help: PATH_HELP },
  businessDate: { type: 'date' },
  pageNo: { type: 'count' },
  practice: { colour: 'yellow' },
};
const FRAME_NAMES: readonly string[] = [...HEADER_FIELDS, MESSAGE_FIELD, PATH_FIELD];
const PAGING: readonly string[] = ['previous', 'next'];

function pictureIn<Content>(
  source: Source<Content>,
  path: string[],
  text: string,
  top: number,
): Picture {
  return readPicture(text, top, (line, cause) =>
    source.failAtLine(source.lineOf(path) + 1 + line, cause),
  );
}

/** The screen's own keys come first in the legend. Paging keys go only where rows repeat. */
function mergeKeys(
  own: ScreenFile['keys'],
  common: ScreenFile['keys'],
  paged: boolean,
): ScreenFile['keys'] {
  const inherited = Object.entries(common).filter(
    ([key, { action = '' }]) => !(key in own) && (paged || !PAGING.includes(action)),
  );
  return { ...own, ...Object.fromEntries(inherited) };
}

function legendRows(keys: ScreenFile['keys']): string[] {
  const rows: string[] = [];
  for (const { legend } of Object.values(keys)) {
    if (legend === undefined) continue;
    const last = rows.pop() ?? '';
    const longer = last === '' ? ` ${legend}` : `${last}  ${legend}`;
    rows.push(...(longer.length <= COLUMNS ? [longer] : [last, ` ${legend}`]));
  }
  return rows;
}

/** The left of row 24 stays empty: a window of exactly 24 rows shows the status line there. */
function footer(screen: Source<ScreenFile>, keys: ScreenFile['keys']): Picture {
  const rows = [
    ...legendRows(keys),
    ` ${'#'.repeat(COLUMNS - 1)}| ${MESSAGE_FIELD}`,
    `${`PATH: ${'_'.repeat(PATH_LENGTH)}`.padStart(COLUMNS)}| ${PATH_FIELD}`,
  ];
  return readPicture(rows.join('\n'), ROWS - rows.length, (_line, cause) =>
    screen.fail(['keys'], `the key legend does not fit: ${cause}`),
  );
}

function frameField(pictured: PicturedField, frame: FrameFile): FieldDefinition {
  return {
    ...plainField(pictured),
    ...FRAME_FIELDS[pictured.name],
    ...frame.fields[pictured.name],
  };
}

function readHeader(frame: Source<FrameFile>, variant = ''): Picture {
  const own = frame.content.variants[variant]?.header;
  const path = own === undefined ? ['header'] : ['variants', variant, 'header'];
  const header = pictureIn(frame, path, own ?? frame.content.header, 0);
  const names = header.fields.map((field) => field.name);
  const stranger = names.find((name) => !(HEADER_FIELDS as readonly string[]).includes(name));
  if (stranger) frame.fail(path, `${stranger} is not one of ${HEADER_FIELDS.join(', ')}`);
  if (!names.includes('practice')) frame.fail(path, 'the header needs a practice field');
  return header;
}

export function compileScreen(
  app: string,
  screen: Source<ScreenFile>,
  frame: Source<FrameFile>,
  tables: CodesFile,
): CompiledScreen {
  const { picture, path, frame: variant, roles = frame.content.roles, ...stated } = screen.content;
  if (variant && !frame.content.variants[variant])
    screen.fail(['frame'], `the frame has no variant ${variant}`);
  if (picture === '') screen.fail([], 'give a picture, or the screen that this one is like');
  const header = readHeader(frame, variant);
  const body = pictureIn(screen, ['picture'], picture, header.height);
  const keys = mergeKeys(
    stated.keys,
    frame.content.variants[variant ?? '']?.keys ?? frame.content.keys,
    body.rowCount > 0,
  );
  const foot = footer(screen, keys);
  const room = ROWS - header.height - foot.height;
  if (body.height > room) {
    screen.fail(['picture'], `the picture has ${body.height} rows; the frame leaves ${room}`);
  }

  const fields = defineFields(body.fields, { screen, frame: frame.content, tables }, FRAME_NAMES);
  for (const field of [...header.fields, ...foot.fields])
    fields[field.name] = frameField(field, frame.content);
  if (stated.title.length > (fields.screenTitle?.length ?? COLUMNS)) {
    screen.fail(['title'], 'the title is wider than the header allows');
  }

  const id = basename(screen.file, '.yaml');
  const pictured = [...header.fields, ...body.fields, ...foot.fields];
  const labels = [...header.labels, ...body.labels, ...foot.labels];
  return {
    ...stated,
    id,
    app,
    roles,
    path: path ?? null,
    cues: frame.content.cues,
    under: stated.under ?? frame.content.under,
    shownId: frame.content.idPrefix + id,
    browseMessage: frame.content.browseMessage,
    labels: [
      ...labels,
      ...fieldEnds(
        labels,
        pictured.map((each) => ({ ...each, input: fields[each.name]?.input ?? false })),
      ),
    ],
    fields,
    places: pictured.map(({ name, address, row }) => ({ name, address, row })),
    rowCount: body.rowCount,
    keys,
  };
}
