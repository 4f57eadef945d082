import type { Table } from '../../ui/controls/data.ts';
import type { FigureKind } from '../kind.ts';
import { Controls, type WordEdits } from './Controls.tsx';
import type { WordFigure } from './data.ts';
import { layOutWord } from './layout.ts';
import { ROW_NAMES } from './rows.ts';
import { wordShapes } from './shapes.ts';

function wordTables({ view: { operands, result, descriptions } }: WordFigure): Table[] {
  return (result ? [...operands, result] : operands).map(({ name, cells }) => {
    const rows = cells.map(({ from, bits, text, used }, lane) => [
      String(lane),
      `${from + bits - 1} to ${from}`,
      text,
      `${used} of ${bits}`,
      ...(name === 'result' ? [descriptions[lane].sentence] : []),
    ]);
    const headings = ['Lane', 'Bits', 'Value', 'Bits used', ...(name === 'result' ? ['How'] : [])];
    return { caption: ROW_NAMES[name], rows: [headings, ...rows] };
  });
}

export const wordKind: FigureKind<WordFigure, WordEdits> = {
  draw({ view, sign, stored }, area) {
    const layout = layOutWord(view, area);
    return {
      ...wordShapes(layout, stored),
      controls: (edits) => <Controls layout={layout} edits={edits} sign={sign} />,
    };
  },
  tables: wordTables,
  label: () => 'Two words in lanes, and their result',
  lastStep: ({ view }) => view.descriptions.length,
};
