import { expect, test } from 'vitest';
import { decodeText } from '../../../src/engine/decodeText.ts';

const TEXT = 'Beneš\r\n1，0 3 2';
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16LE', utf16(TEXT)],
  ['UTF-16LE with a mark', utf16(`\ufeff${TEXT}`)],
  ['UTF-16BE', utf16(TEXT).swap16()],
  ['UTF-16BE with a mark', utf16(`\ufeff${TEXT}`).swap16()],
])('reads %s', (_, bytes) => {
  expect(decodeText(bytes, 'table.txt')).toBe(TEXT);
});

test('reads a Western code page', () => {
  expect(decodeText(Buffer.from('Clé\n1\xa00', 'latin1'), 'table.txt')).toBe('Clé\n1\u00a00');
});

test('refuses a picture by name', () => {
  const png = Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex');
  expect(() => decodeText(png, 'photo.png')).toThrow(/photo.png is not a text file/);
});

test('reads the dashes and quotation marks of Windows-1252', () => {
  expect(decodeText(Buffer.from([0x33, 0x96, 0x30, 0x97, 0x93, 0x92, 0x85, 0x80]), 'table.txt')).toBe(
    '3–0—“’…€',
  );
});
