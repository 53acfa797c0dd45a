import { createRequire } from 'node:module';

type Tables = Record<number, { dec: string[] }>;

/** The character of each byte. Node 20's own decoder reads Windows-1252 as Latin-1. */
export function charactersOf(codePage: number): readonly string[] {
  const tables = createRequire(import.meta.url)('codepage/dist/sbcs.full.js') as Tables;
  return tables[codePage]?.dec ?? [];
}

export function decodeCodePage(bytes: Uint8Array, codePage: number): string {
  const characters = charactersOf(codePage);
  return Array.from(bytes, (byte) => characters[byte] ?? '\ufffd').join('');
}
