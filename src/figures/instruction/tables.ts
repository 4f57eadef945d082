import type { Table } from '../../ui/controls/data.ts';
import type { InstructionFigure, WordView } from './data.ts';

function written({ cells }: WordView): string {
  const texts = cells.map(({ text }) => text).reverse();
  return texts.join(texts.every((text) => text.length === 1) ? '' : ' ');
}

export function instructionTables({ view }: InstructionFigure): Table[] {
  const { sources, results, wires, cellBits } = view;
  const unit = cellBits === 1 ? 'bit' : 'lane';
  const words = [
    ...sources.map((word) => [word.name, word.isControl ? 'control' : 'source', written(word)]),
    ...results.map((word) => [word.name, 'result', written(word)]),
  ];
  const origins = results.flatMap(({ name, cells }, result) =>
    cells.map(({ text }, cell) => {
      const feeds = wires.filter((wire) => wire.result === result && wire.to === cell);
      const from = feeds.map((wire) => `${sources[wire.source].name} ${unit} ${wire.from}`).join(', ');
      return [`${name} ${unit} ${cell}`, text, from || 'a constant'];
    }),
  );
  const tables = [
    { caption: view.title, rows: [['Word', 'Role', `Contents, ${unit} 0 last`], ...words], monoFrom: 0 },
    { caption: 'Where the result comes from', rows: [['Place', 'Holds', 'From'], ...origins], monoFrom: 0 },
  ];
  return origins.length > 0 ? tables : [tables[0]];
}
