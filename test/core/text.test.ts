import { expect, test } from 'vitest';
import { decodeText } from '../../src/core/encoding.js';
import { searchKey, showable, upperCase, wrap } from '../../src/core/text.js';

test('controls and characters outside the code page cannot reach a terminal', () => {
  expect(showable('a\x1b[2J\x9b\x11é漢😀')).toBe('a?[2J??é??');
});

test('upper case keeps every character in its cell', () => {
  expect(upperCase('zoë straße ÿµ÷')).toBe('ZOË STRAßE ÿµ÷');
});

test('names compare without case, accents or punctuation', () => {
  expect(searchKey("o'Medlar,  Zoë")).toBe('OMEDLAR ZOE');
});

test('wrapping drops nothing', () => {
  expect(wrap('pay the abcdefghijkl now', 8)).toEqual(['pay the', 'abcdefgh', 'ijkl now']);
});

test.each([
  ['UTF-8', Buffer.from('Zoë')],
  ['UTF-8 with a mark', Buffer.from('\ufeffZoë')],
  ['UTF-16LE with a mark', Buffer.from('\ufeffZoë', 'utf16le')],
  ['UTF-16BE with a mark', Buffer.from('\ufeffZoë', 'utf16le').swap16()],
  ['UTF-16LE', Buffer.from('Zoë', 'utf16le')],
])('a file in %s is read', (_name, bytes) => {
  expect(decodeText(bytes, 'f')).toBe('Zoë');
});

test('an unmarked code page is refused with its line', () => {
  expect(() => decodeText(Buffer.from('a\nZoë\n', 'latin1'), 'f')).toThrow(
    'f:2: this is not UTF-8',
  );
});
