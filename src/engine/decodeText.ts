import { BitloomError } from './errors.ts';

/** Browsers and Node both have it, but the engine is compiled with the types of neither. */
declare const TextDecoder: new (
  encoding: string,
  options: { fatal: boolean },
) => { decode: (bytes: Uint8Array) => string };

/** Without a byte-order mark, UTF-16 shows itself by the zero half of each ASCII character. */
function detectEncoding(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const zeros = [0, 0];
  bytes.forEach((byte, index) => {
    if (byte === 0) zeros[index % 2]++;
  });
  if (zeros[0] + zeros[1] === 0) return 'utf-8';
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Bytes 0x80 to 0x9F. The rest are their own code points, and five of these are unassigned. */
const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

/** Some releases of Node decode this code page as Latin-1, which has control characters in those places. */
function decodeWindows1252(bytes: Uint8Array): string | undefined {
  return decodeStrictly(bytes, 'windows-1252')?.replace(
    /[\u0080-\u009f]/g,
    (control) => WINDOWS_1252[control.charCodeAt(0) - 0x80],
  );
}

function looksBinary(text: string, encoding: string): boolean {
  if (/[^\P{Cc}\t\n\v\f\r\u0080-\u009f]/u.test(text)) return true;
  // Any pair of bytes is some UTF-16 character, but real input is largely ASCII.
  return encoding !== 'utf-8' && text.replace(/[^\s -~０-９，]/g, '').length < text.length / 2;
}

/** A text file's contents, from UTF-8 or UTF-16, with or without a byte-order mark. */
export function decodeText(bytes: Uint8Array, fileName: string): string {
  const encoding = detectEncoding(bytes);
  // Older code pages agree on digits and punctuation, so at worst a title is misspelt.
  const legacy = () => (encoding === 'utf-8' ? decodeWindows1252(bytes) : undefined);
  const text = decodeStrictly(bytes, encoding) ?? legacy();
  if (text === undefined || looksBinary(text, encoding)) {
    throw new BitloomError(
      `${fileName} is not a text file. Save it as UTF-8 or UTF-16 text, or copy and paste from it.`,
    );
  }
  return text;
}

/** What a program printed. A byte that is not UTF-8 becomes the replacement character. */
export function textOfBytes(bytes: Uint8Array): string {
  return new TextDecoder('utf-8', { fatal: false }).decode(bytes);
}
