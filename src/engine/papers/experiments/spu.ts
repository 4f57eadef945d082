import { Rng } from '../../bits/rng.ts';
import { range } from '../../bits/word.ts';
import { EXTENSIONS } from '../../media/spu/code.ts';
import { deblockingEdge, MACROBLOCK } from '../../media/spu/deblocking.ts';
import { idctCode } from '../../media/spu/idct.ts';
import { deblocked, reconstructed } from '../../media/spu/reference.ts';
import { lanesFromLeft } from '../../subwords/layout.ts';
import { mapWork, type Work } from '../../turns.ts';
import { experiment, oneOf, type Verify } from '../experiment.ts';
import { ran, randomBytes, withSpeedUps } from './measuring.ts';

type Counts = Record<'cycles' | 'instructions', number>;

const QUANTISER = 40;

function* edge(isExtended: boolean, verify: Verify): Work<Counts> {
  const rng = new Rng(1);
  // The step at the edge grows from row to row, until it is too large to filter.
  const pixels = Uint8Array.from(
    range(256),
    (at) => 90 + rng.between(0, 14) + (at % 16 >= 8 ? 6 * (at >> 4) : 0),
  );
  const machine = yield* ran('a deblocking edge', 'spu', deblockingEdge(pixels, QUANTISER, isExtended));
  verify('Deblocking', [...machine.memory.readBytes(MACROBLOCK, 256)], deblocked(pixels, QUANTISER));
  return machine;
}

function* transform(side: number, isExtended: boolean, verify: Verify): Work<Counts> {
  const rng = new Rng(side);
  const coefficients = range(side * side).map(() => rng.between(-300, 300));
  const prediction = [...randomBytes(rng, side * side)];
  const code = idctCode(coefficients, prediction, isExtended ? EXTENSIONS : []);
  const machine = yield* ran('an inverse transform', 'spu', code.finish(''));
  const pixels = range((side * side) / 8).flatMap((row) =>
    lanesFromLeft(machine.readNamed(`$${2 + row}`), 128, 8).slice(0, 8),
  );
  verify('IDCT', pixels, reconstructed(coefficients, prediction));
  return machine;
}

const KERNELS = [
  { name: 'the 8 × 8 IDCT', printed: '2.01', saved: '55.8%', run: transform.bind(null, 8) },
  { name: 'the 4 × 4 IDCT', printed: '1.69', saved: '54.8%', run: transform.bind(null, 4) },
  { name: 'a deblocking edge', printed: '1.84', saved: '42.8%', run: edge },
];

export const SPU = experiment({
  paper: 'meenderinck-2008',
  claim: 'A few new instructions about halve the time of three H.264 kernels on the Cell SPU.',
  printed:
    'The 8 × 8 IDCT is 2.01 times as fast, the 4 × 4 IDCT 1.69 times, and the deblocking filter 1.84 times (Tables IV to VI).',
  method:
    'Both inverse transforms, and one whole edge of 16 rows, run with the extensions and without. Each is compared with the formulas of H.264. One instruction issues in a cycle, and waits for its operands.',
  untested:
    'The paper compiles the kernels of FFmpeg, for a core that can issue two instructions at once. We have neither that compiler nor that code.',
  controls: { count: oneOf('Count', { cycles: 'Cycles', instructions: 'Instructions' }) },
  *run({ count }, verify) {
    const charts = yield* mapWork(KERNELS, function* ({ name, printed, saved, run }) {
      const [before, after] = yield* mapWork([false, true], (isExtended) => run(isExtended, verify));
      const rows = [
        { name: 'Plain SPU', value: before[count] },
        {
          name: 'Extended',
          value: after[count],
          isProposed: true,
          quoted: count === 'cycles' ? printed : `${saved} fewer`,
        },
      ];
      return {
        title: `${count === 'cycles' ? 'Cycles' : 'Instructions'} for ${name}`,
        rows: withSpeedUps(rows),
      };
    });
    const [eight, four, filter] = charts.map(({ rows }) => (rows[0].value / rows[1].value).toFixed(2));
    return {
      measured: `In ${count}, the gain is ${eight} for the 8 × 8 IDCT, ${four} for the 4 × 4 IDCT, and ${filter} for a deblocking edge.`,
      charts,
      reason:
        'Our transforms start with their data in registers, so they lack the loads, stores and calls that dilute the paper’s gain. Our deblocking gains less. The paper’s gain there comes mainly from a compiler that no longer spills registers, and our plain code has no spills to lose.',
    };
  },
});
