import { memoizeLast } from '../../engine/cache.ts';
import { shortNameOf } from '../../engine/dialects/catalogue.ts';
import { sadImplementations } from '../../engine/media/benchmarks/sad.ts';
import { transposeImplementations } from '../../engine/media/benchmarks/transpose.ts';
import { finished } from '../../engine/programs/run.ts';
import { withCommas } from '../../engine/text/phrases.ts';
import { bars, countBar, runOf, stepsOf } from '../topics/panels.ts';
import { choice, type Topic } from './topic.ts';

function nameOf({ name, isa }: { name: string; isa: string }): string {
  return name.includes(shortNameOf(isa)) ? name : `${name} (${shortNameOf(isa)})`;
}

const BENCHMARKS = [
  { name: 'SAD', title: 'SAD of 16 × 16 bytes', implementations: sadImplementations, lane: 8 },
  {
    name: 'transpose',
    title: 'Transpose 8 × 8 halfwords',
    implementations: transposeImplementations,
    lane: 16,
  },
];

const measured = memoizeLast(() =>
  BENCHMARKS.map((benchmark) => ({
    ...benchmark,
    runs: benchmark.implementations().map((implementation) => {
      const { instructions, cycles } = finished(implementation.isa, implementation);
      return { implementation, instructions, cycles };
    }),
  })),
);

/** Some machines have two programs for a job. */
function isAlone(isa: string, runs: { implementation: { isa: string } }[]): boolean {
  return runs.filter(({ implementation }) => implementation.isa === isa).length === 1;
}

export const CHART: Topic = {
  title: 'The same work on every machine',
  summary:
    'Each program starts from the same bytes in memory, is unrolled, and was run for this chart. A TM3270 instruction is a long word of five slots, and one RISC-V instruction can work on eight registers. Cycles follow each machine’s own rules, so they say nothing of clock rates or memory.',
  fields: (setup) => [choice(setup, 'count', 'Count', { instructions: 'Instructions', cycles: 'Cycles' })],
  examples: { 'In cycles': { count: 'cycles' } },
  analyse({ count }) {
    const benchmarks = measured().map((benchmark) => ({
      ...benchmark,
      runs: benchmark.runs.toSorted((one, other) => other[count] - one[count]),
    }));
    const panels = benchmarks.map(({ name, title, runs, lane }) =>
      bars(
        `${title}, in ${count}`,
        runs.map(({ implementation, [count]: value }, index) =>
          countBar(nameOf(implementation), value, {
            isOurs: index === runs.length - 1,
            action: {
              label: `Open the ${name} on ${isAlone(implementation.isa, runs) ? shortNameOf(implementation.isa) : implementation.name}`,
              page: 'stepper',
              edit: runOf('', implementation.isa, implementation, lane).run,
            },
          }),
        ),
      ),
    );
    const ranges = benchmarks.map(({ name, runs }) => {
      const [max, min] = [runs[0], runs[runs.length - 1]].map(
        (run) => `${withCommas(run[count])} (${run.implementation.name})`,
      );
      return `The ${name} takes from ${max} down to ${min}.`;
    });
    return {
      figure: {
        panels: panels.map((panel) => [panel]),
        steps: stepsOf([ranges.join(' ')]),
        hint: 'Click a bar to open its program in the Stepper.',
      },
    };
  },
};
