import { max } from 'd3-array';
import { isPowerOfTwo, range } from '../../../bits/word.ts';
import { attempt } from '../../../errors.ts';
import { counted } from '../../../text/phrases.ts';
import { type Bracketed, findBracketed, isDisjoint } from '../bracketed.ts';
import { mistake, spansIn } from '../lexemes.ts';
import { checkSize, fromLinks, type Link, type Port, sizeOf } from '../links.ts';
import type { NamedPort } from '../phrases.ts';
import { isWholePermutation, skippedNotes, thoseThatHold } from '../readings.ts';
import type { Context, Reader, WiringReading } from '../types.ts';
import { readList } from './list.ts';

/** `(0 3 5)(1 2)`: 0 goes to 3, 3 to 5 and 5 to 0. */

/** Cycles may leave position 0 out, so its absence alone does not mean counting from 1. */
function originsOf(context: Context, cycles: Port[][]): (0 | 1)[] {
  if (context.stated.origin !== undefined) return [context.stated.origin];
  const values = cycles.flat().map(({ value }) => value);
  const [largest, size] = [max(values) as number, sizeOf(context)];
  if (values.includes(0)) return [0];
  if (largest === size) return [1];
  if (largest <= 2) return [0];
  if (values.length < largest) {
    if (!isPowerOfTwo(largest) || size !== undefined) return [0];
    // (1 4) may be on 4 ports or on the usual 8.
    return largest === 4 ? [1, 0] : [1];
  }
  // The perfect shuffle of 8 ports, (1 2 4)(3 6 5), leaves out both 0 and 7.
  const showsFixedPoints = cycles.some((cycle) => cycle.length === 1);
  const ports = [largest + 1, largest + 2].find((count) => count >= 8 && isPowerOfTwo(count));
  if (showsFixedPoints || ports === undefined) return [1];
  return size === ports ? [0] : [0, 1];
}

function readFrom(context: Context, cycles: Port[][], origin: 0 | 1, own: { id: string; notes: string[] }) {
  const members = cycles.flat();
  const links: Link[] = cycles.flatMap((cycle) =>
    cycle.map((from, index) => ({ from, to: cycle[(index + 1) % cycle.length] })),
  );
  const last = members.reduce((high, member) => (member.value > high.value ? member : high));
  const ownSize = last.value + 1 - origin;
  const size = sizeOf(context) ?? ownSize;
  checkSize(context, last, size);
  const named = new Set(members.map(({ value }) => value));
  const fixed = range(size)
    .map((position) => ({ text: String(position + origin), offset: 0, value: position + origin }))
    .filter(({ value }) => !named.has(value));
  const notes = fixed.length > 0 ? ['A position that no cycle names goes to itself.'] : [];
  return fromLinks(
    context,
    [...links, ...fixed.map((port) => ({ from: port, to: port }))],
    {
      id: own.id,
      notation: 'cycles',
      label: origin === 1 ? 'Cycles, counted from 1' : 'Cycles',
      what: `${counted(cycles.length, 'cycle')} on ${counted(size, 'position')}`,
      notes: [...notes, ...own.notes],
    },
    { origin, isSized: members.length === ownSize },
  );
}

export function asCycles(context: Context, { groups, skipped }: Bracketed): WiringReading[] {
  const seen = new Set<number>();
  for (const member of groups.flat()) {
    if (seen.has(member.value))
      throw mistake(context, member, `${member.text} is repeated. A position belongs to one cycle, once.`);
    seen.add(member.value);
  }
  const origins = originsOf(context, groups);
  return origins.map((origin) => {
    const id = origin === 1 && origins.length > 1 ? 'cycles-from-1' : 'cycles';
    return readFrom(context, groups, origin, { id, notes: skippedNotes(skipped) });
  });
}

/** Books on algebra write `(123)(45)` while every position has one digit. */
function withDigitsApart(found: Bracketed): Bracketed {
  const { groups } = found;
  if (groups.some((group) => group.length > 1 || !/^\d{1,10}$/.test(group[0].text))) return found;
  const digits = groups.map(([only]) =>
    spansIn(only, /\d/g).map((span) => ({ ...only, ...span, value: Number(span.text) })),
  );
  return isDisjoint(digits) ? { ...found, groups: digits } : found;
}

/** Addresses of equal length with leading zeros, as in `(001 010 100)`, are binary. */
export function withBinaryMembers(found: Bracketed): Bracketed {
  const members = found.groups.flat();
  const isBinary =
    members.every(({ text }) => /^[01]{2,20}$/.test(text) && text.length === members[0].text.length) &&
    members.some(({ text }) => text.startsWith('0'));
  if (!isBinary) return found;
  const convert = (member: NamedPort) => ({ ...member, value: Number.parseInt(member.text, 2) });
  return { ...found, groups: found.groups.map((group) => group.map(convert)) };
}

export const readCycles: Reader = (context) => {
  const written = findBracketed(context);
  if (!written?.areRound || written.isNested) return undefined;
  const found = withBinaryMembers(withDigitsApart(written));
  const { groups, hasCommas, before, areAdjacent } = found;
  const cycles = () => asCycles(context, found);
  const lists = () => thoseThatHold(() => readList(context) ?? []);
  const start = groups[0][0].offset;
  const unbracketed = { ...context, text: context.text.slice(start).replace(/[()]/g, ' ') };
  const permutations = () =>
    (attempt('text', () => readList(unbracketed)).value ?? []).filter(isWholePermutation);
  const isIdentity = groups.flat().every(({ value }, index, [first]) => value === first.value + index);

  if (groups.length > 1) {
    const areRows = !areAdjacent && groups.every(({ length }) => length === groups[0].length);
    if (!hasCommas) return cycles();
    if (!isDisjoint(groups)) return areAdjacent ? cycles() : undefined;
    if (!areRows || isIdentity) return cycles();
    const areOnLines = context.content.slice(start, groups[1][0].offset).includes('\n');
    return areOnLines ? thoseThatHold(permutations, cycles) : thoseThatHold(cycles, permutations);
  }
  const [cycle] = groups;
  // A cycle usually starts at its lowest member.
  const startsLowest = cycle.every(({ value }) => value >= cycle[0].value);
  const isNamedAsInBooks = /(?:^|\W)(?:\p{Script=Greek}|pi|sigma|tau|cycles?)\w? *[=:]? *$/iu.test(before);
  if (!isDisjoint(groups)) return hasCommas || /=$/.test(before) ? undefined : cycles();
  if (hasCommas && !isNamedAsInBooks) {
    const isFull = cycle.every(({ value }) => value <= cycle.length);
    if (before.trim() !== '' || (isFull && !startsLowest)) return undefined;
    return isFull && !isIdentity ? thoseThatHold(lists, cycles) : thoseThatHold(cycles, lists);
  }
  // A shell writes an array as NAME=(…), and Lisp as '(…).
  if (/(?:\w=|['@#]|qw|@\w+ *= *)$/.test(before) && !isNamedAsInBooks)
    return thoseThatHold(permutations, cycles);

  return thoseThatHold(cycles, (!startsLowest || (hasCommas && !isIdentity)) && permutations);
};
