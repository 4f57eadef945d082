import { toPlainText } from '../text/plain.ts';

/** The values of a word's lanes, as people list them: `127 -128`, `[1, 2]` or `7F 80`. */

export function wordsOfList(text: string): string[] {
  return toPlainText(text)
    .split(/[\s,{}[\]()]+/)
    .filter(Boolean);
}

const isBareHex = (word: string) => /^(?!0b[01]+$)[\da-f]+$/i.test(word);

/** The same list with 0x before each number. Undefined unless every word could be hex. */
export function asHex(words: string[]): string[] | undefined {
  if (!words.every((word) => isBareHex(word) || /^0x/i.test(word))) return undefined;
  return words.map((word) => (isBareHex(word) ? `0x${word}` : word));
}

/** A list has one base. Where a letter shows that one number is in hex, `80` beside it is in hex too. */
export function inOneBase(words: string[]): string[] {
  const hasLetter = words.some((word) => isBareHex(word) && /[a-f]/i.test(word));
  return (hasLetter && asHex(words)) || words;
}
