import { mean, median, sum } from 'd3-array';
import type { Slot } from './layers.ts';

/** Where each slot stands across its layer, so that as many wires as possible run straight down. */

const [BETWEEN_PARTS, BESIDE_A_WIRE] = [14, 10];
const SWEEPS = 21;

/** Of one of a part's inputs, from its middle. */
export const pinOffset = (pin: number, pins: number, width: number) =>
  ((pin + 0.5) / pins - 0.5) * width * 0.9;

/** The rising sequence that is nearest to `wanted`, by pooling neighbours that are out of order. */
function nearestRising(wanted: number[]): number[] {
  const pools: number[][] = [];
  for (const value of wanted) {
    let pool = [value];
    while (pools.length > 0 && (mean(pools[pools.length - 1]) as number) > (mean(pool) as number))
      pool = [...(pools.pop() as number[]), ...pool];
    pools.push(pool);
  }
  return pools.flatMap((pool) => pool.map(() => mean(pool) as number));
}

/** It stays within `room` if its widest layer does. */
export function placeAcross(layers: Slot[][], widthOf: (slot: Slot) => number, room: number) {
  const pitch = (left: Slot, right: Slot) =>
    (widthOf(left) + widthOf(right)) / 2 + (left.isWire || right.isWire ? BESIDE_A_WIRE : BETWEEN_PARTS);
  const packed = layers.map((layer) =>
    layer.map(
      (_, place) =>
        widthOf(layer[0]) / 2 + sum(layer.slice(0, place), (left, at) => pitch(left, layer[at + 1])),
    ),
  );
  const lengths = layers.map(
    (layer, at) => (packed[at].at(-1) as number) + widthOf(layer.at(-1) as Slot) / 2,
  );
  const width = Math.max(room, ...lengths);
  const places = new Map<Slot, number>();
  const xOf = (slot: Slot) => places.get(slot) as number;
  for (const [at, layer] of layers.entries())
    for (const [place, slot] of layer.entries())
      places.set(slot, packed[at][place] + (width - lengths[at]) / 2);

  function offsetAt(lower: Slot, upper: Slot): number {
    const pin = lower.above.filter((other) => xOf(other) < xOf(upper)).length;
    return pinOffset(pin, lower.above.length, widthOf(lower));
  }
  function wanted(slot: Slot, isDownwards: boolean): number {
    const underSources = slot.above.map((upper) => xOf(upper) - offsetAt(slot, upper));
    const overTargets = slot.below.map((lower) => xOf(lower) + offsetAt(lower, slot));
    const [first, second] = isDownwards ? [underSources, overTargets] : [overTargets, underSources];
    // Where a feedback wire turns round, it keeps close to the parts.
    if (slot.isWire && first.length === 0)
      return (
        mean(
          layers[slot.layer].filter(({ isWire }) => !isWire),
          xOf,
        ) ?? xOf(slot)
      );
    return median(first) ?? median(second) ?? xOf(slot);
  }
  for (let pass = 0; pass < SWEEPS; pass++) {
    const isDownwards = pass % 2 === 0;
    for (const layer of isDownwards ? layers : layers.toReversed()) {
      const at = layer[0].layer;
      const shifts = nearestRising(layer.map((slot, place) => wanted(slot, isDownwards) - packed[at][place]));
      for (const [place, slot] of layer.entries())
        places.set(slot, packed[at][place] + Math.max(0, Math.min(width - lengths[at], shifts[place])));
    }
  }
  // A wire that passes a layer goes straight on wherever there is room for that.
  for (const layer of layers)
    for (const [place, slot] of layer.entries()) {
      if (!slot.isWire || slot.above.length !== 1) continue;
      const [left, right, x] = [layer[place - 1], layer[place + 1], xOf(slot.above[0])];
      const clears = (other: Slot, side: number) =>
        !other || side * (x - xOf(other)) >= widthOf(other) / 2 + 6;
      if (clears(left, 1) && clears(right, -1)) places.set(slot, x);
    }
  const leftmost = Math.min(...layers.map(([first]) => xOf(first) - widthOf(first) / 2));
  return (slot: Slot) => xOf(slot) - leftmost;
}
