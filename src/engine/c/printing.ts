import { BitloomError } from '../errors.ts';
import { assign, moving, type Source } from '../machine/operation.ts';
import { textAt } from '../semantics/printing.ts';
import { exactOf, FLOAT_FORMATS, numberOf } from '../subwords/ieee.ts';
import { quoted } from '../text/phrases.ts';
import type { LibraryFunction } from './library.ts';
import { checkedAddress } from './pointers.ts';
import type { Routine } from './tree.ts';

type Read = (place: Source) => bigint;

const CONVERSION = /%([-+ #0]*)(\d+|\*)?(?:\.(\*|\d*))?(hh?|ll?|[zjt])?(.?)/gs;
const RADIX: Record<string, number> = { d: 10, i: 10, u: 10, x: 16, o: 8, b: 2, p: 16 };
const PREFIX: Record<string, string> = { x: '0x', p: '0x', b: '0b', o: '0' };
const MAX_FIELD = 1000;
const DOUBLE = FLOAT_FORMATS[64];

/** The size of a double times 10 to the power `places`, rounded with ties to even. */
function scaled(bits: bigint, places: number): bigint {
  const { significand, exponent } = exactOf(DOUBLE, bits & (DOUBLE.sign - 1n));
  const power = (base: bigint, count: number) => base ** BigInt(Math.max(0, count));
  const top = significand * power(2n, exponent) * power(10n, places);
  const bottom = power(2n, -exponent) * power(10n, -places);
  const [whole, twiceRest] = [top / bottom, 2n * (top % bottom)];
  return whole + BigInt(twiceRest > bottom || (twiceRest === bottom && whole % 2n === 1n));
}

function withPoint(digits: bigint, places: number): string {
  const text = String(digits).padStart(places + 1, '0');
  return places === 0 ? text : `${text.slice(0, -places)}.${text.slice(-places)}`;
}

function floatDigits(bits: bigint, letter: string, precision = 6): string {
  const value = Math.abs(numberOf(DOUBLE, bits));
  if (!Number.isFinite(value)) return Number.isNaN(value) ? 'nan' : 'inf';
  if (letter === 'f') return withPoint(scaled(bits, precision), precision);
  const places = letter === 'g' ? Math.max(0, precision - 1) : precision;
  let power = Number(value.toExponential(30).split('e')[1]);
  if (String(scaled(bits, places - power)).length > places + 1) power++;
  const trimmed = (text: string) =>
    letter === 'g' && text.includes('.') ? text.replace(/\.?0*$/, '') : text;
  if (letter === 'g' && power >= -4 && power <= places)
    return trimmed(floatDigits(bits, 'f', places - power));
  const digits = trimmed(withPoint(scaled(bits, places - power), places));
  return `${digits}e${power < 0 ? '-' : '+'}${String(Math.abs(power)).padStart(2, '0')}`;
}

function formatted(read: Read, format: string, values: bigint[]): string {
  return format.replace(
    CONVERSION,
    (all, flags: string, widthText, precisionText, size = '', written: string = '') => {
      if (written === '%') return '%';
      const letter = written.toLowerCase();
      if (!/^[diuxXobpcsfFeEgG]$/.test(written))
        throw new BitloomError(`${quoted(all)} is outside the subset of printf that Bitloom runs.`);
      const next = () => {
        if (values.length === 0) throw new BitloomError(`printf has no argument for ${quoted(all)}.`);
        return values.shift() as bigint;
      };
      const count = (text: string) => (text === '*' ? Number(BigInt.asIntN(32, next())) : Number(text));
      const [signedWidth, given] = [count(widthText ?? '0'), count(precisionText ?? '-1')];
      const [width, precision, bits] = [Math.abs(signedWidth), given < 0 ? undefined : given, next()];
      if (Math.max(width, given) > MAX_FIELD)
        throw new BitloomError(`${quoted(all)} is past the limit of 1,000 characters.`);
      const signOf = (isNegative: boolean) =>
        isNegative ? '-' : (['+', ' '].find((flag) => flags.includes(flag)) ?? '');
      let [prefix, text] = ['', ''];
      if (letter === 'c') text = String.fromCharCode(Number(bits & 0xffn));
      else if (letter === 's') text = textAt(read, checkedAddress(bits)).slice(0, precision);
      else if (letter in RADIX) {
        const length = letter === 'p' ? 64 : ({ hh: 8, h: 16, '': 32 }[size as string] ?? 64);
        const isSigned = letter === 'd' || letter === 'i';
        const value = isSigned ? BigInt.asIntN(length, bits) : BigInt.asUintN(length, bits);
        text = (value < 0n ? -value : value)
          .toString(RADIX[letter])
          .replace(/^0$/, '')
          .padStart(precision ?? 1, '0');
        if (isSigned) prefix = signOf(value < 0n);
        else if (value !== 0n && (flags.includes('#') || letter === 'p')) prefix = PREFIX[letter] ?? '';
      } else [prefix, text] = [signOf(bits >= DOUBLE.sign), floatDigits(bits, letter, precision)];
      const isLeft = flags.includes('-') || signedWidth < 0;
      if (flags.includes('0') && !isLeft && (precision === undefined || !(letter in RADIX)))
        text = text.padStart(width - prefix.length, '0');
      const field = written === letter ? prefix + text : (prefix + text).toUpperCase();
      return isLeft ? field.padEnd(width) : field.padStart(width);
    },
  );
}

export const printf: Routine = {
  name: 'printf',
  summary: 'Prints its arguments as the format says.',
  build: (_, [[format], ...rest]) => ({
    assignments: [],
    prints: (read) => formatted(read, textAt(read, checkedAddress(read(format))), rest.flat().map(read)),
  }),
};

const LOW_BYTE = moving(
  (value) => value & 0xffn,
  ({ name }) => `prints the low byte of ${name} as a character`,
);

export const PRINTERS: LibraryFunction[] = [
  {
    name: 'puts',
    summary: 'Prints a string and a new line.',
    result: 'void',
    parameters: ['const char *'],
    build: (_, [[text]]) => ({
      assignments: [],
      prints: (read) => `${textAt(read, checkedAddress(read(text)))}\n`,
    }),
  },
  {
    name: 'putchar',
    summary: 'Prints one character.',
    result: 'int',
    parameters: ['int'],
    build: ([result], [[value]]) => ({
      ...assign(result, LOW_BYTE, value),
      prints: (read) => String.fromCharCode(Number(read(value) & 0xffn)),
    }),
  },
];
