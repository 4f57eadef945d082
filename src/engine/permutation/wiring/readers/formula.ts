import { isPowerOfTwo, lg, range } from '../../../bits/word.ts';
import { attempt } from '../../../errors.ts';
import { counted, withCommas } from '../../../text/phrases.ts';
import { type Habits, parseFormula } from '../arithmetic.ts';
import { type FormulaText, findFormula, SIZE_NAMES } from '../formulaText.ts';
import type { Lexeme } from '../lexemes.ts';
import { mistake, spanOf } from '../lexemes.ts';
import { checkSize, fromLinks, type Link, reversed, sizeOf } from '../links.ts';
import { renamed, thoseThatHold } from '../readings.ts';
import type { Context, Reader, WiringReading } from '../types.ts';
import { readAsCode } from './code.ts';

/** Arithmetic on the number of a port: `i -> (i + 3) mod 8`, `i xor 5` or `out[i] = in[7 - i]`. */

export const MAX_FORMULA_PORTS = 65_536;
/** A formula that fits many sizes is shown at the size that books use. */
export const USUAL_PORTS = 8;
const LARGEST_GUESS = 1024;

function parse(context: Context, text: FormulaText, habits: Habits) {
  const names = [text.variable, ...SIZE_NAMES];
  const [from, to] = [text.from, text.to].map((side) => parseFormula(context, side, names, habits));
  const written = [...text.from, ...text.to].map((lexeme) => lexeme.text).join(' ');
  // Books write N = 2^n, but a lone n is the number of ports.
  const isExponent = /\bN\b|(?:\^|\*\*|<<|>>) [({]? ?n\b/.test(written);
  const valuesAt = (size: number, port: number) => ({
    N: size,
    n: isExponent ? lg(size) : size,
    [text.variable]: port,
  });
  const modulus = (size: number) => (to.modulus ?? from.modulus)?.(valuesAt(size, 0));
  const fixedModulus = modulus(USUAL_PORTS) === modulus(2 * USUAL_PORTS) ? modulus(USUAL_PORTS) : undefined;
  return {
    from: from.formula,
    to: to.formula,
    valuesAt,
    fixedModulus,
    skipsLast: /(?:mod|%) \( N - 1 \)$/i.test(written),
  };
}

type Rule = ReturnType<typeof parse>;

function linksAt(context: Context, text: FormulaText, rule: Rule, size: number, count: number): Link[] {
  const place = spanOf(context, text.to.length > 1 ? text.to : text.from);
  const first = text.range?.first ?? 0;
  const origin = first === 1 && count === size ? 1 : 0;
  const excepted = new Set(text.exceptions.map(({ from }) => from.value));
  const ports = range(count)
    .map((step) => first + step)
    .filter((port) => !excepted.has(port));
  return ports.map((port) => {
    const values = rule.valuesAt(size, port);
    // The perfect shuffle is written 2i mod (N − 1), and its last port stays where it is.
    const stays = rule.skipsLast && port === size - 1;
    const [from, to] = [rule.from, rule.to].map((formula) => {
      const value = stays ? port : formula(values);
      if (value >= origin && value < size + origin)
        return { text: String(value), offset: place.offset, value };
      const result = Number.isNaN(value)
        ? 'has no exact whole result'
        : `gives ${value}, which is out of range: the ${counted(size, 'port')} run from ${origin} to ${size - 1 + origin}. To wrap round, add mod ${size}`;
      throw mistake(context, place, `For ${text.variable} = ${port} the formula ${result}.`);
    });
    return { from, to };
  });
}

function readAt(
  context: Context,
  text: FormulaText,
  rule: Rule,
  size: number,
  ownSize?: number,
): WiringReading {
  const place = spanOf(context, text.to);
  if (size > MAX_FORMULA_PORTS)
    throw mistake(
      context,
      place,
      `A formula is worked out for up to ${withCommas(MAX_FORMULA_PORTS)} ports.`,
    );
  checkSize(context, place, size);
  const count = text.range?.count ?? (text.range ? size : Math.min(size, ownSize ?? size));
  const links = [...linksAt(context, text, rule, size, count), ...text.exceptions];
  const isTable = text.kind === 'table';
  const isGuess = ownSize === undefined && sizeOf(context) === undefined;
  const notes = [
    ...(rule.skipsLast ? ['The last port goes to itself.'] : []),
    ...(isGuess ? [`The formula gives no size. For another, add a line such as N = ${2 * size}.`] : []),
  ];
  const what = `a formula for ${counted(size, 'port')}${isTable ? ` as a ${context.direction}` : ''}`;
  return fromLinks(
    context,
    isTable && context.direction === 'gather' ? reversed(links) : links,
    { id: 'formula', notation: 'formula', label: 'A formula', what, notes },
    {
      origin: text.range?.first === 1 && count === size ? 1 : 0,
      size,
      isSized: ownSize !== undefined,
      usesDirection: isTable,
    },
  );
}

/** The size that the text itself gives: by the range of its variable, or by its modulus. */
function ownSizeOf({ range, exceptions }: FormulaText, { fixedModulus }: Rule): number | undefined {
  const counted = range?.count === undefined ? undefined : range.count + (range.first > 1 ? range.first : 0);
  const size = counted ?? fixedModulus;
  if (size === undefined || !(size > 0)) return undefined;
  return Math.max(size, ...exceptions.map(({ from }) => from.value + 1 - (range?.first ?? 0)));
}

function readWith(context: Context, text: FormulaText, habits: Habits): WiringReading {
  const rule = parse(context, text, habits);
  const ownSize = ownSizeOf(text, rule);
  const size = sizeOf(context) ?? ownSize;
  if (size !== undefined) return readAt(context, text, rule, size, ownSize);
  const guesses = range(LARGEST_GUESS + 1).filter((ports) => ports >= USUAL_PORTS && isPowerOfTwo(ports));
  for (const guess of [...guesses, 4]) {
    const { value } = attempt('text', () => readAt(context, text, rule, guess));
    if (value) return value;
  }
  return readAt(context, text, rule, USUAL_PORTS);
}

/** Books write the mask of an exclusive or in binary, as in `x xor 101`. */
function withBinaryMasks(context: Context, lexemes: Lexeme[]): Lexeme[] {
  const size = sizeOf(context);
  return lexemes.map((lexeme, at) => {
    const { text } = lexeme;
    const isMask = /^[01]{2,}$/.test(text) && /^(?:xor|⊕|\^)$/i.test(lexemes[at - 1]?.text ?? '');
    const isBinary = text.startsWith('0') || (size === undefined ? text.length > 2 : Number(text) >= size);
    return isMask && isBinary ? { ...lexeme, text: `0b${text}` } : lexeme;
  });
}

export const readFormula: Reader = (context) => {
  const found = findFormula(context);
  if (!found) return undefined;
  const asCode = found.kind === 'assignment' ? readAsCode(context) : undefined;
  if (asCode) return asCode;
  const text = {
    ...found,
    from: withBinaryMasks(context, found.from),
    to: withBinaryMasks(context, found.to),
  };
  const written = [...text.from, ...text.to].map((lexeme) => lexeme.text).join(' ');
  const notes = /0b/.test(written) && !/0b/.test(context.text) ? ['Took the mask as binary.'] : [];
  const read = (hasLooseMod: boolean) => {
    const plain = (label: string) =>
      renamed(
        readWith(context, text, { hasPowers: false, hasLooseMod }),
        'formula',
        label,
        ...notes,
        ...(/(?<!\b2) \^/.test(written) ? ['Took ^ as exclusive or.'] : []),
      );
    if (!/(?<!\b2) \^.* (?:mod|%)/i.test(written)) return [plain('A formula')];
    const power = () =>
      renamed(
        readWith(context, text, { hasPowers: true, hasLooseMod }),
        'formula-power',
        '^ is a power',
        'Took ^ as a power.',
      );
    return thoseThatHold(power, () => plain('^ is exclusive or'));
  };
  try {
    return read(true);
  } catch (error) {
    // In `4 * (i div 4) + (i + 1) mod 4`, mod applies to its neighbour alone.
    const { value } = attempt('text', () => read(false));
    if (value) return value;
    throw error;
  }
};
