import { parseWord } from '../bits/literal.ts';
import { type Base, formatWord, fromLanes, toLanes } from '../bits/word.ts';
import { BitloomError } from '../errors.ts';
import { counted, quoted } from '../text/phrases.ts';
import { toPlainText } from '../text/plain.ts';
import { bytesOfLiteral } from '../text/stringLiteral.ts';
import { CHARACTER, isLaneName, valueOfName } from './typedValues.ts';

/**
 * A program's inputs are text, an entry to a line, or between semicolons or commas:
 * `r1 = 0xFF`, `r2 = abcdefgh`, `[0x100] = 01 02 FF`, or `@5 r1 = 3` for an edit made after step 5. A value may also
 * state its type, as `typedValues.ts` says.
 */
export const ENTRY = /^\s*(?:@(\d+)\s+)?(\[\w+\]|[\w.$]+)\s*=(.*)$/s;

const QUOTED = String.raw`"(?:[^"\\\r\n]+|\\.)*"?|'.'`;
const QUOTED_OR_ENDING_COMMA = new RegExp(
  String.raw`${QUOTED}|,(?=[ \t]*(?:@\d+[ \t]+)?(?:\[\w+\]|[\w.$]+)[ \t]*=|[ \t]*$)`,
  'gm',
);
export const EACH_ENTRY = new RegExp(String.raw`(?=[^;\s])(?:${QUOTED}|[^;"'\r\n]+|')+`, 'g');

/** A comma may also stand between bytes, so it ends an entry only where another follows. Every offset is kept. */
export function withSemicolons(inputs: string): string {
  return inputs.replace(QUOTED_OR_ENDING_COMMA, (found) => (found === ',' ? ';' : found));
}

export interface WrittenValue {
  value: bigint;
  /** The lanes' names, lane 0 first. */
  letters?: string[];
}

/** A number, or a name for each lane from the left: `abcdefgh`, or `a0 a1 a2 a3`. */
export function parseValue(text: string, width: number): WrittenValue {
  const plain = toPlainText(text).trim();
  if (CHARACTER.test(plain)) return { value: parseWord(String(bytesOfLiteral(plain)[0]), width) };
  if (/^[-+]?\d*\.\d+$/.test(plain))
    throw new BitloomError(`A float needs its size: write f32: ${plain} or f64: ${plain}.`);
  if (!/^[a-z]/i.test(plain)) return { value: parseWord(text, width) };
  const words = plain.split(/\s+/);
  const letters = (words.length > 1 ? words : [...plain]).reverse();
  if (!letters.every(isLaneName)) {
    throw new BitloomError(`${quoted(plain)} is neither a number nor letters. A hex number starts with 0x.`);
  }
  if (new Set(letters).size < letters.length) {
    throw new BitloomError(
      `${quoted(plain)} repeats a letter, but each lane needs its own. A hex number starts with 0x.`,
    );
  }
  if (width % letters.length !== 0) {
    throw new BitloomError(
      `${counted(letters.length, 'letter')} cannot share ${width} bits equally. A hex number starts with 0x.`,
    );
  }
  const laneBits = width / letters.length;
  return {
    value: fromLanes(
      letters.map((name) => valueOfName(name, laneBits)),
      laneBits,
    ),
    letters,
  };
}

export function parseBytes(text: string): Uint8Array {
  const words = toPlainText(text)
    .trim()
    .split(/[\s,]+/);
  const digits = words.map((word) => word.replace(/^0x/i, '').padStart(2, '0'));
  const bad = digits.findIndex((word) => !/^(?:[\da-f]{2})+$/i.test(word));
  if (bad >= 0 || words[0] === '')
    throw new BitloomError(`${quoted(words[Math.max(0, bad)])} is not a byte in hex, such as 7F.`);
  return Uint8Array.from(digits.join('').match(/../g) ?? [], (pair) => Number.parseInt(pair, 16));
}

const PREFIXES: Record<Base, string> = { binary: '0b', hex: '0x', unsigned: '', signed: '' };

/** Each lane's digits, lane 0 first. */
export function formatLanes(value: bigint, width: number, laneBits: number, base: Base): string[] {
  return toLanes(value, width, laneBits).map((lane) =>
    formatWord(lane, laneBits, base).slice(PREFIXES[base].length),
  );
}

/**
 * Turns what a user typed over a word that was shown in lanes into a value for an entry. A number for every lane
 * or for the whole word is read in the base shown; anything else is a number with a prefix, or letters.
 */
export function readLanes(text: string, width: number, laneBits: number, base: Base): string {
  const words = text.trim().split(/\s+/);
  const digit = base === 'hex' ? /^[\da-f]+$/i : /^[-−]?\d+$/;
  if (words.length !== width / laneBits || !words.every((word) => digit.test(word))) {
    if (words.length === 1 && digit.test(words[0]))
      return formatWord(parseWord(text, width, base), width, 'hex');
    if (words.length > 1 && words.some((word) => /^\d/.test(word))) {
      throw new BitloomError(
        `Write ${counted(width / laneBits, 'lane')} in ${base}, one number, or letters alone.`,
      );
    }
    parseValue(text, width);
    return text.trim();
  }
  const lanes = words.reverse().map((word) => parseWord(PREFIXES[base] + word, laneBits));
  return formatWord(fromLanes(lanes, laneBits), width, 'hex');
}

/** Turns lanes typed in address order into the bytes of an entry. */
export function readMemoryLanes(
  text: string,
  max: number,
  { laneBits, byteOrder }: { laneBits: number; byteOrder: 'little' | 'big' },
  base: Base,
): string {
  const words = text.trim().split(/[\s,]+/);
  if (words.length > max)
    throw new BitloomError(`This row holds ${counted(max, 'lane')}, not ${words.length}.`);
  const bytes = words.flatMap((word) => {
    const own = formatLanes(parseWord(word, laneBits, base), laneBits, 8, 'hex');
    return byteOrder === 'little' ? own : own.reverse();
  });
  return bytes.join(' ');
}

export interface Entry {
  text: string;
  /** Where it starts in the inputs. */
  offset: number;
  step: number;
  name?: string;
  value: string;
}

export function entriesOf(inputs: string): Entry[] {
  return Array.from(withSemicolons(inputs).matchAll(EACH_ENTRY), ({ 0: text, index: offset }) => {
    const [, step = '0', name, value = ''] = ENTRY.exec(text) ?? [];
    return { text: text.trim(), offset, step: Number(step), name: name?.toLowerCase(), value: value.trim() };
  });
}

/** Sets one register or address at one step, in place of any earlier entry for the same. */
export function withEntry(inputs: string, step: number, name: string, value: string): string {
  // A shorter run of bytes leaves the rest of a longer one standing, so memory entries are all kept.
  const isReplaced = (entry: Entry) =>
    entry.step === step && entry.name === name.toLowerCase() && !name.startsWith('[');
  const kept = entriesOf(inputs).filter((entry) => !isReplaced(entry));
  return [...kept.map((entry) => entry.text), `${step > 0 ? `@${step} ` : ''}${name} = ${value}`].join('\n');
}

export function countMidRunEdits(inputs: string): number {
  return entriesOf(inputs).filter((entry) => entry.step > 0).length;
}

export function withoutMidRunEdits(inputs: string): string {
  return partedInputs(inputs, ({ step }) => step > 0).kept;
}

/** Takes some entries out. If there is none to take, the text stays as it was typed. */
export function partedInputs(
  inputs: string,
  isRemoved: (entry: Entry) => boolean,
): { kept: string; removed: string } {
  const entries = entriesOf(inputs);
  const textOf = (some: Entry[]) => some.map(({ text }) => text).join('\n');
  const removed = textOf(entries.filter(isRemoved));
  return { kept: removed === '' ? inputs : textOf(entries.filter((entry) => !isRemoved(entry))), removed };
}

/** `r2 = AB` gives r2 two letters, and someone who meant 0xAB must be told. */
export function lettersNote(inputs: string): string | undefined {
  const entry = entriesOf(inputs).find(
    ({ name, value }) => !name?.startsWith('[') && /^[a-f][\da-f ]*$/i.test(value),
  );
  if (!entry) return undefined;
  const digits = entry.value.replaceAll(' ', '');
  return `${quoted(entry.text)} is read as letters, which compute as their character codes. For a hex number, write ${quoted(`0x${digits}`)}.`;
}

/** Puts another text in an entry's place, and leaves the rest as it was typed. */
export function withEntryText(inputs: string, { offset, text }: Entry, replacement: string): string {
  const rest = inputs.slice(offset + text.length);
  return (
    inputs.slice(0, offset) + replacement + (replacement === '' ? rest.replace(/^\s*[;,]?\s*/, '') : rest)
  );
}
