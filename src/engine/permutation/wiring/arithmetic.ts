import { quoted } from '../../text/phrases.ts';
import type { Span } from './lexemes.ts';
import { closeOf, isClosing, type Lexeme, mistake, numberOf, spanOf } from './lexemes.ts';

/** Whole-number formulas, parsed into functions. Text is never run as code. */

export type Values = Readonly<Record<string, number>>;
export type Formula = (values: Values) => number;

/** The two points on which books and programs differ. */
export interface Habits {
  /** Whether `^` raises to a power. Otherwise it is exclusive or. */
  hasPowers: boolean;
  /** Whether a last `mod` applies to all before it, as in `i + 3 mod 8`. Otherwise it binds as `%` does. */
  hasLooseMod: boolean;
}

export interface Parsed {
  formula: Formula;
  /** What the whole formula is reduced by, as the 8 of `(i + 3) mod 8` or of `(i + 3) & 7`. */
  modulus?: Formula;
}

type Operation = (left: number, right: number) => number;

const modulo: Operation = (left, right) => ((left % right) + right) % right;
const divide: Operation = (left, right) => Math.floor(left / right);
const multiply: Operation = (left, right) => left * right;
/** JavaScript's bitwise operators keep 32 bits, so larger numbers have no result. */
const bitwise =
  (operation: Operation): Operation =>
  (left, right) =>
    (left | 0) === left && (right | 0) === right ? operation(left, right) : Number.NaN;

/** A result that is too large to be exact, or a division by zero, gives NaN. */
const exact = (result: number) => (Number.isSafeInteger(result) ? result : Number.NaN);

const LOOSE_MOD = 1;
const PRODUCT = 7;
const POWER = 8;
const OPERATORS: [spelling: RegExp, precedence: number, operation: Operation][] = [
  [/^(?:\||or)$/, 2, bitwise((left, right) => left | right)],
  [/^(?:\^|xor|⊕)$/, 3, bitwise((left, right) => left ^ right)],
  [/^(?:&|and)$/, 4, bitwise((left, right) => left & right)],
  [/^<<$/, 5, (left, right) => left * 2 ** right],
  [/^>>$/, 5, (left, right) => divide(left, 2 ** right)],
  [/^\+$/, 6, (left, right) => left + right],
  [/^-$/, 6, (left, right) => left - right],
  [/^[*×⋅∗]$/, PRODUCT, multiply],
  [/^(?:\/|div|÷)$/, PRODUCT, divide],
  [/^(?:%|mod|modulo)$/, PRODUCT, modulo],
  [/^\*\*$/, POWER, (left, right) => left ** right],
];

const operatorFor = (text: string) => OPERATORS.find(([spelling]) => spelling.test(text.toLowerCase()));
const isMod = (lexeme?: Lexeme) => /^mod(?:ulo)?$/i.test(lexeme?.text ?? '');

export const isOperator = ({ text }: Lexeme) => operatorFor(text) !== undefined || text === '~';
export const isFunctionName = ({ text }: Lexeme) => /^(?:floor|int)$/.test(text);

class Parser {
  private at = 0;
  private readonly source: { text: string };
  private readonly lexemes: Lexeme[];
  private readonly names: readonly string[];
  private readonly habits: Habits;

  constructor(source: { text: string }, lexemes: Lexeme[], names: readonly string[], habits: Habits) {
    this.source = source;
    this.lexemes = lexemes;
    this.names = names;
    this.habits = habits;
  }

  whole(): Parsed {
    const parsed = this.expression(0);
    if (this.at < this.lexemes.length) throw this.unexpected('an operator');
    return parsed;
  }

  private unexpected(wanted: string) {
    const lexeme = this.lexemes[this.at];
    const found = lexeme ? `, not ${quoted(lexeme.text)}` : ' after this';
    return mistake(this.source, lexeme ?? this.lexemes[this.at - 1], `The formula needs ${wanted}${found}.`);
  }

  /** Whether the operand at `start` is the last of its brackets. */
  private isLastOperand(start: number): boolean {
    const end = /^[({]$/.test(this.lexemes[start]?.text ?? '') ? closeOf(this.lexemes, start) : start;
    const next = this.lexemes[end + 1];
    return (
      !next || isClosing(next) || next.text === '**' || (next.text === '^' && this.lexemes[end]?.text === '2')
    );
  }

  private nextOperator(): { precedence: number; operation: Operation; length: number } | undefined {
    const [before, lexeme, after] = [-1, 0, 1].map((step) => this.lexemes[this.at + step]);
    if (!lexeme) return undefined;
    // `i + 3 (mod 8)`: the bracket is left for the operand, which passes over the word.
    if (lexeme.text === '(' && isMod(after)) return { precedence: LOOSE_MOD, operation: modulo, length: 0 };
    if (isMod(lexeme) && this.habits.hasLooseMod && this.isLastOperand(this.at + 1))
      return { precedence: LOOSE_MOD, operation: modulo, length: 1 };
    const isPowerOfTwo = before.text === '2' && /^(?:\d+|n|\{)$/.test(after?.text ?? '');
    const isPower = lexeme.text === '^' && (this.habits.hasPowers || isPowerOfTwo);
    const [, precedence, operation] = operatorFor(isPower ? '**' : lexeme.text) ?? [];
    if (precedence && operation) return { precedence, operation, length: 1 };
    const isFactor = lexeme.kind === 'word' || lexeme.text === '(' || lexeme.text === '⌊';
    return isFactor ? { precedence: PRODUCT, operation: multiply, length: 0 } : undefined;
  }

  private expression(lowest: number): Parsed {
    let parsed = this.operand();
    for (let next = this.nextOperator(); next && next.precedence >= lowest; next = this.nextOperator()) {
      const { operation, precedence, length } = next;
      const isMask = this.lexemes[this.at].text === '&';
      this.at += length;
      const [left, right] = [parsed.formula, this.expression(precedence + 1).formula];
      const maskSize: Formula = (values) => right(values) + 1;
      parsed = { formula: (values) => exact(operation(left(values), right(values))) };
      if (operation === modulo || isMask) parsed.modulus = isMask ? maskSize : right;
    }
    return parsed;
  }

  private bracketed(): Parsed {
    if (isMod(this.lexemes[this.at])) this.at++;
    const inside = this.expression(0);
    if (!/^[)}⌋]$/.test(this.lexemes[this.at]?.text ?? '')) throw this.unexpected('a closing bracket');
    this.at++;
    return inside;
  }

  private operand(): Parsed {
    const lexeme = this.lexemes[this.at++];
    const text = lexeme?.text ?? '';
    if (lexeme?.kind === 'number') {
      const value = numberOf(lexeme);
      return { formula: () => value };
    }
    if (this.names.includes(text)) return { formula: (values) => values[text] };
    if (/^[({⌊]$/.test(text)) return this.bracketed();
    // Division already rounds down.
    if (lexeme && isFunctionName(lexeme)) return this.operand();
    if (text === '-' || text === '~') {
      const { formula } = this.expression(POWER);
      return { formula: (values) => (text === '-' ? 0 : -1) - formula(values) };
    }
    this.at--;
    throw this.unexpected(['a number', ...this.names.slice(0, 1)].join(' or '));
  }
}

export function parseFormula(
  source: { text: string },
  lexemes: Lexeme[],
  names: readonly string[],
  habits: Habits = { hasPowers: false, hasLooseMod: true },
): Parsed {
  return new Parser(source, lexemes, names, habits).whole();
}

const MAX_CONSTANT_LEXEMES = 60;

/** The value of an entry or an index, such as `8 - 1` or `W / 2`. `at` is blamed if there is none. */
export function constantOf(
  source: { text: string },
  lexemes: Lexeme[],
  at: Span,
  values: Values = {},
): number {
  if (lexemes.length === 0) throw mistake(source, at, 'A number is missing here.');
  const unknown = lexemes.find((lexeme) => lexeme.kind === 'word' && !Object.hasOwn(values, lexeme.text));
  if (unknown) throw mistake(source, unknown, `${quoted(unknown.text)} has no value here. Write a number.`);
  const value =
    lexemes.length > MAX_CONSTANT_LEXEMES
      ? Number.NaN
      : parseFormula(source, lexemes, Object.keys(values)).formula(values);
  if (Number.isSafeInteger(value)) return value;
  throw mistake(
    source,
    lexemes[0],
    `${quoted(spanOf(source, lexemes).text)} is not worked out. Write a number.`,
  );
}
