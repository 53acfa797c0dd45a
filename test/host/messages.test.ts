import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/files.js';

test('a message id is used in one place only', () => {
  const files = readdirSync(join(ROOT, 'src'), { recursive: true }).filter((name) =>
    name.endsWith('.ts'),
  );
  const ids = files.flatMap(
    (name) =>
      readFileSync(join(ROOT, 'src', name), 'utf8').match(/'(?!FM|PK|WT)[A-Z]{2}(\d{4}|\d{6})'/g) ??
      [],
  );
  expect(ids.length).toBeGreaterThan(100);
  expect(ids.filter((id, index) => ids.indexOf(id) !== index)).toEqual([]);
});
