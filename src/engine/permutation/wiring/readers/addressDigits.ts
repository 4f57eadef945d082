import { lg, range } from '../../../bits/word.ts';
import { counted, quoted } from '../../../text/phrases.ts';
import { mistake, type Span } from '../lexemes.ts';
import { checkSize, fromLinks, reversed, sizeOf } from '../links.ts';
import { thoseThatHold } from '../readings.ts';
import type { Context, Reader, WiringReading } from '../types.ts';
import { MAX_FORMULA_PORTS, USUAL_PORTS } from './formula.ts';
import { readLetters } from './letters.ts';

/** A port's binary address, before and after: `a2 a1 a0 -> a0 a1 a2'` or `σ(x2, x1, x0) = (x1, x0, x2)`. */

interface Digit extends Span {
  letter: string;
  /** Absent where each digit has its own letter. */
  index?: number;
  isComplemented: boolean;
}

const MAX_LENGTH = 400;
/** Seven or more names are far more often the bits of a word. */
const MOST_LIKELY_DIGITS = 6;
const ELLIPSIS = String.raw`\.{2,3}|…|⋯`;
const INDEX = String.raw`_?(?<number>\d+)|_?[({]? ?(?<n>n)(?: ?- ?(?<less>\d+))?(?<=[\dn]) ?[)}]?`;
const BAR = String.raw`[\u0304\u0305']|′`;
const DIGIT = new RegExp(
  String.raw`(?<gap>${ELLIPSIS})|(?<not>(?:[~!¬/]|not\b) *[({]?)?(?<letter>\p{L})(?<bar>${BAR})?(?:\} *)?(?:${INDEX})?(?<prime> {0,3}(?:${BAR}))?|(?<stray>[^\s,()[\]{}<>⟨⟩;.])`,
  'gu',
);
const SIDES = /^(?:[^:=>→]*:)?\s*(?:[\p{L}_][\p{L}_\d]* ?(?=\())?([^=>→]+?)([-=]{1,2}>|→|=)([^=>→]+)$/du;

function withGapsFilled(digits: (Digit | 'gap')[]): Digit[] | undefined {
  const filled: Digit[] = [];
  for (const [at, digit] of digits.entries()) {
    if (digit !== 'gap') {
      filled.push(digit);
      continue;
    }
    const [before, after] = [digits[at - 1], digits[at + 1]];
    if (typeof before !== 'object' || typeof after !== 'object') return undefined;
    if (before.index === undefined || after.index === undefined) return undefined;
    const [start, step] = [before.index, Math.sign(after.index - before.index)];
    // At a small size, the digits on both sides of the dots are one and the same.
    if (step === 0) filled.pop();
    const between = Math.min(MAX_LENGTH, Math.abs(after.index - start) - 1);
    for (const count of range(between)) filled.push({ ...before, index: start + step * (count + 1) });
  }
  return filled;
}

function digitsOf({ text, offset }: Span, n: number): Digit[] | undefined {
  const digits: (Digit | 'gap')[] = [];
  for (const { 0: written, index: at, groups = {} } of text.matchAll(DIGIT)) {
    if (groups.stray) return undefined;
    const [letter, macron] = (groups.letter ?? '').normalize('NFD');
    const fromN = groups.n ? n - Number(groups.less ?? 0) : undefined;
    digits.push(
      groups.gap
        ? 'gap'
        : {
            ...{ text: written.trim(), offset: offset + at, letter },
            index: groups.number ? Number(groups.number) : fromN,
            isComplemented: Boolean(groups.not ?? groups.bar ?? groups.prime ?? macron),
          },
    );
  }
  return withGapsFilled(digits);
}

const nameOf = ({ letter, index }: Digit) => `${letter}${index ?? ''}`;

function asAddresses(
  context: Context,
  before: Digit[],
  after: Digit[],
  own: { isSized: boolean; isBackward: boolean },
) {
  const size = 2 ** before.length;
  if (size > MAX_FORMULA_PORTS)
    throw mistake(context, before[0], `An address has at most ${lg(MAX_FORMULA_PORTS)} digits.`);
  checkSize(context, before[0], size);
  if (after.length !== before.length) {
    const lengths = `${counted(before.length, 'digit')} before, and ${after.length} after`;
    throw mistake(context, after[0], `The address has ${lengths}.`);
  }
  const names = before.map(nameOf).reverse();
  const places = after.map((digit) => {
    const place = names.indexOf(nameOf(digit));
    if (place < 0) throw mistake(context, digit, `${quoted(digit.text)} is not a digit of the address.`);
    return place;
  });
  const portAt = (value: number) => ({ text: String(value), offset: after[0].offset, value });
  const links = range(size).map((from) => {
    const bits = after.map(({ isComplemented }, at) => ((from >> places[at]) & 1) ^ Number(isComplemented));
    return { from: portAt(from), to: portAt(bits.reduce((address, bit) => 2 * address + bit)) };
  });
  const label = `The address of each of ${size} ports`;
  const what = `the ${counted(before.length, 'binary digit')} of an address, for ${size} ports`;
  return fromLinks(
    context,
    own.isBackward ? reversed(links) : links,
    { id: 'address', notation: 'formula', label, what },
    { origin: 0, order: 'lsb', size, isSized: own.isSized },
  );
}

export const readAddressDigits: Reader = (context) => {
  const sides = context.text.length <= MAX_LENGTH ? SIDES.exec(context.body.content) : null;
  if (!sides) return undefined;
  const [left, right] = [1, 3].map((group) => ({
    text: sides[group],
    offset: sides.indices?.[group]?.[0] ?? 0,
  }));
  const hasN = /\p{L}_?[({]?n\b/u.test(left.text) && new RegExp(ELLIPSIS).test(left.text);
  const size = sizeOf(context);
  const [written, after] = [left, right].map((side) => digitsOf(side, lg(size ?? USUAL_PORTS)));
  if (!written || !after || written.length < 2 || after.length < 2) return undefined;
  const isIndexed = written.every(({ index, letter }) => index !== undefined && letter === written[0].letter);
  const isEquation = sides[2] === '=';
  // In `d2 d1 d0 = s0 s1 s2`, the left side only says in which order the destination's digits stand.
  const letters = `${written[0].letter}${after[0].letter}`.toLowerCase();
  const isRenamed = isIndexed && isEquation && /^(?:ds|sd)$/.test(letters);
  const before = isRenamed ? written.map((digit) => ({ ...digit, letter: after[0].letter })) : written;
  const names = new Set(before.map(nameOf));
  const isCalled = isEquation && /^\s*\(/.test(left.text);
  const isMarked = hasN || isRenamed || after.some(({ isComplemented }) => isComplemented);
  const isRearranged =
    after.length === before.length &&
    new Set(after.map(nameOf)).size === names.size &&
    after.every((digit) => names.has(nameOf(digit)));
  if (names.size < before.length || before.some(({ isComplemented }) => isComplemented)) return undefined;
  if (isEquation && !isCalled && !isRenamed) return undefined;

  const addresses = () =>
    asAddresses(context, before, after, { isSized: !hasN, isBackward: letters === 'sd' });
  if (isMarked && (isIndexed || isRearranged)) return [addresses()];
  const fitsSize = size === 2 ** before.length;
  if (!isRearranged || !(fitsSize || ((isIndexed || isCalled) && before.length <= MOST_LIKELY_DIGITS)))
    return undefined;
  const word = (): WiringReading[] => readLetters(context) ?? [];
  const isLikely =
    isCalled || (isIndexed && (fitsSize || before.length <= 3 || /[as]/.test(before[0].letter)));
  return isLikely ? thoseThatHold(addresses, word) : thoseThatHold(word, addresses);
};
