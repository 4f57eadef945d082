import { sadListings } from '../../engine/media/csi/kernels.ts';
import { machineFor } from '../../engine/programs/run.ts';
import { counted, listed, withCommas } from '../../engine/text/phrases.ts';
import type { BarsPanel } from '../../figures/bars/data.ts';
import type { ListingPanel } from '../../figures/listing/data.ts';
import { runOf, stepsOf } from '../topics/panels.ts';
import { slider, type Topic } from './topic.ts';

interface Progress {
  name: string;
  instructions: number;
  cycles: number;
  isHalted: boolean;
  line?: number;
  sum: number;
}

/** Every cycle at first, and then longer and longer strides, so that the slowest finishes too. */
const nextCycle = (cycle: number) => cycle + 1 + Math.floor(cycle / 12);

export const COMPARISON: Topic = {
  title: 'Three ways to a SAD',
  summary:
    'The same two blocks of 16 × 16. Every instruction but the stream takes one cycle. Of the 19 in the middle listing’s loop, only two subtract pixels.',
  fields: (setup) => [slider(setup, 'section', 'Section'), slider(setup, 'read', 'Fetch time, R')],
  examples: { 'One element at a time': { section: 1 }, 'Slow memory': { read: 16 } },
  analyse({ section, read }) {
    const runners = sadListings().map(([{ name, inputs, source: plain }, answer], index) => {
      const source = index === 0 ? `.section ${section}\n.read ${read}\n${plain}` : plain;
      return {
        name,
        answer,
        source,
        inputs,
        lines: source.trimEnd().split('\n'),
        machine: machineFor('csi', { source, inputs }),
      };
    });
    const moments: { cycle: number; states: Progress[] }[] = [];
    for (let cycle = 0; runners.some(({ machine }) => !machine.isHalted); cycle = nextCycle(cycle)) {
      const states = runners.map(({ machine, name, answer }) => {
        while (!machine.isHalted && machine.cycles + machine.upcoming().latency <= cycle) machine.step();
        const { instructions, cycles, isHalted, next, program } = machine;
        return {
          name,
          instructions,
          cycles,
          isHalted,
          line: program.packets[next]?.statements[0].place.line,
          sum: Number(machine.readNamed(answer)),
        };
      });
      moments.push({ cycle, states });
    }
    const framesOf = (runner: number) => moments.map(({ states }) => states[runner]);
    const listings = runners.map(
      ({ name, lines }, runner): ListingPanel => ({
        kind: 'listing',
        title: name,
        isOneColumn: true,
        largest: 11.5,
        frames: framesOf(runner).map(({ line }) => ({ lines, marked: line ? [line - 1] : [] })),
      }),
    );
    const barsFor = (title: string, count: 'instructions' | 'sum'): BarsPanel => ({
      kind: 'bars',
      title,
      frames: moments.map(({ states }) =>
        states.map((state) => ({
          name: state.name,
          value: state[count],
          text: withCommas(state[count]),
          isOurs: state.isHalted,
        })),
      ),
    });
    const sentences = moments.map(({ cycle, states }) => {
      const clauses = states.map(({ name, isHalted, cycles, sum }) =>
        isHalted
          ? `“${name}” finished in ${counted(cycles, 'cycle')}`
          : `“${name}” has reached ${withCommas(sum)}`,
      );
      return `${states.every(({ isHalted }) => isHalted) ? 'In the end' : `After ${counted(cycle, 'cycle')}`}, ${listed(clauses)}.`;
    });
    return {
      figure: {
        panels: [
          listings.map((listing, index) => ({ ...listing, isExtra: index > 0 })),
          [barsFor('The sum so far', 'sum'), barsFor('Instructions run', 'instructions')],
        ],
        steps: stepsOf(sentences),
        hint: 'Play to start the race. It speeds up as it goes.',
      },
      runs: runners.map((runner) => runOf(`Step “${runner.name}”`, 'csi', runner)),
    };
  },
};
