import { type Strip, stripShapes } from '../../drawing/bitRow.ts';
import { down, note, rectangle, stroked, text } from '../../drawing/marks.ts';
import { faded, type Shape } from '../../drawing/shapes.ts';
import type { Area, Moment } from '../data.ts';
import type { Drawing, FigureKind } from '../kind.ts';
import { FOLLOWS_PROGRAM } from '../listing/steps.ts';
import type { ConstantView, MultiplesFigure } from './data.ts';

const FRACTION_BITS = 9;
const LARGEST = 2;

/** A binary fraction that grows, an instruction at a time, towards a constant. */
function drawMultiples(
  { frames, target, formula }: ConstantView,
  { width, height, zoom, scale }: Area,
): Drawing {
  const isNarrow = width < 700;
  const rows = [
    { text: 'the input', register: 'R1', factor: 1 },
    ...frames,
    { text: formula, register: 'wanted', factor: target },
  ];
  const rowHeight = Math.min(84, (height - 50) / rows.length);
  const top = (height - rowHeight * rows.length) / 2 + 14;
  const pitch = isNarrow ? (width - 170) / (FRACTION_BITS + 1.5) : 30;
  const digitsLeft = isNarrow ? 12 : width * 0.3;
  const bar = { left: digitsLeft + (FRACTION_BITS + 2) * pitch, right: width - 50 };
  const xOf = (factor: number) => bar.left + (factor / LARGEST) * (bar.right - bar.left);
  const yOf = (row: number) => top + (row + 0.5) * rowHeight;

  function rowShapes(row: number, isCurrent: boolean): Shape[] {
    const { text: words, register, factor } = rows[row];
    const y = yOf(row);
    const digits = Array.from(
      Math.floor(factor * 2 ** FRACTION_BITS)
        .toString(2)
        .padStart(FRACTION_BITS + 1, '0'),
      (digit) => ({ text: digit }),
    );
    const strip = (right: number): Strip => ({
      right,
      middle: y,
      pitch,
      height: 30,
      magnification: zoom * scale,
    });
    const style = { isMono: true, isBold: isCurrent, fill: isCurrent ? 'accent' : 'ink' } as const;
    return [
      isNarrow
        ? text(digitsLeft, y - 26, words, 12, { ...style, anchor: 'start' })
        : text(digitsLeft - 18, y, words, 15, { ...style, anchor: 'end' }),
      ...stripShapes(strip(digitsLeft + pitch), digits.slice(0, 1), () => 'control'),
      text(digitsLeft + 1.25 * pitch, y + 4, '.', 22, { isBold: true }),
      ...stripShapes(
        strip(digitsLeft + (FRACTION_BITS + 1.5) * pitch),
        digits.slice(1).reverse(),
        () => 'control',
      ),
      rectangle(bar.left, y + 2, xOf(factor), y + 14, { fill: isCurrent ? 'accent' : 'edge', radius: 3 }),
      text(bar.left, y - 10, `${isNarrow ? '' : `${register}: `}${factor.toFixed(5)}`, 13, {
        anchor: 'start',
        isMono: true,
      }),
    ];
  }

  const still = ({ step }: Moment) => [
    note(digitsLeft, top - 18, 'The multiple of R1 that each step leaves, in binary', 'start', 13),
    stroked(
      rows.map((_, row) => down(xOf(target), yOf(row) - 1, yOf(row) + 26)),
      'side-b',
      2,
    ),
    ...rows.flatMap((_, row) =>
      faded(
        rowShapes(row, row === step && step > 0),
        step === 0 || row <= step || row === rows.length - 1 ? 1 : 0.15,
      ),
    ),
  ];
  return { still };
}

export const multiplesKind: FigureKind<MultiplesFigure> = { ...FOLLOWS_PROGRAM, draw: drawMultiples };
