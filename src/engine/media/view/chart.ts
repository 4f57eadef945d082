import { machineFor } from '../../machine/run.ts';
import { bars, countBar, runOf, stepsOf } from '../../sheets/panels.ts';
import { remembering } from '../../sheets/topics.ts';
import { withCommas } from '../../text/phrases.ts';
import { sadEntrants } from '../sameWork/sad.ts';
import { transposeEntrants } from '../sameWork/transpose.ts';
import { choice, runOut, type Topic } from './topic.ts';

const JOBS = [
  { name: 'SAD', title: 'SAD of 16 × 16 bytes', entrants: sadEntrants, lane: 8 },
  { name: 'transpose', title: 'Transpose 8 × 8 halfwords', entrants: transposeEntrants, lane: 16 },
];

const measured = remembering(() =>
  JOBS.map((job) => ({
    ...job,
    runs: job.entrants().map((entrant) => {
      const { instructions, cycles } = runOut(machineFor(entrant.isa, entrant));
      return { entrant, instructions, cycles };
    }),
  })),
);

export const CHART: Topic = {
  title: 'The same work on every machine',
  summary:
    'Each program starts from the same bytes in memory, is unrolled, and was run for this chart. A TM3270 instruction is a long word of five slots. Cycles follow each machine’s own rules, so they say nothing of clock rates or memory.',
  fields: (setup) => [choice(setup, 'count', 'Count', { instructions: 'Instructions', cycles: 'Cycles' })],
  examples: { 'In cycles': { count: 'cycles' } },
  analyse({ count }) {
    const jobs = measured().map((job) => ({
      ...job,
      runs: job.runs.toSorted((one, other) => other[count] - one[count]),
    }));
    const panels = jobs.map(({ name, title, runs, lane }) =>
      bars(
        `${title}, in ${count}`,
        runs.map(({ entrant, [count]: value }, index) =>
          countBar(`${entrant.name} (${entrant.isa})`, value, {
            isOurs: index === runs.length - 1,
            press: {
              label: `Open the ${name} on ${entrant.isa}`,
              page: 'stepper',
              edit: runOf('', entrant.isa, entrant, lane).run,
            },
          }),
        ),
      ),
    );
    const ranges = jobs.map(({ name, runs }) => {
      const [most, least] = [runs[0], runs[runs.length - 1]].map(
        (run) => `${withCommas(run[count])} (${run.entrant.name})`,
      );
      return `The ${name} takes from ${most} down to ${least}.`;
    });
    return {
      sheet: {
        panels: panels.map((panel) => [panel]),
        steps: stepsOf([ranges.join(' ')]),
        hint: 'Click a bar to open its program in the Stepper.',
      },
    };
  },
};
