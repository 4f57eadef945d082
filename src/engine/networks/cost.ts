import type { Topology } from './topology.ts';

export interface Cost {
  /** Plain wires do not count. */
  switches: number;
  /** A switch has one for each pair of an input and an output. */
  crosspoints: number;
  /** The most switches on any path. */
  depth: number;
}

export function costOf({ width, links, stages }: Topology): Cost {
  const cost = { switches: 0, crosspoints: 0, depth: 0 };
  let depths = new Int32Array(width);
  stages.forEach(({ switches }, stage) => {
    const after = new Int32Array(links[stage + 1]);
    for (const { inputs, outputs, isWire } of switches) {
      if (isWire) {
        for (const [rank, link] of outputs.entries()) after[link] = depths[inputs[rank]];
        continue;
      }
      const depth = 1 + inputs.reduce((deepest, link) => Math.max(deepest, depths[link]), 0);
      for (const link of outputs) after[link] = depth;
      cost.switches++;
      cost.crosspoints += inputs.length * outputs.length;
      cost.depth = Math.max(cost.depth, depth);
    }
    depths = after;
  });
  return cost;
}
