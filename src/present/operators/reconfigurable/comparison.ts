import { greatest } from 'd3-array';
import { unitNamed } from '../../../engine/operators/catalogue.ts';
import {
  COMPARED_PRECISIONS,
  measureMultiplier,
} from '../../../engine/operators/reconfigurable/comparison.ts';
import { withCommas } from '../../../engine/text/phrases.ts';
import type { BarsPanel } from '../../../figures/bars/data.ts';
import type { PanelFigure } from '../../../figures/panels/data.ts';

const NAMES: Record<string, string> = {
  'khan-multiplier': 'Shared array, 40',
  'khan-multiplier-dedicated': 'Dedicated, 40',
  'khan-multiplier-booth': 'Booth, 40',
  'khan-multiplier-16': 'Shared array, 16',
  'borrow-save-multiplier': 'Borrow-save',
  'hard-simd-multiplier': 'Hard SIMD',
  'haynes-fabric': 'Flexible blocks',
  'haynes-booth-array': 'Booth array',
  'haynes-booth-tree': 'Booth tree',
  'haynes-baugh-wooley-array': 'B-W array',
  'haynes-baugh-wooley-tree': 'B-W tree',
  'haynes-modules': 'Modules',
  'perri-32x9': 'Macros, 32 × 9',
  'perri-32x17': 'Macros, 32 × 17',
  'perri-16x17': 'Macros, 16 × 17',
  'fixed-width-multiplier': 'Fixed width',
  'wang-multiplier': 'Double Booth',
  'wang-block': 'DSP block',
};

const measureAll = () =>
  Object.entries(NAMES).map(([id, name]) => ({ name, ...measureMultiplier(unitNamed(id)) }));
let measured: ReturnType<typeof measureAll> | undefined;

export function multipliersFigure(): PanelFigure {
  measured ??= measureAll();
  const rows = measured;
  const barsOf = (title: string, fact: 'gates' | 'depth'): BarsPanel => ({
    kind: 'bars',
    title,
    frames: [
      rows.map((row) => ({
        name: row.name,
        value: row[fact],
        text: withCommas(row[fact]),
        isOurs: fact === 'gates',
        action: { label: `Open ${row.name}: ${title}`, edit: { unit: row.id } },
      })),
    ],
  });
  const max = COMPARED_PRECISIONS.map((_, column) =>
    Math.max(...rows.map(({ products }) => products[column])),
  );
  const cells = rows.map(({ name, products }) => ({
    name,
    cells: products.map((count, column) =>
      count > 0 ? { text: String(count), hue: count === max[column] ? 0.35 : undefined } : undefined,
    ),
  }));
  const exact = rows.filter(({ id }) => !id.startsWith('fixed-width'));
  const mostEfficient = (column: number) =>
    greatest(exact, ({ products, gates }) => products[column] / gates)?.name;
  return {
    panels: [
      [
        {
          kind: 'grid',
          title: 'Products a cycle',
          headings: COMPARED_PRECISIONS.map((bits) => `${bits} bits`),
          frames: [cells],
        },
        { ...barsOf('Gates', 'gates'), isExtra: true },
        { ...barsOf('Longest path, in gates', 'depth'), isExtra: true },
      ],
    ],
    shares: [0.4, 0.32, 0.28],
    steps: [
      {
        sentence: `For its gates, “${mostEfficient(1)}” makes the most whole products of 8 bits, and “${mostEfficient(3)}” of 16. A path ends at a register, so a pipeline’s is that of one stage.`,
        frame: 0,
        time: 0,
      },
    ],
    hint: 'The most in each column is green. Click a bar to open its design.',
  };
}
