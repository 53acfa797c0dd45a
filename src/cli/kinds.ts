import { Failure } from '../core/refusal.js';
import type { FileFormat } from '../host/exchange/kind.js';
import type { AnyKind } from '../host/exchange/read-table.js';
import { allFeatures } from './database.js';

export async function kindNamed(name: string): Promise<AnyKind | FileFormat> {
  const features = await allFeatures();
  // Each kind's row type is tied to its own columns; here they are all alike.
  const tables = features.flatMap((each) => each.kinds ?? []) as unknown as AnyKind[];
  const kinds = [...tables, ...features.flatMap((each) => each.formats ?? [])];
  const kind = kinds.find((each) => each.kind === name.toLowerCase());
  if (kind) return kind;
  const names = kinds.map((each) => each.kind).join(', ');
  throw new Failure(`there is no kind of file named ${name}. The kinds are: ${names}`);
}
