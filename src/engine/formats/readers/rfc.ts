import { sum } from 'd3-array';
import { readInteger } from '../../bits/literal.ts';
import { attempt, BitloomError } from '../../errors.ts';
import { unquoted } from '../../subwords/formatList.ts';
import { counted, listed, quoted } from '../../text/phrases.ts';
import { type Box, draftOfBoxes, labelled, mayBePadding } from './boxes.ts';
import type { Draft, Reader } from './reader.ts';
import { type Cell, FULL_RULE, type Grid, gridOf, plainDiagram } from './rfcGrid.ts';
import { type Scale, scaleOf } from './rfcScale.ts';

/** An ASCII diagram as the RFCs draw them: big-endian, with bit 0 on the left. */

/** The cells of one field, which are several if it goes on into the next row. */
interface Span {
  cells: Cell[];
  lines: string[];
}

const STATED_WIDTH = / ?\((\d{1,4})(?:[ -]?(bit|byte|octet)s?)?\)$/i;
const VARIABLE = /\.\.\.|\bvariable\b|\((?:\*|i|[^()]{0,20}\.\.[^()]{0,20})\)|[(,] ?if |^\[\D.*\]$/i;
/** What the RFCs draw as one row, although it has any length. */
const TAIL = /^(?:(?:\w+ )?options?|(?:\w+ )?payload(?: data)?|data(?: octets)?)(?: \(.*\))?$/i;
const CONTINUED = /\b(?:cont|cont'd|contd|continued)\b/i;
const KEY = /^\s*([A-Z]+) = ("(?:[^"]|"")+")(\[[\d:]+\])?(?: = (0x[\dA-F]+))?\s*$/;
/** The RFCs have no way to draw this, so it is said below the diagram. */
export const LITTLE_ENDIAN = 'The whole is stored little-endian: the last byte that is drawn comes first.';

/** Letters that stand one above the other make a word. */
export function labelOf(lines: string[]): string {
  const parts = lines.filter(Boolean);
  return parts.join(parts.every((part) => part.length === 1) ? '' : ' ').replace(/ +/g, ' ');
}

/** Whether a label says more than a name. */
export const isSpecial = (label: string) =>
  [VARIABLE, TAIL, CONTINUED].some((pattern) => pattern.test(label));

function spansOf({ rows }: Grid, notes: string[]): Span[] {
  const spans: Span[] = [];
  for (const { cells, rule } of rows) {
    for (const [index, cell] of cells.entries()) {
      const last = index === 0 ? spans.at(-1) : undefined;
      const above = last?.cells.at(-1);
      const between =
        above && above.left < cell.right ? rule.slice(above.left, Math.min(above.right, cell.right) + 1) : '';
      const isGap = between.length > 2 && !/[-=][-=+]|\+[-=]/.test(between);
      const label = labelOf(cell.lines);
      const isRepeated =
        last && /[a-z]/i.test(label) && !mayBePadding(label) && label === labelOf(last.lines);
      if (isRepeated && !isGap)
        notes.push(`${quoted(label)} ends one row and starts the next, so it is taken as one field.`);
      if (last && (isGap || isRepeated || CONTINUED.test(label))) {
        last.cells.push(cell);
        const inRule = between.slice(1, -1).replace(/^[- +]+$/, '');
        if (isGap && !isRepeated) last.lines.push(inRule.trim(), ...cell.lines);
      } else spans.push({ cells: [cell], lines: [...cell.lines] });
    }
  }
  return spans;
}

/** A width such as "(16)" or "(4 bytes)". Without a unit, the number might also be a value. */
function statedWidth(label: string): { name: string; bits: number; hasUnit: boolean } | undefined {
  const match = STATED_WIDTH.exec(label);
  if (!match || Number(match[1]) === 0) return undefined;
  const bits = Number(match[1]) * (/^(?:by|o)/i.test(match[2] ?? '') ? 8 : 1);
  return { name: label.slice(0, match.index), bits, hasUnit: match[2] !== undefined };
}

/** Some diagrams count bytes in their labels, as in "hops (1)". Two boxes that are drawn so show it. */
function withUnits(spans: Span[], scale: Scale | undefined, notes: string[]): Span[] {
  const numberOf = ({ lines }: Span) => Number(/\((\d{1,3})\)$/.exec(labelOf(lines))?.[1]);
  const ratios = spans
    .filter(numberOf)
    .map((span) => scale && sum(span.cells, scale.bitsOf) / numberOf(span));
  if (ratios.includes(1) || ratios.filter((ratio) => ratio === 8).length < 2) return spans;
  notes.push('The numbers after the names are taken as widths in bytes.');
  return spans.map((span) =>
    numberOf(span) ? { ...span, lines: [labelOf(span.lines).replace(/\)$/, ' bytes)')] } : span,
  );
}

function boxOf(span: Span, scale: Scale | undefined, keys: Map<string, string[]>, notes: string[]): Box {
  const [{ place, lines }] = span.cells;
  const written = labelOf(span.lines);
  const stated = statedWidth(written);
  const drawing = scale && attempt('format', () => sum(span.cells, scale.bitsOf));
  const isOpen = span.cells.some((cell) => cell.isOpen);
  // A box that states its width in full need not be drawn well.
  const drawn =
    stated?.hasUnit && (isOpen || !drawing?.ok) ? undefined : scale && sum(span.cells, scale.bitsOf);
  const isBelieved = stated && (stated.hasUnit || (drawn ?? stated.bits) === stated.bits);
  const [label, bits] = isBelieved ? [stated.name, stated.bits] : [written, drawn];
  if (bits === undefined)
    throw new BitloomError(
      'Nothing says how wide this box is. Add a ruler, or a width after each name, as in Length (16).',
      place(),
    );
  if (drawn !== undefined && drawn !== bits)
    notes.push(
      `${quoted(label)} is drawn with ${counted(drawn, 'bit')}, but has ${bits}, as its label says.`,
    );
  else if (!isBelieved && span.cells.length === 1 && lines.length > 2 && bits >= 32 && lines[0] === '')
    notes.push(`The tall box ${quoted(label)} is taken as one row, of ${bits} bits.`);
  const key = keys.get(label);
  if (key?.[2]) return { bits, place, name: unquoted(key[0]), constant: BigInt(key[2]) };
  if (key)
    return { bits, place, ...labelled(`_${key[1] ?? ''}`, bits), name: unquoted(key[0]), isLiteral: true };
  const [, name, value = ''] = /^([^=]*[^= ]) ?= ?(\w+)$/.exec(label) ?? [];
  const constant = readInteger(value.length === bits && /^[01]+$/.test(value) ? `0b${value}` : value);
  return { bits, place, ...(constant === undefined ? labelled(label, bits) : { name, constant }) };
}

/** The index of the first field whose length is not fixed, or −1. */
function tailOf(spans: Span[], rowBits: number): number {
  return spans.findIndex(({ cells, lines }, index) => {
    const label = labelOf(lines);
    if (statedWidth(label)?.hasUnit) return false;
    const isTail =
      index > 0 && cells[0].left === 0 && rowBits >= 32 && !statedWidth(label) && TAIL.test(label);
    // Only options are followed by more fields, such as their padding.
    const isAtEnd = index === spans.length - 1 || /option/i.test(label);
    return cells.some(({ isOpen }) => isOpen) || VARIABLE.test(label) || (isTail && isAtEnd);
  });
}

function read(text: string): Draft {
  const grid = gridOf(text);
  const notes: string[] = [];
  const spans = spansOf(grid, notes);
  if (spans.length === 0) throw new BitloomError('This diagram has no boxes under its rule.', grid.place());
  const scale = scaleOf(grid, notes);
  const tail = tailOf(spans, scale?.rowBits ?? 32);
  if (tail === 0)
    throw new BitloomError(
      'The first field has no fixed length, so nothing can be laid out.',
      spans[0].cells[0].place(),
    );
  const keys = new Map(
    grid.below.flatMap((line) => {
      const match = KEY.exec(line);
      return match ? [[match[1], match.slice(2)]] : [];
    }),
  );
  const draft = draftOfBoxes(
    withUnits(tail < 0 ? spans : spans.slice(0, tail), scale, notes).map((span) =>
      boxOf(span, scale, keys, notes),
    ),
  );
  if (tail > 0) {
    const [first, ...rest] = spans.slice(tail).map(({ lines }) => quoted(labelOf(lines)));
    const after = rest.length > 0 ? `, with what follows it: ${listed(rest)}` : '';
    notes.push(
      `${first} is taken to have no fixed length, and is left out${after}. To keep a field, state its width after its name, as in “(32 bits)”.`,
    );
  }
  if (grid.below.some((line) => FULL_RULE.test(line) && !KEY.test(line)))
    notes.push(
      'The diagram ends at the first line that is no part of it. The boxes after that line are left out.',
    );
  const countsDown = grid.ruler.at(-1) === 0 && grid.ruler.length > 1 && grid.ruler.at(-2) !== 9;
  return {
    ...draft,
    byteOrder: grid.below.some((line) => line.trim() === LITTLE_ENDIAN) ? 'little' : 'big',
    numbering: countsDown ? 'lsb0' : 'msb0',
    notes: [...notes, ...draft.notes],
  };
}

export const RFC: Reader = {
  notation: 'rfc',
  recognises(text) {
    const lines = plainDiagram(text).split('\n');
    // In a list, a rule could be in a comment, or be part of a name in quotes.
    const uncommented = lines.filter((line) => !/^ *(?:#|\/\/|$)/.test(line));
    if (uncommented.length > 0 && !uncommented.some((line) => FULL_RULE.test(line))) return false;
    return (
      lines.some((line) => FULL_RULE.test(line) && !line.includes('"')) &&
      lines.some((line) => /[|!]/.test(line))
    );
  },
  read,
};
