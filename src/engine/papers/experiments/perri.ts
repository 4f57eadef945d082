import { unitNamed } from '../../operators/catalogue.ts';
import { taskFor } from '../../operators/task.ts';
import { mapWork } from '../../turns.ts';
import { experiment, oneOf } from '../experiment.ts';
import { builtUnit, times } from './measuring.ts';

const PRECISIONS = { '8x8': '8 × 8', '16x16': '16 × 16', '32x16': '32 × 16', '32x32': '32 × 32' };
/** With Table II: the slices, and the millions of products a second at each precision. */
const DESIGNS = [
  { id: 'perri-fixed', name: 'Fixed 32 × 32', slices: '680', rates: [32.6, 32.6, 32.6, 32.6] },
  { id: 'perri-32x9', name: 'Four of 32 × 9', slices: '1,108', rates: [174, 87, 43.5, 43.5] },
  { id: 'perri-32x17', name: 'Two of 32 × 17', slices: '919', rates: [64.7, 64.7, 32.4, 32.4] },
  { id: 'perri-16x17', name: 'Two of 16 × 17', slices: '729', rates: [69.7, 69.7, 34.9, 17.5] },
];

export const PERRI = experiment({
  paper: 'perri-2004',
  claim:
    'A multiplier made of small macros makes several times as many narrow products as a fixed 32 × 32 one, for more area.',
  printed:
    'With four 32 × 9 macros it makes 5.3 times as many 8 × 8 products a second, in 1.63 times the slices (Table II).',
  method:
    'Each design is built as gates, and run on seeded operands against integer arithmetic. Its clock period is its longest path between registers, counted in gates.',
  untested: 'Slices, nanoseconds and power belong to one FPGA and its vendor’s macros.',
  controls: { precision: oneOf('Precision', PRECISIONS) },
  *run({ precision }, verify) {
    const built = yield* mapWork(DESIGNS, ({ id }) => builtUnit(id, verify));
    const rates = DESIGNS.map(({ id, name, rates: printed }, index) => {
      const unit = unitNamed(id);
      const products = unit.rate?.(taskFor(unit, { op: precision })).products ?? 1;
      const quoted = `${printed[Object.keys(PRECISIONS).indexOf(precision)]} million a second`;
      return { name, value: (1000 * products) / built[index].depth, isProposed: index > 0, quoted };
    });
    const gates = DESIGNS.map(({ name, slices }, index) => ({
      name,
      value: built[index].gates,
      isProposed: index > 0,
      quoted: `${slices} slices`,
    }));
    return {
      measured: `With four 32 × 9 macros it makes ${times(rates[1].value / rates[0].value)} as many ${PRECISIONS[precision]} products, in ${times(gates[1].value / gates[0].value)} the gates.`,
      charts: [
        { title: 'Products in 1,000 gate delays', rows: rates },
        { title: 'Gates', rows: gates },
      ],
      reason:
        'The gain is the number of products in a cycle, times the gain in clock rate. Our macros are trees of counters with carry-select adders, and not the vendor’s, so the clock rates differ from those of the FPGA.',
    };
  },
});
