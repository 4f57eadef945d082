import { falling } from '../options.ts';
import type { Topology, TopologyStage } from '../topology.ts';
import { stageOfShape, topologyOfStages } from './binary.ts';

/** Neighbouring blocks are sorted in opposite directions, so that together they are a bitonic sequence. */
export function isAscending(link: number, blockSize: number): boolean {
  return (link & blockSize) === 0;
}

/** Batcher (1968): it merges blocks of 2, then of 4, and so on. */
export function bitonicTopology(width: number): Topology {
  const stages: TopologyStage[] = [];
  for (let blockSize = 2; blockSize <= width; blockSize *= 2) {
    for (const shape of falling('exchange', blockSize)) {
      const stage = stageOfShape(shape, width);
      for (const box of stage.switches) box.larger = isAscending(box.inputs[0], blockSize) ? 1 : 0;
      stages.push(stage);
    }
  }
  return topologyOfStages(width, stages);
}
