import { mean } from 'd3-array';
import { countByWidth, estimatePower } from '../../packing/operations/gating.ts';
import { narrowResults } from '../../packing/operations/narrowAlu.ts';
import { type Core, PAPER_CORE, schedule } from '../../packing/operations/scheduler.ts';
import { tagsOf, WRONG } from '../../packing/operations/tags.ts';
import { load } from '../../packing/programs.ts';
import { traceOf } from '../../packing/trace.ts';
import { ADPCM, CHECKSUM, HEADER, PIXELS } from '../../samples/bsx.ts';
import { formatNumber } from '../../subwords/arithmetic.ts';
import { mapWork } from '../../turns.ts';
import { experiment, numberOf, oneOf } from '../experiment.ts';

const PROGRAMS = [
  { name: 'ADPCM decoder', isa: 'bsx', program: ADPCM },
  { name: 'Pixel loop', isa: 'bsx', program: PIXELS },
  { name: 'Checksum', isa: 'perm', program: CHECKSUM },
  { name: 'Header parser', isa: 'bsx', program: HEADER },
];
const BOUNDARIES = [16, 33];
const UNLIMITED = 64;

const inPercent = (share: number) => `${formatNumber(Number((100 * share).toFixed(1)))}%`;

export const BROOKS = experiment({
  paper: 'brooks-2000',
  claim:
    'Most operands are narrow, so gating a unit’s upper bits saves half of its power, and packing narrow operations speeds a program up.',
  printed:
    'Gating saves 54% to 58% of the integer unit’s power. On four ALUs, packing with replay is 4.3% to 10.4% faster.',
  method:
    'Four small programs are traced, and scheduled on the paper’s core with packing and without. Each packed result is computed again from 16-bit lanes, and compared with the program’s own. Power follows the paper’s table of units.',
  untested:
    'The paper’s means are over SPECint95 and MediaBench, with caches and branch prediction. We have neither suite.',
  controls: {
    alus: numberOf('ALUs', [4, 2, 1]),
    replay: oneOf('Replay', { always: 'Always speculate', confident: 'Speculate if confident', off: 'Off' }),
  },
  *run({ alus, replay }, verify) {
    const core: Core = { ...PAPER_CORE, alus };
    const results = yield* mapWork(PROGRAMS, function* ({ name, isa, program }) {
      const trace = yield* traceOf(load(isa, program.source, program.inputs));
      const plainTags = yield* tagsOf(trace, { detect: 'both', loads: 'tagged', replay: 'off' });
      const tags = yield* tagsOf(trace, { detect: 'both', loads: 'tagged', replay });
      const plain = yield* schedule(trace, plainTags, core);
      const packed = yield* schedule(trace, tags, { ...core, lanes: 4 }, Infinity);
      const wide = yield* schedule(trace, plainTags, { ...core, alus: UNLIMITED, issue: UNLIMITED });
      for (const group of packed.first.flatMap(({ groups }) => groups).filter(({ length }) => length > 1))
        for (const [lane, result] of narrowResults(trace, group).entries())
          if (tags.guesses[group[lane]] !== WRONG) verify(name, result, trace.results[group[lane]]);
      const { cost, baseline } = estimatePower(countByWidth(trace, plainTags), BOUNDARIES);
      return { name, plain: plain.cycles, packed, wide: wide.cycles, saved: 1 - cost / baseline };
    });
    const gainOf = (before: number, after: number) => before / after - 1;
    const average = (measure: (own: (typeof results)[number]) => number) =>
      inPercent(mean(results, measure) ?? 0);
    const cycles = results.flatMap(({ name, plain, packed }) => [
      { name, value: plain },
      {
        name: `${name}, packed`,
        value: packed.cycles,
        isProposed: true,
        remark: `gains ${inPercent(gainOf(plain, packed.cycles))}${packed.squashed > 0 ? `, ${packed.squashed} replays` : ''}`,
      },
    ]);
    return {
      measured: `Gating saves ${average(({ saved }) => saved)} of the power. Packing gains ${average(({ plain, packed }) => gainOf(plain, packed.cycles))} on average.`,
      charts: [
        { title: 'Cycles', rows: cycles },
        {
          title: 'Percent of power saved by gating',
          rows: results.map(({ name, saved }) => ({ name, value: 100 * saved, isProposed: true })),
        },
      ],
      reason: `Packing helps only when more operations are ready than there are ALUs. With no limit on ALUs at all, these programs would gain ${average(({ plain, wide }) => gainOf(plain, wide))}, so packing cannot gain more. What is left of their time goes on chains of dependent instructions and on decoding. A replay whose guess is wrong runs again, which can make a program slower. So a small gain on four ALUs says that these programs are too serial to test the claim, and does not refute it.`,
    };
  },
});
