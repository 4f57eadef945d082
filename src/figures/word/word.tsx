import { formatWord } from '../../engine/bits/word.ts';
import { typeText } from '../../engine/subwords/fieldValues.ts';
import type { Table } from '../../ui/controls/data.ts';
import type { FigureKind } from '../kind.ts';
import { Controls, type WordEdits } from './Controls.tsx';
import type { WordFigure } from './data.ts';
import { layOutWord } from './layout.ts';
import { ROW_NAMES } from './rows.ts';
import { wordShapes } from './shapes.ts';

function wordTables({ view: { operands, result, descriptions, width }, formula }: WordFigure): Table[] {
  const words = (result ? [...operands, result] : operands).map(({ name, cells }) => {
    const rows = cells.map((cell, lane) => [
      cell.name ? `${lane} (${cell.name})` : String(lane),
      `${cell.from + cell.bits - 1} to ${cell.from}`,
      typeText(cell),
      cell.text,
      `${cell.used} of ${cell.bits}`,
      ...(name === 'result' ? [descriptions[lane].sentence] : []),
    ]);
    const headings = ['Lane', 'Bits', 'Type', 'Value', 'Bits used', ...(name === 'result' ? ['How'] : [])];
    return { caption: ROW_NAMES[name], rows: [headings, ...rows] };
  });
  if (!formula) return words;
  const lines = formula.map(({ code, value }) => [code, formatWord(value, width, 'hex')]);
  return [...words, { caption: 'The SWAR formula', rows: [['Line', 'Value'], ...lines], monoFrom: 0 }];
}

export const wordKind: FigureKind<WordFigure, WordEdits> = {
  draw(figure, area) {
    const layout = layOutWord(figure, area);
    return {
      ...wordShapes(layout, figure.stored),
      controls: (edits, clock) => <Controls layout={layout} edits={edits} clock={clock} />,
    };
  },
  tables: wordTables,
  label: () => 'Two words in lanes, and their result',
  lastStep: ({ view, formula }) => (formula ?? view.descriptions).length,
};
