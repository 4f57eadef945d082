import { rectangle, stroked } from '../../drawing/marks.ts';
import type { Paint } from '../../drawing/paint.ts';
import type { Point, Shape } from '../../drawing/shapes.ts';

/** A gate in a carry chain. An open one has its shackle swung aside. */
export function padlock({ x, y }: Point, radius: number, isOpen: boolean, paint: Paint): Shape[] {
  const unit = radius / 10;
  const middle = x + (isOpen ? 4.5 * unit : 0);
  const [left, right, top] = [middle - 2.8 * unit, middle + 2.8 * unit, y - 6 * unit];
  const shackle = {
    from: { x: left, y },
    segments: [
      { control: { x: left, y: top }, to: { x: middle, y: top } },
      { control: { x: right, y: top }, to: { x: right, y: isOpen ? y - 2 * unit : y } },
    ],
  };
  return [
    {
      kind: 'dots',
      centres: [{ x, y }],
      radius,
      fill: 'paper',
      stroke: paint,
      strokeWidth: isOpen ? 1 : 1.5,
    },
    stroked([shackle], paint, 1.4 * unit),
    rectangle(x - 4.5 * unit, y - unit, x + 4.5 * unit, y + 5.5 * unit, {
      stroke: paint,
      fill: 'paper',
      strokeWidth: 1.4 * unit,
      radius: unit,
    }),
  ];
}
