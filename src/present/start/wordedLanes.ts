import { rangeError, readInteger } from '../../engine/bits/literal.ts';
import { formatWord, fromLanes, toLanes } from '../../engine/bits/word.ts';
import { MAX_WORD_BITS } from '../../engine/subwords/layout.ts';
import { toPlainText } from '../../engine/text/plain.ts';

/** A problem in words on sums or differences in lanes, such as "Add [200, 100] and [100, 5] as unsigned bytes, with saturation". */

const SUBJECT = /\b(?:saturat|wrap|lanes?\b|packed\b|simd\b|subwords?\b)/i;
/** In code, the subject is named by a comment or a function. */
const CODE = /;\s*$|\/[/*]|\s[#;]|^[#;]|\w\(/m;
const NUMBER = String.raw`-?(?:0x[\da-f]{1,64}|\d{1,20})`;
const LIST = new RegExp(String.raw`[[({] ?(${NUMBER}(?:(?:, ?| )${NUMBER}){1,31}) ?[\])}]`, 'gi');
const SINGLE = new RegExp(String.raw`(?<![\w.])${NUMBER}\b(?![.)]\d|[- ]bits?\b)`, 'gi');
const SIZES: [bits: number, names: RegExp][] = [
  [4, /\b4[- ]bits?\b|\bnibbles?\b/i],
  [8, /\b8[- ]bits?\b|\bbytes?\b|\bu?int8/i],
  [16, /\b16[- ]bits?\b|\bhalf-?words?\b|\bu?int16/i],
  [32, /\b32[- ]bits?\b|\bu?int32/i],
];

const numberOf = (text: string) => readInteger(text) as bigint;

/** The lanes of the two operands, from the left. */
function operandsIn(text: string, bits: number): bigint[][] | undefined {
  const lists = Array.from(text.matchAll(LIST), ([, list]) => list.split(/[, ]+/).map(numberOf));
  if (lists.length > 0) return lists.length === 2 && lists[0].length === lists[1].length ? lists : undefined;
  // "185 and 122 are signed; calculate 185 - 122" names each number twice.
  const all: string[] = text.replace(/^\s*\d+[.)][\d.]* /, '').match(SINGLE) ?? [];
  if (all.length < 2 || new Set(all).size > 2) return undefined;
  const words = all.slice(-2);
  if (!words.every((word) => /^0x/i.test(word))) return words.map((word) => [numberOf(word)]);
  const count = Math.ceil((4 * Math.max(...words.map(({ length }) => length - 2))) / bits);
  return words.map((word) => toLanes(numberOf(word), count * bits, bits).reverse());
}

const wordOf = (lanes: bigint[], bits: number) =>
  formatWord(fromLanes(lanes.toReversed(), bits), lanes.length * bits, 'hex');

/** Gives each reading that the words leave open, and a sentence that says what they settle. */
export function wordedLanesIn(original: string) {
  const text = toPlainText(original);
  if (!SUBJECT.test(text) || CODE.test(text)) return undefined;
  const bits = SIZES.find(([, names]) => names.test(text))?.[0];
  const operands = bits && operandsIn(text, bits);
  if (!operands || operands[0].length * bits > MAX_WORD_BITS) return undefined;
  if (operands.flat().some((lane) => rangeError(lane, bits))) return undefined;

  const named = <Id extends string>(patterns: Record<Id, RegExp>) =>
    (Object.keys(patterns) as Id[]).filter((id) => patterns[id].test(text));
  const orAll = <Id extends string>(ids: Id[], all: Id[]) => (ids.length > 0 ? ids : all);
  const jobs = named({ add: /\+|\b(?:add|sum\b|plus\b)/i, subtract: / - |\b(?:subtract|minus\b)/i });
  const signs = orAll(named({ unsigned: /\bunsigned|\buint/i, signed: /\bsigned|two's|\bint\d/i }), [
    'unsigned',
    'signed',
  ]);
  const overflows = orAll(named({ saturate: /saturat/i, wrap: /wrap|modul|without saturat/i }), [
    'wrap',
    'saturate',
  ]);
  const isReversed = /\bsubtract\b[^.?]*\bfrom\b/i.test(text);
  const [a, b] = isReversed ? operands.toReversed() : operands;
  const words = { lanes: a.map(() => bits).join('-'), a: wordOf(a, bits), b: wordOf(b, bits) };
  const choices = jobs.flatMap((job) =>
    signs.flatMap((sign) =>
      overflows.map((overflow) => ({
        label: `${job === 'add' ? 'A + B' : 'A − B'}, ${sign}, ${overflow === 'wrap' ? 'wrapping' : 'saturating'}`,
        page: 'lanes',
        state: { ...words, job, sign, overflow },
      })),
    ),
  );
  const remark = `Read as lanes of ${bits} bits, from the left: A = [${a.join(', ')}] and B = [${b.join(', ')}].`;
  return choices.length > 0 ? { choices, remark } : undefined;
}
