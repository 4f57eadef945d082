import { sum } from 'd3-array';
import { Rng } from '../../bits/rng.ts';
import { range } from '../../bits/word.ts';
import { rewrite } from '../../packing/bitFields/rewriting.ts';
import { accessGraph } from '../../packing/layout/accesses.ts';
import { endOf, HEURISTICS } from '../../packing/layout/algorithms.ts';
import { costOf, type Graph, layoutOf, WORD_BITS } from '../../packing/layout/graph.ts';
import { lineText } from '../../packing/liveness.ts';
import { load } from '../../packing/programs.ts';
import { LISTINGS } from '../../samples/bsx.ts';
import { listed } from '../../text/phrases.ts';
import { mapWork, type Work } from '../../turns.ts';
import { experiment, numberOf, type Row, type Verify } from '../experiment.ts';
import { fewer, ran } from './measuring.ts';

const [FUNCTIONS, ACCESSES] = [12, 40];
const METHODS = [
  { method: 'soa', name: 'No merging' },
  { method: 'I', name: 'Algorithm I', quoted: '26%' },
  { method: 'II', name: 'Algorithm II', quoted: '26.9%' },
  { method: 'III', name: 'Algorithm III', quoted: '32%' },
] as const;

/** An address register reaches a neighbouring word for nothing, and any other with one instruction. */
function jumpsIn(sequence: string[], solved: Graph): number {
  const words = layoutOf(solved);
  const addresses = sequence.map((name) => words.findIndex(({ members }) => members.includes(name)));
  return addresses.filter((address, index) => index > 0 && Math.abs(address - addresses[index - 1]) > 1)
    .length;
}

function* layouts(variables: number, narrowPercent: number, verify: Verify): Work<Row[]> {
  const rng = new Rng(1);
  const names = range(variables).map((index) => `v${index}`);
  const widths = new Map(names.slice(0, (variables * narrowPercent) / 100).map((name) => [name, 16]));
  const sequences = range(FUNCTIONS).map(() => range(ACCESSES).map(() => rng.pick(names)));
  return yield* mapWork(METHODS, function* ({ method, ...row }) {
    const jumps = yield* mapWork(sequences, function* (sequence, done) {
      yield { task: `Laying out: ${row.name}`, done, unit: 'function', total: FUNCTIONS };
      const graph = accessGraph({ names, sequence, statements: [], edges: [] }, widths);
      const solved = endOf(graph, HEURISTICS[method](graph));
      const fits = solved.nodes.every(
        ({ members }) => sum(members, (name) => widths.get(name) ?? WORD_BITS) <= WORD_BITS,
      );
      // The ends of two paths may be neighbours by luck, so a walk can cost less than the graph says.
      verify(row.name, fits && jumpsIn(sequence, solved) <= costOf(solved), true);
      return jumpsIn(sequence, solved);
    });
    return { ...row, value: sum(jumps), isProposed: method !== 'soa' };
  });
}

/** The instructions of the four listings of Section 3.2, before the pass rewrites them and after. */
function* bitFields(verify: Verify): Work<number[]> {
  const counts = yield* mapWork(LISTINGS, function* ({ title, answer, variants: [arm] }) {
    const { rewrites } = yield* rewrite(load('bsx', arm.source, arm.inputs), [answer]);
    const source = (rewrites.at(-1)?.after ?? []).map(lineText).join('\n');
    const [before, after] = [yield* ran(title, 'bsx', arm), yield* ran(title, 'bsx', { ...arm, source })];
    verify(title, after.readNamed(answer), before.readNamed(answer));
    return [before.instructions, after.instructions];
  });
  return range(2).map((which) => sum(counts, (own) => own[which]));
}

export const LI = experiment({
  paper: 'li-2006',
  claim:
    'Packing narrow variables into one word saves address arithmetic, and bit-field operands save shifts and masks.',
  printed:
    'Algorithms I, II and III save 26%, 26.9% and 32% of the address arithmetic of a layout with no merging (Table 5.1).',
  method: `${FUNCTIONS} seeded sequences of ${ACCESSES} accesses are laid out by each algorithm, and then walked with one address register. The four listings of Section 3.2 are rewritten, and run before and after.`,
  untested:
    'The dissertation’s means are over compiled benchmark suites, and its packet results need its network traces. The Narrow values page runs its register and cache schemes on your own programs.',
  controls: {
    narrow: numberOf('Variables of 16 bits', [50, 0, 25, 75, 100], '%'),
    variables: numberOf('Variables', [12, 8, 16]),
  },
  *run({ narrow, variables }, verify) {
    const [baseline, ...merged] = yield* layouts(variables, narrow, verify);
    const [before, after] = yield* bitFields(verify);
    const savings = merged.map(
      ({ value }) => `${(100 * (1 - value / baseline.value)).toFixed(1).replace('-', '−')}%`,
    );
    return {
      measured: `Algorithms I, II and III save ${listed(savings)} of the address arithmetic.`,
      charts: [
        {
          title: 'Instructions that move the address register',
          rows: [baseline, ...merged.map((row) => ({ ...row, remark: fewer(row.value, baseline.value) }))],
        },
        {
          title: 'Instructions in the four listings',
          rows: [
            { name: 'ARM', value: before },
            { name: 'With bit fields', value: after, isProposed: true, remark: fewer(after, before) },
          ],
        },
      ],
      reason:
        'Our accesses are random, and the dissertation’s come from real functions. The saving depends mostly on how many variables are narrow.',
    };
  },
});
