import { NONE } from '../topology.ts';
import type { Side } from './halves.ts';

/** A request that must cross one half of a sub-network: a vertex of the constraint graph. */
export interface Demand {
  request: number;
  source: number;
  inputSwitch: number;
  /** The demand of another source that has the same output switch. */
  outputPartner: Demand | undefined;
  /** The halves that plain wires and faults leave open to it. There is at least one. */
  sides: Side[];
  /** The rest is filled in by `colourConstraints`. */
  component: number;
  /** 1 if it takes the other side from the first demand of its component. */
  parity: number;
  /** The demand from which its parity follows. */
  cause: Demand | undefined;
}

export interface Component {
  demands: Demand[];
  /** Whether both of its colourings are open. */
  isFree: boolean;
  /** The side of its first demand. */
  flip: number;
}

export function sideOf({ parity }: Demand, { flip }: Component): Side {
  return parity === flip ? 0 : 1;
}

/** The demands, and all those from which their parities follow. */
export function withCauses(demands: Demand[]): Set<Demand> {
  const all = new Set(demands);
  for (const { cause } of all) if (cause) all.add(cause);
  return all;
}

/** For each demand, those that must take the other side: the other source at its input switch, and at its output switch. */
function opponentFinder(demands: Demand[]): (demand: Demand) => Demand[] {
  const atInput = new Map<number, Demand[]>();
  for (const demand of demands) {
    const others = atInput.get(demand.inputSwitch);
    if (others) others.push(demand);
    else atInput.set(demand.inputSwitch, [demand]);
  }
  const firstVisits = new Map<number, Demand[]>();
  return (demand) => {
    // One demand of a source meets all its opponents. The others need meet only one, which keeps broadcast linear.
    const known = firstVisits.get(demand.source);
    const opponents =
      known?.slice(0, 1) ??
      (atInput.get(demand.inputSwitch) ?? []).filter(({ source }) => source !== demand.source);
    if (!known) firstVisits.set(demand.source, opponents);
    return demand.outputPartner ? [...opponents, demand.outputPartner] : opponents;
  };
}

/** Two-colours the constraint graph, or finds demands that contradict each other. */
export function colourConstraints(
  demands: Demand[],
): { components: Component[] } | { contradiction: Set<Demand> } {
  const opponentsOf = opponentFinder(demands);
  const components: Component[] = [];
  // A component starts at a demand whose side is fixed, if it has one. Then `withCauses` includes the reason for its sides.
  for (const start of [...demands.filter(({ sides }) => sides.length === 1), ...demands]) {
    if (start.component !== NONE) continue;
    const component = { demands: [start], isFree: start.sides.length === 2, flip: start.sides[0] };
    start.component = components.length;
    components.push(component);
    for (const demand of component.demands) {
      if (!demand.sides.includes(sideOf(demand, component))) return { contradiction: withCauses([demand]) };
      for (const opponent of opponentsOf(demand)) {
        if (opponent.component === NONE) {
          opponent.component = start.component;
          opponent.parity = demand.parity ^ 1;
          opponent.cause = demand;
          component.demands.push(opponent);
        }
        if (opponent.parity === demand.parity) return { contradiction: withCauses([demand, opponent]) };
      }
    }
  }
  return { components };
}
