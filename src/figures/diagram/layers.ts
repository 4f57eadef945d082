import { mean, range, sum } from 'd3-array';
import type { DiagramEdge } from './data.ts';

/** The first half of Sugiyama's method: parts are put in layers, and each layer in an order with few crossings. */

/** A place in a layer. It holds a part, or else a wire from that part on its way past the layer. */
export interface Slot {
  node: number;
  isWire: boolean;
  layer: number;
  /** The slots that it is wired to, in the layers next to its own. */
  above: Slot[];
  below: Slot[];
}

const SWEEPS = 8;

/** Each part after those that feed it. The edges that close a loop are the exceptions. */
function inSignalOrder(nodes: number[], edges: DiagramEdge[]): number[] {
  const [seen, finished] = [new Set<number>(), [] as number[]];
  function visit(node: number): void {
    if (seen.has(node)) return;
    seen.add(node);
    for (const { from, to } of edges) if (from === node) visit(to);
    finished.push(node);
  }
  const inputs = nodes.filter((node) => !edges.some(({ to }) => to === node));
  [...inputs, ...nodes].forEach(visit);
  return finished.reverse();
}

/** A loop is cut where it leaves its register, so that the register is drawn under the logic that feeds it. */
function withoutLoops(edges: DiagramEdge[], registers: number[]): DiagramEdge[] {
  function leadsTo(start: number, goal: number): boolean {
    const reached = new Set([start]);
    for (const node of reached) for (const { from, to } of edges) if (from === node) reached.add(to);
    return reached.has(goal);
  }
  return edges.filter(({ from, to }) => !(registers.includes(from) && leadsTo(to, from)));
}

function layerNumbers(nodes: number[], edges: DiagramEdge[], registers: number[]): number[] {
  const order = inSignalOrder(nodes, edges);
  const forward = edges.filter(({ from, to }) => order.indexOf(from) < order.indexOf(to));
  const sourcesOf = (node: number) => forward.filter(({ to }) => to === node).map(({ from }) => from);
  const targetsOf = (node: number) => forward.filter(({ from }) => from === node).map(({ to }) => to);
  const layers: number[] = [];
  const stages: number[] = [];
  for (const node of order) {
    layers[node] = Math.max(0, ...sourcesOf(node).map((from) => layers[from] + 1));
    stages[node] = Math.max(
      0,
      ...sourcesOf(node).map((from) => stages[from] + Number(registers.includes(from))),
    );
  }
  const lineOf = (register: number) =>
    Math.max(
      ...registers.filter((other) => stages[other] === stages[register]).map((other) => layers[other]),
    );
  // A part moves down to what it feeds, unless that lengthens more wires than it shortens.
  // The registers that end one pipeline stage stay in line.
  for (const node of order.toReversed()) {
    const targets = targetsOf(node);
    const lowest = registers.includes(node) ? lineOf(node) : Infinity;
    if (targets.length > 0 && targets.length >= sourcesOf(node).length)
      layers[node] = Math.min(lowest, ...targets.map((to) => layers[to] - 1));
  }
  return layers;
}

/** All the edges from one part share one wire through each layer that they pass. */
function slotsFor(nodes: number[], edges: DiagramEdge[], numbers: number[]): Slot[][] {
  const layers = range(Math.max(0, ...nodes.map((node) => numbers[node] + 1))).map((): Slot[] => []);
  function slotAt(layer: number, node: number, isWire: boolean): Slot {
    const known = layers[layer].find((slot) => slot.node === node && slot.isWire === isWire);
    if (known) return known;
    const slot = { node, isWire, layer, above: [], below: [] };
    layers[layer].push(slot);
    return slot;
  }
  for (const node of nodes) slotAt(numbers[node], node, false);
  for (const { from, to } of edges) {
    const [start, end] = [numbers[from], numbers[to]];
    const isFeedback = end <= start;
    const passed = isFeedback ? range(end, start + 1) : range(start + 1, end);
    const wire = passed.map((layer) => slotAt(layer, from, true));
    const chain = isFeedback ? wire : [slotAt(start, from, false), ...wire, slotAt(end, to, false)];
    for (const [index, lower] of chain.slice(1).entries()) {
      if (lower.above.includes(chain[index])) continue;
      lower.above.push(chain[index]);
      chain[index].below.push(lower);
    }
  }
  return layers;
}

/** The crossings among the wires of two slots of a layer, if they stand in this order. */
function crossingsOf(left: Slot, right: Slot, layers: Slot[][]): number {
  const placeOf = (slot: Slot) => layers[slot.layer].indexOf(slot);
  return sum(['above', 'below'] as const, (side) =>
    sum(left[side], (one) => right[side].filter((other) => placeOf(other) < placeOf(one)).length),
  );
}

function allCrossings(layers: Slot[][]): number {
  return sum(layers, (layer) =>
    sum(layer, (left, place) => sum(layer.slice(place + 1), (right) => crossingsOf(left, right, layers))),
  );
}

function sweep(layers: Slot[][], side: 'above' | 'below'): void {
  for (const layer of side === 'above' ? layers : layers.toReversed()) {
    const centres = new Map(
      layer.map((slot, place) => [slot, mean(slot[side], (own) => layers[own.layer].indexOf(own)) ?? place]),
    );
    layer.sort((one, other) => (centres.get(one) as number) - (centres.get(other) as number));
  }
  for (const layer of [...layers, ...layers])
    for (let place = 1; place < layer.length; place++) {
      const [left, right] = [layer[place - 1], layer[place]];
      if (crossingsOf(right, left, layers) < crossingsOf(left, right, layers))
        layer.splice(place - 1, 2, right, left);
    }
}

/** From the top down, each from the left. */
export function layersOf(nodes: number[], edges: DiagramEdge[], registers: number[]): Slot[][] {
  const layers = slotsFor(nodes, edges, layerNumbers(nodes, withoutLoops(edges, registers), registers));
  const snapshot = () => ({ crossings: allCrossings(layers), layers: layers.map((layer) => [...layer]) });
  let best = snapshot();
  for (let pass = 0; pass < SWEEPS && best.crossings > 0; pass++) {
    sweep(layers, pass % 2 === 0 ? 'above' : 'below');
    const tried = snapshot();
    if (tried.crossings < best.crossings) best = tried;
  }
  return best.layers;
}
