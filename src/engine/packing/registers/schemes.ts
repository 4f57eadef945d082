import { greatest, maxIndex, sum } from 'd3-array';
import { range } from '../../bits/word.ts';
import type { Variable } from './interference.ts';

export type Scheme = 'base' | 'static' | 'speculative';

/** Which spilled variables are kept in the upper half of which register. */
export interface Placement {
  scheme: Scheme;
  upperHalves: Map<Variable, number>;
  /** Each choice, in the order in which it was made. */
  choices: { variable: Variable; priority: number; upperHalfOf?: number }[];
  isNarrow: (variable: Variable) => boolean;
}

export interface AllocationOptions {
  registers: number;
  /** Cycles for a memory access. */
  cost: number;
  declaredNarrow: readonly string[];
}

const referencesOf = ({ reads, writes }: Variable) => reads + writes;

/** The share of their shared definitions at which a variable and the holders of a register were both narrow. */
function coexistence(variable: Variable, register: number): number {
  const shared = [...variable.together]
    .filter(([{ colour }]) => colour === register)
    .map(([, counts]) => counts);
  const times = sum(shared, (own) => own.times);
  return times === 0 ? 1 : sum(shared, (own) => own.narrow) / times;
}

export function placeSpilled(
  variables: Variable[],
  scheme: Scheme,
  { registers, cost, declaredNarrow }: AllocationOptions,
): Placement {
  const isNarrow = ({ name, isAlwaysNarrow }: Variable) => isAlwaysNarrow || declaredNarrow.includes(name);
  const placement: Placement = { scheme, upperHalves: new Map(), choices: [], isNarrow };
  const freeFor = ({ together }: Variable) =>
    range(registers).filter(
      (register) => ![...together.keys()].some((other) => placement.upperHalves.get(other) === register),
    );

  function choiceFor(variable: Variable): Placement['choices'][number] {
    if (scheme === 'static') {
      const upperHalfOf = freeFor(variable).find((register) =>
        [...variable.together.keys()].every((other) => other.colour !== register || isNarrow(other)),
      );
      return { variable, upperHalfOf, priority: referencesOf(variable) * (cost - 1) };
    }
    const upperHalfOf = greatest(freeFor(variable), (register) => coexistence(variable, register));
    const priority =
      variable.reads * cost * (upperHalfOf === undefined ? 0 : coexistence(variable, upperHalfOf)) -
      referencesOf(variable);
    return { variable, upperHalfOf: priority > 0 ? upperHalfOf : undefined, priority };
  }

  let waiting =
    scheme === 'base'
      ? []
      : variables.filter(
          (variable) => variable.colour === undefined && (scheme === 'speculative' || isNarrow(variable)),
        );
  while (waiting.length > 0) {
    const choices = waiting.map(choiceFor);
    const best = choices[maxIndex(choices, ({ priority }) => priority)];
    placement.choices.push(best);
    if (best.upperHalfOf !== undefined) placement.upperHalves.set(best.variable, best.upperHalfOf);
    waiting = waiting.filter((variable) => variable !== best.variable);
  }
  return placement;
}
