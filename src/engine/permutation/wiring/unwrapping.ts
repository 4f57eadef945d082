import { attempt } from '../../errors.ts';
import { blankOut, toPlainText } from '../../text/plain.ts';
import { constantOf } from './arithmetic.ts';
import { contentOf, DASH_COMMENT, overwrite } from './context.ts';
import { lex, numberOf, type Span, spansIn } from './lexemes.ts';

/** Rewrites what languages put around a list, and in it, as the plain list that it is. Offsets stay as they are. */

const DATA_DIRECTIVE = String.raw`^ {0,40}(?:\d+ |[\w.]{1,40}:? {1,40})?[.!]?(?:byte?|word|short|long|d[bwd]|dc\.[bwl]|def[bw]|fcb|dcb|data)\b(?! ?[:=[])`;
const WRAPPING = [
  /^ {0,40}# ?define {1,40}\w+(?:\(\w*\))?(?=.{0,200}(?:,|\d \d|\\ {0,9}$))/gm,
  DASH_COMMENT,
  // The comments of Pascal, Fortran and Basic.
  /\(\*[^*]{0,400}\*\)|(?<=^|[ ,&])! .*|(?<=^|[ ,])' [a-z].*/gim,
  new RegExp(`(?<=^ {0,40});.*|;(?<=${DATA_DIRECTIVE}[^;\n]{0,400};).*`, 'gim'),
  new RegExp(`${DATA_DIRECTIVE}(?= {1,40}[$&\\d-])`, 'gim'),
  // Marks that carry a statement on to the next line.
  /(?:\\|(?<=[ ,])[_&])(?<!\\\\)(?= {0,80}$)|(?<=^ {0,80})&/gm,
  /\((?:unsigned |signed )?(?:char|s?byte|short|int|u?int\d+_t|[ui]\d+)\)|\bas [ui](?:\d+|size)\b|<\/?[a-z]{1,20}>/gi,
];
const OTHER_NUMBERS: [RegExp, number][] = [
  [/(?:\$|&h|#x)([\da-f]{1,4})\b(?!\$)/gi, 16],
  [/\b16#([\da-f]{1,4})#/gi, 16],
  [/\bx"([\da-f]{1,4})"/gi, 16],
  [/\b\d{1,2}'b([01]{1,20})\b/gi, 2],
  [/\b\d{1,2}'o([0-7]{1,7})\b/gi, 8],
];

function withSpans(text: string, changes: (Span & { by: string })[]): string {
  let [result, end] = ['', 0];
  for (const { text: old, offset, by } of changes) {
    result += text.slice(end, offset) + by.padEnd(old.length);
    end = offset + old.length;
  }
  return result + text.slice(end);
}

/** MATLAB's three dots carry on a row in brackets. Elsewhere they stand for entries that are left out. */
function withoutDots(text: string): string {
  return /^[^[]*\[/.test(text) ? blankOut(text, /\.\.\.(?= {0,80}(?:[%a-z].*)?\n)(?:.*)/gi) : text;
}

/** A full list of addresses of equal length, as in `00 10 01 11`, is binary. */
function withoutBinary(text: string): string {
  const start = text.lastIndexOf('=') + 1;
  const numbers = spansIn({ text: contentOf(text).slice(start), offset: start }, /\b\d+\b/g);
  const length = numbers[0]?.text.length;
  const areBinary =
    length > 1 &&
    numbers.length === 2 ** length &&
    numbers.every(({ text }) => /^[01]+$/.test(text) && text.length === length);
  return areBinary
    ? withSpans(
        text,
        numbers.map((span) => ({ ...span, by: String(Number.parseInt(span.text, 2)) })),
      )
    : text;
}

const ARITHMETIC =
  /(?<=^|[,{[(])[\s(]{0,80}(?:0x[\da-f]+|\d+)(?:[ )]{0,9}(?:[-+*]|<<)[ (]{0,9}(?:0x[\da-f]+|\d+)){1,8}[ )]{0,9}(?=\s{0,80}(?:[,}\];]|$))/gi;

/** Works out entries such as `4-1` or `2*8+3`. `7-4, 3-0` may be ranges, so it is left to be refused. */
function withoutArithmetic(text: string): string {
  const content = contentOf(text);
  const entries = content.includes(',') ? spansIn({ text: content, offset: 0 }, ARITHMETIC) : [];
  const differences = entries.map(({ text }) => /^[\s(]*\d+-(\d+)[ )]*$/.exec(text)?.[1]).filter(Boolean);
  const isIndex = ({ text, offset }: Span) =>
    content[offset - 1] === '[' && content[offset + text.length] === ']';
  if (
    new Set(differences).size > 1 ||
    (differences.length > 0 && differences.length < 3 && differences[0] !== '1')
  )
    return text;
  const changes = entries
    .filter((entry) => !isIndex(entry))
    .flatMap((entry) => {
      const own = balanced(entry);
      const { value } = attempt('text', () => constantOf({ text: '' }, lex(own.text, 1), own));
      return value !== undefined && value >= 0 && String(value).length <= own.text.length
        ? [{ ...own, by: String(value) }]
        : [];
    });
  return withSpans(text, changes);
}

/** Leaves out spaces, and the brackets that belong to the whole list. */
function balanced({ text, offset }: Span): Span {
  const surplus = text.split('(').length - text.split(')').length;
  const head = new RegExp(String.raw`^\s*(?:\(\s*){${Math.max(0, surplus)}}`).exec(text)?.[0] ?? '';
  const tail = new RegExp(String.raw`(?: *\)){${Math.max(0, -surplus)}} *$`);
  return { text: text.slice(head.length).replace(tail, ''), offset: offset + head.length };
}

export function unwrapped(text: string): string {
  const plain = toPlainText(text);
  const bare = withoutDots(WRAPPING.reduce(blankOut, plain));
  const decimal = OTHER_NUMBERS.reduce(
    (rest, [pattern, radix]) =>
      overwrite(rest, pattern, (all, digits) => {
        const value = String(Number.parseInt(digits, radix));
        return value.length <= all.length ? value : all;
      }),
    bare,
  );
  const list = withoutArithmetic(withoutBinary(decimal));
  // Plain text has lost its tabs, which show a spreadsheet's empty cells.
  return list === plain ? text : list;
}

const ZERO_MARKER = /(?<![\w.-])(?:0x[89a-f][\da-f]u?|128|255|-128|-0x80)(?![\w.])/gi;
const WIDEST_SHUFFLE = 64;

/** The control of a byte shuffle marks a zero by the top bit. Undefined if the list has no such entries. */
export function withZeroMarkers(text: string): string | undefined {
  const start = text.lastIndexOf('=') + 1;
  const entries = { text: contentOf(text).slice(start), offset: start };
  const markers = spansIn(entries, ZERO_MARKER);
  if (markers.length === 0) return undefined;
  const others = spansIn({ ...entries, text: blankOut(entries.text, ZERO_MARKER) }, /\b(?:0x[\da-f]+|\d+)/gi);
  const count = markers.length + others.length;
  const isShuffle =
    count % 4 === 0 &&
    count <= WIDEST_SHUFFLE &&
    others.every((span) => numberOf(span) < Math.max(16, count));
  return isShuffle
    ? withSpans(
        text,
        markers.map((span) => ({ ...span, by: 'z' })),
      )
    : undefined;
}
