import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createDatabase } from '../../src/cli/init.js';

export default async function setup({ provide }) {
  const folder = mkdtempSync(join(tmpdir(), 'greenpath-'));
  await createDatabase(join(folder, 'practice.db'), { practice: true });
  await createDatabase(join(folder, 'live.db'), {});
  provide('folder', folder);
  return () => rmSync(folder, { recursive: true, force: true });
}
