import { sum } from 'd3-array';
import type { Strip } from '../../drawing/bitRow.ts';
import type { Viewport } from '../../drawing/data.ts';
import type { InstructionView, WordView } from './data.ts';

const TITLE_HEIGHT = 38;
const FOOT_HEIGHT = 24;
const FAR_MARGIN = 42;
const WIDEST_BIT = 76;
const CELL_HEIGHT = 32;
const BIT_HEIGHT = 17;
const ROW_GAP = 9;
const MIN_WIRE_ROOM = 56;
const MAX_WIRE_ROOM = 190;

/** Where a word is drawn. With cells of one bit, the two strips are the same. */
export interface WordPlace {
  word: WordView;
  bits: Strip;
  cells: Strip;
}

export interface InstructionLayout {
  view: InstructionView;
  width: number;
  /** The room for a name, left of each word. */
  gutter: number;
  titleY: number;
  sources: WordPlace[];
  results: WordPlace[];
  /** The middle of the space that the wires cross. */
  crossingY: number;
}

function hasLanes(word: WordView): boolean {
  return word.cells.length < word.bits.length;
}

function heightOf(word: WordView): number {
  if (hasLanes(word)) return CELL_HEIGHT + 2 + BIT_HEIGHT;
  return word.bits.length <= 16 ? CELL_HEIGHT : BIT_HEIGHT + 5;
}

/** Controls above, then data. Two words that trade whole lanes stand side by side, so that no wire is hidden. */
function sourceRows({ sources, isMove, cellBits }: InstructionView): WordView[][] {
  const controls = sources.filter((word) => word.isControl).map((word) => [word]);
  const data = sources.filter((word) => !word.isControl);
  const isSideBySide = isMove && cellBits >= 4 && data.length === 2;
  return [...controls, ...(isSideBySide ? [data] : data.map((word) => [word]))];
}

export function layOutInstruction(
  view: InstructionView,
  { width, height, zoom, scale }: Viewport,
): InstructionLayout {
  const gutter = width < 560 ? 44 : 76;
  const above = sourceRows(view);
  const isExchange = view.results.length === 2 && above.some((row) => row.length === 2);
  const below = isExchange ? [view.results] : view.results.map((word) => [word]);
  const preferred = sum([...above, ...below], ([word]) => heightOf(word) + ROW_GAP);
  const room = height - TITLE_HEIGHT - FOOT_HEIGHT;
  const squeeze = Math.max(0.3, Math.min(1, (room - MIN_WIRE_ROOM) / preferred));
  const wireRoom = Math.min(MAX_WIRE_ROOM, room - preferred * squeeze);
  const maxBits = Math.max(1, ...[...view.sources, ...view.results].map((word) => word.bits.length));
  const breadth = Math.min(width - FAR_MARGIN, gutter + maxBits * WIDEST_BIT);
  const right = (width - FAR_MARGIN + breadth) / 2;

  const places = new Map<WordView, WordPlace>();
  const titleY = TITLE_HEIGHT / 2 + Math.max(0, room - preferred * squeeze - wireRoom) / 2;
  let top = titleY + TITLE_HEIGHT / 2;

  /** A word's cells face the wires, and its bits lie on the far side. */
  function placeRow(row: WordView[], cellsOnTop: boolean): void {
    const share = breadth / row.length;
    const total = heightOf(row[0]) * squeeze;
    row.forEach((word, column) => {
      const pitch = (share - gutter) / maxBits;
      const common = { right: right - share * (row.length - 1 - column), magnification: zoom * scale };
      const strip = (cellPitch: number, stripHeight: number, isOnTop: boolean): Strip => ({
        ...common,
        pitch: cellPitch,
        height: stripHeight,
        middle: isOnTop ? top + stripHeight / 2 : top + total - stripHeight / 2,
      });
      const bits = strip(pitch, hasLanes(word) ? BIT_HEIGHT * squeeze : total, !cellsOnTop);
      const cellPitch = (pitch * word.bits.length) / word.cells.length;
      places.set(word, {
        word,
        bits,
        cells: hasLanes(word) ? strip(cellPitch, CELL_HEIGHT * squeeze, cellsOnTop) : bits,
      });
    });
    top += total + ROW_GAP * squeeze;
  }

  for (const row of above) placeRow(row, false);
  const crossingY = top + wireRoom / 2;
  top += wireRoom;
  for (const row of below) placeRow(row, true);
  const placed = (words: WordView[]) => words.map((word) => places.get(word) as WordPlace);
  return {
    view,
    width,
    gutter,
    titleY,
    crossingY,
    sources: placed(view.sources),
    results: placed(view.results),
  };
}
