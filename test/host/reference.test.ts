import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { referencePages } from '../../scripts/screen-reference.js';
import { ROOT } from '../support/files.js';

test('the screen reference is not stale: npm run docs writes it', () => {
  const folder = join(ROOT, 'docs/screens');
  const stored = readdirSync(folder).map((name) => [
    name,
    readFileSync(join(folder, name), 'utf8'),
  ]);
  expect(Object.fromEntries(stored)).toEqual(referencePages());
});
