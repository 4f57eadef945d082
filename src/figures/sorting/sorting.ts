import { across, down, rectangle, stroked, text } from '../../drawing/marks.ts';
import type { Paint } from '../../drawing/paint.ts';
import type { Shape } from '../../drawing/shapes.ts';
import { range } from '../../engine/bits/word.ts';
import type { Area, Moment } from '../data.ts';
import type { Drawing, FigureKind } from '../kind.ts';
import { FOLLOWS_PROGRAM } from '../listing/steps.ts';
import type { SortingFigure } from './data.ts';

const WIRES = 9;

/** A pixel's value, on a chip of its own brightness. */
function chip(x: number, y: number, value: number, height: number): Shape[] {
  const grey = `#${value.toString(16).padStart(2, '0').repeat(3)}` as Paint;
  return [
    rectangle(x - 16, y - height / 2, x + 16, y + height / 2, { fill: grey, stroke: 'edge', radius: 4 }),
    text(x, y, String(value), Math.min(12, height * 0.75), {
      fill: value < 120 ? '#ffffff' : '#000000',
      isMono: true,
      isBold: true,
    }),
  ];
}

/** The nine pixels around one, crossing the sorting network. A comparator's solid dot is where the smaller value goes. */
function drawSorting({ comparators, frames, medianWire }: SortingFigure, { width, height }: Area): Drawing {
  const pitch = (height - 16) / WIRES;
  const [left, right] = [30, width - (width < 700 ? 66 : 130)];
  const yOf = (wire: number) => 8 + (wire + 0.5) * pitch;
  const xOf = (comparator: number) =>
    left + 24 + ((comparator + 0.5) * (right - left - 48)) / comparators.length;
  const chipHeight = Math.min(22, pitch - 2);
  const endOfWire = (wire: number) => {
    const last = frames.find(({ wires }) => wires[wire] === undefined)?.comparator;
    return last === undefined ? right : xOf(last);
  };
  const median = frames[frames.length - 1].wires[medianWire] ?? 0;

  function still({ step }: Moment): Shape[] {
    const current = frames[step].comparator;
    const reached = frames
      .slice(0, step + 1)
      .findLast(({ comparator }) => comparator !== undefined)?.comparator;
    const bars = comparators.flatMap(([low, high], at): Shape[] => {
      const paint = at === current ? 'accent' : 'ink';
      return [
        stroked([down(xOf(at), yOf(low), yOf(high))], paint, at === current ? 3.5 : 1.6),
        { kind: 'dots', centres: [{ x: xOf(at), y: yOf(low) }], radius: 4, fill: paint },
        {
          kind: 'dots',
          centres: [{ x: xOf(at), y: yOf(high) }],
          radius: 4,
          fill: 'paper',
          stroke: paint,
          strokeWidth: 1.6,
        },
      ];
    });
    const carried =
      reached === undefined
        ? []
        : frames[step].wires.flatMap((value, wire) =>
            value === undefined ? [] : chip(xOf(reached) + 22, yOf(wire), value, chipHeight),
          );
    return [
      stroked(
        range(WIRES).map((wire) => across(yOf(wire), left, endOfWire(wire))),
        'edge',
        1.2,
      ),
      ...bars,
      ...frames[0].wires.flatMap((value, wire) => chip(left, yOf(wire), value ?? 0, chipHeight)),
      ...carried,
      ...chip(right + 14, yOf(medianWire), median, chipHeight),
      text(right + 14, yOf(medianWire - 1), 'median', 12, { isBold: true }),
    ];
  }
  return { still };
}

export const sortingKind: FigureKind<SortingFigure> = {
  ...FOLLOWS_PROGRAM,
  draw: drawSorting,
  label: () => 'The sorting network',
};
