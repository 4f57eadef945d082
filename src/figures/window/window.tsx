import { cellShapes, type Strip, stripShapes } from '../../drawing/bitRow.ts';
import type { Viewport } from '../../drawing/data.ts';
import { Handle, type Update } from '../../drawing/Handle.tsx';
import { dot, note, rectangle, text } from '../../drawing/marks.ts';
import { mix, type Point, type Shape } from '../../drawing/shapes.ts';
import { hexDigits, range } from '../../engine/bits/word.ts';
import type { Area, Moment } from '../data.ts';
import type { Drawing, FigureKind } from '../kind.ts';
import { FOLLOWS_PROGRAM } from '../listing/steps.ts';
import type { WindowFigure } from './data.ts';

/** The zeros that a left shift brings in lie to the right of bit 0. */
const ZEROS = 8;

export interface WindowHandlers {
  setShift: (update: Update) => void;
}

function layOutWindow({ width, height, zoom, scale }: Viewport) {
  const pitch = Math.min(36, (width - (width < 700 ? 16 : 150)) / (16 + ZEROS));
  const rowHeight = Math.min(64, (height - 200) / 4);
  const top = (height - 4 * rowHeight - 110) / 2 + 20;
  const right = width / 2 + 12 * pitch;
  const edgeOf = (bit: number) => right - (bit + ZEROS) * pitch;
  const stripOf = (row: number): Strip => ({
    right,
    pitch,
    middle: top + (row + 0.5) * rowHeight,
    height: Math.min(38, rowHeight - 10),
    magnification: zoom * scale,
  });
  return {
    pitch,
    top,
    bottom: top + 4 * rowHeight,
    middle: width / 2,
    edgeOf,
    stripOf,
    handleAt: (lowest: number): Point => ({ x: edgeOf(lowest + 4), y: top - 4 }),
    lowestAt: (x: number) => (right - x) / pitch - ZEROS - 4,
  };
}

/** An 8-bit window over four halfwords, and the bytes that are seen through it. */
function drawWindow({ halfwords, lowest, bytes, shift }: WindowFigure, area: Area): Drawing<WindowHandlers> {
  const layout = layOutWindow(area);
  const { pitch, top, bottom, middle, edgeOf, stripOf, handleAt } = layout;
  const hueOf = (row: number) => (3 - row) / 4;
  const isSeen = (cell: number) => cell - ZEROS >= lowest && cell - ZEROS < lowest + 8;
  const byteStrip = { ...stripOf(0), pitch: Math.max(56, 3 * pitch), height: 40 };
  const packedAt = (row: number): Point => ({ x: middle + (row - 1.5) * byteStrip.pitch, y: bottom + 84 });
  const byte = (row: number, at: Point) =>
    cellShapes(byteStrip, at, { text: hexDigits(BigInt(bytes[row]), 8), hue: hueOf(row) }, 'solid');

  const rows = halfwords.flatMap((value, row): Shape[] => {
    const cells = range(16 + ZEROS).map((cell) => ({
      text: String(cell < ZEROS ? 0 : (value >> (cell - ZEROS)) & 1),
      hue: hueOf(row),
    }));
    const name = text(edgeOf(16) - 10, stripOf(row).middle, hexDigits(BigInt(value), 16), 14, {
      anchor: 'end',
      isMono: true,
      isBold: true,
    });
    return [
      ...stripShapes(stripOf(row), cells, (cell) =>
        isSeen(cell) ? 'solid' : cell < ZEROS ? 'quiet' : 'outline',
      ),
      ...(edgeOf(16) > 50 ? [name] : []),
    ];
  });
  const shapes = [
    ...rows,
    rectangle(edgeOf(lowest + 8), top - 4, edgeOf(lowest), bottom + 2, {
      stroke: 'accent',
      strokeWidth: 3,
      radius: 8,
    }),
    dot(handleAt(lowest), 9, 'accent'),
    note(edgeOf(16), bottom + 18, 'bit 15', 'start'),
    note(edgeOf(0) - 3, bottom + 18, 'bit 0', 'end'),
    note(edgeOf(-ZEROS), bottom + 18, 'zeros shifted in', 'end'),
    text(middle, bottom + 50, 'The low half of r3, in hex', 13, { isBold: true }),
  ];
  const moving = ({ step }: Moment, progress: number) =>
    range(4).flatMap((row) =>
      byte(
        row,
        mix({ x: edgeOf(lowest + 4), y: stripOf(row).middle }, packedAt(row), step === 0 ? 1 : progress),
      ),
    );
  const controls = ({ setShift }: WindowHandlers) => (
    <Handle
      at={handleAt(lowest)}
      label="The window"
      range={{ min: 0, max: 15, now: shift }}
      onDrag={({ x }) => setShift(() => shift + lowest - layout.lowestAt(x))}
      onNudge={({ x, y }) => setShift((now) => now + x - y)}
    />
  );
  return { still: () => shapes, moving, controls };
}

export const windowKind: FigureKind<WindowFigure, WindowHandlers> = { ...FOLLOWS_PROGRAM, draw: drawWindow };
