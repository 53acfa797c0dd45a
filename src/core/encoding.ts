import { Failure } from './refusal.js';

/** UTF-16 shows itself by its byte-order mark or, in Latin text, by a zero in every other byte. */
export function encodingOf(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return 'utf-8';
}

/** Reads a text file as editors save it. An unmarked code page is refused, never guessed. */
export function decodeText(bytes: Uint8Array, name: string): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const lines = new TextDecoder(encoding).decode(bytes).split('\n');
    const line = lines.findIndex((text) => text.includes('\ufffd')) + 1;
    throw new Failure(
      `${name}:${line}: this is not ${encoding.toUpperCase()} text. Save the file as UTF-8.`,
    );
  }
}
