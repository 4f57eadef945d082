import { greatest } from 'd3-array';
import { unitNamed } from '../../../engine/operators/catalogue.ts';
import {
  COMPARED_PRECISIONS,
  measureMultiplier,
} from '../../../engine/operators/reconfigurable/comparison.ts';
import { withCommas } from '../../../engine/text/phrases.ts';
import type { PanelFigure } from '../../../figures/panels/data.ts';

const NAMES: Record<string, string> = {
  'khan-multiplier': 'Khan: shared array, 40 bits',
  'khan-multiplier-dedicated': 'Khan: dedicated arrays, 40 bits',
  'khan-multiplier-booth': 'Khan: Booth, 40 bits',
  'khan-multiplier-16': 'Khan: shared array, 16 bits',
  'borrow-save-multiplier': 'Khan: borrow-save',
  'hard-simd-multiplier': 'Yu: Hard SIMD',
  'haynes-fabric': 'Haynes: flexible array blocks',
  'haynes-booth-array': 'Haynes: Booth array',
  'haynes-booth-tree': 'Haynes: Booth tree',
  'haynes-baugh-wooley-array': 'Haynes: Baugh-Wooley array',
  'haynes-baugh-wooley-tree': 'Haynes: Baugh-Wooley tree',
  'haynes-modules': 'Haynes: network of modules',
  'perri-32x9': 'Perri: four of 32 × 9',
  'perri-32x17': 'Perri: two of 32 × 17',
  'perri-16x17': 'Perri: two of 16 × 17',
  'fixed-width-multiplier': 'Venkateswara: fixed width',
  'wang-multiplier': 'Wang: dual Booth',
  'wang-block': 'Wang: DSP block',
};

const BEST_HUE = 0.35;

const measureAll = () =>
  Object.entries(NAMES).map(([id, name]) => ({ name, ...measureMultiplier(unitNamed(id)) }));
let measured: ReturnType<typeof measureAll> | undefined;

export function multipliersFigure(): PanelFigure {
  measured ??= measureAll();
  const rows = measured;
  const most = COMPARED_PRECISIONS.map((_, column) =>
    Math.max(...rows.map(({ products }) => products[column])),
  );
  const cost = (row: (typeof rows)[number], fact: 'gates' | 'depth') => ({
    text: withCommas(row[fact]),
    hue: rows.every((other) => other[fact] >= row[fact]) ? BEST_HUE : undefined,
  });
  const table = rows.map((row) => ({
    name: row.name,
    cells: [
      ...row.products.map((count, column) =>
        count > 0 ? { text: String(count), hue: count === most[column] ? BEST_HUE : undefined } : undefined,
      ),
      cost(row, 'gates'),
      cost(row, 'depth'),
    ],
    action: { label: `Open ${row.name}`, edit: { unit: row.id } },
  }));
  const headings = [...COMPARED_PRECISIONS.map((bits) => `${bits} × ${bits}`), 'Gates', 'Depth'];
  const exact = rows.filter(({ id }) => !id.startsWith('fixed-width'));
  const mostEfficient = (column: number) =>
    greatest(exact, ({ products, gates }) => products[column] / gates)?.name;
  return {
    panels: [[{ kind: 'grid', title: 'Products per cycle, and cost', headings, frames: [table] }]],
    steps: [
      {
        sentence: `“${mostEfficient(1)}” gives the most full products per gate at 8 bits, and “${mostEfficient(3)}” at 16. Depth is the number of gates on the critical path.`,
        frame: 0,
        time: 0,
      },
    ],
    hint: 'The best in each column is green. Click a row to open its design.',
  };
}
