import { copyFileSync, mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { inject } from 'vitest';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** A new folder, removed when the run ends. */
export function scratch() {
  return mkdtempSync(join(inject('folder'), 't-'));
}

export function databaseFile(kind: 'practice' | 'live' = 'practice') {
  const file = join(scratch(), `${kind}.db`);
  copyFileSync(join(inject('folder'), `${kind}.db`), file);
  return file;
}
