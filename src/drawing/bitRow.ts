import type { CellView } from './data.ts';
import { originColours, type Paint, TOKEN_INK } from './paint.ts';
import {
  type Box,
  CHARACTER_WIDTH,
  type Curve,
  type Label,
  line,
  type Point,
  READABLE_TEXT,
  type Shape,
  SMALLEST_LEGIBLE_TEXT,
} from './shapes.ts';

/** SVG would collapse ordinary spaces. */
const GAP = '\u00a0';

/** A row of equal cells, with cell 0 on the right. */
export interface Strip {
  right: number;
  middle: number;
  pitch: number;
  height: number;
  /** Screen pixels to each of the picture's. */
  magnification: number;
  /** For a figure whose cells do not have the usual proportions. */
  box?: Partial<Box>;
  fontSize?: number;
}

export function cellCentre({ right, middle, pitch }: Strip, cell: number): Point {
  return { x: right - (cell + 0.5) * pitch, y: middle };
}

export function cellBox(strip: Strip, centre: Point): Box {
  const width = strip.pitch - Math.min(4, strip.pitch * 0.1);
  const size = Math.min(width, strip.height);
  return {
    kind: 'box',
    centre,
    width,
    height: strip.height,
    radius: size * 0.18,
    strokeWidth: Math.min(1.5, size * 0.07),
    ...strip.box,
  };
}

/** A cell's box, and its label. Without `ink` it has none. */
interface CellStyle extends Pick<Box, 'fill' | 'stroke' | 'isDashed'> {
  ink?: Paint;
  isLight?: boolean;
}

const SWITCHED_OFF: Paint = '#3a3a48';
const SET_CONTROL: CellStyle = { fill: 'ink', stroke: 'ink', ink: 'paper' };

function coloured(hue: number | undefined): CellStyle {
  const { fill, wire } = originColours(hue);
  return { fill, stroke: wire, ink: TOKEN_INK };
}

function plain(text: string, fill: Paint): CellStyle {
  return { fill, stroke: 'edge', ink: text === '0' ? 'muted' : 'ink' };
}

/** Every way in which a cell is drawn. */
const LOOKS = {
  /** It has its contents. */
  solid: ({ text, hue }) =>
    hue === undefined ? plain(text, text === '0' ? 'paper' : 'sunken') : coloured(hue),
  /** Its contents have left it, or have yet to come. */
  outline: ({ text, hue }) =>
    hue === undefined ? plain(text, 'paper') : { ...coloured(hue), fill: 'paper', ink: 'ink' },
  /** It is in the background. */
  quiet: () => ({ fill: 'panel', stroke: 'ghost', ink: 'muted', isLight: true }),
  traced: () => ({ fill: 'accent', stroke: 'accent', ink: 'paper' }),
  control: ({ text }) => (text === '1' ? SET_CONTROL : { fill: 'sunken', stroke: 'ghost', ink: 'muted' }),
  /** A control that wires pass behind, and that therefore needs a firmer edge. */
  mask: ({ text }) => (text === '1' ? SET_CONTROL : { fill: 'sunken', stroke: 'edge', ink: 'muted' }),
  /** A digit on a circuit's wire: 0, 1, or T for −1. */
  signal({ text, hue }) {
    const style = coloured(hue);
    if (text === 'T') return { ...style, fill: style.stroke, ink: 'paper' };
    return text === '1' ? style : { ...style, fill: 'paper', ink: 'muted', isLight: text === '0' };
  },
  guard: () => ({ fill: 'ink', ink: 'paper', isLight: true }),
  /** The value does not need it. */
  unused: () => ({ fill: 'paper', stroke: 'edge', isDashed: true, ink: 'muted', isLight: true }),
  /** Its value is not yet known. */
  pending: () => ({ stroke: 'ghost' }),
  off: () => ({ fill: SWITCHED_OFF }),
} satisfies Record<string, (cell: CellView) => CellStyle>;

export type CellLook = keyof typeof LOOKS;

/** A label may fill its whole cell to be readable. One that is still too wide has no size, until the user zooms in. */
function labelSize({ height, pitch, magnification }: Strip, width: number, { length }: string): number {
  const tallest = Math.max(height * 0.58, Math.min(height * 0.8, READABLE_TEXT));
  const [roomy, tight] = [width * 0.88, pitch].map((room) => room / (length * CHARACTER_WIDTH));
  const readable = READABLE_TEXT / magnification;
  if (roomy >= Math.min(readable, tallest)) return Math.min(tallest, roomy);
  return tight >= readable ? Math.min(tallest, readable) : 0;
}

/** A cell's box, and its label if that is legible. `outline` takes the place of the look's own. */
export function cellShapes(
  strip: Strip,
  centre: Point,
  cell: CellView,
  look: CellLook,
  outline?: Partial<Box>,
): Shape[] {
  const { ink, isLight, ...paints }: CellStyle = LOOKS[look](cell);
  const box = { ...cellBox(strip, centre), ...paints, ...outline };
  const size = strip.fontSize ?? labelSize(strip, box.width, cell.text);
  if (!ink || cell.text === '' || size * strip.magnification < SMALLEST_LEGIBLE_TEXT) return [box];
  return [
    box,
    { kind: 'label', at: centre, text: cell.text, size, fill: ink, isMono: true, isBold: !isLight },
  ];
}

/** Labels are the slowest shapes to lay out, so single characters of one colour are set as one spaced label. */
export function stripShapes(
  strip: Strip,
  cells: readonly CellView[],
  lookOf: (cell: number) => CellLook,
): Shape[] {
  const drawn = cells.map((cell, index) => cellShapes(strip, cellCentre(strip, index), cell, lookOf(index)));
  const labels = drawn.map(([, label]) => label as Label | undefined).reverse();
  if (cells.some(({ text }) => text.length > 1)) {
    // A short number in larger type would look more important than its neighbours.
    const size = Math.max(READABLE_TEXT, Math.min(...labels.map((label) => label?.size ?? Infinity)));
    return drawn
      .flat()
      .map((shape) => (shape.kind === 'label' ? { ...shape, size: Math.min(shape.size, size) } : shape));
  }
  const oneOfEachInk = new Map(labels.flatMap((label) => (label ? [[label.fill, label]] : [])));
  const merged = Array.from(oneOfEachInk.values(), (label): Label => {
    const text = labels.map((other) => (other?.fill === label.fill ? other.text : GAP)).join('');
    return { ...label, text, at: cellCentre(strip, cells.length - 1), pitch: strip.pitch };
  });
  return [...drawn.map(([box]) => box), ...merged];
}

/** The bits behind a row of lanes, as small print. One label for all of them keeps a wide word quick to draw. */
export function smallPrint(strip: Strip, bits: readonly CellView[]): Shape[] {
  const width = strip.pitch * bits.length;
  const centre = { x: strip.right - width / 2, y: strip.middle };
  const box: Box = {
    kind: 'box',
    centre,
    width: width - 2,
    height: strip.height,
    radius: 3,
    fill: 'panel',
    stroke: 'ghost',
  };
  const size = Math.min(strip.height * 0.7, (strip.pitch * 0.85) / CHARACTER_WIDTH);
  if (size * strip.magnification < READABLE_TEXT) {
    // Too small for digits, each 1 is a tick.
    const ticks = bits.flatMap(({ text }, bit) => {
      const { x, y } = cellCentre(strip, bit);
      return text === '1' ? line({ x, y: y - strip.height * 0.3 }, { x, y: y + strip.height * 0.3 }) : [];
    });
    return [box, { kind: 'lines', curves: ticks, stroke: 'edge', strokeWidth: strip.pitch * 0.6 }];
  }
  const text = bits
    .map((bit) => bit.text.slice(0, 1))
    .reverse()
    .join('');
  return [
    box,
    {
      kind: 'label',
      at: cellCentre(strip, bits.length - 1),
      text,
      size,
      fill: 'muted',
      isMono: true,
      pitch: strip.pitch,
    },
  ];
}

/** Leaves and arrives vertically. */
export function sCurve(from: Point, to: Point): Curve {
  const quarter = (to.y - from.y) / 4;
  return {
    from,
    segments: [
      {
        control: { x: from.x, y: from.y + quarter },
        to: { x: (from.x + to.x) / 2, y: from.y + 2 * quarter },
      },
      { control: { x: to.x, y: to.y - quarter }, to },
    ],
  };
}

/** The numbers of the two end bits, so that there is no doubt which is bit 0. */
export function endNumbers(strip: Strip, bits: number, unit = 'bit', first = 0): Shape[] {
  if (bits === 1 || bits * strip.pitch < 70) return [];
  const y = strip.middle + strip.height / 2 + 9;
  const style = { kind: 'label', size: 11, fill: 'muted', isMono: true } as const;
  return [
    {
      ...style,
      at: { x: strip.right - bits * strip.pitch, y },
      text: `${unit} ${first + bits - 1}`,
      anchor: 'start',
    },
    { ...style, at: { x: strip.right, y }, text: `${unit} ${first}`, anchor: 'end' },
  ];
}

/** A name to the left of a strip, shrunk if it is long. */
export function nameLabel(text: string, at: Point, room: number): Label {
  const size = Math.min(14, room / (text.length * CHARACTER_WIDTH));
  return { kind: 'label', at, text, size, fill: 'ink', anchor: 'end', isMono: true, isBold: true };
}

/** The place of a cell's button. */
export function cellTarget(strip: Strip, cell: number) {
  return { centre: cellCentre(strip, cell), width: strip.pitch, height: strip.height };
}

/** The button, but for what it does, of a word's bit that stands in some cell of a strip. */
export function bitTarget(strip: Strip, cell: number, name: string, bit: number, { text }: CellView) {
  return { ...cellTarget(strip, cell), 'aria-label': `Trace bit ${bit} of ${name}: ${text}` };
}
