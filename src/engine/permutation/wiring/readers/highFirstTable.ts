import { blankOut } from '../../../text/plain.ts';
import { invert } from '../../permutation.ts';
import { mistake } from '../lexemes.ts';
import { isWholePermutation, readingOf, thoseThatHold } from '../readings.ts';
import type { Context, Reader, WiringReading } from '../types.ts';
import { readList } from './list.ts';

/** A table whose highest entry comes first: `logic [7:0][2:0] P = {3'd1, …}`, or a list marked "MSB first". */

const SIZED_NUMBER = /\d'[bdho]/i;
const SAYS_HIGH_FIRST =
  /\b(?:msb|most[ -]significant(?: \w+)?|high(?:est)?(?: \w+)?)[ -]first\b|\bmsb ?(?:to|->|→|\.\.+) ?lsb\b/i;
const RANGE = /[[(] ?([^[\]():]{1,30}?) ?(?::|downto|\bto) ?([^[\]():]{1,30}?) ?[\])]|\[ ?\w+ ?\]/gi;

/** The dimension that numbers the entries: the one after the name if there is one, and else the first. */
function outerRange(head: string): RegExpMatchArray | undefined {
  const vhdl = /\barray ?(\([^()]{1,40}\))/i.exec(head)?.[1];
  const unpacked = /\] ?\w+ ?(\[[^\]]{1,40}\])\s*$|\b(?:int|integer|byte) \w+ ?(\[[^\]]{1,40}\])\s*$/.exec(
    head,
  );
  const statement = head.slice(head.lastIndexOf(';') + 1);
  const dimension =
    vhdl ??
    unpacked?.[1] ??
    unpacked?.[2] ??
    (/downto/i.test(statement) || /\] ?(?:\w+\s*$|\[)/.test(statement) ? statement : '');
  return [...dimension.matchAll(RANGE)][0];
}

function highFirst(context: Context, start: number): WiringReading {
  const text = blankOut(context.text.slice(0, start), /.+/g) + context.text.slice(start);
  const [list] = readList({ ...context, text, direction: 'gather', order: 'lsb' }) as WiringReading[];
  const sources = list.gather.toReversed();
  const usesDirection = isWholePermutation(list);
  const direction = usesDirection ? context.direction : 'gather';
  const what = `${sources.length} numbers as a ${direction}, the highest position first`;
  return readingOf(
    { id: 'high-first', notation: 'table', label: 'Highest position first', what },
    { gather: direction === 'scatter' ? invert(sources) : sources, origin: list.origin, usesDirection },
  );
}

export const readHighFirstTable: Reader = (context) => {
  const { content, text } = context;
  const equals = content.lastIndexOf('=');
  const [head, body] = [
    content.slice(Math.max(0, equals - 400), Math.max(0, equals)).replace(/:$/, ''),
    content.slice(equals + 1),
  ];
  const asList = () => readList(context) ?? [];
  const outer = /^\s*'?[{(]/.test(body) ? outerRange(head) : undefined;
  if (outer && (Number(outer[1]) > Number(outer[2]) || (outer[2] === '0' && outer[1] !== '0'))) {
    const reading = highFirst(context, equals + 1);
    const [declared, written] = [Number(outer[1]) - Number(outer[2]) + 1, reading.gather.length];
    // A single packed dimension counts the bits of all the entries.
    const fits = declared === written || (declared % written === 0 && SIZED_NUMBER.test(body));
    if (fits || Number.isNaN(declared)) return [reading];
    throw mistake(
      context,
      { text: '=', offset: equals },
      `The table is declared with ${declared} entries, but ${written} are written.`,
    );
  }
  const isConcatenation = !outer && /^\s*\{/.test(body) && SIZED_NUMBER.test(body);
  if (!isConcatenation && !SAYS_HIGH_FIRST.test(text)) return undefined;
  // "MSB first" may also mean that the positions count from the left.
  const fromLeft = () =>
    (readList({ ...context, order: 'msb' }) ?? []).slice(0, 1).map((reading) => ({
      ...reading,
      id: 'from-left',
      label: 'Positions count from the left',
      usesOrder: false,
    }));
  return thoseThatHold(
    () => highFirst(context, isConcatenation ? equals + 1 : 0),
    isConcatenation ? asList : fromLeft,
  );
};
