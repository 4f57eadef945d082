import { max, sum } from 'd3-array';
import { Rng } from '../../bits/rng.ts';
import { range } from '../../bits/word.ts';
import { memoryEntry } from '../../machine/memoryEntry.ts';
import { runUpTo } from '../../media/tm3270/counting.ts';
import { PLACES, textureCode } from '../../media/tm3270/texture.ts';
import { IDEAL, PIPELINED } from '../../media/tm3270/timing.ts';
import { machineFor } from '../../programs/run.ts';
import { mapWork } from '../../turns.ts';
import { experiment, oneOf } from '../experiment.ts';
import { randomBytes, times, withSpeedUps } from './measuring.ts';

const QUANTISER = 16;
/** The programs round toward zero in each of four passes, and the reference does not. */
const MAX_ERROR = 8;
const MACHINES = [
  { name: 'Older TriMedia', isProposed: false, printed: { words: '724', operations: '3,162' } },
  { name: 'TM3270', isProposed: true, printed: { words: '480', operations: '1,968' } },
];

const basis = (frequency: number, place: number) =>
  (Math.cos(((2 * place + 1) * frequency * Math.PI) / 16) * (frequency === 0 ? Math.SQRT1_2 : 1)) / 2;
const weight = (frequency: number, place: number) =>
  basis(frequency >> 3, place >> 3) * basis(frequency % 8, place % 8);

/** The block after a DCT, quantisation and their inverses, in floating point. */
function rebuilt(current: Uint8Array, prediction: Uint8Array): number[] {
  const coefficients = range(64).map((frequency) => {
    const exact = sum(range(64), (at) => (current[at] - prediction[at]) * weight(frequency, at));
    const level = Math.trunc((16 * Math.round(exact)) / QUANTISER);
    return Math.trunc(((2 * level + Math.sign(level)) * QUANTISER) / 32);
  });
  return range(64).map((at) =>
    Math.max(
      0,
      Math.min(
        255,
        Math.round(prediction[at] + sum(coefficients, (value, frequency) => value * weight(frequency, at))),
      ),
    ),
  );
}

export const TM3270 = experiment({
  paper: 'waerdt-2005',
  claim:
    'Two-slot operations and scaling multiplies shorten the texture pipeline of an MPEG-2 encoder by a third.',
  printed:
    'The seven kernels fall from 724 long words to 480, which is 1.5 times as fast, and from 3,162 operations to 1,968 (Table 2).',
  method: `One seeded block goes through all seven kernels, scheduled with the new operations and without. Both must give the same pixels, within ${MAX_ERROR} of a floating-point reference.`,
  untested:
    'The 33.5 MHz of the whole encoder needs its code and its caches. The paper gives no latencies, so those of our timing model are our choice.',
  controls: {
    timing: oneOf('Timing', { pipelined: 'Latencies and unit limits', ideal: 'One cycle, any slot' }),
  },
  *run({ timing }, verify) {
    const rng = new Rng(1);
    const blocks = [randomBytes(rng, 64), randomBytes(rng, 64)];
    const memory = [PLACES.current, PLACES.prediction].map((address, index) =>
      memoryEntry({ address, bytes: blocks[index] }),
    );
    const expected = rebuilt(blocks[0], blocks[1]);
    const runs = yield* mapWork(MACHINES, function* ({ name, isProposed }, done) {
      yield { task: `Scheduling: ${name}`, done, unit: 'program', total: MACHINES.length };
      const choices = { quantiser: QUANTISER, skipsEmpty: false, kept: 64 };
      const code = textureCode(choices, isProposed, timing === 'ideal' ? IDEAL : PIPELINED);
      const machine = machineFor('tm3270', code.finish('', [], ...memory));
      const [counts, pixels] = [runUpTo(machine), [...machine.memory.readBytes(PLACES.rebuilt, 64)]];
      verify(name, (max(pixels, (pixel, at) => Math.abs(pixel - expected[at])) ?? 0) <= MAX_ERROR, true);
      return { ...counts, pixels };
    });
    const [before, after] = runs;
    verify('Both programs', after.pixels, before.pixels);
    const rowsOf = (count: 'words' | 'operations') =>
      withSpeedUps(
        MACHINES.map(({ printed, ...row }, index) => ({
          ...row,
          value: runs[index][count],
          quoted: printed[count],
        })),
      );
    return {
      measured: `The kernels fall from ${before.words} long words to ${after.words}, which is ${times(before.words / after.words)} as fast.`,
      charts: [
        { title: 'Long words', rows: rowsOf('words') },
        { title: 'Operations, in slots', rows: rowsOf('operations') },
      ],
      reason:
        'Our older code is longer than the paper’s, because it rounds exactly as the new operations do. The paper’s uses 32-bit arithmetic, and is not printed. Latencies and unit limits lengthen both programs, and narrow the gap only a little. They are our choice, so an exact match of one count would be chance.',
    };
  },
});
