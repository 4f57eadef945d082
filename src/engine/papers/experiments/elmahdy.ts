import { Rng } from '../../bits/rng.ts';
import { range } from '../../bits/word.ts';
import { memoryEntry } from '../../machine/memoryEntry.ts';
import { countsAfter } from '../../media/vec2d/cache.ts';
import { BLOCKS, columnSum, scalarSum, subwordSum, vectorSum } from '../../media/vec2d/kernels.ts';
import { PIPELINING } from '../../media/vec2d/model.ts';
import { programScan } from '../../media/vec2d/scans.ts';
import { machineFor } from '../../programs/run.ts';
import { mapWork } from '../../turns.ts';
import { experiment, numberOf } from '../experiment.ts';
import { randomBytes, times, withSpeedUps } from './measuring.ts';

const [PITCH, SIDE] = [704, 16];

export const ELMAHDY = experiment({
  paper: 'elmahdy-2001',
  claim:
    'Vectors that load a sub-matrix beat subword code and MOM, and a cache that prefetches down the image removes most misses.',
  printed:
    'Twice the speed-up of subword code, and 25% faster than MOM, with 32-bit words. Prefetching removes up to 75% of an encoder’s misses.',
  method: `Two blocks of 16 × 16 are added in a frame ${PITCH} pixels wide, by four programs. The cache starts empty. A miss stalls for the memory’s latency, and for 1/${PIPELINING} of it for each prefetched line.`,
  untested:
    'The paper’s means are over the kernels of a whole MPEG-2 encoder and decoder, whose code it does not print.',
  controls: {
    depth: numberOf('Lines prefetched', [3, 0, 1, 7, 15]),
    latency: numberOf('Memory latency', [70, 10, 220], ' cycles'),
  },
  *run({ depth, latency }, verify) {
    const rng = new Rng(1);
    const rows = range(SIDE).map((row) => ({ address: PITCH * row, bytes: randomBytes(rng, BLOCKS.a) }));
    const expected = rows.map(({ bytes }) =>
      range(SIDE).map((x) => (bytes[BLOCKS.b + x] + bytes[BLOCKS.c + x]) % 256),
    );
    const runs = yield* mapWork([scalarSum, subwordSum, columnSum, vectorSum], function* (listing) {
      const { name, source, inputs } = listing(PITCH);
      const machine = machineFor('vec2d', { source, inputs: [inputs, ...rows.map(memoryEntry)].join('\n') });
      const bursts = yield* programScan(machine);
      verify(
        name,
        rows.map(({ address }) => [...machine.memory.readBytes(address + BLOCKS.a, SIDE)]),
        expected,
      );
      return { name, cycles: machine.cycles, bursts, isProposed: listing === vectorSum };
    });
    const [, subwords, mom, vectors] = runs;
    const withMisses = [
      ...runs.map((own) => ({ ...own, lines: 0 })),
      { ...vectors, name: 'And prefetching', lines: depth },
    ];
    const charged = yield* mapWork(withMisses, function* ({ name, cycles, bursts, isProposed, lines }) {
      const { missed, prefetched } = yield* countsAfter(bursts, lines);
      return {
        name,
        isProposed,
        missed,
        value: Math.round(cycles + latency * (missed + prefetched / PIPELINING)),
      };
    });
    const removed = 1 - charged[4].missed / charged[3].missed;
    return {
      measured: `2-D vectors are ${times(subwords.cycles / vectors.cycles)} as fast as subword code, and ${times(mom.cycles / vectors.cycles)} as fast as MOM. Prefetching removes ${(100 * removed).toFixed(0)}% of the misses.`,
      charts: [
        {
          title: 'Cycles, with no misses',
          rows: withSpeedUps(
            runs.map(({ name, cycles, isProposed }) => ({ name, value: cycles, isProposed })),
          ),
        },
        {
          title: 'Cycles, with the misses',
          rows: withSpeedUps(charged.map(({ name, value, isProposed }) => ({ name, value, isProposed }))),
        },
      ],
      reason:
        'This is one kernel, and its blocks are aligned. The paper’s mean includes kernels in which the other machines also lose time to misaligned rows. Here every miss lies below another, so prefetching can remove more of them than in an encoder.',
    };
  },
});
