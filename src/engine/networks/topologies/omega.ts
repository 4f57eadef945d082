import { range } from '../../bits/word.ts';
import { NETWORKS } from '../networks.ts';
import type { Topology } from '../topology.ts';
import { binaryTopology, topologyOfStages } from './binary.ts';

/** A k-way shuffle rotates a link's base-k digits left by one, and a switch then replaces the lowest digit. */
export function omegaTopology(width: number, radix: number, firstShuffle: boolean): Topology {
  if (radix === 2) {
    const shapes = NETWORKS.omega.shapes(width);
    return binaryTopology(firstShuffle ? shapes : shapes.with(0, { wiring: 'exchange', distance: 1 }), width);
  }
  const digits = Math.round(Math.log(width) / Math.log(radix));
  const count = width / radix;
  const stages = range(digits).map((stage) => {
    const switches = range(count).map((index) => {
      const outputs = range(radix).map((port) => index * radix + port);
      const isShuffled = firstShuffle || stage > 0;
      return { inputs: isShuffled ? range(radix).map((port) => port * count + index) : outputs, outputs };
    });
    const tagDigit = digits - 1 - stage;
    return { switches, tagDigit, sourceDigit: firstShuffle ? tagDigit : (tagDigit + 1) % digits };
  });
  return topologyOfStages(width, stages);
}
