import { range } from 'd3-array';
import {
  type CellLook,
  cellCentre,
  cellShapes,
  endNumbers,
  sCurve,
  smallPrint,
  stripShapes,
} from '../../drawing/bitRow.ts';
import { down, note, stroked } from '../../drawing/marks.ts';
import { originColours } from '../../drawing/paint.ts';
import { type Curve, endOf, faded, leadingPart, type Shape } from '../../drawing/shapes.ts';
import { caption, nameShapes } from './labels.ts';
import type { BandPlace, InstructionLayout, PlacedWire, SlicePlace } from './layout.ts';
import { memoryShapes } from './memory.ts';
import { fallingShapes, plateShapes, ribbonShapes } from './stencil.ts';

/** A cell that is pointed at: its word's index, counting the sources and then the results. */
export interface Pointed {
  word: number;
  cell: number;
}

function curveOf({ start, from, end, to }: PlacedWire): Curve {
  return sCurve(cellCentre(start.cells, from - start.firstCell), cellCentre(end.cells, to - end.firstCell));
}

function isLit({ start, from, end, to }: PlacedWire, { word, cell }: Pointed): boolean {
  return (start.index === word && from === cell) || (end.index === word && to === cell);
}

function wireShapes({ wires, results }: BandPlace, pointed?: Pointed): Shape[] {
  const strokeWidth = Math.min(2.6, ...results.map(({ cells }) => cells.pitch * 0.12 + 0.15));
  const hueOf = ({ start, from }: PlacedWire) => start.word.cells[from].hue;
  const draw = (chosen: PlacedWire[], width: number): Shape[] =>
    Array.from(new Set(chosen.map(hueOf)), (hue) => ({
      kind: 'lines',
      curves: chosen.filter((wire) => hueOf(wire) === hue).map(curveOf),
      stroke: hue === undefined ? 'edge' : originColours(hue).wire,
      strokeWidth: width,
    }));
  if (!pointed) return draw(wires, strokeWidth);
  const lit = wires.filter((wire) => isLit(wire, pointed));
  return [...faded(draw(wires, strokeWidth), 0.2), ...draw(lit, Math.max(3, 1.7 * strokeWidth))];
}

const HALF_BITS = 128;

/** Most of AVX2's shuffles stop at the middle of a register, so each 128 bits are marked off. */
function halfShapes({ word, bits, cells, bitCount, cellCount }: SlicePlace): Shape[] {
  if (
    word.addresses ||
    bitCount <= HALF_BITS ||
    cellCount === bitCount ||
    HALF_BITS % (bitCount / cellCount) !== 0
  )
    return [];
  const reach = cells.height / 2 + 4;
  const marks = range(HALF_BITS, bitCount, HALF_BITS).map((bit) =>
    down(bits.right - bit * bits.pitch, cells.middle - reach, cells.middle + reach),
  );
  return [stroked(marks, 'ink', 1.5)];
}

function sliceShapes(place: SlicePlace, gutter: number, look: CellLook, isBlank = false): Shape[] {
  const { word, bits, cells, firstBit, bitCount, firstCell, cellCount } = place;
  const isIdle = (cell: number) => word.idle?.includes(cell);
  const isKept = (cell: number) => word.kept?.includes(cell);
  const shown = (views: typeof word.cells, first: number, count: number) =>
    views
      .slice(first, first + count)
      .map((view, cell) => (isBlank && !isKept(first + cell) ? { text: '' } : view));
  const isLaned = bits !== cells;
  function lookOf(cell: number): CellLook {
    if (word.isControl && !isLaned) return 'control';
    if (isIdle(firstCell + cell)) return 'unused';
    return isKept(firstCell + cell) ? 'solid' : look;
  }
  return [
    ...memoryShapes(place),
    ...stripShapes(cells, shown(word.cells, firstCell, cellCount), lookOf),
    ...halfShapes(place),
    ...(isLaned && bits.height > 0 ? smallPrint(bits, shown(word.bits, firstBit, bitCount)) : []),
    ...nameShapes(place, gutter),
  ];
}

function bandShapes(
  { view, gutter }: InstructionLayout,
  band: BandPlace,
  hasArrived: boolean,
  pointed?: Pointed,
): Shape[] {
  const { stencil } = view;
  const sourceLook = view.isMove && band.results.length > 0 ? 'outline' : 'solid';
  return [
    ...(stencil ? ribbonShapes(stencil, band) : wireShapes(band, pointed)),
    ...band.sources.flatMap((place) =>
      place.index === stencil?.mask
        ? [...plateShapes(stencil, place), ...nameShapes(place, gutter, 'mask')]
        : sliceShapes(place, gutter, sourceLook),
    ),
    ...band.results.flatMap((place) =>
      sliceShapes(place, gutter, hasArrived ? 'solid' : 'quiet', !hasArrived),
    ),
  ];
}

/** Under the last row, unless addresses there already say which end is which. */
function endShapes({ bands }: InstructionLayout): Shape[] {
  const { sources, results } = bands[bands.length - 1];
  const last = results.at(-1) ?? sources.at(-1);
  if (!last || (last.word.addresses && results.length > 0)) return [];
  const lowest = last.bits.middle >= last.cells.middle ? last.bits : last.cells;
  return endNumbers({ ...lowest, pitch: last.bits.pitch }, last.bitCount, 'bit', last.firstBit);
}

/** All but the travelling cells. The result is blank until they have arrived. */
export function stillShapes(layout: InstructionLayout, hasArrived: boolean, pointed?: Pointed): Shape[] {
  const { view, bands, width } = layout;
  const hasVerdict = hasArrived && view.results.length === 0;
  return [
    caption(width, layout.titleY, view.title, 17, true),
    ...bands.flatMap((band) => bandShapes(layout, band, hasArrived, pointed)),
    ...endShapes(layout),
    ...(layout.note ? [note(width / 2, layout.note.y, layout.note.text)] : []),
    ...(view.verdict && hasVerdict ? [caption(width, bands[0].crossingY, view.verdict, 20, false)] : []),
  ];
}

function tokenOn(wire: PlacedWire, progress: number): Shape[] {
  const { word, cells } = wire.start;
  // In flight a cell is only as wide as its label, so that it hides few others.
  const resting = progress < 0.5 ? cells.pitch : wire.end.cells.pitch;
  const flying = Math.min(resting, cells.height * (0.8 + 0.4 * word.cells[wire.from].text.length));
  const strip = { ...cells, pitch: flying + (resting - flying) * Math.abs(2 * progress - 1) ** 6 };
  return cellShapes(strip, endOf(leadingPart(curveOf(wire), progress)), word.cells[wire.from], 'solid');
}

/** Copies keep their contents all the way. Cells that meet to make a new one fade as they do. */
export function movingShapes(
  { view: { stencil, isMove }, bands }: InstructionLayout,
  progress: number,
): Shape[] {
  if (progress >= 1) return [];
  const tokens = bands.flatMap((band) =>
    stencil ? fallingShapes(stencil, band, progress) : band.wires.flatMap((wire) => tokenOn(wire, progress)),
  );
  return faded(tokens, isMove ? 1 : 1 - progress ** 4);
}
