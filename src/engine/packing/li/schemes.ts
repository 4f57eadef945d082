import { range } from '../../bits/word.ts';
import type { Variable } from './interference.ts';

export type Scheme = 'base' | 'static' | 'speculative';

/** Which spilled variables lodge in the upper half of which register. */
export interface Lodging {
  scheme: Scheme;
  hosts: Map<Variable, number>;
  /** Each choice, in the order in which it was made. */
  choices: { variable: Variable; priority: number; host?: number }[];
  isNarrow: (variable: Variable) => boolean;
}

export interface Terms {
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
  const times = shared.reduce((sum, own) => sum + own.times, 0);
  return times === 0 ? 1 : shared.reduce((sum, own) => sum + own.narrow, 0) / times;
}

export function lodge(
  variables: Variable[],
  scheme: Scheme,
  { registers, cost, declaredNarrow }: Terms,
): Lodging {
  const isNarrow = ({ name, isAlwaysNarrow }: Variable) => isAlwaysNarrow || declaredNarrow.includes(name);
  const lodging: Lodging = { scheme, hosts: new Map(), choices: [], isNarrow };
  const freeFor = ({ neighbours }: Variable) =>
    range(registers).filter(
      (register) => ![...neighbours].some((other) => lodging.hosts.get(other) === register),
    );

  function offerFor(variable: Variable): Lodging['choices'][number] {
    if (scheme === 'static') {
      const host = freeFor(variable).find((register) =>
        [...variable.neighbours].every((other) => other.colour !== register || isNarrow(other)),
      );
      return { variable, host, priority: referencesOf(variable) * (cost - 1) };
    }
    const [host] = freeFor(variable).sort(
      (one, other) => coexistence(variable, other) - coexistence(variable, one),
    ) as (number | undefined)[];
    const priority =
      variable.reads * cost * (host === undefined ? 0 : coexistence(variable, host)) - referencesOf(variable);
    return { variable, host: priority > 0 ? host : undefined, priority };
  }

  let waiting =
    scheme === 'base'
      ? []
      : variables.filter(
          (variable) => variable.colour === undefined && (scheme === 'speculative' || isNarrow(variable)),
        );
  while (waiting.length > 0) {
    const best = waiting.map(offerFor).reduce((top, offer) => (offer.priority > top.priority ? offer : top));
    lodging.choices.push(best);
    if (best.host !== undefined) lodging.hosts.set(best.variable, best.host);
    waiting = waiting.filter((variable) => variable !== best.variable);
  }
  return lodging;
}
