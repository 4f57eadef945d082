import { scaleLinear } from 'd3-scale';
import type { NumberLine } from '../engine/lanes/options.ts';
import { formatNumber } from '../engine/subwords/arithmetic.ts';
import { across, arrow, dot, down, hop, note, sizeToFit, stroked, text, through } from './marks.ts';
import { originColours } from './paint.ts';
import { CHARACTER_WIDTH, type Shape } from './shapes.ts';

/** A lane's range as a line between its two limits, with room beyond each for an answer that does not fit. */
export interface Axis {
  left: number;
  right: number;
  y: number;
}

/** The share of the axis that lies beyond each limit. */
const BEYOND = 0.17;

function scaleOf({ left, right }: Axis, { min, max }: Pick<NumberLine, 'min' | 'max'>) {
  const room = BEYOND * (right - left);
  return scaleLinear([Number(min), Number(max)], [left + room, right - room]);
}

function placeOf(axis: Axis, line: NumberLine, value: bigint | number): number {
  return Math.max(axis.left, Math.min(axis.right, scaleOf(axis, line)(Number(value))));
}

export function axisShapes(axis: Axis, line: Pick<NumberLine, 'min' | 'max' | 'overflow'>): Shape[] {
  const { left, right, y } = axis;
  const scale = scaleOf(axis, line);
  const [low, high] = scale.range();
  const isBound = line.overflow === 'saturate';
  const size = sizeToFit(formatNumber(line.min) + line.max, high - low, 12);
  return [
    stroked([across(y, left, low), across(y, high, right)], 'edge', 1, { isDashed: true }),
    stroked([across(y, low, high)], 'ink', 2),
    stroked(
      [low, high].map((x) => down(x, y - (isBound ? 17 : 7), y + 7)),
      'ink',
      isBound ? 5 : 2,
    ),
    note(low, y + 18, formatNumber(line.min), 'middle', size),
    note(high, y + 18, formatNumber(line.max), 'middle', size),
    ...(line.min < 0n && size === 12
      ? [stroked([down(scale(0), y - 4, y + 4)], 'ink'), note(scale(0), y + 18, '0')]
      : []),
  ];
}

function valueLabel(axis: Axis, x: number, y: number, words: string, style: object): Shape {
  const half = (words.length * 13 * CHARACTER_WIDTH) / 2;
  return text(Math.max(axis.left + half, Math.min(axis.right - half, x)), y, words, 13, {
    isMono: true,
    ...style,
  });
}

/** The whole way: from the start to the exact answer, and from there to what is kept. */
export function pathShapes(axis: Axis, line: NumberLine, hue: number | undefined): Shape[] {
  const { y } = axis;
  const { wire } = originColours(hue);
  const [start, exact, kept] = [line.start, line.exact, line.kept].map((value) => ({
    x: placeOf(axis, line, value),
    y,
  }));
  const overflows = line.exact !== line.kept;
  const isFar = (one: number, other: number) => Math.abs(one - other) > 8;
  // Labels of places that are close together would overlap, so the start's gives way.
  const startLabel = formatNumber(line.start);
  const hasRoom =
    Math.abs(start.x - kept.x) >
    13 * CHARACTER_WIDTH * (startLabel.length + formatNumber(line.kept).length) * 0.55;
  const bothLabels = 13 * CHARACTER_WIDTH * (startLabel.length / 2 + formatNumber(line.exact).length);
  const lifted = (point: typeof start) => ({ ...point, y: y - 8 });
  const wayRound = through([
    { ...exact, y: y + 5 },
    { ...exact, y: y + 32 },
    { ...kept, y: y + 32 },
    { ...kept, y: y + 10 },
  ]);
  return [
    dot(start, 4.5, 'paper', wire),
    ...(line.other === undefined ? [] : [dot({ x: placeOf(axis, line, line.other), y }, 4.5, 'paper', wire)]),
    ...(isFar(start.x, exact.x) ? [stroked(arrow(hop(lifted(start), lifted(exact), 18)), wire, 2)] : []),
    ...(overflows
      ? [
          dot(exact, 4.5, 'paper', 'danger'),
          valueLabel(axis, exact.x + Math.sign(exact.x - start.x) * 14, y - 36, formatNumber(line.exact), {
            fill: 'danger',
          }),
          stroked(line.overflow === 'wrap' ? arrow(wayRound) : [across(y, kept.x, exact.x)], 'danger', 1.6),
        ]
      : []),
    ...(hasRoom && (!overflows || Math.abs(start.x - exact.x) > Math.max(50, bothLabels))
      ? [valueLabel(axis, start.x, y - 36, startLabel, { fill: 'muted' })]
      : []),
  ];
}

/** The value on its way. At a limit it stops, or comes in again at the other end. */
export function markerShapes(
  axis: Axis,
  line: NumberLine,
  hue: number | undefined,
  progress: number,
): Shape[] {
  const [min, max, start, exact] = [line.min, line.max, line.start, line.exact].map(Number);
  const size = max - min + 1;
  // A product may go round hundreds of times, and only the last turn can be followed.
  const distance =
    Math.abs(exact - start) > 2 * size
      ? ((exact - start) % size) + Math.sign(exact - start) * size
      : exact - start;
  const raw = start + distance * progress;
  const now =
    line.overflow === 'wrap'
      ? min + ((((raw - min) % size) + size) % size)
      : Math.max(min, Math.min(max, raw));
  const hasArrived = progress >= 1;
  const at = { x: placeOf(axis, line, hasArrived ? line.kept : Math.min(now, max)), y: axis.y };
  const { fill, wire } = originColours(hue);
  const isAtBound = line.overflow === 'saturate' && line.exact !== line.kept;
  const label =
    hasArrived && !isAtBound
      ? [
          valueLabel(axis, at.x, axis.y - (line.exact === line.kept ? 36 : 20), formatNumber(line.kept), {
            isBold: true,
          }),
        ]
      : [];
  return [dot(at, 8, fill, wire), ...label];
}
