import { sum } from 'd3-array';
import type { Strip } from '../../drawing/bitRow.ts';
import type { Point } from '../../drawing/shapes.ts';
import { cutAtWords } from '../../engine/subwords/format.ts';
import type { Area, Rectangle } from '../data.ts';
import type { BitPlace, Block, FormatFigure, Run, WordBlock } from './data.ts';

export const CAPTION_HEIGHT = 22;
export const KEY_ROW_HEIGHT = 22;
export const ADDRESS_HEIGHT = 15;
const [NARROW, SHORT] = [640, 400];
/** On a narrow screen they lie over the picture's corner. */
const ZOOM_BUTTONS_HEIGHT = 100;
const WIDEST_CELL = 64;

/** A block in its place. Its rows start at `top`, under its caption. */
export interface Placed<Own extends Block = Block> {
  block: Own;
  left: number;
  right: number;
  top: number;
  rows: number;
  rowHeight: number;
  /** The cells in a row: bits, or bytes. */
  columns: number;
  pitch: number;
}

export interface FormatLayout {
  figure: FormatFigure;
  /** A block for which there is no room is left out. */
  blocks: (Placed | undefined)[];
  isNarrow: boolean;
  magnification: number;
}

interface Plan {
  block: Block;
  rows: number;
  columns: number;
  /** The least and the most height of a row. */
  least: number;
  most: number;
  heading: number;
}

function planOf(block: Block, width: number, canFold: boolean, isNarrow: boolean): Plan {
  if (block.kind === 'key')
    return {
      block,
      rows: block.rows.length,
      columns: 1,
      least: KEY_ROW_HEIGHT,
      most: KEY_ROW_HEIGHT,
      heading: 0,
    };
  if (block.kind === 'work')
    return {
      block,
      rows: block.rows,
      columns: block.width,
      least: isNarrow ? 31 : 25,
      most: isNarrow ? 48 : 46,
      heading: 0,
    };
  if (block.kind === 'bytes') {
    const count = block.bytes.length;
    const columns = width / count >= 24 ? count : ([32, 16].find((each) => width / each >= 21) ?? 8);
    const rows = Math.ceil(count / columns);
    return {
      block,
      rows,
      columns,
      least: rows > 1 ? 19 : 26,
      most: rows > 1 ? 26 : 38,
      heading: CAPTION_HEIGHT + ADDRESS_HEIGHT,
    };
  }
  const isFolded = canFold && isNarrow && block.rowBits === 32 && block.bits <= 160 && block.bits % 16 === 0;
  const columns = isFolded ? 16 : block.rowBits;
  const rows = Math.ceil(block.bits / columns);
  return {
    block,
    rows,
    columns,
    least: rows === 1 ? 38 : 8,
    most: block.hasNoValue ? 66 : canFold ? 138 : 112,
    heading: CAPTION_HEIGHT,
  };
}

const heightOf = ({ rows, heading }: Plan, rowHeight: number) => heading + rows * rowHeight;

export function layOutFormat(figure: FormatFigure, area: Area): FormatLayout {
  const isNarrow = area.width < NARROW;
  const isStill = figure.steps.length === 1;
  const hasWork = figure.blocks.some(({ kind }) => kind === 'work');
  const hasSwatch = figure.blocks.some((block) => block.kind === 'word' && block.swatch);
  const hasRows = figure.blocks.some((block) => block.kind === 'word' && block.bits > block.rowBits);
  const nameRoom = hasRows || isStill ? 62 : 24;
  const left = area.left + (isNarrow ? 8 : hasWork ? 132 : nameRoom);
  const right =
    area.left +
    area.width -
    (isNarrow ? (area.height > SHORT ? 8 : 40) : hasWork ? 140 : hasSwatch ? 116 : 52);

  const lines: Plan[][] = [];
  for (const block of figure.blocks) {
    const plan = planOf(block, right - left, isStill, isNarrow);
    if (block.kind === 'word' && block.isBeside && !isNarrow) lines[lines.length - 1].push(plan);
    else lines.push([plan]);
  }
  const room =
    area.height -
    (isNarrow && area.height > SHORT ? ZOOM_BUTTONS_HEIGHT : 16) -
    (figure.isToScale ? CAPTION_HEIGHT : 0);
  const least = 12;
  const totalAt = (shown: Plan[][], share: number) =>
    sum(shown, (line) => least + Math.max(...line.map((plan) => heightOf(plan, rowHeightAt(plan, share)))));
  const rowHeightAt = (plan: Plan, share: number) => plan.least + share * (plan.most - plan.least);
  const withoutKey = lines.filter(([{ block }]) => block.kind !== 'key');
  const shown = !isNarrow && totalAt(lines, 0.62) <= room ? lines : withoutKey;
  const [tight, loose] = [totalAt(shown, 0), totalAt(shown, 1)];
  // Bits that travel need some room to be seen on their way.
  const travel = isStill ? 0 : Math.min(26 * (shown.length - 1), 0.12 * room);
  const share = Math.max(0, Math.min(1, (room - travel - tight) / (loose - tight)));
  const spare = Math.max(0, room - totalAt(shown, share));
  const gap = least + Math.min(isStill ? 20 : hasWork ? 60 : 190, spare / Math.max(1, shown.length - 1));

  const mostColumns = Math.max(...lines.flat().map(({ columns }) => columns));
  const placed = new Map<Block, Placed>();
  let top = area.top + 10 + (spare - (gap - least) * (shown.length - 1)) / 3;
  for (const line of shown) {
    const breadth = (right - left + nameRoom) / line.length - nameRoom;
    for (const [index, plan] of line.entries()) {
      const { block, rows, columns } = plan;
      const start = left + index * (breadth + nameRoom);
      const widest = { key: breadth, bytes: 2.5 * WIDEST_CELL, word: WIDEST_CELL, work: WIDEST_CELL }[
        block.kind
      ];
      const pitch = Math.min(widest, breadth / (figure.isToScale ? mostColumns : columns));
      const margin = (breadth - pitch * columns) / 2;
      const rowHeight = rowHeightAt(plan, share);
      placed.set(block, {
        block,
        rows,
        columns,
        pitch,
        rowHeight,
        left: start + margin,
        right: start + breadth - margin,
        top: top + plan.heading,
      });
    }
    top += gap + Math.max(...line.map((plan) => heightOf(plan, rowHeightAt(plan, share))));
  }
  return {
    figure,
    blocks: figure.blocks.map((block) => placed.get(block)),
    isNarrow,
    magnification: area.zoom * area.scale,
  };
}

/** The heights of a word's row: the numbers of its bits, its fields, and its bits. Detail drops with the room. */
export function bandsOf({ block, rowHeight, pitch }: Placed<WordBlock>) {
  const numbers = rowHeight >= 35 ? 15 : 0;
  const bits =
    rowHeight >= 56 && pitch >= 8 && !block.hasNoValue ? Math.min(34, Math.max(17, 0.27 * rowHeight)) : 0;
  const gap = Math.min(6, 0.06 * rowHeight);
  return { numbers, bits, box: rowHeight - numbers - bits - gap - (bits > 0 ? 2 : 0) };
}

/** The offset of the lowest column. It is below 0 where the last row of a big-endian whole is not full. */
function originOf({ block, rows, columns }: Placed<WordBlock>): number {
  return block.rowNames === 'big' && rows > 1 ? 8 * Math.ceil(block.bits / 8) - rows * columns : 0;
}

/** The offset of a row's rightmost column. */
export function baseOf(word: Placed<WordBlock>, row: number): number {
  return originOf(word) + word.columns * (word.block.isTopFirst ? word.rows - 1 - row : row);
}

function rowOf(word: Placed<WordBlock>, offset: number): number {
  const index = Math.floor((offset - originOf(word)) / word.columns);
  return word.block.isTopFirst ? word.rows - 1 - index : index;
}

export function partsInRows<Own extends Run>(word: Placed<WordBlock>, run: Own): Own[] {
  return cutAtWords({ ...run, from: 0 }, word.columns, originOf(word));
}

/** The box of some bits that lie in one row. */
export function boxOf(word: Placed<WordBlock>, { offset, bits }: Run): Rectangle {
  const row = rowOf(word, offset);
  const { numbers, box } = bandsOf(word);
  const left = word.right - (offset + bits - baseOf(word, row)) * word.pitch;
  return { left, top: word.top + row * word.rowHeight + numbers, width: bits * word.pitch, height: box };
}

/** The cells under a box, if the row has them. */
export function stripUnder(word: Placed<WordBlock>, run: Run, magnification: number): Strip | undefined {
  const { bits: height } = bandsOf(word);
  const box = boxOf(word, run);
  const middle = box.top + box.height + 2 + height / 2;
  return height > 0 ? stripAt(box.left + box.width, middle, word.pitch, height, magnification) : undefined;
}

export function stripAt(
  right: number,
  middle: number,
  pitch: number,
  height: number,
  magnification: number,
): Strip {
  const fontSize = Math.min(Math.max(11, Math.min(0.56 * height, 0.8 * pitch)), 1.45 * pitch);
  return { right, middle, pitch, height, magnification, fontSize };
}

/** The offset of the boundary that is nearest to a point. */
export function offsetAt(word: Placed<WordBlock>, { x, y }: Point): number {
  const row = Math.max(0, Math.min(word.rows - 1, Math.floor((y - word.top) / word.rowHeight)));
  return baseOf(word, row) + Math.max(0, Math.min(word.columns, (word.right - x) / word.pitch));
}

export function workRowOf(work: Placed, row: number, isNarrow: boolean): Rectangle {
  // On a narrow screen, a row's label stands above it.
  const above = isNarrow ? 15 : 0.16 * work.rowHeight;
  const top = work.top + row * work.rowHeight + above;
  return {
    left: work.left,
    top,
    width: work.right - work.left,
    height: Math.min(30, work.rowHeight - above - 2),
  };
}

export function byteOf(bytes: Placed, index: number): Rectangle {
  const [row, column] = [Math.floor(index / bytes.columns), index % bytes.columns];
  return {
    left: bytes.left + column * bytes.pitch + 1.5,
    top: bytes.top + row * bytes.rowHeight,
    width: bytes.pitch - 3,
    height: bytes.rowHeight - 3,
  };
}

/** Where some bits lie: `cells` is their own place, and `outer` takes in the whole row of a word. */
export function spanOf(
  layout: FormatLayout,
  { block, bit }: BitPlace,
  bits: number,
): { cells: Rectangle; outer: Rectangle } {
  const placed = layout.blocks[block] as Placed;
  if (placed.block.kind === 'word') {
    const word = placed as Placed<WordBlock>;
    const box = boxOf(word, { offset: bit, bits });
    const { bits: height } = bandsOf(word);
    if (height === 0) return { cells: box, outer: box };
    return {
      cells: { ...box, top: box.top + box.height + 2, height },
      outer: { ...box, height: box.height + 2 + height },
    };
  }
  const { columns, pitch, right } = placed;
  const cells =
    placed.block.kind === 'bytes'
      ? byteOf(placed, bit / 8)
      : {
          ...workRowOf(placed, Math.floor(bit / columns), layout.isNarrow),
          left: right - ((bit % columns) + bits) * pitch,
          width: bits * pitch,
        };
  return { cells, outer: cells };
}
