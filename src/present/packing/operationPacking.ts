import { range } from '../../engine/bits/word.ts';
import { narrowResults } from '../../engine/packing/operations/narrowAlu.ts';
import {
  type Core,
  type Cycle,
  isPackable,
  PAPER_CORE,
  schedule,
} from '../../engine/packing/operations/scheduler.ts';
import { isAccess, type Tags, tagsOf, WRONG } from '../../engine/packing/operations/tags.ts';
import { MUL, siteAt, type Trace } from '../../engine/packing/trace.ts';
import { PIXELS } from '../../engine/samples/bsx.ts';
import { counted, listed, withCommas } from '../../engine/text/phrases.ts';
import { asTask } from '../../engine/turns.ts';
import type { Chip, IssuePanel } from '../../figures/issue/data.ts';
import { advanced } from '../topics/fields.ts';
import { bars, countBar, inPercent, stepsOf, titleOfFirst, whereStepsStop } from '../topics/panels.ts';
import { NUMBERS, type PackingSetup } from './setup.ts';
import { chartField, chosenChart, shareOf, slider, type Topic, valueText } from './topic.ts';
import {
  detectionFields,
  openingOn,
  programFields,
  programRun,
  replayField,
  TRACED_EXAMPLES,
  traceFor,
} from './traced.ts';

const CYCLES_SHOWN = 60;
const isUnlimited = ({ apart }: PackingSetup) => apart === NUMBERS.apart[2];

function coreOf(setup: PackingSetup): Core {
  const { window, decode, issue, commit, alus, multipliers, lanes, apart } = setup;
  return {
    window,
    decode,
    issue,
    commit,
    alus,
    multipliers,
    lanes,
    apart: isUnlimited(setup) ? Infinity : apart,
  };
}

function frameOf(
  trace: Trace,
  tags: Tags,
  core: Core,
  { waiting, groups }: Cycle,
): IssuePanel['frames'][number] {
  const names = [...new Set(trace.sites.map(({ name }) => name))];
  function chipOf(record: number): Chip {
    const { name } = siteAt(trace, record);
    const operands =
      trace.kinds[record] > MUL
        ? []
        : [trace.a[record], trace.b[record]].slice(0, name === 'mov' ? 1 : 2).map(valueText);
    return {
      id: record,
      text: `${name} ${operands.join(', ')}`.trim(),
      hue: isPackable(trace, tags, record) ? (0.6 + 0.382 * names.indexOf(name)) % 1 : undefined,
    };
  }
  function inLanes(group: number[]): Chip[] {
    const results = group.length > 1 ? narrowResults(trace, group) : [trace.results[group[0]]];
    return group.map((record, lane) => ({
      ...chipOf(record),
      result: trace.kinds[record] > MUL ? undefined : valueText(results[lane]),
      fails: group.length > 1 && tags.guesses[record] === WRONG,
    }));
  }
  const isElsewhere = ([first]: number[]) => trace.kinds[first] === MUL || isAccess(trace.kinds[first]);
  const [inAlus, others] = [groups.filter((group) => !isElsewhere(group)), groups.filter(isElsewhere)];
  const alus = range(Math.min(core.alus, core.issue)).map((unit) => {
    const chips = inAlus[unit] ? inLanes(inAlus[unit]) : [];
    const isWhole = chips.length === 1 && (chips[0].hue === undefined || tags.guesses[chips[0].id] === WRONG);
    return { name: `ALU ${unit + 1}`, lanes: isWhole ? 1 : core.lanes, chips };
  });
  return {
    waiting: waiting.map(chipOf),
    units: [...alus, { name: 'Others', lanes: Math.max(4, others.length), chips: others.flatMap(inLanes) }],
  };
}

function sentenceFor(trace: Trace, { guesses }: Tags, { groups }: Cycle, index: number): string {
  const shared = groups.filter(({ length }) => length > 1);
  const failures = shared.flat().filter((record) => guesses[record] === WRONG).length;
  const sharing = listed(shared.map((group) => `${group.length} × ${siteAt(trace, group[0]).name}`));
  return [
    `Cycle ${index + 1}: ${groups.length === 0 ? 'nothing is ready' : `${counted(groups.flat().length, 'operation')} in ${counted(groups.length, 'issue slot')}`}.`,
    ...(shared.length > 0 ? [`Sharing an ALU: ${sharing}.`] : []),
    ...(failures > 0
      ? [`A carry leaves its lane, so ${counted(failures, 'operation')} must run again, alone.`]
      : []),
  ].join(' ');
}

export const OPERATION_PACKING: Topic = {
  title: 'Operation packing',
  summary:
    'Narrow operations that have the same opcode and are ready together share an ALU and an issue slot. With replay, an addition with one wide operand may join them.',
  defaults: openingOn(PIXELS),
  fields: (setup) => [
    chartField(setup, { main: 'Issue, cycle by cycle', totals: 'Cycles compared' }),
    slider(setup, 'alus', 'ALUs'),
    slider(setup, 'lanes', 'Lanes in an ALU'),
    advanced(slider(setup, 'decode', 'Decode width')),
    advanced(slider(setup, 'issue', 'Issue width')),
    advanced(slider(setup, 'commit', 'Commit width')),
    advanced(slider(setup, 'multipliers', 'Multipliers')),
    advanced(slider(setup, 'window', 'Window size')),
    advanced(slider(setup, 'apart', 'Greatest distance', isUnlimited(setup) ? 'any' : undefined)),
    ...programFields(setup),
    replayField(setup),
    ...detectionFields(setup),
  ],
  examples: {
    ...TRACED_EXAMPLES,
    'The paper’s machine, with four ALUs': {
      ...TRACED_EXAMPLES['A pixel loop'],
      alus: PAPER_CORE.alus,
      decode: PAPER_CORE.decode,
      replay: 'always',
    },
    'A replay that fails': { ...TRACED_EXAMPLES['Eight operations'], replay: 'always' },
  },
  *analyse(setup) {
    const [trace, core] = [yield* traceFor(setup), coreOf(setup)];
    const replay = setup.replay === 'off' ? 'always' : setup.replay;
    const [plainTags, replayTags] = [
      yield* tagsOf(trace, { ...setup, replay: 'off' }),
      yield* tagsOf(trace, { ...setup, replay }),
    ];
    const timed = (name: string, own: Tags, changes?: Partial<Core>) =>
      asTask(`Counting cycles ${name}`, schedule(trace, own, { ...core, ...changes }, CYCLES_SHOWN));
    const { cycles: plain } = yield* timed('with no packing', plainTags, { lanes: 1 });
    const packed = yield* timed('with packing', plainTags);
    const replayed = yield* timed('with replay', replayTags);
    const { cycles: wide } = yield* timed('with 8 ALUs', plainTags, { lanes: 1, issue: 8, alus: 8 });
    const [tags, chosen] = setup.replay === 'off' ? [plainTags, packed] : [replayTags, replayed];
    const bar = (name: string, cycles: number) => {
      const { text, ...rest } = countBar(name, cycles);
      return { ...rest, text: `${text}, IPC ${(trace.length / cycles).toFixed(2)}` };
    };
    const offered = (name: string, own: typeof packed, mode: string) => ({
      ...bar(name, own.cycles),
      isOurs: own === chosen,
      action: { label: name, edit: { replay: mode }, isOn: own === chosen },
    });
    const groups =
      chosen.groups === 0
        ? 'No two operations could share an ALU.'
        : `A shared ALU holds ${(chosen.packed / chosen.groups).toFixed(1)} operations on average, ${(chosen.distance / (chosen.packed - chosen.groups)).toFixed(1)} instructions from the oldest.`;
    const summary = `${counted(trace.length, 'instruction')} take ${counted(chosen.cycles, 'cycle')} in place of ${withCommas(plain)}, a speedup of ${inPercent(shareOf(plain, chosen.cycles) - 100)}. ${groups}${chosen.squashed > 0 ? ` ${counted(chosen.squashed, 'operation was', 'operations were')} replayed.` : ''}${whereStepsStop(chosen.first.length, chosen.cycles, 'cycle')}`;
    const interest = chosen.first.map(({ groups: own }) =>
      Math.max(
        0,
        ...own.map((group) =>
          group.length > 1 && group.some((record) => tags.guesses[record] === WRONG)
            ? Infinity
            : group.length,
        ),
      ),
    );
    const issuing: IssuePanel = {
      kind: 'issue',
      title: titleOfFirst('The instruction window', chosen.first.length, chosen.cycles, 'cycle'),
      frames: chosen.first.map((cycle) => frameOf(trace, tags, core, cycle)),
    };
    const totals = bars('Cycles, and instructions per cycle (IPC)', [
      bar('No packing', plain),
      offered('Packing', packed, 'off'),
      offered('Packing with replay', replayed, replay),
      bar('8 ALUs, no packing', wide),
    ]);
    return {
      figure: {
        ...chosenChart(setup, {
          main: {
            panels: [[issuing]],
            hint: 'Operations of one colour can share an ALU. Grey ones cannot.',
          },
          totals: { panels: [[totals]], hint: 'The processor with 8 ALUs also has 8 issue slots.' },
        }),
        steps: stepsOf([
          ...chosen.first.map((cycle, index) => sentenceFor(trace, tags, cycle, index)),
          summary,
        ]),
        opensAt: interest.indexOf(Math.max(...interest)),
      },
      runs: programRun(setup),
    };
  },
};
