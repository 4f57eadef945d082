import { isPowerOfTwo, range } from '../../bits/word.ts';
import { MAX_ROUTED_BITS } from '../../limits.ts';
import { counted, quoted, withCommas } from '../../text/phrases.ts';
import { errorAt, isCell, notANumber, type Source, type Token } from './tokens.ts';
import type { Written } from './written.ts';

const MAX_NUMBERS_IN_A_TITLE = 3;

/** The cycles, if the text is round brackets without commas, and at most a title and a caption. */
function findCycles(source: Source): Token[][] | undefined {
  // A matrix in round brackets is two-line notation, which the list reader knows.
  if (source.isLatex && /matrix|array/.test(source.text)) return undefined;
  const cycles: Token[][] = [];
  const outside: Token[] = [];
  let open: Token[] | undefined;
  for (const token of source.tokens) {
    if (token.kind === 'newline') continue;
    if (token.text === '(' && !open) open = [];
    else if (token.text === ')' && open) {
      if (open[0]?.kind === 'number' || (cycles.length > 0 && open.length > 1)) cycles.push(open);
      open = undefined;
    } else (open ?? outside).push(token);
  }
  const members = cycles.flat();
  if (open || members.length === 0 || !members.every(isCell)) return undefined;

  const otherNumbers = outside.filter((token) => token.kind === 'number').length;
  // "(1999)" or "(64 bits)" beside other numbers is an aside in the title of a list.
  const isAside = otherNumbers > 0 && cycles.every((cycle) => cycle[1]?.kind !== 'number');
  const startsWithNumber = outside.find(isCell)?.kind === 'number';
  return otherNumbers > MAX_NUMBERS_IN_A_TITLE || isAside || startsWithNumber ? undefined : cycles;
}

function checkMembers(source: Source, members: Token[]): void {
  const seen = new Set<number>();
  for (const member of members) {
    if (member.kind === 'word') throw notANumber(source, member);
    if (member.value < 0 || member.value >= MAX_ROUTED_BITS) {
      const bounds = `positions run from 0 to ${withCommas(MAX_ROUTED_BITS - 1)}`;
      throw errorAt(source, member, `${quoted(member.text)} is out of range: ${bounds}.`);
    }
    if (seen.has(member.value)) {
      throw errorAt(source, member, `${member.value} is repeated. A position belongs to one cycle, once.`);
    }
    seen.add(member.value);
  }
}

/** Reads `(0 3 5)(1 2)` as the list whose entry 0 is 3, entry 3 is 5, and so on. */
export function readCycles(source: Source): Written | undefined {
  const cycles = findCycles(source);
  if (!cycles) return undefined;
  const members = cycles.flat();
  checkMembers(source, members);
  const runTogether = members.find((member) => member.text.length > 1);
  if (runTogether && cycles.every((cycle) => cycle.length <= 1)) {
    throw errorAt(
      source,
      runTogether,
      'These cycles move nothing. Put spaces between their members: (1 2 3)(4 5).',
    );
  }

  // Cycles may leave position 0 out, so its absence alone does not mean counting from 1.
  const largest = members.reduce((max, member) => Math.max(max, member.value), 0);
  const lacksZero = members.every((member) => member.value !== 0);
  const namesAll = members.length === largest;
  const origin = lacksZero && largest > 2 && (namesAll || isPowerOfTwo(largest)) ? 1 : 0;

  const entries = range(largest + 1 - origin).map((position) => position + origin);
  for (const cycle of cycles) {
    cycle.forEach((member, index) => {
      entries[member.value - origin] = cycle[(index + 1) % cycle.length].value;
    });
  }
  const what = `${counted(cycles.length, 'cycle')} on ${counted(entries.length, 'position')}`;
  return {
    notation: 'cycles',
    entries,
    origin,
    what,
    notes: origin === 1 ? ['Add (0) to count from 0.'] : [],
  };
}
