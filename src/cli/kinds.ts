import { Failure } from '../core/refusal.js';
import type { AnyKind } from '../host/exchange/columns.js';
import type { FileFormat } from '../host/exchange/kind.js';
import { allFeatures } from './database.js';

export async function kindNamed(
  name: string,
  use: 'import' | 'export',
): Promise<AnyKind | FileFormat> {
  const features = await allFeatures();
  // Each kind's row type is tied to its own columns; here they are all alike.
  const tables = features.flatMap((each) => each.kinds ?? []) as unknown as AnyKind[];
  const formats = features.flatMap((each) => each.formats ?? []);
  const kinds = [...tables, ...formats.filter(({ read }) => read ?? use === 'export')];
  const kind = kinds.find((each) => each.kind === name.toLowerCase());
  if (kind) return kind;
  const names = kinds.map((each) => each.kind).join(', ');
  throw new Failure(`there is no kind of file named ${name} to ${use}. The kinds are: ${names}`);
}

export function requireCsvName(file: string | undefined): void {
  if (/\.(xlsx?|ods)$/i.test(file ?? ''))
    throw new Failure(`${file} would hold CSV, which a spreadsheet opens. End its name in .csv.`);
}
