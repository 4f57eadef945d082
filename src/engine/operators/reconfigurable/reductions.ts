import { range } from '../../bits/word.ts';
import { LOW } from '../../circuits/circuit.ts';
import { type Adder, lastTwo, reduceRows } from '../../circuits/counters.ts';
import { byRow, type RowTerm } from './matrices.ts';
import { inColumns, type PartialProducts, type Term } from './partialProducts.ts';

/** Four ways to bring the partial products down to two bits in each column. */

export const STRATEGIES = {
  linear: 'Linear',
  wallace: 'Wallace',
  dadda: 'Dadda',
  'reduced-area': 'Reduced Area',
};
export type Strategy = keyof typeof STRATEGIES;

/** The tallest column that each number of stages can bring down: 2, 3, 4, 6, 9 and so on, as far as below `height`. */
export function limitsBelow(height: number): number[] {
  const limits = [];
  for (let limit = 2; limit < height; limit = Math.floor(1.5 * limit)) limits.push(limit);
  return limits;
}

/** Dadda adds as late as the stage's target allows. Reduced Area adds as early as it can. `group` is for a block of its own. */
export function reduceColumns(
  partials: PartialProducts,
  terms: readonly Term[],
  isEager = false,
  group?: number,
): Term[] {
  let columns = inColumns(terms, partials.width);
  const before = partials.stageOf(terms);
  const targets = limitsBelow(Math.max(...columns.map(({ length }) => length))).reverse();
  for (const [index, target] of targets.entries()) {
    const next = range(partials.width + 1).map((): Term[] => []);
    const lowestPair = columns.findIndex(({ length }) => length === 2);
    partials.builder.block(`Stage ${index + 1}`, () => {
      for (const [column, waiting] of columns.entries()) {
        const excess = () => waiting.length + next[column].length - target;
        const count = (bits: number) => {
          const { sum, carry } = partials.add(
            waiting.splice(0, bits).map(({ net }) => net),
            column,
            { stage: before + index + 1, group },
          );
          next[column].push({ net: sum, column });
          next[column + 1].push({ net: carry, column: column + 1 });
        };
        while (waiting.length >= 3 && (isEager || excess() >= 2)) count(3);
        if (waiting.length >= 2 && (excess() > 0 || (isEager && column === lowestPair))) count(2);
        next[column].unshift(...waiting);
      }
    });
    columns = next.slice(0, -1);
  }
  return columns.flat();
}

export function reduceBy(strategy: Strategy, partials: PartialProducts, terms: readonly RowTerm[]): Term[] {
  if (strategy === 'dadda' || strategy === 'reduced-area')
    return reduceColumns(partials, terms, strategy === 'reduced-area');
  const adderAt =
    (stage: number): Adder =>
    (x, y, z, column) =>
      partials.add([x, y, z], column, { stage });
  const levels = reduceRows(partials.builder, byRow(terms, partials.width), undefined, {
    atOnce: strategy === 'linear' ? 1 : Infinity,
    adderAt,
  });
  return lastTwo(levels).flatMap((row) =>
    row.map((net, column) => ({ net, column })).filter(({ net }) => net !== LOW),
  );
}
