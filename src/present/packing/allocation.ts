import { sum } from 'd3-array';
import { range } from '../../engine/bits/word.ts';
import { workInField } from '../../engine/errors.ts';
import { allocationOf } from '../../engine/packing/registers/allocation.ts';
import type { Variable } from '../../engine/packing/registers/interference.ts';
import type { Placement } from '../../engine/packing/registers/schemes.ts';
import { type Costs, costsOf } from '../../engine/packing/registers/spilling.ts';
import { GROWING_VARIABLE } from '../../engine/packing/samples.ts';
import { formatNumber } from '../../engine/subwords/arithmetic.ts';
import { counted, listed, withCommas } from '../../engine/text/phrases.ts';
import { asTask, mapWork } from '../../engine/turns.ts';
import type { BitRow, BitsPanel } from '../../figures/bits/data.ts';
import type { GraphFrame } from '../../figures/graph/data.ts';
import { bars, countBar, inPercent, runOf, stepsOf } from '../topics/panels.ts';
import { Occupancy } from './occupancy.ts';
import type { PackingSetup } from './setup.ts';
import {
  chartField,
  choice,
  chosenChart,
  inputsField,
  shareOf,
  slider,
  type Topic,
  textField,
} from './topic.ts';
import { programField } from './traced.ts';

const SCHEMES = ['base', 'static', 'speculative'] as const;
const SCHEME_NAMES = { base: 'No packing', static: 'Static', speculative: 'Speculative' };
/** A larger graph labels only its bold edges, and those of the variable that is being placed. */
const MOST_EDGES_LABELLED = 15;
const namesOf = (variables: Variable[]) => listed(variables.map(({ name }) => name));

/** The allocator chooses the registers, so r1 is read as the variable v1. The names are equally long, which keeps errors in place. */
function withVariables(setup: PackingSetup): PackingSetup {
  if (/\bv\d+\b/i.test(setup.code)) return setup;
  const renamed = (['code', 'codeInputs', 'results', 'narrow'] as const).map((name) => [
    name,
    setup[name].replace(/\br(\d+)\b/gi, 'v$1'),
  ]);
  return { ...setup, ...Object.fromEntries(renamed) };
}

function graphFrame(variables: Variable[], placed: Placement['choices'], current?: Variable): GraphFrame {
  const nodes = variables.map((variable, index) => {
    const upperHalfOf = placed.find((own) => own.variable === variable)?.upperHalfOf;
    const detail =
      variable.colour !== undefined
        ? `r${variable.colour}`
        : upperHalfOf === undefined
          ? 'spilled'
          : `r${upperHalfOf}, upper`;
    return {
      name: variable.name,
      detail,
      turn: index / variables.length,
      hue: index / variables.length,
      isDashed: variable.colour === undefined,
      isCurrent: variable === current,
    };
  });
  const pairs = variables
    .flatMap((one, from) =>
      [...one.together].map(([other, shared]) => ({
        from,
        to: variables.indexOf(other),
        one,
        other,
        ...shared,
      })),
    )
    .filter(({ from, to }) => from < to);
  const isMixed = ({ one, other }: (typeof pairs)[number]) =>
    (one.colour === undefined) !== (other.colour === undefined);
  const isCrowded = pairs.length > MOST_EDGES_LABELLED;
  const edges = pairs.map((pair) => {
    const { from, to, one, other, narrow, times } = pair;
    const isStrong = placed.some(
      ({ variable, upperHalfOf }) =>
        upperHalfOf !== undefined &&
        ((variable === one && other.colour === upperHalfOf) ||
          (variable === other && one.colour === upperHalfOf)),
    );
    return {
      from,
      to,
      isStrong,
      isInTable: isCrowded && !isStrong && one !== current && other !== current,
      text: isMixed(pair) ? `${narrow}/${times}` : undefined,
    };
  });
  return { nodes, edges };
}

function choiceSentence({
  variable: { name, reads, writes },
  priority,
  upperHalfOf,
}: Placement['choices'][number]): string {
  const outcome =
    upperHalfOf === undefined
      ? 'No register suits it, so it stays in memory'
      : `It is packed in the upper half of r${upperHalfOf}`;
  return `${name} is reloaded ${counted(reads, 'time')} and stored ${counted(writes, 'time')}, for a priority of ${withCommas(Math.round(priority))}. ${outcome}.`;
}

function ratesOf(scheme: string, costs: Costs, base: Costs, reloads: number): string {
  if (scheme === 'base' || base.spillAccesses === 0) return '';
  if (scheme === 'static')
    return ` It avoids ${inPercent(100 - shareOf(costs.spillAccesses, base.spillAccesses))} of the spills’ accesses.`;
  return ` It speculates on ${inPercent(shareOf(costs.speculated, reloads))} of the reloads, and avoids ${inPercent(shareOf(costs.skipped, reloads))}.`;
}

export const ALLOCATION: Topic = {
  title: 'Two variables in a register',
  summary:
    'A spilled variable is packed in the upper half of a register. Static packing needs two values that are always narrow. Speculative packing evicts the upper one if the lower one grows.',
  defaults: () => ({ code: GROWING_VARIABLE }),
  fields: (setup) => [
    chartField(setup, { main: 'Interference graph', code: 'Allocated code', totals: 'Cycles compared' }),
    slider(setup, 'registers', 'Registers'),
    slider(setup, 'cost', 'Cycles for an access'),
    choice(setup, 'scheme', 'Scheme', SCHEME_NAMES),
    programField(
      'code',
      'This pass reads only ARM. Each name is a variable, and a register such as r1 becomes the variable v1.',
    ),
    inputsField(setup, 'codeInputs', 'Inputs'),
    textField('results', 'Live at the end', undefined, 'If this is empty, every variable is live.'),
    textField(
      'narrow',
      'Declared narrow',
      undefined,
      'Half a register holds the sign too: −32,768 to 32,767.',
    ),
  ],
  examples: {
    'With a cache': { cost: 3 },
    'A wide variable declared narrow': { scheme: 'static', narrow: 'a' },
    'A checksum of bytes': {
      code: 'mov low, #1\nmov high, #0\nnext: ldrb byte, [at], #1\nadd low, low, byte\nadd high, high, low\nsub left, left, #1\ncmp left, #0\nbgt next\n',
      codeInputs: 'at = 0x100; left = 12; [0x100] = F0 E1 D2 C3 B4 A5 96 87 78 69 5A 4B',
      results: 'low, high',
      registers: 3,
    },
  },
  *analyse(setup) {
    const { graph, results, allocate } = yield* allocationOf(withVariables(setup));
    const { variables, machine } = graph;
    const allocations = SCHEMES.map(allocate);
    const chosen = SCHEMES.indexOf(setup.scheme);
    const { placement, program } = allocations[chosen];
    const occupancy = new Occupancy(variables, setup.registers, program.listing, placement);
    // A false declaration can change what a loop counts, so a mistake here belongs to it.
    const costs = yield* workInField(
      setup.narrow.trim() ? 'narrow' : 'code',
      mapWork(allocations, (own, index) =>
        asTask(
          `Running the ${SCHEMES[index]} scheme`,
          costsOf(own.program, setup.cost, index === chosen ? occupancy.watch : undefined),
        ),
      ),
    );
    const own = costs[chosen];
    const wrong = results.filter(
      (variable) => program.valueIn(own.machine, variable) !== machine.readNamed(variable.name),
    );
    const spilled = variables.filter(({ colour }) => colour === undefined);
    const { moments } = occupancy;
    const opening = [
      spilled.length === 0
        ? 'Every variable gets a register, so nothing is spilled.'
        : `Variables that are live together cannot share a register. With ${counted(setup.registers, 'register')}, ${namesOf(spilled)} must be spilled.`,
      ...placement.choices.map(choiceSentence),
    ];
    const values = results.map(
      (variable) =>
        `${variable.name} = ${formatNumber(BigInt.asIntN(32, program.valueIn(own.machine, variable)))}`,
    );
    const verdict =
      wrong.length === 0
        ? `Every result is correct: ${listed(values, 4)}.`
        : `${namesOf(wrong)} came out wrong: a variable that was declared narrow is not.`;
    const summary = `${counted(own.instructions, 'instruction')}, ${counted(own.accesses, 'access', 'accesses')} and ${counted(own.cycles, 'cycle')}.${ratesOf(setup.scheme, own, costs[0], sum(spilled.map(({ reads }) => reads)))} ${verdict}`;

    const skipped = own.instructions - moments.length;
    const closing = [
      ...(skipped > 0
        ? [
            `The steps show the first ${moments.length} of ${counted(own.instructions, 'instruction')}. The next step leaves out the other ${withCommas(skipped)}, and shows the end of the run.`,
          ]
        : []),
      summary,
    ];
    // The step that tells of the cut keeps the picture before it.
    const pictured = skipped > 0 ? [...moments, ...moments.slice(-1)] : moments;
    const ending = occupancy.registersIn(own.machine);

    const settled = graphFrame(variables, placement.choices);
    const graphs = [
      ...opening.map((_, made) =>
        graphFrame(variables, placement.choices.slice(0, made), placement.choices[made - 1]?.variable),
      ),
      settled,
    ];
    const lines = program.listing.map(({ text }) => text);
    const listings = [...opening.map(() => []), ...pictured.map(({ line }) => [line]), []].map((marked) => ({
      lines,
      marked,
    }));
    const rows = range(setup.registers).map(
      (index): BitRow => ({
        name: `r${index}`,
        frames: [
          ...opening.map(() => [{ from: 0, bits: 32, text: 'free' }]),
          ...pictured.map(({ registers }) => registers[index]),
          ending[index],
        ].map((lanes) => ({ digits: '', lanes })),
      }),
    );
    const cycleBars = SCHEMES.map((scheme, index) =>
      countBar(SCHEME_NAMES[scheme], costs[index].cycles, {
        isOurs: index === chosen,
        action: { label: `The ${scheme} scheme`, edit: { scheme }, isOn: index === chosen },
      }),
    );
    const eviction = moments.findIndex(({ isEviction }) => isEviction);
    const registers: BitsPanel = { kind: 'bits', title: 'The registers', columns: 32, rows };
    const placeOf = (line: number) =>
      machine.program.packets[program.listing[line].origin ?? -1]?.statements[0].place;
    const lit = [...opening.map(() => undefined), ...moments.map(({ line }) => ({ code: placeOf(line) }))];
    const invitation = eviction > 0 ? ' Step on to see an eviction.' : '';
    return {
      figure: {
        ...chosenChart(setup, {
          main: {
            panels: [[{ kind: 'graph', title: 'The interference graph', frames: graphs }], [registers]],
            hint: `A bold edge joins two variables in one register. A label tells how often both were narrow.${invitation}`,
          },
          code: {
            panels: [[{ kind: 'listing', title: 'The allocated code', frames: listings }], [registers]],
            hint: `A register holds one variable, or one narrow variable in each half.${invitation}`,
          },
          totals: {
            panels: [[bars('Cycles for the whole run', cycleBars)]],
            hint: 'Click a bar to choose its scheme.',
          },
        }),
        steps: stepsOf([...opening, ...moments.map(({ sentence }) => sentence), ...closing], lit),
        opensAt: eviction > 0 ? opening.length + eviction - 1 : undefined,
      },
      runs: [runOf('Step the allocated code', 'bsx', program, 32)],
    };
  },
};
