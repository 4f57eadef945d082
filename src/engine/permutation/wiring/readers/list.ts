import { attempt } from '../../../errors.ts';
import { type Direction, entriesToGather, gatherToEntries } from '../../convention.ts';
import { asPermutation, asPlainList } from '../plainList.ts';
import { readingOf, renamed, thoseThatHold } from '../readings.ts';
import { severalTables } from '../severalTables.ts';
import type { Context, Reader, WiringReading } from '../types.ts';
import { unwrapped, withZeroMarkers } from '../unwrapping.ts';

/** A list, an array or a printed table. It follows the two switches, unless its label says what it lists. */

const LABEL =
  /(?:^|\n)[^\d\n]{0,60}?\b(?:(destinations?|dests?|goes to)|sources?|comes from)(?: (?:ports?|bits?|tags?|addresses|are))?["']?[ :=]{0,9}\s{0,9}[[({]?\s{0,9}[\dxz]/i;
const SAYS_UNUSED =
  /\b(?:unused|not used|dummy|placeholder|padding|ignored?|1-(?:based|indexed)|one-(?:based|indexed))\b/i;
const BLANK_FIRST_ENTRY = /(?<=[[{(]\s{0,80})(?:-1|None|null|nil|undefined|NaN) ?,/;

function statedDirection({ content }: Context): Direction | undefined {
  const head = content.slice(0, 400);
  const label = LABEL.exec(head);
  const isFirstRow = label && !/\d[\s,]+\d/.test(head.slice(0, label.index));
  const namesBothEnds = /\b(?:sources?|inputs?)\b/i.test(head) && /\b(?:dest\w*|outputs?)\b/i.test(head);
  if (!isFirstRow || namesBothEnds) return undefined;
  return label[1] ? 'scatter' : 'gather';
}

/** Code that counts from 1 often fills entry 0 of its table with a 0. */
function withoutPlaceholder(context: Context, list: WiringReading): WiringReading[] {
  const { direction, order, text } = context;
  if (list.notation !== 'list' || list.origin !== 0 || list.gather.length < 3) return [list];
  const [first, ...entries] = gatherToEntries(list.gather, { direction, order, origin: 0 });
  const isSaid = SAYS_UNUSED.test(text);
  const isRound = entries.length % 8 === 0 && (entries.length > 8 || /[[{]/.test(text));
  if (first !== 0 || !(isSaid || isRound)) return [list];
  const shorter = readingOf(
    {
      id: 'list-from-1',
      notation: 'list',
      label: `${entries.length} entries after an unused 0`,
      what: `${entries.length} numbers as a ${direction}`,
      notes: ['The 0 in front only fills entry 0.'],
    },
    {
      gather: entriesToGather(entries, { direction, order, origin: 1 }),
      origin: 1,
      order,
      usesDirection: true,
      usesOrder: true,
    },
  );
  const whole = renamed(list, list.id, `All ${list.gather.length} entries`);
  return isSaid ? [shorter, whole] : [whole, shorter];
}

/** A row of positions, from either end. */
function onlyCounts({ gather }: WiringReading): boolean {
  return gather.every((source, at) => at === 0 || Math.abs(source - gather[at - 1]) === 1);
}

function readEntries(context: Context): WiringReading[] {
  const permutationIn = (text: string) => attempt('text', () => asPermutation({ ...context, text })).value;
  const asWritten = permutationIn(context.text);
  // Rows of a table and its inverse also pass for pairs of a position and its entry.
  const tablesAsWritten = asWritten ? severalTables(context).filter((table) => !onlyCounts(table)) : [];
  if (tablesAsWritten.length > 1) return tablesAsWritten;
  if (asWritten) return withoutPlaceholder(context, asWritten);
  const text = unwrapped(context.text);
  const permutation = text === context.text ? undefined : permutationIn(text);
  if (permutation) return withoutPlaceholder(context, permutation);

  const marked = withZeroMarkers(text);
  const asMapping = () => {
    const readings = asPlainList({ ...context, text: marked ?? text });
    const notes = marked ? ['An entry with its top bit set gives a zero.'] : [];
    return readings.map((reading) => renamed(reading, reading.id, reading.label, ...notes));
  };
  const tables = severalTables({ ...context, text });
  if (tables.length > 0) return thoseThatHold(() => tables, !/\p{L}{2}/u.test(context.content) && asMapping);
  const shorter = BLANK_FIRST_ENTRY.test(text)
    ? permutationIn(text.replace(BLANK_FIRST_ENTRY, ''))
    : undefined;
  if (shorter?.origin !== 1) return asMapping();
  const label = `${shorter.gather.length} entries after an unused one`;
  return thoseThatHold(
    () => renamed(shorter, 'list-from-1', label, 'The first entry only fills place 0.'),
    asMapping,
  );
}

export const readList: Reader = (context) => {
  const direction = statedDirection(context);
  if (!direction) return readEntries(context);
  return readEntries({ ...context, direction }).map((reading) => ({ ...reading, usesDirection: false }));
};
