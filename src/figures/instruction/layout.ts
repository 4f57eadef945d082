import { sum } from 'd3-array';
import type { Strip } from '../../drawing/bitRow.ts';
import type { Viewport, WireView } from '../../drawing/data.ts';
import { CHARACTER_WIDTH } from '../../drawing/shapes.ts';
import type { InstructionView, WordView } from './data.ts';
import { type Band, bandsOf, fitsIn, type Slice } from './folding.ts';

export const TITLE_HEIGHT = 38;
export const FOOT_HEIGHT = 24;
export const FAR_MARGIN = 42;
const WIDEST_BIT = 76;
const MAX_WIRE_ROOM = 190;
const ADDRESS_HEIGHT = 18;
const BAND_GAP = 6;

/** The heights of a row's parts. The first of these that lets the picture fit is taken. */
const SPACINGS = [
  { cell: 32, bit: 17, gap: 9, wires: 56 },
  { cell: 26, bit: 8, gap: 6, wires: 40 },
  { cell: 19, bit: 5, gap: 3, wires: 18 },
  { cell: 15, bit: 0, gap: 0, wires: 9 },
];
type Spacing = (typeof SPACINGS)[number];

/** Where a word, or one fold of it, is drawn. With cells of one bit, the two strips are the same. */
export interface SlicePlace extends Slice {
  bits: Strip;
  cells: Strip;
  /** The middle of the line of addresses, for a word in memory. */
  addressY?: number;
}

export interface PlacedWire extends WireView {
  start: SlicePlace;
  end: SlicePlace;
}

export interface BandPlace {
  sources: SlicePlace[];
  results: SlicePlace[];
  wires: PlacedWire[];
  /** The middle of the space that the wires cross. */
  crossingY: number;
}

export interface InstructionLayout {
  view: InstructionView;
  width: number;
  /** The room for a name, left of each word. */
  gutter: number;
  titleY: number;
  bands: BandPlace[];
  /** Says what did not fit. */
  note?: { text: string; y: number };
}

const hasLanes = (word: WordView) => word.cells.length < word.bits.length;

function heightOf({ word }: Slice, { cell, bit }: Spacing): number {
  const addresses = word.addresses ? ADDRESS_HEIGHT : 0;
  if (hasLanes(word)) return addresses + cell + 2 + bit;
  return addresses + (word.bits.length <= 16 ? cell : Math.min(cell, 22));
}

interface Rows {
  above: Slice[][];
  /** A mask lies across the wires. */
  between: Slice[][];
  below: Slice[][];
  packed?: Slice[];
}

/** The room for the name of a word that shares its row with others, each only as broad as its own bits. */
const PACKED_GUTTER = 54;

/** The registers of a structured load or store, which together are no longer than its memory. */
function isPacked(slices: Slice[], maxBits: number, breadth: number): boolean {
  const pitchOf = ({ bitCount }: Slice) => (breadth / slices.length - PACKED_GUTTER) / bitCount;
  const areShort = slices.length > 1 && sum(slices, ({ bitCount }) => bitCount) <= maxBits;
  return areShort && slices.every((slice) => !slice.word.addresses && fitsIn(slice.word, pitchOf(slice)));
}

/**
 * Controls above, then memory, then other data. Two words that trade whole lanes stand side by side, so that no wire is hidden.
 * `halfPitch` is the room that each of their bits then has.
 */
function rowsOf(
  { isMove, cellBits, stencil }: InstructionView,
  { sources, results }: Band,
  halfPitch: number,
  packs: (slices: Slice[]) => boolean,
): Rows {
  const alone = (slices: Slice[]) => slices.map((slice) => [slice]);
  const masks = sources.filter(({ index }) => index === stencil?.mask);
  const controls = sources.filter(({ word }) => word.isControl);
  const data = sources
    .filter((slice) => !slice.word.isControl && !masks.includes(slice))
    .sort((one, other) => Number(!one.word.addresses) - Number(!other.word.addresses));
  const rows = { above: [...alone(controls), ...alone(data)], between: alone(masks), below: alone(results) };
  if (isMove && data[0]?.word.addresses && packs(results))
    return { ...rows, below: [results.toReversed()], packed: results };
  if (isMove && results[0]?.word.addresses && packs(data))
    return { ...rows, above: [...alone(controls), data.toReversed()], packed: data };

  const isPair = data.length === 2 && data[0].word !== data[1].word;
  if (
    !isMove ||
    cellBits < 4 ||
    !isPair ||
    ![...data, ...results].every(({ word }) => fitsIn(word, halfPitch))
  )
    return rows;
  const inOrder = data.toSorted((one, other) => one.index - other.index);
  return {
    ...rows,
    above: [...alone(controls), inOrder],
    below: results.length === 2 ? [results] : rows.below,
  };
}

function leastHeightOf({ above, between, below }: Rows, spacing: Spacing): number {
  const rows = [...above, ...between, ...below];
  return spacing.wires + BAND_GAP + sum(rows, ([slice]) => heightOf(slice, spacing) + spacing.gap);
}

function gutterFor({ sources, results, canFold }: InstructionView, width: number): number {
  const words = [...sources, ...results];
  const hasMoreBitsThan = (count: number) => canFold && words.some(({ bits }) => bits.length > count);
  // On a phone a vector is always folded, and each fold's name is followed by its bits.
  if (width < 560) return hasMoreBitsThan(128) ? 92 : hasMoreBitsThan(64) ? 84 : 44;
  const longest = Math.max(...words.map(({ name }) => name.length));
  const least = hasMoreBitsThan(128) ? 108 : 76;
  return Math.min(canFold ? 200 : 116, Math.max(least, 22 + longest * 11.5 * CHARACTER_WIDTH));
}

export function layOutInstruction(
  view: InstructionView,
  { width, height, zoom, scale }: Viewport,
): InstructionLayout {
  const gutter = gutterFor(view, width);
  const all = bandsOf(view, width - FAR_MARGIN - gutter);
  const maxBits = Math.max(
    1,
    ...all.flatMap(({ sources, results }) => [...sources, ...results]).map(({ bitCount }) => bitCount),
  );
  const breadth = Math.min(width - FAR_MARGIN, gutter + maxBits * WIDEST_BIT);
  const right = (width - FAR_MARGIN + breadth) / 2;
  const room = height - TITLE_HEIGHT - FOOT_HEIGHT + BAND_GAP;

  const allRows = all.map((band) =>
    rowsOf(view, band, view.canFold && width >= 560 ? (breadth / 2 - gutter) / maxBits : Infinity, (slices) =>
      isPacked(slices, maxBits, breadth),
    ),
  );
  const needed = (count: number, spacing: Spacing) =>
    sum(allRows.slice(0, count), (rows) => leastHeightOf(rows, spacing));
  let count = all.length;
  while (count > 1 && needed(count, SPACINGS[SPACINGS.length - 1]) > room) count--;
  const spacing =
    SPACINGS.find((candidate) => needed(count, candidate) <= room) ?? SPACINGS[SPACINGS.length - 1];
  const squeeze = Math.max(0.1, Math.min(1, room / needed(count, spacing)));
  const spare = room - needed(count, spacing) * squeeze;
  const wireRoom = Math.min(MAX_WIRE_ROOM, spacing.wires * squeeze + spare / count);
  const titleY = TITLE_HEIGHT / 2 + (spare - count * (wireRoom - spacing.wires * squeeze)) / 2;
  let top = titleY + TITLE_HEIGHT / 2;

  /** A word's cells face the wires. Its bits lie on the far side, and its addresses beyond those. */
  function placeRow(row: Slice[], cellsOnTop: boolean): SlicePlace[] {
    const share = breadth / row.length;
    const total = Math.max(...row.map((slice) => heightOf(slice, spacing))) * squeeze;
    const yAt = (depth: number) => (cellsOnTop ? top + depth : top + total - depth);
    const places = row.map((slice, column): SlicePlace => {
      const { word, bitCount, cellCount } = slice;
      const isShared = allRows.some(({ packed }) => packed?.includes(slice));
      const pitch = isShared ? (share - PACKED_GUTTER) / bitCount : (share - gutter) / maxBits;
      const depth = (heightOf(slice, spacing) - (word.addresses ? ADDRESS_HEIGHT : 0)) * squeeze;
      const common = { right: right - share * (row.length - 1 - column), magnification: zoom * scale };
      const [bitHeight, cellHeight] = hasLanes(word)
        ? [spacing.bit * squeeze, spacing.cell * squeeze]
        : [depth, depth];
      const bits = { ...common, pitch, height: bitHeight, middle: yAt(depth - bitHeight / 2) };
      const cells = {
        ...common,
        pitch: (pitch * bitCount) / cellCount,
        height: cellHeight,
        middle: yAt(cellHeight / 2),
      };
      const addressY = word.addresses && yAt(depth + (ADDRESS_HEIGHT * squeeze) / 2 + 2);
      return { ...slice, bits, cells: hasLanes(word) ? cells : bits, addressY };
    });
    top += total + spacing.gap * squeeze;
    return places;
  }

  // The most significant band is on top, as the most significant bit is on the left.
  const order = all
    .slice(0, count)
    .map((band, index) => ({ band, rows: allRows[index] }))
    .reverse();
  const bands = order.map(({ band, rows }): BandPlace => {
    const above = rows.above.flatMap((row) => placeRow(row, false));
    top += wireRoom / 2;
    const crossingY = top;
    const sources = [...above, ...rows.between.flatMap((row) => placeRow(row, false))];
    top += wireRoom / 2;
    const results = rows.below.flatMap((row) => placeRow(row, true));
    top += BAND_GAP * squeeze;
    const wires = band.wires.map((wire) => ({
      ...wire,
      start: holding(sources, wire.source, wire.from),
      end: holding(results, view.sources.length + wire.result, wire.to),
    }));
    return { sources, results, wires, crossingY };
  });

  const bitsIn = (some: Band[]) =>
    sum(
      some.flatMap(({ results }) => results),
      ({ bitCount }) => bitCount,
    );
  const text = `Only the first ${bitsIn(all.slice(0, count))} of the result’s ${bitsIn(all)} bits are drawn. The table has all.`;
  return { view, width, gutter, titleY, bands, note: count < all.length ? { text, y: top - 2 } : undefined };
}

function holding(places: SlicePlace[], word: number, cell: number): SlicePlace {
  return places.find(
    ({ index, firstCell, cellCount }) => index === word && cell >= firstCell && cell < firstCell + cellCount,
  ) as SlicePlace;
}
