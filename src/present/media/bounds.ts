import { range } from '../../engine/bits/word.ts';
import { estimatedCycles } from '../../engine/media/vec2d/kernels.ts';
import {
  boundsOf,
  missesLeft,
  nearOptimalDepth,
  periodOf,
  WORKLOADS,
  type Workload,
} from '../../engine/media/vec2d/model.ts';
import { withCommas } from '../../engine/text/phrases.ts';
import type { GridPanel } from '../../figures/grid/data.ts';
import type { SpansPanel, TimeSpan } from '../../figures/spans/data.ts';
import { extra, inPercent, stepsOf } from '../topics/panels.ts';
import { TABLES } from './setup.ts';
import { choice, HUES, slider, type Topic } from './topic.ts';

/** The timeline shows the work between this many of the misses that are left. */
const PERIODS = 2;
const WORD_BYTES = [4, 8, 16];

const stall = (from: number, length: number): TimeSpan => ({
  from,
  to: from + length,
  text: 'stall',
  isHollow: true,
});
const execute = (from: number, length: number): TimeSpan => ({
  from,
  to: from + length,
  text: 'execute',
  hue: HUES.work,
});
const prefetch = (from: number, length: number): TimeSpan[] =>
  length > 0 ? [{ from, to: from + length, text: 'prefetch', hue: HUES.fetch }] : [];

function timeline(workload: Workload, latency: number, depth: number): SpansPanel {
  const { executing, prefetching } = periodOf(workload, latency, depth);
  const plainMisses = PERIODS / missesLeft(workload, depth);
  const plain = range(Math.ceil(plainMisses)).flatMap((miss) => {
    const [start, share] = [miss * (workload.between + latency), Math.min(1, plainMisses - miss)];
    return [stall(start, share * latency), execute(start + share * latency, share * workload.between)];
  });
  const each = (period: number, spans: (start: number) => TimeSpan[]) =>
    range(PERIODS).flatMap((index) => spans(index * period));
  const overlapped = latency + Math.max(executing, prefetching);
  const rows = [
    { name: 'Scalar, no prefetch', spans: plain },
    {
      name: 'No overlap',
      spans: each(latency + prefetching + executing, (start) => [
        stall(start, latency),
        ...prefetch(start + latency, prefetching),
        execute(start + latency + prefetching, executing),
      ]),
    },
    {
      name: 'Full overlap',
      spans: each(overlapped, (start) => [stall(start, latency), execute(start + latency, executing)]),
    },
    { name: 'Its prefetches', spans: each(overlapped, (start) => prefetch(start + latency, prefetching)) },
  ];
  const length = Math.max(...rows.flatMap(({ spans }) => spans.map(({ to }) => to)));
  return {
    kind: 'spans',
    title: 'The same work in three ways. An orange box is a prefetch, and a dashed one a stall',
    across: 'cycles',
    length,
    rows,
    isShort: true,
  };
}

const estimates = (): GridPanel => ({
  kind: 'grid',
  title: 'Cycles, by word',
  headings: WORD_BYTES.map((bytes) => `${bytes} bytes`),
  frames: [
    Object.keys(estimatedCycles(4)).map((name) => ({
      name,
      cells: WORD_BYTES.map((bytes) => ({ text: String(estimatedCycles(bytes)[name]) })),
    })),
  ],
});

export const BOUNDS: Topic = {
  title: 'What prefetching can gain',
  summary:
    'The paper’s model. The speed-up lies between two bounds: all prefetching hidden behind execution, or none of it. The table is our estimate of the cycles to add two blocks.',
  fields: (setup) => [
    choice(setup, 'workload', 'MPEG-2', { decoder: 'Decoder', encoder: 'Encoder' }),
    slider(setup, 'depth', 'Lines ahead, b'),
    slider(setup, 'latency', 'Latency, T1'),
  ],
  examples: {
    'The paper’s decoder': { depth: 7 },
    'The paper’s encoder': { workload: 'encoder', latency: 455 },
    'Too deep for slow memory': { depth: 15, latency: 800 },
  },
  analyse({ workload: name, depth, latency }) {
    const workload = WORKLOADS[name];
    const { lower, upper } = boundsOf(workload, latency, depth);
    const curve = (bound: 'upper' | 'lower') => ({
      name: bound,
      points: range(101).map((step): [number, number] => [
        10 * step,
        boundsOf(workload, 10 * step, depth)[bound],
      ]),
    });
    const best = nearOptimalDepth(workload, latency);
    return {
      figure: {
        panels: [
          [
            {
              kind: 'plot',
              title: 'Speed-up over scalar code',
              across: 'T1, the cycles that a miss takes',
              curves: [curve('upper'), curve('lower')],
              marked: [latency, upper],
            },
          ],
          [timeline(workload, latency, depth)],
        ],
        sidePanels: [extra(estimates())],
        steps: stepsOf([
          `With b = ${depth}, ${inPercent(100 * missesLeft(workload, depth))} of the misses are left. At T1 = ${withCommas(latency)} the speed-up is between ${lower.toFixed(2)} and ${upper.toFixed(2)}, and b = ${best} comes within 5% of the best.`,
        ]),
        hint: 'Move b and T1. The dot marks the upper bound at your T1.',
      },
      actions: best <= TABLES.numbers.depth[2] ? [{ label: `Set b to ${best}`, edit: { depth: best } }] : [],
    };
  },
};
