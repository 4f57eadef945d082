import { sum } from 'd3-array';
import { range } from '../../bits/word.ts';
import type { Machine } from '../../machine/machine.ts';
import {
  addingPrediction,
  FRAMES,
  PITCH,
  SAD_BLOCKS,
  sadListings,
  subtractingPrediction,
} from '../../media/csi/kernels.ts';
import type { Variant } from '../../programs/listing.ts';
import { mapWork } from '../../turns.ts';
import { experiment, numberOf, oneOf } from '../experiment.ts';
import { ran, times, withSpeedUps } from './measuring.ts';

const blockAt = ({ memory }: Machine, address: number, side: number) =>
  range(side).flatMap((row) => [...memory.readBytes(address + PITCH * row, side)]);

function residuals({ memory }: Machine): number[] {
  const bytes = memory.readBytes(FRAMES[2], 128);
  return range(64).map((at) => ((bytes[2 * at] << 24) >> 16) | bytes[2 * at + 1]);
}

/** Each gives a program's result and the expected one. No program changes its sources. */
type Results = (machine: Machine) => [actual: unknown, expected: unknown];

const sadIn =
  (register: string): Results =>
  (machine) => {
    const [a, b] = SAD_BLOCKS.map((address) => blockAt(machine, address, 16));
    return [Number(machine.readNamed(register)), sum(a, (pixel, at) => Math.abs(pixel - b[at]))];
  };
const added: Results = (machine) => {
  const changes = residuals(machine);
  const sums = blockAt(machine, FRAMES[1], 8).map((pixel, at) =>
    Math.max(0, Math.min(255, pixel + changes[at])),
  );
  return [blockAt(machine, FRAMES[0], 8), sums];
};
const subtracted: Results = (machine) => {
  const [a, b] = [FRAMES[0], FRAMES[1]].map((address) => blockAt(machine, address, 8));
  return [residuals(machine), a.map((pixel, at) => pixel - b[at])];
};

function kernels(): { title: string; programs: [Variant, Results][] }[] {
  return [
    {
      title: 'Cycles for a block match',
      programs: sadListings().map(([program, register]) => [program, sadIn(register)]),
    },
    { title: 'Cycles to add a prediction', programs: addingPrediction().map((program) => [program, added]) },
    {
      title: 'Cycles to subtract a prediction',
      programs: subtractingPrediction().map((program) => [program, subtracted]),
    },
  ];
}

/** Table 6: the share of the encoder's cycles that s-SAD saves. */
const PRINTED_SAVING = 1 - 355.7 / 795.4;

export const CSI = experiment({
  paper: 'vassiliadis-2000',
  claim: 'Streamed instructions beat a four-way superscalar core on the kernels of a video encoder.',
  printed: 'A whole MPEG-2 encoder is 3.1 times as fast, and 2.24 times with s-SAD alone (Table 6).',
  method:
    'Three kernels run as scalar code and as streams on the same core, and are compared with plain arithmetic. Branches are predicted perfectly.',
  untested:
    'We run kernels, and not the whole encoder, whose source and video streams are not in the paper. The two DCT instructions have no scalar baseline here.',
  controls: {
    core: oneOf('Core', { superscalar: 'Four-way superscalar', usual: 'One instruction at a time' }),
    read: numberOf('Cycles to read a section', [2, 1, 4, 8]),
  },
  *run({ core, read }, verify) {
    const charts = yield* mapWork(kernels(), function* ({ title, programs }) {
      const rows = yield* mapWork(programs.toReversed(), function* ([{ name, source, inputs }, results]) {
        const machine = yield* ran(name, 'csi', {
          source: `.core ${core}\n.read ${read}\n${source}`,
          inputs,
        });
        verify(`${title}: ${name}`, ...results(machine));
        return { name, value: machine.cycles, isProposed: name === 'Streamed' };
      });
      return { title, rows: withSpeedUps(rows) };
    });
    const [scalar, packed, streamed] = charts[0].rows.map(({ value }) => value);
    const share = PRINTED_SAVING / (1 - streamed / scalar);
    return {
      measured: `s-SAD is ${times(scalar / streamed)} as fast as the scalar block match, and ${times(packed / streamed)} as fast as VIS-like code.`,
      charts,
      reason: `A kernel gains more than the program around it. By Amdahl’s law, this gain gives the paper’s 2.24 if block matching takes ${(100 * share).toFixed(0)}% of the encoder’s time.`,
    };
  },
});
