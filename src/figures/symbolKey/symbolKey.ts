import { note, text } from '../../drawing/marks.ts';
import { CHARACTER_WIDTH } from '../../drawing/shapes.ts';
import type { Area } from '../data.ts';
import { type Drawing, type FigureKind, oneTable, TITLE_HEIGHT, titleIn } from '../kind.ts';
import type { SymbolKeyPanel } from './data.ts';

const [PITCH, SIZE] = [15, 11.5];

function drawKey({ title, entries }: SymbolKeyPanel, area: Area): Drawing {
  const pitch = (area.height - TITLE_HEIGHT) / entries.length;
  const indent = Math.max(...entries.map(([symbol]) => symbol.length)) * SIZE * CHARACTER_WIDTH + 12;
  const lines = entries.flatMap(([symbol, meaning], index) => {
    const y = area.top + TITLE_HEIGHT + (index + 0.5) * pitch;
    return [
      text(area.left, y, symbol, SIZE, { anchor: 'start', isMono: true, isBold: true }),
      note(area.left + indent, y, meaning, 'start', SIZE),
    ];
  });
  return { still: () => [titleIn(area, title), ...lines] };
}

export const symbolKeyKind: FigureKind<SymbolKeyPanel> = {
  draw: drawKey,
  tables: oneTable(({ entries }) => [['Symbol', 'Meaning'], ...entries]),
  height: ({ entries }) => TITLE_HEIGHT + PITCH * entries.length,
};
