import { range } from 'd3-array';
import { mistake, type Span, spansIn } from './lexemes.ts';
import type { Context } from './types.ts';

/** `s0, s1, …, s15` and `a, b, ..., h` stand for every name between their ends. */

const MAX_LEFT_OUT = 4096;

/** A name as its stem and its place in a sequence. */
function sequenceOf(name = ''): { stem: string; at: number; nameAt: (at: number) => string } | undefined {
  const [, stem, digits] = /^(\p{L}{1,9}_?)(\d{1,9})$/u.exec(name) ?? [];
  if (stem) return { stem, at: Number(digits), nameAt: (at) => stem + at };
  if (!/^[a-z]$/i.test(name)) return undefined;
  return { stem: name < 'a' ? ' A' : ' a', at: name.charCodeAt(0), nameAt: (at) => String.fromCharCode(at) };
}

function namesBetween(
  earlier: string | undefined,
  first: string | undefined,
  last: string | undefined,
): string[] | undefined {
  const [before, from, to] = [earlier, first, last].map(sequenceOf);
  if (!from || from.stem !== to?.stem || from.at === to.at) return undefined;
  const [distance, direction] = [to.at - from.at, Math.sign(to.at - from.at)];
  // The two names before the dots give the step, as in x0, x2, …, x14.
  const shown = before?.stem === from.stem ? from.at - before.at : 0;
  const step = Math.sign(shown) === direction && distance % shown === 0 ? shown : direction;
  return distance / step > MAX_LEFT_OUT ? undefined : range(from.at + step, to.at, step).map(from.nameAt);
}

/** Three full stops among single letters can also be three unused bits. `hasCommas` says that they are not. */
export function withEllipsesFilled(cells: Span[], hasCommas: boolean): Span[] {
  const isNumbered = cells.some(({ text }) => /\p{L}_?\d/u.test(text));
  return cells.flatMap((cell, at) => {
    const isEllipsis = /^[…⋯]$/.test(cell.text) || (cell.text === '...' && (hasCommas || isNumbered));
    if (!isEllipsis) return cell;
    const names = namesBetween(cells[at - 2]?.text, cells[at - 1]?.text, cells[at + 1]?.text);
    return names ? names.map((text) => ({ ...cell, text })) : { ...cell, text: '…' };
  });
}

const DOTS = String.raw`(?:\.{3}|[…⋯⋮])`;
const NUMBERED = String.raw`\p{L}{0,3}[([]?\d{1,9}[)\]]?`;
const LEFT_OUT = new RegExp(
  [
    // A row of dots, under a row with a number.
    String.raw`(?<=\d[^\d\n]{0,20}\n[ |]{0,40})${DOTS}(?=[ |.…⋯⋮]{0,80}$)`,
    // Between two entries such as p(1) = 2 and p(7) = 0.
    `(?<=[-=>→] ?${NUMBERED}, ?)${DOTS}(?= ?, ?${NUMBERED} ?[-=→])`,
    String.raw`(?<=[-=>→o] ?${NUMBERED},? )(?:etc|and so on)\b`,
  ].join('|'),
  'gmu',
);

/** A reader would pass over dots between entries, and show the entries around them as if they were all. */
export function checkNothingLeftOut(context: Context): void {
  if (!/\.{3}|[…⋯⋮]|etc|so on/.test(context.content)) return;
  const [gap] = spansIn({ text: context.content, offset: 0 }, LEFT_OUT);
  if (gap)
    throw mistake(
      context,
      gap,
      'Some entries are left out here. Write them all, or give a formula such as i -> (i + 1) mod 8.',
    );
}
