import { range } from '../../bits/word.ts';
import { inField } from '../../errors.ts';
import { capitalised } from '../../sheets/fields.ts';
import { bars, countBar, extra, inPercent, runOf, stepsOf } from '../../sheets/panels.ts';
import type { BitRow, GraphFrame } from '../../sheets/types.ts';
import { counted, listed, withCommas } from '../../text/phrases.ts';
import { allocationOf } from '../li/allocation.ts';
import type { Variable } from '../li/interference.ts';
import type { Lodging } from '../li/schemes.ts';
import { type Costs, costsOf } from '../li/spilling.ts';
import { GROWING_HOST } from '../samples.ts';
import { Storeys } from './storeys.ts';
import { choice, shareOf, slider, type Topic, textField, total } from './topic.ts';

const SCHEMES = ['base', 'static', 'speculative'] as const;
const EDGES_LABELLED = 12;
const namesOf = (variables: Variable[]) => listed(variables.map(({ name }) => name));

function graphFrame(variables: Variable[], lodged: Lodging['choices'], current?: Variable): GraphFrame {
  const nodes = variables.map((variable, index) => {
    const host = lodged.find((own) => own.variable === variable)?.host;
    const detail =
      variable.colour !== undefined
        ? `r${variable.colour}`
        : host === undefined
          ? 'memory'
          : `above r${host}`;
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
  const isLabelled = pairs.filter(isMixed).length <= EDGES_LABELLED;
  const edges = pairs.map((pair) => {
    const { from, to, one, other, narrow, times } = pair;
    const isStrong = lodged.some(
      ({ variable, host }) =>
        host !== undefined &&
        ((variable === one && other.colour === host) || (variable === other && one.colour === host)),
    );
    return {
      from,
      to,
      isStrong,
      text: isMixed(pair) && (isLabelled || isStrong) ? `${narrow}/${times}` : undefined,
    };
  });
  return { nodes, edges };
}

function choiceSentence({
  variable: { name, reads, writes },
  priority,
  host,
}: Lodging['choices'][number]): string {
  const outcome =
    host === undefined ? 'No register will do, so it stays in memory' : `It lodges above r${host}`;
  return `${name} is reloaded ${counted(reads, 'time')} and stored ${counted(writes, 'time')}, for a priority of ${withCommas(Math.round(priority))}. ${outcome}.`;
}

function ratesOf(scheme: string, costs: Costs, base: Costs, reloads: number): string {
  if (scheme === 'base' || base.spillAccesses === 0) return '';
  if (scheme === 'static')
    return ` It avoids ${inPercent(100 - shareOf(costs.spillAccesses, base.spillAccesses))} of the spills’ accesses.`;
  return ` It speculates on ${inPercent(shareOf(costs.speculated, reloads))} of the reloads, and avoids ${inPercent(shareOf(costs.skipped, reloads))}.`;
}

export const ALLOCATION: Topic = {
  title: 'Two variables to a register',
  summary:
    'A spilled variable lodges in the upper half of a register. The static scheme wants both always narrow. The speculative one lets a growing host evict its guest.',
  usual: () => ({ code: GROWING_HOST }),
  fields: (setup) => [
    slider(setup, 'registers', 'Registers, K'),
    slider(setup, 'cost', 'Access, COST'),
    choice(setup, 'scheme', 'Scheme', { base: 'Base', static: 'Static', speculative: 'Speculative' }),
    textField('code', 'Code, with names for registers', 10),
    textField('codeInputs', 'Inputs'),
    textField('results', 'Live at the end', undefined, 'Left empty, every variable is.'),
    textField('narrow', 'Declared narrow'),
  ],
  examples: {
    'With a cache': { cost: 3 },
    'A false promise': { scheme: 'static', narrow: 'a' },
    'A checksum of bytes': {
      code: 'mov low, #1\nmov high, #0\nnext: ldrb byte, [at], #1\nadd low, low, byte\nadd high, high, low\nsub left, left, #1\ncmp left, #0\nbgt next\n',
      codeInputs: 'at = 0x100; left = 12; [0x100] = F0 E1 D2 C3 B4 A5 96 87 78 69 5A 4B',
      results: 'low, high',
      registers: 3,
    },
  },
  analyse(setup) {
    const { graph, results, allocate } = allocationOf(setup);
    const { variables, machine } = graph;
    const allocations = SCHEMES.map(allocate);
    const chosen = SCHEMES.indexOf(setup.scheme);
    const { lodging, program } = allocations[chosen];
    const storeys = new Storeys(variables, setup.registers, program.listing, lodging);
    // A false declaration can change what a loop counts, so a mistake here belongs to it.
    const costs = inField(setup.narrow.trim() ? 'narrow' : 'code', () =>
      allocations.map((own, index) =>
        costsOf(own.program, setup.cost, index === chosen ? storeys.watch : undefined),
      ),
    );
    const own = costs[chosen];
    const wrong = results.filter(
      (variable) =>
        program.valueIn(own.machine, variable) !==
        machine.read(machine.program.registers.named(variable.name)),
    );
    const spilled = variables.filter(({ colour }) => colour === undefined);
    const { moments } = storeys;
    const opening = [
      spilled.length === 0
        ? 'Every variable gets a register, so nothing is spilled.'
        : `Variables that are live together cannot share a register. With ${counted(setup.registers, 'register')}, ${namesOf(spilled)} must be spilled.`,
      ...lodging.choices.map(choiceSentence),
    ];
    const verdict =
      wrong.length === 0
        ? 'Every result is right.'
        : `${namesOf(wrong)} came out wrong: a variable that was declared narrow is not.`;
    const summary = `${counted(own.instructions, 'instruction')}, ${counted(own.accesses, 'access', 'accesses')} and ${counted(own.cycles, 'cycle')}.${ratesOf(setup.scheme, own, costs[0], total(spilled.map(({ reads }) => reads)))} ${verdict}`;

    const settled = graphFrame(variables, lodging.choices);
    const graphs = [
      ...opening.map((_, made) =>
        graphFrame(variables, lodging.choices.slice(0, made), lodging.choices[made - 1]?.variable),
      ),
      settled,
    ];
    const lines = program.listing.map(({ text }) => text);
    const listings = [...opening.map(() => []), ...moments.map(({ line }) => [line]), []].map((marked) => ({
      lines,
      marked,
    }));
    const rows = range(setup.registers).map(
      (index): BitRow => ({
        name: `r${index}`,
        frames: [
          ...opening.map(() => [{ from: 0, bits: 32, text: 'free' }]),
          ...moments.map(({ registers }) => registers[index]),
        ].map((lanes) => ({ digits: '', lanes })),
      }),
    );
    const race = SCHEMES.map((scheme, index) =>
      countBar(capitalised(scheme), costs[index].cycles, {
        isOurs: index === chosen,
        press: { label: `The ${scheme} scheme`, edit: { scheme }, isOn: index === chosen },
      }),
    );
    const eviction = moments.findIndex(({ isEviction }) => isEviction);
    return {
      sheet: {
        panels: [
          [
            { kind: 'graph', title: 'Who is live with whom', frames: graphs },
            extra({ kind: 'listing', title: 'The allocated code', frames: listings }),
          ],
          [{ kind: 'bits', title: 'The registers', columns: 32, rows }, bars('Cycles', race)],
        ],
        shares: [0.62, 0.38],
        steps: stepsOf([...opening, ...moments.map(({ sentence }) => sentence), summary]),
        opensAt: eviction > 0 ? opening.length + eviction - 1 : undefined,
        hint:
          eviction > 0
            ? 'Step on to see a host evict its guest. An edge tells how often both its ends were narrow.'
            : 'An edge tells how often both its ends were narrow.',
      },
      runs: [runOf('Step the allocated code', 'bsx', program, 32)],
    };
  },
};
