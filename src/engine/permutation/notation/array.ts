import { quoted } from '../../text/phrases.ts';
import { countFaults, originOf } from './entries.ts';
import { checkArrayStandsAlone } from './expressions.ts';
import { endOf, errorAt, isCell, type Source, type Token } from './tokens.ts';

/** A bracketed stretch of tokens, `start` and `end` being the brackets' own indices. */
interface Group {
  start: number;
  end: number;
  numbers: number;
  words: number;
  parent?: Group;
}

function findGroups(source: Source): { whole: Group; groups: Group[] } {
  const whole: Group = { start: -1, end: source.tokens.length, numbers: 0, words: 0 };
  const groups: Group[] = [];
  let current = whole;
  source.tokens.forEach((token, index) => {
    if (token.kind === 'number') current.numbers++;
    if (token.kind === 'word') current.words++;
    if (token.kind === 'open') current = { start: index, end: index, numbers: 0, words: 0, parent: current };
    if (token.kind === 'close' && current.parent) {
      current.end = index;
      groups.push(current);
      current.parent.numbers += current.numbers;
      current.parent.words += current.words;
      current = current.parent;
    }
  });
  if (current !== whole) {
    const bracket = source.tokens[current.start];
    throw errorAt(source, bracket, `This ${quoted(bracket.text)} is never closed. Is the text cut off?`);
  }
  return { whole, groups };
}

function isAssigned(source: Source, group: Group): boolean {
  let before = group.start - 1;
  while (source.tokens[before]?.kind === 'newline') before--;
  return source.tokens[before]?.kind === 'equals';
}

/** A slice after the array would change it, and a declared size that differs means that entries were lost. */
function checkSurroundings(source: Source, array: Group, isPermutation: boolean, isBare: boolean): void {
  const { tokens } = source;
  const following = source.content.slice(endOf(tokens[array.end]));
  // After bare brackets, more of them may be the next row.
  if (tokens[array.end + 1]?.text === '[' && (!isBare || /^ *\[[^\]]*:/.test(following))) {
    throw errorAt(
      source,
      tokens[array.end + 1],
      'An index or slice is not applied. Write out the list that it gives.',
    );
  }
  const [name, open, size, close, equals] = tokens.slice(Math.max(0, array.start - 5), array.start);
  const isDeclared =
    name?.kind === 'word' && open?.text === '[' && close?.text === ']' && equals?.kind === 'equals';
  // Any other fault makes a better message, since it names the entry.
  const entries = tokens.slice(array.start, array.end).filter(isCell);
  checkArrayStandsAlone(
    source,
    tokens[array.start],
    tokens[array.end],
    isPermutation && originOf(entries) === 1,
  );
  const isOtherSize = size?.value > entries.length && (!isPermutation || countFaults(entries) === 0);
  if (isDeclared && isOtherSize) {
    throw errorAt(
      source,
      size,
      `The array is declared with ${size.value} entries, but ${array.numbers} are written.`,
    );
  }
}

/**
 * The tokens of the array in a piece of code, without the declaration around it and its sizes.
 * Undefined when the numbers are not gathered in brackets, as in a printed table.
 */
export function findArray(source: Source, isPermutation = true): Token[] | undefined {
  if (source.isLatex) return undefined;
  const { whole, groups } = findGroups(source);
  const assigned = groups.filter((group) => group.numbers > 1 && isAssigned(source, group));
  if (assigned.length > 1) {
    throw errorAt(source, source.tokens[assigned[1].start], 'A second array starts here. Keep only one.');
  }
  // Groups are listed as they close, so the first match is the innermost.
  let array = groups.find((group) => group.numbers > whole.numbers / 2) ?? assigned[0];
  if (!array) return undefined;
  // One long row of a nested array is not the array.
  while (array.parent && array.parent !== whole && array.parent.words === 0) array = array.parent;
  // With no words around them, brackets may only group the rows of a table.
  const isBare = array.parent === whole && whole.words === 0;
  checkSurroundings(source, array, isPermutation, isBare);
  if (isBare && (isPermutation || array.numbers < whole.numbers)) return undefined;
  return source.tokens.slice(array.start + 1, array.end);
}
