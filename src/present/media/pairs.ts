import { range } from '../../engine/bits/word.ts';
import { EXTENSIONS } from '../../engine/dialects/spu/extensions.ts';
import { formatLanes } from '../../engine/machine/inputText.ts';
import { PAIRS, type Pair, pairVariant } from '../../engine/media/spu/pairs.ts';
import { machineFor } from '../../engine/programs/run.ts';
import { counted } from '../../engine/text/phrases.ts';
import type { SpansPanel } from '../../figures/spans/data.ts';
import { runOf, stepsOf } from '../topics/panels.ts';
import { choice, HUES, type Topic, titlesOf } from './topic.ts';

function timed(pair: Pair, isExtended: boolean) {
  const program = pairVariant(pair, isExtended);
  const machine = machineFor('spu', program);
  const issues = [];
  while (!machine.isHalted) {
    const [{ text, instruction }] = machine.upcoming().statements;
    const earliest = machine.scheduler.state.lastIssue;
    machine.step();
    const { issues: cycle, latency, awaited } = machine.scheduler.latest;
    issues.push({
      text,
      earliest,
      from: cycle - 1,
      latency,
      awaited: machine.scheduler.registerOf(awaited),
      isNew: EXTENSIONS.some((extension) => extension === instruction),
    });
  }
  const [first] = formatLanes(
    machine.readNamed(program.results[0]),
    128,
    pair.lane,
    pair.lane === 8 ? 'unsigned' : 'signed',
  ).reverse();
  return { program, issues, cycles: machine.cycles, first };
}
type Timed = ReturnType<typeof timed>;

function clauseAt({ issues, cycles }: Timed, cycle: number): string {
  const next = issues.find(({ from }) => from >= cycle);
  if (!next) return cycle < cycles ? 'waits for its last result' : 'has finished';
  return next.from === cycle ? `issues ${next.text}` : `waits for ${next.awaited}`;
}

function latencyBars({ program, issues, cycles }: Timed, length: number): SpansPanel {
  const moments = range(length + 1);
  return {
    kind: 'spans',
    title: `${program.name}: ${counted(issues.length, 'instruction')}, ${counted(cycles, 'cycle')}`,
    across: 'cycles',
    length,
    rows: issues.map(({ text, earliest, from, latency, isNew }) => ({
      name: text,
      spans: [
        ...(from > earliest ? [{ from: earliest, to: from, isHollow: true }] : []),
        { from, to: from + latency, text: String(latency), hue: isNew ? HUES.new : HUES.old },
      ],
    })),
    current: moments.map((cycle) =>
      cycle < cycles ? issues.findLastIndex(({ from }) => from <= cycle) : -1,
    ),
    times: moments,
  };
}

const TITLES = titlesOf(PAIRS);

export const BEFORE_AND_AFTER: Topic = {
  title: 'Before and after',
  summary:
    'Each extension replaces a short run of instructions that wait for each other. A bar is an instruction’s latency, and a dashed one is time spent waiting for an operand.',
  fields: (setup) => [choice(setup, 'pair', 'Job', TITLES)],
  examples: Object.fromEntries(Object.entries(TITLES).map(([id, title]) => [title, { pair: id }])),
  analyse(setup) {
    const pair = PAIRS[setup.pair];
    const [before, after] = [timed(pair, false), timed(pair, true)];
    const sentences = range(before.cycles).map(
      (cycle) =>
        `In cycle ${cycle}, the plain SPU ${clauseAt(before, cycle)}, and the extended one ${clauseAt(after, cycle)}.`,
    );
    const nameLength = Math.max(...before.issues.map(({ text }) => text.length));
    const results =
      before.first === after.first
        ? `Both leave ${after.first}`
        : `They leave ${before.first} and ${after.first}`;
    return {
      figure: {
        panels: [before, after].map((run) => [
          { ...latencyBars(run, before.cycles), nameLength, isShort: run.issues.length < 10 },
        ]),
        steps: stepsOf([...sentences, `${pair.summary} ${results} in the first lane.`]),
        hint: 'Play to follow both, cycle by cycle.',
      },
      runs: [before, after].map(({ program }) => runOf(`Step “${program.name}”`, 'spu', program, pair.lane)),
    };
  },
};
