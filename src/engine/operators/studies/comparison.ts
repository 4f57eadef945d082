import { countGates } from '../../circuits/measure.ts';
import { runAll } from '../../circuits/simulate.ts';
import { meets } from '../../circuits/verilog.ts';
import type { BarsPanel, Sheet } from '../../sheets/types.ts';
import { withCommas } from '../../text/phrases.ts';
import { DEFAULT_OPERATORS, type Edit } from '../setup.ts';
import { lanesFor, taskFor } from '../task.ts';
import { circuitOf, type Study, type Unit } from '../unit.ts';
import { tiledWith } from '../units/reconfigurable/flexible.ts';
import { criticalPathOf } from '../view/facts.ts';

const PRECISIONS = [4, 8, 12, 16, 32];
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

function modesOf({ format: { sizes }, ops = [], text }: Unit): Edit[] {
  if (text) return [1, 2, 4].map((blocks) => ({ words: tiledWith(blocks) }));
  return sizes.length > 0
    ? sizes.map((size) => ({ size }))
    : ops.length > 0
      ? ops.map(({ value }) => ({ op: value }))
      : [{}];
}

/** A mode counts only if its gates give the right products. Narrower operands fit wider lanes. */
function measured(unit: Unit) {
  const circuit = circuitOf(unit);
  const rates = modesOf(unit).flatMap((mode) => {
    const task = taskFor(unit, { ...DEFAULT_OPERATORS, ...mode });
    const beats = unit.beats(task);
    const [outputs] = runAll(circuit, [beats.map(({ inputs }) => inputs)]);
    const lanes = unit.operands ? lanesFor(unit.operands[0], task) : [];
    return beats.every((beat, cycle) => meets(outputs[cycle], beat))
      ? (unit.rate?.(task) ?? { products: lanes.length, bits: lanes[0].bits })
      : [];
  });
  const products = PRECISIONS.map((precision) =>
    Math.max(0, ...rates.filter(({ bits }) => bits >= precision).map((rate) => rate.products)),
  );
  return {
    id: unit.id,
    name: NAMES[unit.id],
    products,
    gates: countGates(circuit).gates,
    depth: criticalPathOf(unit).length,
  };
}

function sheetOf(rows: ReturnType<typeof measured>[]): Sheet {
  const barsOf = (title: string, fact: 'gates' | 'depth'): BarsPanel => ({
    kind: 'bars',
    title,
    frames: [
      rows.map((row) => ({
        name: row.name,
        value: row[fact],
        text: withCommas(row[fact]),
        isOurs: fact === 'gates',
        press: { label: `Open ${row.name}: ${title}`, edit: { unit: row.id } },
      })),
    ],
  });
  const most = PRECISIONS.map((_, column) => Math.max(...rows.map(({ products }) => products[column])));
  const cells = rows.map(({ name, products }) => ({
    name,
    cells: products.map((count, column) =>
      count > 0 ? { text: String(count), hue: count === most[column] ? 0.35 : undefined } : undefined,
    ),
  }));
  const thrifty = (column: number) =>
    rows
      .filter(({ id }) => !id.startsWith('fixed-width'))
      .reduce((best, row) =>
        row.products[column] / row.gates > best.products[column] / best.gates ? row : best,
      ).name;
  return {
    panels: [
      [
        {
          kind: 'grid',
          title: 'Products a cycle',
          headings: PRECISIONS.map((bits) => `${bits} bits`),
          frames: [cells],
        },
        { ...barsOf('Gates', 'gates'), isExtra: true },
        { ...barsOf('Longest path, in gates', 'depth'), isExtra: true },
      ],
    ],
    shares: [0.4, 0.32, 0.28],
    steps: [
      {
        sentence: `For its gates, “${thrifty(1)}” makes the most whole products of 8 bits, and “${thrifty(3)}” of 16. A path ends at a register, so a pipeline’s is that of one stage.`,
        frame: 0,
        time: 0,
      },
    ],
    hint: 'The most in each column is green. Click a bar to open its design.',
  };
}

export function comparisonOf(unitNamed: (id: string) => Unit): Study {
  let sheet: Sheet | undefined;
  return {
    id: 'multipliers-compared',
    title: 'Every multiplier compared',
    summary: 'Products in a cycle at each precision, gates and depth, all measured from the netlists here.',
    signs: ['unsigned'],
    sheet() {
      sheet ??= sheetOf(Object.keys(NAMES).map(unitNamed).map(measured));
      return sheet;
    },
  };
}
