import type { Path, Request, Topology } from '../topology.ts';
import { type BrokenLinks, hasFaults } from './faults.ts';
import { PassInUse } from './freePaths.ts';
import {
  canTake,
  endsOf,
  followInside,
  innerLink,
  type Level,
  levelsOf,
  SIDES,
  type Side,
  switchOn,
  takeSide,
} from './halves.ts';
import type { Budget } from './plan.ts';
import { type Component, colourConstraints, type Demand, sideOf, withCauses } from './sideConstraints.ts';

/** Requests that cannot share a pass. If the budget is spent, the list means nothing. */
type Culprits = number[];

/** What the search has learnt about one component's choice of colouring. */
interface Trial {
  /** The earlier components whose choices made the other colouring fail. */
  blamed: Set<number>;
  /** The demands in that failure. */
  demands: Set<Demand>;
}

/**
 * Conflict-directed backjumping (Prosser, 1993): changes the last choice that had a part in a failure. If no such choice
 * is left, it returns the demands that together have no solution.
 */
function backjump(
  components: Component[],
  trials: (Trial | undefined)[],
  failed: Demand[],
): Set<Demand> | undefined {
  const demands = withCauses(failed);
  const blamed = new Set(failed.map(({ component }) => component));
  for (let index = components.length - 1; index >= 0; index--) {
    const earlier = trials[index];
    trials[index] = undefined;
    if (!blamed.delete(index) || !components[index].isFree) continue;
    if (!earlier) {
      trials[index] = { blamed, demands };
      components[index].flip ^= 1;
      return undefined;
    }
    for (const component of earlier.blamed) blamed.add(component);
    for (const demand of earlier.demands) demands.add(demand);
  }
  return demands;
}

/**
 * Looks for one pass through a network of the Beneš family. Broadcast and faults can make a colouring of the constraint
 * graph fail inside a half, so unlike the looping algorithm it may have to go back and choose another.
 */
export class OnePassSearch {
  /** After a search that succeeds, the paths of its requests. */
  readonly paths: Path[];
  private readonly levels: Level[];
  private readonly emptyPass: PassInUse | undefined;
  private readonly preferred: readonly (Path | undefined)[];

  constructor(
    topology: Topology,
    requests: readonly Request[],
    broken: BrokenLinks,
    preferred: readonly (Path | undefined)[],
  ) {
    this.paths = requests.map((request) => endsOf(topology, request));
    this.levels = levelsOf(topology);
    this.emptyPass = hasFaults(broken) ? new PassInUse(topology, broken) : undefined;
    this.preferred = preferred;
  }

  /** Routes `members`, which have reached one sub-network of level `depth`. It returns nothing if it succeeds. */
  solve(members: number[], budget: Budget, depth = 0): Culprits | undefined {
    if (depth === this.levels.length || members.length === 0) return undefined;
    if (!budget.spend(members.length)) return [];
    const level = this.levels[depth];
    const { demands, followers } = this.demandsOf(members, depth);
    const coloured = colourConstraints(demands);
    if ('contradiction' in coloured) return [...coloured.contradiction].map(({ request }) => request);

    const { components } = coloured;
    this.chooseColourings(components, level);
    const trials: (Trial | undefined)[] = [];
    for (;;) {
      const failed = this.solveHalves(demands, components, budget, depth);
      if (!failed) break;
      if (!budget.spend(demands.length / 4)) return [];
      const hopeless = backjump(components, trials, failed);
      if (hopeless) return [...hopeless].map(({ request }) => request);
    }
    for (const [follower, leader] of followers) followInside(level, this.paths[follower], this.paths[leader]);
    return undefined;
  }

  /** Two requests of one source for one output switch lose nothing by travelling together, so one follows the other. */
  private demandsOf(members: number[], depth: number) {
    const level = this.levels[depth];
    const demands: Demand[] = [];
    const followers: [follower: number, leader: number][] = [];
    const atOutput = new Map<number, Demand>();
    for (const request of members) {
      const path = this.paths[request];
      const outputSwitch = switchOn(level.output, path);
      const outputPartner = atOutput.get(outputSwitch);
      if (outputPartner?.source === path[0]) {
        followers.push([request, outputPartner.request]);
        continue;
      }
      const sides = SIDES.filter(
        (side) => this.emptyPass?.completeBy(path, depth, side) ?? canTake(level, path, side),
      );
      const inputSwitch = switchOn(level.input, path);
      const demand: Demand = {
        request,
        source: path[0],
        inputSwitch,
        outputPartner,
        sides,
        component: -1,
        parity: 0,
        cause: undefined,
      };
      if (outputPartner) outputPartner.outputPartner = demand;
      atOutput.set(outputSwitch, demand);
      demands.push(demand);
    }
    return { demands, followers };
  }

  /** The first choice keeps the most preferred paths. After that it takes the fewest new links, and evens out the halves. */
  private chooseColourings(components: Component[], level: Level): void {
    const sourcesIn = SIDES.map(() => new Set<number>());
    const loads = [0, 0];
    const merit = ({ request, source }: Demand, side: Side) => {
      const isKept =
        this.preferred[request]?.[level.input.inner] === innerLink(level.input, this.paths[request], side);
      return (
        4 * Number(isKept) + 2 * Number(sourcesIn[side].has(source)) + Number(loads[side] < loads[1 - side])
      );
    };
    for (const component of components) {
      let gain = 0;
      for (const demand of component.demands)
        gain += (merit(demand, 1) - merit(demand, 0)) * (demand.parity === 0 ? 1 : -1);
      if (component.isFree) component.flip = gain > 0 ? 1 : 0;
      for (const demand of component.demands) {
        const side = sideOf(demand, component);
        sourcesIn[side].add(demand.source);
        loads[side]++;
      }
    }
  }

  /** Returns the demands that one half cannot carry together, if there are any. */
  private solveHalves(
    demands: Demand[],
    components: Component[],
    budget: Budget,
    depth: number,
  ): Demand[] | undefined {
    for (const side of SIDES) {
      const half = demands.filter((demand) => sideOf(demand, components[demand.component]) === side);
      const members = half.map(({ request }) => request);
      for (const request of members) takeSide(this.levels[depth], this.paths[request], side);
      const culprits = this.solve(members, budget, depth + 1);
      if (!culprits) continue;
      const isCulprit = new Set(culprits);
      return half.filter(({ request }) => isCulprit.has(request));
    }
    return undefined;
  }
}
