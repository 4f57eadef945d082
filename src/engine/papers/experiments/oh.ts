import { sum } from 'd3-array';
import { Rng } from '../../bits/rng.ts';
import { range } from '../../bits/word.ts';
import { QUOTED_COUNTS } from '../../dialects/oh/quoted.ts';
import { CHROMA } from '../../images/kernels/chroma.ts';
import { SAD } from '../../images/kernels/sad.ts';
import { TRANSPOSE } from '../../images/kernels/transpose.ts';
import { extensionCount } from '../../samples/instructionCounts.ts';
import { mapWork } from '../../turns.ts';
import { experiment, oneOf } from '../experiment.ts';
import { KEY_COLOUR, planOf, ranOn } from './kernels.ts';
import { randomBytes, times, withSpeedUps } from './measuring.ts';

const SIDE = 8;
/** A chroma key has eight pixels of red, green and blue, then the background's, then the result's. */
const PLANES = 24;

function blockDistance(bytes: Uint8Array): number[] {
  const total = sum(range(64), (at) => Math.abs(bytes[at] - bytes[128 + at]));
  return [total >> 8, total & 255];
}

function keyed(bytes: Uint8Array): number[] {
  const isKey = (pixel: number) => KEY_COLOUR.every((value, plane) => bytes[8 * plane + pixel] === value);
  return range(PLANES).map((at) => bytes[isKey(at % 8) ? PLANES + at : at]);
}

/** `runs` of each program cover 8 × 8 pixels. `printed` is the paper's count with the extension. */
const WORK = {
  motion: { kernel: SAD, runs: 1, at: 256, expected: blockDistance, printed: 8 },
  transpose: {
    kernel: TRANSPOSE,
    runs: 1,
    at: 64,
    expected: (bytes: Uint8Array) => range(64).map((at) => bytes[SIDE * (at % SIDE) + (at >> 3)]),
    printed: 24,
  },
  chroma: { kernel: CHROMA, runs: SIDE, at: 2 * PLANES, expected: keyed, printed: 40 },
};

export const OH = experiment({
  paper: 'oh-2001',
  claim: 'The 48 new instructions cut the instruction count of common video kernels many times over.',
  printed:
    'For 8 × 8 pixels, motion estimation falls from 384 instructions to 8, a transpose from 84 to 24, and a chroma key from 160 to 40 (Tables 3 to 5).',
  method:
    'Each kernel runs from memory to memory on seeded pixels, with the extension and on a plain RISC, and is compared with plain code.',
  untested: 'The paper’s counts for VIS, MMX and MAX-2 come with no listings, so they are only quoted.',
  controls: {
    work: oneOf('Kernel', { motion: 'Motion estimation', transpose: 'Transpose', chroma: 'Chroma key' }),
  },
  *run({ work }, verify) {
    const { kernel, runs, at, expected, printed } = WORK[work];
    const { programs, scalar, inputBytes } = planOf(kernel, 'oh');
    const bytes = randomBytes(new Rng(1), inputBytes);
    // Half of a chroma key's pixels have the key colour.
    if (work === 'chroma')
      for (const [plane, value] of KEY_COLOUR.entries()) bytes.fill(value, 8 * plane, 8 * plane + 4);
    const { sizes, counts } = QUOTED_COUNTS[work];
    const routines = [
      { name: 'No extension', routine: scalar, quoted: String(counts['No extension'][sizes.indexOf(SIDE)]) },
      { name: 'The extension', routine: programs[0], isProposed: true },
    ];
    const rows = yield* mapWork(routines, function* ({ routine, ...row }) {
      const [machine, result] = [yield* ranOn(row.name, routine, bytes), expected(bytes)];
      verify(row.name, [...machine.memory.readBytes(at, result.length)], result);
      return { ...row, value: runs * machine.instructions };
    });
    const alone = extensionCount(work, SIDE);
    const inRegisters = {
      name: 'As the paper counts it',
      value: alone,
      isProposed: true,
      quoted: String(printed),
    };
    return {
      measured: `From memory to memory it falls from ${rows[0].value} instructions to ${rows[1].value}, which is ${times(rows[0].value / rows[1].value)} fewer. As the paper counts, it takes ${alone}.`,
      charts: [{ title: 'Instructions for 8 × 8 pixels', rows: [...withSpeedUps(rows), inRegisters] }],
      reason: `The paper counts the extension with its pixels already in registers, and with no loads or stores.${work === 'chroma' ? ' Its pixel is one byte, and ours has three colours.' : ''}`,
    };
  },
});
