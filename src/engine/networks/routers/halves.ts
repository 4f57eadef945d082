import { range } from '../../bits/word.ts';
import { linkTables, perTopology } from '../links.ts';
import { NONE, type Path, type Request, type Switch, type Topology } from '../topology.ts';

/** 0 is the upper half of a sub-network. */
export type Side = 0 | 1;
export const SIDES: readonly Side[] = [0, 1];

export const otherSide = (side: Side): Side => (side === 0 ? 1 : 0);

/** One outer stage of all the sub-networks of a level, as it is seen from outside them. */
export interface OuterStage {
  stage: number;
  /** The boundaries on its outer and inner sides. */
  outer: number;
  inner: number;
  /** For each outer link, its switch. */
  switchOf: Int32Array;
  /** At `2 * link + side`: the inner link that joins an outer link to that half, or `NONE`. */
  towards: Int32Array;
}

export interface Level {
  input: OuterStage;
  output: OuterStage;
}

function linksTowardsHalves(switches: Switch[], width: number, isInput: boolean): Int32Array {
  const towards = new Int32Array(2 * width).fill(NONE);
  for (const { inputs, outputs, isWire } of switches) {
    const [outer, inner] = isInput ? [inputs, outputs] : [outputs, inputs];
    outer.forEach((link, rank) => {
      // A single wire belongs to the lower half, which is the larger.
      if (outer.length === 1) towards[2 * link + 1] = inner[0];
      else if (isWire) towards[2 * link + rank] = inner[rank];
      else for (const side of SIDES) towards[2 * link + side] = inner[side];
    });
  }
  return towards;
}

/** In the Beneš family, a path is a choice of side at each level, which fixes its links from both ends inwards. */
export const levelsOf = perTopology((topology): Level[] => {
  const { width, stages } = topology;
  const { entered, left } = linkTables(topology);
  return range(Math.floor(stages.length / 2)).map((first) => {
    const last = stages.length - 1 - first;
    const fromInputs = linksTowardsHalves(stages[first].switches, width, true);
    const fromOutputs = linksTowardsHalves(stages[last].switches, width, false);
    return {
      input: { stage: first, outer: first, inner: first + 1, switchOf: entered[first], towards: fromInputs },
      output: { stage: last, outer: last + 1, inner: last, switchOf: left[last], towards: fromOutputs },
    };
  });
});

/** A path of which only the two ends are known. */
export function endsOf({ links }: Topology, [source, destination]: Request): Path {
  const path = new Array<number>(links.length).fill(NONE);
  path[0] = source;
  path[links.length - 1] = destination;
  return path;
}

export function innerLink({ outer, towards }: OuterStage, path: Path, side: Side): number {
  return towards[2 * path[outer] + side];
}

export function switchOn({ outer, switchOf }: OuterStage, path: Path): number {
  return switchOf[path[outer]];
}

/** False where a plain wire leads the path to the other half. */
export function canTake({ input, output }: Level, path: Path, side: Side): boolean {
  return innerLink(input, path, side) !== NONE && innerLink(output, path, side) !== NONE;
}

export function takeSide({ input, output }: Level, path: Path, side: Side): void {
  path[input.inner] = innerLink(input, path, side);
  path[output.inner] = innerLink(output, path, side);
}

/** Makes `path` cross the level's half by the same links as `other`. */
export function followInside({ input, output }: Level, path: Path, other: Path): void {
  for (let boundary = input.inner; boundary <= output.inner; boundary++) path[boundary] = other[boundary];
}
