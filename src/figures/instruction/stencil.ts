import { cellCentre, cellShapes } from '../../drawing/bitRow.ts';
import { rectangle, text } from '../../drawing/marks.ts';
import type { Paint } from '../../drawing/paint.ts';
import { CHARACTER_WIDTH, mix, READABLE_TEXT, type Shape } from '../../drawing/shapes.ts';
import type { MaskEffect, StencilView } from './data.ts';
import type { BandPlace, SlicePlace } from './layout.ts';

/** A mask is a plate across the picture, with holes where bits come through unchanged. */

const RIM = 5;
const PLATES: Record<MaskEffect, Paint | undefined> = {
  passes: undefined,
  clears: 'ink',
  sets: 'side-a',
  flips: 'side-b',
};

/** Neighbouring bits that the mask treats alike, between two places on the x axis. */
function runsOf({ effects }: StencilView, { bits, firstBit, bitCount }: SlicePlace) {
  const own = effects.slice(firstBit, firstBit + bitCount);
  const starts = own.flatMap((effect, bit) => (effect === own[bit - 1] ? [] : bit));
  return starts.map((start, index) => ({
    effect: own[start],
    right: bits.right - start * bits.pitch,
    left: bits.right - (starts[index + 1] ?? bitCount) * bits.pitch,
  }));
}

/** Each fold of the mask, with the same fold of the data and of the result. */
function foldsOf({ data, mask }: StencilView, { sources, results }: BandPlace) {
  return sources
    .filter(({ index }) => index === mask)
    .flatMap((plate) => {
      const [above, below] = [sources.filter(({ index }) => index === data), results].map((places) =>
        places.find(({ firstBit }) => firstBit === plate.firstBit),
      );
      return above && below ? { above, plate, below } : [];
    });
}

export function ribbonShapes(stencil: StencilView, band: BandPlace): Shape[] {
  return foldsOf(stencil, band).flatMap(({ above, plate, below }) =>
    runsOf(stencil, plate).flatMap(({ effect, left, right }) => {
      const [top, middle, bottom] = [above, plate, below].map(({ cells }) => cells.middle);
      const ribbon = (from: number, to: number, fill: Paint) =>
        rectangle(left, from, right, to, { fill, opacity: 0.22 });
      if (effect === 'passes') return ribbon(top, bottom, 'accent');
      const arriving = ribbon(top, middle, effect === 'flips' ? 'accent' : 'ghost');
      return effect === 'clears' ? arriving : [arriving, ribbon(middle, bottom, PLATES[effect] as Paint)];
    }),
  );
}

export function plateShapes(stencil: StencilView, place: SlicePlace): Shape[] {
  const { word, cells, bits, firstBit, bitCount, firstCell, cellCount } = place;
  const [top, bottom] = [cells.middle - cells.height / 2, cells.middle + cells.height / 2];
  const [left, right] = [bits.right - bitCount * bits.pitch, bits.right];
  const cellBits = bitCount / cellCount;
  const labels = word.cells.slice(firstCell, firstCell + cellCount).flatMap(({ text: words }, cell) => {
    const [effect, ...others] = stencil.effects.slice(
      firstBit + cell * cellBits,
      firstBit + (cell + 1) * cellBits,
    );
    const size = Math.min(13, cells.height * 0.8, (cells.pitch * 0.9) / (words.length * CHARACTER_WIDTH));
    if (others.some((other) => other !== effect) || size * cells.magnification < READABLE_TEXT) return [];
    return text(cellCentre(cells, cell).x, cells.middle, words, size, {
      fill: PLATES[effect] ? 'paper' : 'ink',
      isMono: true,
      isBold: true,
    });
  });
  return [
    ...runsOf(stencil, place).flatMap((run) =>
      PLATES[run.effect] ? rectangle(run.left, top, run.right, bottom, { fill: PLATES[run.effect] }) : [],
    ),
    rectangle(left - RIM / 2, top - 1, right + RIM / 2, bottom + 1, {
      stroke: 'ink',
      strokeWidth: 2,
      radius: 3,
    }),
    ...labels,
  ];
}

/** Cells fall straight down, and those that the mask hides stop on it. */
export function fallingShapes(stencil: StencilView, band: BandPlace, progress: number): Shape[] {
  return foldsOf(stencil, band).flatMap(({ above, plate, below }) => {
    const { word, cells, firstBit, firstCell, bitCount, cellCount } = above;
    const cellBits = bitCount / cellCount;
    return word.cells.slice(firstCell, firstCell + cellCount).flatMap((view, cell) => {
      const effects = stencil.effects.slice(firstBit + cell * cellBits, firstBit + (cell + 1) * cellBits);
      const isStopped = effects.every((effect) => effect === 'clears' || effect === 'sets');
      const start = cellCentre(cells, cell);
      const { x, y } = mix(start, { x: start.x, y: below.cells.middle }, progress);
      const stop = plate.cells.middle - (plate.cells.height + cells.height) / 2;
      return cellShapes(cells, { x, y: isStopped ? Math.min(y, Math.max(start.y, stop)) : y }, view, 'solid');
    });
  });
}
