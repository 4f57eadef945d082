import { countGates } from '../../circuits/measure.ts';
import type { BarsPanel, Sheet } from '../../sheets/types.ts';
import { withCommas } from '../../text/phrases.ts';
import { meanCycles } from '../soft/csd.ts';
import { SOFT_WIDTH } from '../soft/format.ts';
import { circuitOf, type Study, type Task, type Unit } from '../unit.ts';
import { PACKERS } from '../units/packer.ts';
import { ARITHMETIC_UNITS, HARD_MULTIPLIER, SOFT } from '../units/soft.ts';
import { bitsField, reachField, reachIn } from './multiplication.ts';

const gatesIn = (...units: Unit[]) => units.reduce((sum, unit) => sum + countGates(circuitOf(unit)).gates, 0);

function sheet(task: Task): Sheet {
  const {
    size,
    setup: { bits },
  } = task;
  const reach = reachIn(task);
  const [guarded, cut] = ARITHMETIC_UNITS.filter(({ id }) => id.startsWith(`soft-au-${reach}`));
  const hardSize = HARD_MULTIPLIER.format.sizes.find((own) => own >= Math.max(size, bits)) as number;
  const soft = { lanes: SOFT_WIDTH / size, gates: gatesIn(guarded, PACKERS[0]) };
  const designs = [
    { name: 'Guard bits, CSD', ...soft, cycles: meanCycles(bits, reach) },
    { name: 'Multiplexers, CSD', ...soft, gates: gatesIn(cut, PACKERS[0]), cycles: meanCycles(bits, reach) },
    { name: 'Bit by bit', ...soft, cycles: bits },
    { name: 'Skipping zeros', ...soft, cycles: bits / 2 },
    { name: 'Hard SIMD', lanes: SOFT_WIDTH / hardSize, gates: gatesIn(HARD_MULTIPLIER), cycles: 1 },
  ];
  const barsOf = (title: string, measure: (design: (typeof designs)[number]) => number): BarsPanel => ({
    kind: 'bars',
    title,
    frames: [
      designs.map((design, index) => ({
        name: design.name,
        value: measure(design),
        text: Number.isInteger(measure(design)) ? withCommas(measure(design)) : measure(design).toFixed(2),
        isOurs: index === 0,
      })),
    ],
  });
  const [ours, hard] = [designs[0], designs[designs.length - 1]];
  const sentence = `Soft SIMD makes ${ours.lanes} products in ${ours.cycles.toFixed(2)} cycles. Hard SIMD needs ${hardSize}-bit lanes, and makes ${hard.lanes} in one, with ${(hard.gates / ours.gates).toFixed(1)} times the gates.`;
  return {
    panels: [
      [
        barsOf('Cycles for a multiplication, on average', ({ cycles }) => cycles),
        barsOf('Products in each cycle', ({ lanes, cycles }) => lanes / cycles),
      ],
      [
        barsOf('Gates, with the packer if it has one', ({ gates }) => gates),
        barsOf(
          'Products in each cycle, for 10,000 gates',
          ({ lanes, cycles, gates }) => (10_000 * lanes) / cycles / gates,
        ),
      ],
    ],
    steps: [{ sentence, frame: 0, time: 0 }],
    hint: 'Gates are counted from our netlists, and cycles are a mean over every multiplier.',
  };
}

export const BASELINES: Study = {
  id: 'soft-baselines',
  title: 'Soft against hard',
  summary: 'Narrow lanes and several cycles, against fixed lanes and a real multiplier.',
  format: SOFT,
  usualSize: 4,
  signs: ['signed'],
  moreFields: (choices) => [reachField(choices), bitsField(choices, 'Bits in the multiplier')],
  sheet,
};
