import { ones } from '../../bits/word.ts';
import type { Part } from './plan.ts';

/** Masks and shifts as text. Every operand that is not one term gets brackets, so no precedence matters. */

export interface Notation {
  mask: (value: bigint) => string;
  count?: (count: number) => string;
  shiftRight?: string;
  not?: string;
}

export function bracketed(text: string): string {
  let depth = 0;
  for (const character of text) {
    if (character === ' ' && depth === 0) return `(${text})`;
    depth += Number(character === '(') - Number(character === ')');
  }
  return text;
}

export const binary = (left: string, operator: string, right: string) =>
  `${bracketed(left)} ${operator} ${bracketed(right)}`;

export function shiftedLeft(
  text: string,
  by: number,
  { count = String }: Pick<Notation, 'count'> = {},
): string {
  return by === 0 ? text : binary(text, '<<', count(by));
}

export function shiftedRight(
  text: string,
  by: number,
  { count = String, shiftRight = '>>' }: Partial<Notation> = {},
): string {
  return by === 0 ? text : binary(text, shiftRight, count(by));
}

/** A part's bits, moved down to bit 0. At the top of its unit it needs no mask. */
export function extracted({ unit, unitBits, shift, bits }: Part, notation: Notation): string {
  const moved = shiftedRight(unit, shift, notation);
  return shift + bits === unitBits ? moved : binary(moved, '&', notation.mask(ones(bits)));
}

/** A part's unit, with its bits replaced by those of `value`. `cast` gives them the unit's type. */
export function inserted(
  part: Part,
  value: string,
  notation: Notation,
  cast = (text: string) => text,
): string {
  const { unit, shift, bits, from } = part;
  const { mask, not = '~' } = notation;
  const own = cast(binary(shiftedRight(value, from, notation), '&', mask(ones(bits))));
  return binary(
    binary(unit, '&', not + mask(ones(bits) << BigInt(shift))),
    '|',
    shiftedLeft(own, shift, notation),
  );
}

const LINE_LENGTH = 72;

/** Joins terms with an operator between `before` and `after`: on one line if they fit, and otherwise one to a line. */
export function chained(
  before: string,
  terms: string[],
  operator: string,
  after: string,
  indent = '    ',
): string[] {
  const own = terms.length > 1 && operator === '|' ? terms.map(bracketed) : terms;
  const line = own.join(` ${operator} `);
  if (own.length === 1 || line.length <= LINE_LENGTH) return [before + line + after];
  return own.map(
    (term, index) =>
      `${index === 0 ? before : `${indent}${operator} `}${term}${index === own.length - 1 ? after : ''}`,
  );
}

/** Assigns each part in turn, but returns the last value of the word at once. */
export function assignments(
  parts: Part[],
  newValue: (part: Part) => string,
  returning: (value: string) => string,
  end = ';',
): string[] {
  return parts.map((part, index) =>
    part.unit === 'word' && index === parts.length - 1
      ? returning(newValue(part))
      : `${part.unit} = ${newValue(part)}${end}`,
  );
}
