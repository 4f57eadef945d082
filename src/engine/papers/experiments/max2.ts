import { sum } from 'd3-array';
import { Rng } from '../../bits/rng.ts';
import { range } from '../../bits/word.ts';
import { SAD_END, sadStep } from '../../programs/sad.ts';
import { mapWork } from '../../turns.ts';
import { experiment, numberOf } from '../experiment.ts';
import { programOf, ran, randomBytes, times, withSpeedUps } from './measuring.ts';

const BLOCKS = [0x1000, 0x2000];

/** Each step's loads are one step ahead of its arithmetic, in two sets of registers. */
function pipelined(
  steps: number,
  load: (step: number, set: number) => string[],
  work: (set: number) => string[],
): string[] {
  return [
    ...load(0, 0),
    ...range(steps).flatMap((step) => [
      ...(step + 1 < steps ? load(step + 1, (step + 1) % 2) : []),
      ...work(step % 2),
    ]),
  ];
}

const loads = (name: string, offset: number, suffix: number) =>
  BLOCKS.map((address, block) => `${name} ${address + offset}(R0),${'ab'[block]}${suffix}`);

/** Two pixels side by side, with no branch: the sign of a difference inverts it and adds 1. */
function scalarSad(pixels: number): string[] {
  const load = (step: number, set: number) =>
    range(2).flatMap((own) => loads('ldh', 4 * step + 2 * own, 2 * set + own));
  function work(set: number): string[] {
    const [first, second] = ['Rx', 'Ry'].map((total, own) => [
      `sub a${2 * set + own},b${2 * set + own},d${own}`,
      `extrd,s d${own},0,1,s${own}`,
      `xor d${own},s${own},d${own}`,
      `sub d${own},s${own},d${own}`,
      `add ${total},d${own},${total}`,
    ]);
    return first.flatMap((line, index) => [line, second[index]]);
  }
  return [...pipelined(pixels / 2, load, work), 'add Rx,Ry,Rt'];
}

function packedSad(pixels: number, width: number): string[] {
  const load = (step: number, set: number) => loads(width === 32 ? 'ldw' : 'ldd', (step * width) / 8, set);
  const ending = width === 32 ? ['HADD Rx,Ry,Ra', 'EXTRW,u Ra,15,16,Rt', 'HADD Ra,Rt,Rt'] : SAD_END;
  return [
    `.width ${width}`,
    ...pipelined((16 * pixels) / width, load, (set) => sadStep(`a${set}`, `b${set}`)),
    ...ending,
  ];
}

export const MAX2 = experiment({
  paper: 'lee-max2-1996',
  claim: 'Four saturating lanes in an ordinary integer unit make a block match several times as fast.',
  printed: 'A sum of absolute differences on 16 × 16 pixels takes 0.51 cycles a pixel.',
  method:
    'The sum runs unrolled on two seeded blocks: a pixel at a time, with MAX-1 on 32-bit words, and with MAX-2. Each is compared with plain arithmetic.',
  untested:
    'The frame rates of whole video programs, and the share of the chip’s area, need the real processors.',
  controls: {
    side: numberOf('Side of the block', [16, 8, 4]),
    issue: numberOf('Instructions in a cycle', [2, 1, 4]),
  },
  *run({ side, issue }, verify) {
    const [rng, pixels] = [new Rng(1), side * side];
    const [first, second] = BLOCKS.map(() => randomBytes(rng, pixels));
    const memory = [first, second].map((block, index) => ({
      address: BLOCKS[index],
      bytes: Uint8Array.from([...block].flatMap((pixel) => [0, pixel])),
    }));
    const programs = [
      { name: 'A pixel at a time', lines: scalarSad(pixels) },
      { name: 'MAX-1', lines: packedSad(pixels, 32), isProposed: true },
      { name: 'MAX-2', lines: packedSad(pixels, 64), isProposed: true },
    ];
    const rows = yield* mapWork(programs, function* ({ lines, ...row }) {
      const machine = yield* ran(row.name, 'max2', programOf([`.issue ${issue}`, ...lines], {}, memory));
      verify(
        row.name,
        Number(machine.readNamed('rt') & 0xffffn),
        sum(first, (pixel, at) => Math.abs(pixel - second[at])),
      );
      return { ...row, value: machine.cycles };
    });
    const [scalar, , max2] = rows.map(({ value }) => value);
    return {
      measured: `MAX-2 takes ${(max2 / pixels).toFixed(2)} cycles a pixel, and is ${times(scalar / max2)} as fast as a pixel at a time.`,
      charts: [{ title: 'Cycles', rows: withSpeedUps(rows) }],
      reason:
        'The paper’s figure is for 16 × 16 with two instructions in a cycle. Ours includes one cycle for the first loads, and five to add up the lanes.',
    };
  },
});
