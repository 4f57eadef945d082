import { cellTarget } from '../../drawing/bitRow.ts';
import { TargetGrid } from '../../drawing/TargetGrid.tsx';
import type { Area } from '../data.ts';
import type { Drawing, FigureKind } from '../kind.ts';
import type { RegistersFigure } from './data.ts';
import { LINE_HEIGHT, layOutRegisters, registerShapes } from './shapes.ts';

export interface RegisterHandlers {
  onFlipBit: (bit: number) => void;
}

function drawRegisters(figure: RegistersFigure, area: Area): Drawing<RegisterHandlers> {
  const layout = layOutRegisters(figure, area);
  function controls({ onFlipBit }: RegisterHandlers) {
    const targets = figure.rows.flatMap(({ name, cells, isAnswer }, row) =>
      (isAnswer ? cells : []).map(({ text }, bit) => ({
        ...cellTarget(layout.strips[row], bit),
        'aria-label': `Bit ${bit} of ${name}`,
        'aria-pressed': text === '1',
        onClick: () => onFlipBit(bit),
      })),
    );
    return (
      targets.length > 0 && (
        <TargetGrid label="Your answer: press a bit to flip it" targets={targets.reverse()} />
      )
    );
  }
  return { still: () => registerShapes(figure, layout), controls };
}

export const registersKind: FigureKind<RegistersFigure, RegisterHandlers> = {
  draw: drawRegisters,
  tables({ lines, rows }) {
    const words = rows.map(({ name, cells }) => [
      name,
      cells
        .map(({ text }) => text)
        .reverse()
        .join(' '),
    ]);
    return [
      { caption: lines.join('; ') || 'Registers', rows: [['Word', 'From the left'], ...words], monoFrom: 0 },
    ];
  },
  label: () => 'The exercise’s registers',
  paper: ({ lines, rows, wires }) => ({
    title: 'Registers',
    width: 720,
    height: 50 + LINE_HEIGHT * lines.length + 52 * rows.length + (wires.length > 0 ? 60 : 0),
  }),
};
