import { isClosing, isOpening, type Lexeme, linesIn } from './lexemes.ts';
import { type NamedPort, numberedName, unnamedPort } from './phrases.ts';
import type { Context } from './types.ts';

/** Groups of ports in brackets, with nothing else but a title: cycles, pairs or the rows of a table. */
export interface Bracketed {
  groups: NamedPort[][];
  areRound: boolean;
  hasCommas: boolean;
  /** Whether the groups follow each other on one line, with no comma between. */
  areAdjacent: boolean;
  /** Whether another bracket encloses them. */
  isNested: boolean;
  /** The end of the text before the first group. */
  before: string;
  skipped: string[];
}

const MAX_NUMBERS_IN_A_TITLE = 3;
const REACH = 80;

const opens = (lexeme: Lexeme) => isOpening(lexeme) || /^[<⟨]$/.test(lexeme.text);
const closes = (lexeme: Lexeme) => isClosing(lexeme) || /^[>⟩]$/.test(lexeme.text);

function portOf(lexeme: Lexeme): NamedPort | undefined {
  if (lexeme.kind === 'number') return unnamedPort(lexeme);
  return lexeme.kind === 'word' ? numberedName(lexeme) : undefined;
}

export function isDisjoint(groups: { value: number }[][]): boolean {
  const values = groups.flat().map(({ value }) => value);
  return new Set(values).size === values.length;
}

/** The indices of each pair of brackets that holds only ports. */
function findGroups(lexemes: Lexeme[]): [open: number, close: number][] {
  const groups: [number, number][] = [];
  let open: number | undefined;
  lexemes.forEach((lexeme, index) => {
    if (opens(lexeme)) open = index;
    else if (closes(lexeme)) {
      if (open !== undefined && lexemes.slice(open + 1, index).some(portOf)) groups.push([open, index]);
      open = undefined;
    } else if (open !== undefined && lexeme.kind !== 'newline' && lexeme.text !== ',' && !portOf(lexeme))
      open = undefined;
  });
  return groups;
}

export function findBracketed({ body: { content, lexemes } }: Context): Bracketed | undefined {
  const all = findGroups(lexemes);
  // The size in `int pairs[4][2] = …`, or the number of an exercise, is no group.
  const equals = lexemes.findIndex(({ text }) => text === '=' || text === ':');
  const isInLabel = ([open, close]: number[]) => close < equals && close - open === 2;
  const found = all.filter((group) => !isInLabel(group));
  if (found.length === 0) return undefined;
  const [start, end] = [found[0][0], found[found.length - 1][1]];
  const gaps = found.slice(1).flatMap(([open], index) => lexemes.slice(found[index][1] + 1, open));
  if (!gaps.every(({ text }) => /^(?:[\n,;*∘]|and)$/.test(text))) return undefined;

  const [head, tail] = [lexemes.slice(0, start), lexemes.slice(end + 1)];
  const outside = [...head, ...tail].filter(({ kind }) => kind === 'number' || kind === 'word');
  const numbers = outside.filter(({ kind }) => kind === 'number');
  const inside = found.map(([open, close]) => lexemes.slice(open + 1, close));
  const groups = inside.map((group) => group.flatMap((lexeme) => portOf(lexeme) ?? []));
  // "(1999)" beside other numbers is an aside in the title of a list.
  const isAside = outside.length > 0 && groups.length === 1 && groups[0].length === 1;
  const hasArrow = [...head, ...tail].some(({ text }) => /^(?:[-=]+>|→|\^|−)$/.test(text));
  if (numbers.length > MAX_NUMBERS_IN_A_TITLE || outside[0]?.kind === 'number' || isAside || hasArrow)
    return undefined;

  const [from, to] = [lexemes[start].offset, lexemes[end].offset + 1];
  const around = `${content.slice(0, content.lastIndexOf('\n', from) + 1)}${content.slice(to)}`;
  return {
    groups,
    areRound: found.every(([open]) => lexemes[open].text === '('),
    hasCommas: inside.some((group) => group.some(({ text }) => text === ',')),
    areAdjacent: gaps.every(({ text }) => text === '*' || text === '∘'),
    isNested: head.filter(isOpening).length > head.filter(isClosing).length,
    before: content.slice(Math.max(0, from - REACH), from),
    skipped: linesIn(around)
      .map(({ text }) => text)
      .filter((line) => /[\p{L}\d]/u.test(line)),
  };
}
