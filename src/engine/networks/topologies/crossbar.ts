import { range } from '../../bits/word.ts';
import type { Topology } from '../topology.ts';
import { topologyOfStages } from './binary.ts';

export function crossbarTopology(width: number): Topology {
  return topologyOfStages(width, [{ switches: [{ inputs: range(width), outputs: range(width) }] }]);
}
