import { type Burst, countsAfter } from '../media/vec2d/cache.ts';
import { estimatedCycles } from '../media/vec2d/kernels.ts';
import { boundsOf, missesLeft, nearOptimalDepth, WORKLOADS } from '../media/vec2d/model.ts';
import { blockScan, rasterScan } from '../media/vec2d/scans.ts';
import { finished } from '../programs/run.ts';
import { variantsOf } from '../samples/samples.ts';
import { toEnd } from '../turns.ts';
import { type Check, figuresOf, fitted, misprinted } from './papers.ts';

const { figure, derived } = figuresOf('elmahdy-2001');

/** The paper leaves out the first `mov`. */
function loopOf(listing: number): { instructions: number; cycles: number } {
  const { instructions, cycles } = finished('vec2d', variantsOf('vec2d-sum')[listing]);
  return { instructions: instructions - 1, cycles: cycles - 1 };
}

function misses(what: string, scan: () => Burst[], printed: string): Check {
  return derived(`Misses on ${what}, for b = 0, 1, 3, 7 and 15`, printed, () => {
    const bursts = scan();
    return [0, 1, 3, 7, 15].map((depth) => toEnd(countsAfter(bursts, depth)).missed).join(', ');
  });
}

function modelled(
  name: keyof typeof WORKLOADS,
  [latency, depth]: number[],
  [left, bound, depths]: string[],
): Check[] {
  const workload = WORKLOADS[name];
  return [
    derived(`The share of the ${name}’s misses left at b = 1, 3 and 7`, left, () =>
      [1, 3, 7].map((own) => Number(missesLeft(workload, own).toFixed(5))).join(', '),
    ),
    fitted(
      figure(`Its upper bound at T1 = ${latency} and b = ${depth}`, bound, () =>
        boundsOf(workload, latency, depth).upper.toFixed(2),
      ),
      'Our copy lacks S, the speed-up of execution alone. We solved this bound for it.',
    ),
    derived(`The ${name}’s near-optimal b at T1 = 70, 220 and 1000`, depths, () =>
      [70, 220, 1000].map((own) => nearOptimalDepth(workload, own)).join(', '),
    ),
  ];
}

export const VEC2D_CHECKS: Check[] = [
  figure('Cycles to add two blocks of 16 × 16 in scalar code', '2400', () => loopOf(1).cycles),
  misprinted(
    figure('Cycles with 2-D vectors', '279', () => loopOf(0).cycles),
    '272',
    'The paper’s own sum, 8 × (4 × 8 + 2), is 272.',
  ),
  derived(
    'Their instructions, and the speed-up',
    '48, 8.82',
    () => `${loopOf(0).instructions}, ${(loopOf(1).cycles / loopOf(0).cycles).toFixed(2)}`,
  ),
  derived(
    'Our estimates for subwords alone, MOM and 2-D vectors, with words of 4, 8 and 16 bytes',
    '672 296 272, 384 148 136, 240 74 68',
    () => [4, 8, 16].map((bytes) => Object.values(estimatedCycles(bytes)).join(' ')).join(', '),
  ),
  misses('one block, with a pitch of 720', () => blockScan(720), '16, 8, 4, 2, 1'),
  misses('one block, with a pitch of 4096', () => blockScan(4096), '16, 8, 4, 64, 64'),
  misses('every block of 704 × 480', () => rasterScan(704), '10560, 5280, 2640, 1320, 660'),
  misses('every block of 720 × 480', () => rasterScan(720), '10800, 9951, 4740, 2226, 1343'),
  ...modelled('encoder', [455, 3], ['0.625, 0.4375, 0.34375', '1.93', '0, 2, 5']),
  ...modelled('decoder', [108, 7], ['0.56, 0.34, 0.23', '1.91', '4, 8, 2']),
];
