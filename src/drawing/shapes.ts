import type { Paint } from './paint.ts';

/** A picture as plain data. The screen, SVG, PNG and TikZ all draw these same shapes. */
export interface VectorImage {
  title: string;
  width: number;
  height: number;
  shapes: Shape[];
}

export interface Point {
  x: number;
  y: number;
}

/** A straight line, or with `control` a quadratic curve. */
export interface Segment {
  to: Point;
  control?: Point;
}

export interface Curve {
  from: Point;
  segments: Segment[];
}

interface Style {
  fill?: Paint;
  stroke?: Paint;
  strokeWidth?: number;
  isDashed?: boolean;
  opacity?: number;
}

export interface Lines extends Style {
  kind: 'lines';
  curves: Curve[];
}

export interface Dots extends Style {
  kind: 'dots';
  centres: Point[];
  radius: number;
}

export interface Box extends Style {
  kind: 'box';
  centre: Point;
  width: number;
  height: number;
  radius?: number;
  /** The input bit that pointing at this box lights up. */
  bit?: number;
}

export interface Label extends Style {
  kind: 'label';
  /** Its vertical middle. */
  at: Point;
  text: string;
  size: number;
  fill: Paint;
  anchor?: 'start' | 'middle' | 'end';
  isMono?: boolean;
  isBold?: boolean;
  /** Sets the characters this far apart, with the first at `at`. */
  pitch?: number;
  /** Set for one of many values in cells. Where it is too small to read, it waits for the user to zoom in. */
  isDetail?: boolean;
  /** The index of one character to underline. */
  marked?: number;
}

export type Shape = Lines | Dots | Box | Label;

/** Of a monospace character, as a share of the font size. */
export const CHARACTER_WIDTH = 0.6;

/** In screen pixels: the smallest text that the back row can read. */
export const READABLE_TEXT = 11;
/** In screen pixels. Smaller labels are left out until the user zooms in. */
export const SMALLEST_LEGIBLE_TEXT = 6.4;

export function line(from: Point, to: Point): Curve {
  return { from, segments: [{ to }] };
}

export function mix(from: Point, to: Point, share: number): Point {
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

/** The first `share` of a curve, counting each segment as an equal part. */
export function leadingPart({ from, segments }: Curve, share: number): Curve {
  const index = Math.min(Math.floor(share * segments.length), segments.length - 1);
  const within = share * segments.length - index;
  const start = index === 0 ? from : segments[index - 1].to;
  const { to, control = mix(start, to, 0.5) } = segments[index];
  const shortControl = mix(start, control, within);
  const end = mix(shortControl, mix(control, to, within), within);
  return { from, segments: [...segments.slice(0, index), { to: end, control: shortControl }] };
}

export function endOf({ from, segments }: Curve): Point {
  return segments.at(-1)?.to ?? from;
}

export function faded(shapes: Shape[], opacity: number): Shape[] {
  return opacity === 1
    ? shapes
    : shapes.map((shape) => ({ ...shape, opacity: (shape.opacity ?? 1) * opacity }));
}

export function characterPlaces({ at, text, pitch = 0 }: Label): Point[] {
  return Array.from(text, (_, index) => ({ x: at.x + index * pitch, y: at.y }));
}

/** A label's text before, at and after its marked character. */
export function splitAtMark({ text, marked }: Label): [string, string, string] {
  if (marked === undefined) return [text, '', ''];
  return [text.slice(0, marked), text[marked], text.slice(marked + 1)];
}

export function rounded(value: number): number {
  return Math.round(value * 100) / 100;
}

/** Of the text face, on average, as a share of its size. */
export const LETTER_WIDTH = 0.54;
