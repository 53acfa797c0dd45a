import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { compileScreens } from '../../src/host/screens/compiler/application.js';
import { typingsFor } from '../../src/host/screens/compiler/typings.js';
import { ROOT, scratch } from '../support/files.js';

const GOOD = `path: NOTE
title: A NOTE
about: A note.
picture: |2
   NO: ____  TEXT: ##########| noteNo text
   _ ####| sel word x3
fields:
  noteNo: { type: id, key: true, help: Which note. }
select:
  S: { help: Show it. }
`;

function compile(text: string, root = scratch()) {
  mkdirSync(join(root, 'screens/demo'), { recursive: true });
  cpSync(join(ROOT, 'screens/host/frame.yaml'), join(root, 'screens/demo/frame.yaml'));
  writeFileSync(join(root, 'screens/demo/NOTE.yaml'), text);
  return compileScreens(root, ['demo'], ['CLERK']);
}

test('a picture becomes fields at their places, inside the frame', () => {
  const [{ places, fields, rowCount }] = compile(GOOD);
  expect(places).toContainEqual({ name: 'noteNo', address: 2 * 80 + 5 });
  expect(places).toContainEqual({ name: 'word', address: 5 * 80 + 3, row: 2 });
  expect([fields.noteNo.label, fields.noteNo.length, rowCount]).toEqual(['NO', 4, 3]);
});

test('a file saved on Windows gives the same screen', () => {
  expect(compile(`\ufeff${GOOD.replaceAll('\n', '\r\n')}`)).toEqual(compile(GOOD));
});

test.each([
  ['##########|', `${'#'.repeat(70)}|`, /NOTE.yaml:5: the row is 87 wide/],
  ['NO: ____', 'NO:____', /NOTE.yaml:5: column 5 needs a blank before it/],
  ['noteNo text', 'noteNo', /NOTE.yaml:5: the row has 2 fields but its margin names 1/],
  ['x3', 'x19', /NOTE.yaml:4: the picture has 20 rows; the frame leaves 19/],
  ['sel word', 'sel text', /NOTE.yaml:6: text is in the picture twice/],
  [', help: Which note.', '', /NOTE.yaml:5: noteNo is an input, so it needs help/],
  ['type: id', 'type: date', /NOTE.yaml:5: noteNo needs 10 columns/],
  ['type: id', 'type: number', /NOTE.yaml:8: fields.noteNo.type/],
  ['type: id', 'table: colours', /NOTE.yaml:8: no code table is named colours/],
  ['select:', '  other: {}\nselect:', /NOTE.yaml:9: other is not in the picture/],
  ['{ help: Show', '{ open: GONE, help: Show', /NOTE.yaml:10: no screen has the id GONE/],
  ['{ help: Show', '{ roles: [BOSS], help: Show', /NOTE.yaml:10: no application has the role BOSS/],
  ['path: NOTE', 'path: BACK', /NOTE.yaml:1: the command BACK is taken/],
  ['title: A NOTE', 'title: A: NOTE', /NOTE.yaml:2: /],
])('%s changed to %s fails with file and line', (good, bad, cause) => {
  expect(() => compile(GOOD.replace(good, bad))).toThrow(cause);
});

test('a program that names a field its screen lacks fails with file and line', () => {
  const root = scratch();
  writeFileSync(join(root, 'screens.ts'), typingsFor(compile(GOOD, root)));
  const program = `import type { Context, View } from '${join(ROOT, 'src/host/program.js')}';
    import type { NOTE } from './screens.js';
    export function show({ keys }: Context<NOTE>): View<NOTE> {
      if (keys.noteNumber) return { values: { text: 'right' } };
      return { values: { text: 'right', txet: 'wrong' } };
    }`;
  writeFileSync(join(root, 'NOTE.ts'), program);
  const options = {
    strict: true,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    target: ts.ScriptTarget.ES2023,
  };
  const compiled = ts.createProgram([join(root, 'NOTE.ts')], options);
  const source = compiled.getSourceFile(join(root, 'NOTE.ts'));
  const lines = compiled
    .getSemanticDiagnostics(source)
    .map(({ start }) => source.getLineAndCharacterOfPosition(start).line + 1);
  expect(lines).toEqual([4, 5]);
});
