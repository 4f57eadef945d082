import { useCallback } from 'react';
import { cellBox, cellShapes, nameLabel, type Strip } from '../../drawing/bitRow.ts';
import { Layer } from '../../drawing/Canvas.tsx';
import type { CellView } from '../../drawing/data.ts';
import { note, text } from '../../drawing/marks.ts';
import { ShapeList } from '../../drawing/ShapeList.tsx';
import type { Point, Shape } from '../../drawing/shapes.ts';
import { TargetGrid } from '../../drawing/TargetGrid.tsx';
import { useSwapDrag } from '../../drawing/useSwapDrag.ts';
import type { Area } from '../data.ts';
import type { Drawing, FigureKind } from '../kind.ts';
import type { TileFigure } from './data.ts';

const CORNERS = ['Top left', 'Top right', 'Bottom left', 'Bottom right'];

type OnSwap = (first: number, second: number) => void;

function tileCentres(middle: Point, pitch: number): Point[] {
  return CORNERS.map((_, cell) => ({
    x: middle.x + ((cell & 1) - 0.5) * pitch,
    y: middle.y + ((cell >> 1) - 0.5) * pitch,
  }));
}

function Controls({
  strip,
  centres,
  pixels,
  onSwap,
}: {
  strip: Strip;
  centres: Point[];
  pixels: CellView[];
  onSwap: OnSwap;
}) {
  const { pitch } = strip;
  const findPixel = useCallback(
    (at: Point) => {
      const cell = centres.findIndex(
        ({ x, y }) => Math.max(Math.abs(x - at.x), Math.abs(y - at.y)) <= pitch / 2,
      );
      return cell < 0 ? undefined : cell;
    },
    [centres, pitch],
  );
  const { held, handlersFor } = useSwapDrag(findPixel, onSwap);
  const ringed = [held?.position, held?.over].filter((cell) => cell !== undefined);
  const shapes = [
    ...ringed.map((cell): Shape => ({ ...cellBox(strip, centres[cell]), stroke: 'accent', strokeWidth: 4 })),
    ...(held?.at ? cellShapes(strip, held.at, pixels[held.position], 'solid') : []),
  ];
  const targets = centres.map((centre, cell) => ({
    centre,
    width: pitch,
    height: pitch,
    'aria-label': `${CORNERS[cell]}: ${pixels[cell].text}`,
    'aria-pressed': cell === held?.position,
    'data-draggable': true,
    ...handlersFor(cell),
  }));
  return (
    <>
      <Layer isMoving>
        <ShapeList shapes={shapes} />
      </Layer>
      <TargetGrid label="Pixels: press two to swap them" targets={targets} />
    </>
  );
}

function drawTile(
  { before, after, instructions }: TileFigure,
  { width, height, zoom }: Area,
): Drawing<OnSwap> {
  const pitch = Math.min(96, height / 4, width / 7);
  const middleY = height * 0.42;
  const [from, to] = [-1.7, 1.9].map((offset) =>
    tileCentres({ x: width / 2 + offset * pitch, y: middleY }, pitch),
  );
  const strip: Strip = { right: 0, middle: 0, pitch, height: pitch - 4, magnification: zoom };
  const tile = (pixels: CellView[], centres: Point[], firstRegister: number, title: string) => [
    ...centres.flatMap((centre, cell) => cellShapes(strip, centre, pixels[cell], 'solid')),
    ...[0, 1].map((row) =>
      nameLabel(`R${firstRegister + row}`, { x: centres[0].x - pitch / 2 - 6, y: centres[2 * row].y }, 40),
    ),
    note(centres[0].x + pitch / 2, middleY - pitch - 14, title, 'middle', 13),
  ];
  return {
    still: () => [
      ...tile(before, from, 1, 'Before'),
      ...tile(after, to, 3, 'After: drag these'),
      note(width / 2 - 0.1 * pitch, middleY, '→', 'middle', pitch * 0.4),
      ...instructions.map((line, row) =>
        text(width / 2, middleY + pitch + 28 + 24 * row, line, 17, { isMono: true, isBold: true }),
      ),
    ],
    controls: (onSwap) => <Controls strip={strip} centres={to} pixels={after} onSwap={onSwap} />,
  };
}

export const tileKind: FigureKind<TileFigure, OnSwap> = {
  draw: drawTile,
  tables({ before, after }) {
    const rows = CORNERS.map((corner, cell) => [corner, before[cell].text, after[cell].text]);
    return [{ caption: 'The tile', rows: [['Pixel', 'Before', 'After'], ...rows] }];
  },
  label: ({ instructions }) => `The tile, made by ${instructions.join(' and ')}`,
};
