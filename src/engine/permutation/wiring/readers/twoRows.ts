import { attempt } from '../../../errors.ts';
import { counted } from '../../../text/phrases.ts';
import { isPermutation } from '../../mapping.ts';
import { fromAddresses } from '../addresses.ts';
import { rowsOf } from '../cells.ts';
import { type Span, spansIn } from '../lexemes.ts';
import type { Link, Port } from '../links.ts';
import { asPermutation, asPlainList } from '../plainList.ts';
import { renamed, skippedNotes, thoseThatHold } from '../readings.ts';
import type { Context, Reader } from '../types.ts';

/** Two rows or two columns with no headings. Books put each source above its destination. */

const BRACKETS = /[()⎛⎜⎝⎞⎟⎠]/;
const ROW = /^(?:[^\d=]{1,12}=)?[\d\s,;|&()[\]⎛⎜⎝⎞⎟⎠.=]+$/;

function numbersIn(row: Span): Port[] {
  return spansIn(row, /\d+/g).map((span) => ({ ...span, value: Number(span.text) }));
}

/** Whether these are all the positions, from 0 or 1, in decimal or in binary. */
function arePositions(ports: Port[]): boolean {
  const origin = ports.some(({ value }) => value === 0) ? 0 : 1;
  return (
    isPermutation(ports.map(({ value }) => value - origin)) ||
    isPermutation(ports.map(({ text }) => (/^[01]+$/.test(text) ? Number.parseInt(text, 2) : -1)))
  );
}

const counts = (ports: Port[]) => ports.every(({ value }, at) => at === 0 || value > ports[at - 1].value);

function read(context: Context, links: Link[], kind: 'rows' | 'columns', skipped: string[]) {
  const label = kind === 'rows' ? 'Each source above its destination' : 'Each source before its destination';
  const what = `two ${kind} of ${counted(links.length, 'number')}, with the sources first`;
  return fromAddresses(context, links, {
    id: `two-${kind}`,
    notation: 'table',
    label,
    what,
    notes: skippedNotes(skipped),
  });
}

function splitAtSemicolon(rows: Span[]): Span[] {
  const halves = rows.length === 1 && BRACKETS.test(rows[0].text) ? spansIn(rows[0], /[^;/]+/g) : [];
  return halves.length === 2 ? halves : rows;
}

export const readTwoRows: Reader = (context) => {
  const lines = splitAtSemicolon(rowsOf(context));
  const rows = lines.filter(({ text }) => /\d/.test(text) && ROW.test(text));
  const skipped = lines
    .filter(({ text }) => !ROW.test(text) && /\p{L}{3}|\d/u.test(text))
    .map(({ text }) => text.replace(/=\s*$/, ''));
  const hasNumbersElsewhere = skipped.some((line) => (line.match(/\d+/g)?.length ?? 0) > 2);
  if (
    rows.length < 2 ||
    hasNumbersElsewhere ||
    lines
      .slice(lines.indexOf(rows[0]), lines.indexOf(rows[rows.length - 1]))
      .some(({ text }) => /\p{L}{2}/u.test(text.replace(/^.{0,12}=/, '')))
  )
    return undefined;
  const grid = rows.map(numbersIn);
  const list = () =>
    [asPermutation(context)].map((reading) =>
      renamed(
        reading,
        'list',
        `Positions and their ${context.direction === 'gather' ? 'sources' : 'destinations'}`,
      ),
    );

  const isColumns =
    grid.length > 2 && grid.every(({ length }) => length === 2) && !/[()[\]]/.test(context.content);
  if (isColumns) {
    if (arePositions(grid.flat()) && !/^[01]{2}/.test(grid[0][0].text)) return undefined;
    const columns = () =>
      read(
        context,
        grid.map(([from, to]) => ({ from, to })),
        'columns',
        skipped,
      );
    const isList = attempt('text', list).ok;
    return isList ? thoseThatHold(list, columns) : undefined;
  }
  const [top, bottom] = grid;
  if (grid.length !== 2 || top.length !== bottom.length || !arePositions(top)) return undefined;
  if (rows.filter(({ text }) => /\p{L}/u.test(text)).length > 1) return undefined;
  const twoRows = () =>
    read(
      context,
      top.map((from, at) => ({ from, to: bottom[at] })),
      'rows',
      skipped,
    );
  const isMatrix = BRACKETS.test(context.content) || /matrix|binom/.test(context.text);
  if (isMatrix && (arePositions(bottom) || !context.content.includes(','))) return twoRows();
  if (!arePositions(bottom)) return undefined;
  if (!counts(top) && !counts(top.toReversed())) return thoseThatHold(twoRows, () => asPlainList(context));
  return counts(top) ? thoseThatHold(twoRows, list) : thoseThatHold(list, twoRows);
};
