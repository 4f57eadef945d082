import { linkTables, perTopology } from '../links.ts';
import {
  NONE,
  type Path,
  type Request,
  type Switch,
  type SwitchPlace,
  type SwitchState,
  type Topology,
} from '../topology.ts';
import { reachedFromLinks } from './cutOffPairs.ts';
import { brokenLinks } from './faults.ts';

/** For each state, the input that feeds the upper output and the one that feeds the lower. */
const FEEDERS = { straight: [0, 1], cross: [1, 0], upper: [0, 0], lower: [1, 1] };

const destinationsReached = perTopology((topology) => reachedFromLinks(topology, brokenLinks(topology, [])));

/** What the switches that are set so far say about the paths. A switch that is not set could still join any of its links. */
export class HandSetting {
  readonly topology: Topology;
  private readonly states: readonly (readonly SwitchState[])[];
  private readonly tables: ReturnType<typeof linkTables>;
  /** For each stage and each link after it, the link that feeds it, or `NONE` if its switch is not set. */
  private readonly feeders: Int32Array[];
  /** For each boundary and link, a bit for each destination that the wiring leads to. */
  private readonly reached: bigint[][];

  constructor(topology: Topology, states: readonly (readonly SwitchState[])[]) {
    this.topology = topology;
    this.states = states;
    this.tables = linkTables(topology);
    this.reached = destinationsReached(topology);
    this.feeders = topology.stages.map(({ switches }, stage) => {
      const feeders = new Int32Array(topology.width).fill(NONE);
      switches.forEach(({ inputs, outputs, isWire }, index) => {
        const state = isWire ? 'straight' : this.stateAt({ stage, index });
        if (state === 'idle') return;
        for (const [rank, link] of outputs.entries()) feeders[link] = inputs[FEEDERS[state][rank]];
      });
      return feeders;
    });
  }

  switchAt({ stage, index }: SwitchPlace): Switch {
    return this.topology.stages[stage].switches[index];
  }

  /** Plain wires are not set by anyone, so they are never to blame. */
  isSet(place: SwitchPlace): boolean {
    return !this.switchAt(place).isWire && this.stateAt(place) !== 'idle';
  }

  entered(stage: number, link: number): SwitchPlace {
    return { stage, index: this.tables.entered[stage][link] };
  }

  left(stage: number, link: number): SwitchPlace {
    return { stage, index: this.tables.left[stage][link] };
  }

  feeder(stage: number, link: number): number {
    return this.feeders[stage][link];
  }

  canJoin(stage: number, from: number, to: number): boolean {
    return this.feeders[stage][to] === NONE || this.feeders[stage][to] === from;
  }

  /** The links that a message on `link` goes on to, or could go on to. */
  exits(stage: number, link: number): number[] {
    return this.outputsAfter(stage, link).filter((to) => this.canJoin(stage, link, to));
  }

  /**
   * For each boundary, the links that a message could still get to, and from which the wiring leads to its destination.
   * The list stops short if the switches let it go no further.
   */
  linksAhead([source, destination]: Request): number[][] {
    const bit = 1n << BigInt(destination);
    const ahead = [[source]];
    for (const stage of this.topology.stages.keys()) {
      const next = new Set<number>();
      for (const from of ahead[stage]) {
        for (const to of this.outputsAfter(stage, from)) {
          if (this.canJoin(stage, from, to) && this.reached[stage + 1][to] & bit) next.add(to);
        }
      }
      if (next.size === 0) break;
      ahead.push([...next]);
    }
    return ahead;
  }

  /** Of the links ahead of a message that can still arrive, those that are on a whole path. */
  linksOnPaths(ahead: number[][]): number[][] {
    const open = [...ahead];
    for (let stage = ahead.length - 2; stage >= 0; stage--) {
      const after = new Set(open[stage + 1]);
      open[stage] = ahead[stage].filter((from) =>
        this.outputsAfter(stage, from).some((to) => after.has(to) && this.canJoin(stage, from, to)),
      );
    }
    return open;
  }

  /** From the source, as far as set switches lead. At a broadcast it follows the one copy that is among `useful`, if only one is. */
  forwards(source: number, useful: number[][]): Path {
    const path = this.topology.links.map(() => NONE).with(0, source);
    for (const stage of this.topology.stages.keys()) {
      const fed = this.outputsAfter(stage, path[stage]).filter(
        (to) => this.feeders[stage][to] === path[stage],
      );
      const followed = fed.length > 1 ? fed.filter((to) => useful[stage + 1]?.includes(to)) : fed;
      if (followed.length !== 1) break;
      path[stage + 1] = followed[0];
    }
    return path;
  }

  /** From the destination, as far as set switches lead. */
  backwards(destination: number): Path {
    const path = this.topology.links.map(() => NONE).with(-1, destination);
    for (let stage = path.length - 2; stage >= 0 && path[stage + 1] !== NONE; stage--) {
      path[stage] = this.feeders[stage][path[stage + 1]];
    }
    return path;
  }

  private outputsAfter(stage: number, link: number): number[] {
    return this.topology.stages[stage].switches[this.tables.entered[stage][link]].outputs;
  }

  private stateAt({ stage, index }: SwitchPlace): SwitchState {
    return this.states[stage]?.[index] ?? 'idle';
  }
}
