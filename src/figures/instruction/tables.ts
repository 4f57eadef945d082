import type { Table } from '../../ui/controls/data.ts';
import type { InstructionFigure, SumRow, SumView, WordView } from './data.ts';

function written({ cells }: WordView): string {
  const texts = cells.map(({ text }) => text).reverse();
  return texts.join(texts.every((text) => text.length === 1) ? '' : ' ');
}

function sumTable({ factors, addends, carries, result, note }: SumView): Table {
  const rowOf = ({ sign, name, bits, lanes = [] }: SumRow) => [
    `${sign} ${name}`.trim(),
    bits
      .map(({ text }) => text || '0')
      .reverse()
      .join(''),
    lanes.toReversed().join(' '),
  ];
  const carried = carries
    .flatMap((carry, column) => (carry === 0 ? [] : column))
    .reverse()
    .join(' ');
  const rows = [...[...factors, ...addends, result].map(rowOf), ['Carries into bits', carried || 'none', '']];
  return {
    caption: `The sum. ${note}`.trim(),
    rows: [['Row', 'Bits, bit 0 last', 'Lanes'], ...rows],
    monoFrom: 0,
  };
}

export function instructionTables({ view }: InstructionFigure): Table[] {
  const { sources, results, wires, cellBits } = view;
  const unit = cellBits === 1 ? 'bit' : 'lane';
  const words = [
    ...sources.map((word) => [
      word.name,
      word.isControl ? 'control' : word === sources[view.stencil?.mask ?? -1] ? 'mask' : 'source',
      written(word),
    ]),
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
  if (view.sum) return [tables[0], sumTable(view.sum)];
  return origins.length > 0 ? tables : [tables[0]];
}
