import { range } from '../../bits/word.ts';
import { type Move, type Plan, plainTerms, type Step } from './plan.ts';

/**
 * Plans for `pext` and `pdep`. Read in output order, the sources form rising runs, and a radix sort on the run's
 * number puts them in order: a two-way pass is `grp`. Better, the outputs can first be split into a few subsequences
 * with far fewer runs each. The sort then merges the subsequences' runs, and one last pass separates them again.
 */

const MAX_SUBSEQUENCES = 6;
const MAX_WAYS = 8;

/** The cheapest radices for each number of runs. With room for copies, a pass is one multiply and one `pext`. */
function radicesByRuns(maxRuns: number, copies: number): { cost: number; radices: number[] }[] {
  const best = [{ cost: 0, radices: [] as number[] }];
  for (let runs = 1; runs <= maxRuns; runs++) {
    const options = range(MAX_WAYS - 1).map((index) => {
      const ways = index + 2;
      const rest = best[runs === 1 ? 0 : Math.ceil(runs / ways)];
      return { cost: rest.cost + (ways <= copies ? 2 : 3 * ways - 2), radices: [...rest.radices, ways] };
    });
    best.push(runs === 1 ? best[0] : options.reduce((one, other) => (other.cost < one.cost ? other : one)));
  }
  return best;
}

const RADICES = new Map<number, ReturnType<typeof radicesByRuns>>();

function radicesFor(copies: number) {
  if (!RADICES.has(copies)) RADICES.set(copies, radicesByRuns(64, copies));
  return RADICES.get(copies) as ReturnType<typeof radicesByRuns>;
}

/**
 * Each source joins the subsequence whose last value is nearest below it. When there is none, one of them must start a new run,
 * and that choice is searched, the highest last value first, for as many tries as are allowed.
 */
function partition(sources: number[], count: number, maxRuns: number, tries: number): number[] | undefined {
  const subsequences = new Array<number>(sources.length);
  let triesLeft = tries;
  function from(start: number, tops: number[], runs: number[]): boolean {
    for (let index = start; index < sources.length; index++) {
      const source = sources[index];
      let best = -1;
      for (let subsequence = 0; subsequence < count; subsequence++)
        if (tops[subsequence] < source && (best < 0 || tops[subsequence] > tops[best])) best = subsequence;
      if (best < 0) {
        const open = range(count)
          .filter((subsequence) => runs[subsequence] < maxRuns)
          .sort((one, other) => tops[other] - tops[one]);
        return open.some((subsequence, choice) => {
          subsequences[index] = subsequence;
          return (
            (choice === 0 || triesLeft-- > 0) &&
            from(index + 1, tops.with(subsequence, source), runs.with(subsequence, runs[subsequence] + 1))
          );
        });
      }
      subsequences[index] = best;
      tops[best] = source;
    }
    return true;
  }
  return from(0, new Array(count).fill(-1), new Array(count).fill(1)) ? subsequences : undefined;
}

function sortingSteps(moves: Move[], subsequences: number[], word: number, copies: number): Plan {
  const tops = new Map<number, { from: number; run: number }>();
  let bits = moves.map(({ from, to }, index) => {
    const top = tops.get(subsequences[index]) ?? { from: -1, run: 0 };
    const run = top.run + Number(from < top.from);
    tops.set(subsequences[index], { from, run });
    return { at: from, to, subsequence: subsequences[index], key: run };
  });
  bits.sort((one, other) => one.at - other.at);

  const steps = radicesFor(copies)[Math.max(...bits.map((bit) => bit.key)) + 1].radices.map((ways): Step => {
    const length = bits[bits.length - 1].at + 1;
    const sorted = bits.toSorted((one, other) => (one.key % ways) - (other.key % ways));
    bits = sorted.map((bit, at) => ({ ...bit, at, key: Math.floor(bit.key / ways) }));
    if (ways * length <= word)
      return { kind: 'copies', length, picks: sorted.map(({ at, key }) => at + (key % ways) * length) };
    const passes = sorted.map(({ at, key }, to) => ({ from: at, to, way: key % ways }));
    return plainTerms(
      'chain',
      range(ways).map((way) => passes.filter((move) => move.way === way)),
    );
  });
  const separated = range(MAX_SUBSEQUENCES).map((subsequence) =>
    bits.filter((bit) => bit.subsequence === subsequence).map(({ at, to }) => ({ from: at, to })),
  );
  return [...steps, plainTerms('chain', separated)];
}

function reversed({ from, to }: Move): Move {
  return { from: to, to: from };
}

/** The plans, by one subsequence and by several, that should cost at most `budget`. */
function forward(moves: Move[], word: number, copies: number, budget: number, tries: number): Plan[] {
  const inOrder = moves.toSorted((one, other) => one.to - other.to);
  const sources = inOrder.map((move) => move.from);
  return range(MAX_SUBSEQUENCES).flatMap((index) => {
    const count = index + 1;
    const left = budget - (count === 1 ? 0 : 3 * count - 1);
    const maxRuns = radicesFor(copies).findLastIndex(({ cost }) => cost <= left);
    const subsequences = maxRuns > 0 && partition(sources, count, maxRuns, tries);
    return subsequences ? [sortingSteps(inOrder, subsequences, word, copies)] : [];
  });
}

/** A plan for the inverse mapping runs backwards too, with `pext` and `pdep` changing places. */
export function bySorting(moves: Move[], word: number, budget: number, tries: number): Plan[] {
  const copies = Math.floor(word / (Math.max(...moves.map((move) => move.from)) + 1));
  const backwards = forward(moves.map(reversed), word, 1, budget, tries).filter((plan) =>
    plan.every((step) => step.kind === 'terms'),
  );
  const mirrored = (step: Step) =>
    plainTerms('chain', step.kind === 'terms' ? step.terms.map((term) => term.moves.map(reversed)) : []);
  return [
    ...forward(moves, word, copies, budget, tries),
    ...backwards.map((plan) => plan.map(mirrored).reverse()),
  ];
}
