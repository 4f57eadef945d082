import { least, max, range } from 'd3-array';
import type { Point } from '../../drawing/shapes.ts';
import { assignTracks, type ChannelSignal, spanOf } from './channels.ts';
import type { DiagramEdge } from './data.ts';
import type { Slot } from './layers.ts';
import { pinOffset, placeAcross } from './placing.ts';
import type { Placed } from './symbols.ts';

/** Layers become a schematic. A wire runs sideways only between layers, so it never crosses a part. */

export interface Spacing {
  /** The least room between two layers. */
  gap: number;
  /** How far a wire runs down from its part before it may turn. */
  stub: number;
}

const TRACK_PITCH = 6;
const ROOM_FOR_ARROW = 9;
const PIN_PITCH = 12;

/** Evenly spaced, but an input moves under its wire if that saves a bend. */
function pinsFor(arrivals: number[], { x, width, pinsAvoid }: Placed): number[] {
  const pins = arrivals.map((_, pin) => x + pinOffset(pin, arrivals.length, width));
  for (const [pin, arrival] of arrivals.entries()) {
    const isOnEdge = Math.abs(arrival - x) <= width / 2 - 8 && Math.abs(arrival - x) >= pinsAvoid;
    const [before = -Infinity, after = Infinity] = [pins[pin - 1], pins[pin + 1]];
    if (isOnEdge && arrival >= before + PIN_PITCH && arrival <= after - PIN_PITCH) pins[pin] = arrival;
  }
  return pins;
}

/** Sets the places of `parts`, and returns the corners of each edge's wire. */
export function routeLayers(
  layers: Slot[][],
  parts: Placed[],
  edges: DiagramEdge[],
  { gap, stub }: Spacing,
  room: number,
) {
  const widthOf = ({ isWire, node }: Slot) => (isWire ? 0 : parts[node].width);
  const xOf = placeAcross(layers, widthOf, room);
  const slots = layers.flat();
  const layerOf: number[] = [];
  for (const slot of slots.filter(({ isWire }) => !isWire)) {
    parts[slot.node].x = xOf(slot);
    layerOf[slot.node] = slot.layer;
  }
  function passingAt(layer: number, source: number): number | undefined {
    const slot = layers[layer]?.find(({ node, isWire }) => isWire && node === source);
    return slot && xOf(slot);
  }

  const pins = new Map<DiagramEdge, number>();
  const arrivalOf = ({ from, to }: DiagramEdge) =>
    passingAt(layerOf[to] - Number(layerOf[to] > layerOf[from]), from) ?? parts[from].x;
  for (const target of new Set(edges.map(({ to }) => to))) {
    const inputs = edges
      .filter(({ to }) => to === target)
      .sort((one, other) => arrivalOf(one) - arrivalOf(other));
    for (const [pin, x] of pinsFor(inputs.map(arrivalOf), parts[target]).entries()) pins.set(inputs[pin], x);
  }

  /** An output too moves along its part's edge, if that saves a bend. */
  function outputOf(source: number): number {
    const { x, outputRange } = parts[source];
    const below = layerOf[source] + 1;
    const ends = edges.filter(({ from, to }) => from === source && layerOf[to] === below);
    const places = [passingAt(below, source), ...ends.map((edge) => pins.get(edge))].filter(
      (own) => own !== undefined,
    );
    const nearest = least(places, (own: number) => Math.abs(own - x)) ?? x;
    return Math.abs(nearest - x) <= outputRange ? nearest : x;
  }

  // Channel n lies above layer n.
  const sources = [...new Set(edges.map(({ from }) => from))];
  const channels = range(layers.length + 1).map((channel) =>
    sources.flatMap((source): ChannelSignal | [] => {
      const ends = edges.filter(({ from, to }) => from === source && layerOf[to] === channel);
      const start = layerOf[source] === channel - 1 ? outputOf(source) : undefined;
      const uppers = [start, passingAt(channel - 1, source)].filter((x) => x !== undefined);
      const lowers = [passingAt(channel, source), ...ends.map((edge) => pins.get(edge))].filter(
        (x) => x !== undefined,
      );
      return uppers.length + lowers.length > 1 ? { source, uppers, lowers } : [];
    }),
  );
  let height = 0;
  const firstTracks = channels.map((signals, channel) => {
    const needed = stub + TRACK_PITCH * Math.max(0, assignTracks(signals) - 1) + ROOM_FOR_ARROW;
    const own = signals.length === 0 ? 0 : Math.max(gap, needed);
    const firstTrack = height + stub + (own - needed) / 2;
    const inLayer = (layers[channel] ?? []).filter(({ isWire }) => !isWire).map(({ node }) => parts[node]);
    const tallest = max(inLayer, (part) => part.height) ?? 0;
    for (const part of inLayer) part.y = height + own + tallest / 2;
    height += own + tallest;
    return firstTrack;
  });
  const yOf = (channel: number, { track = 0 }: ChannelSignal) => firstTracks[channel] + TRACK_PITCH * track;

  function cornersOf(edge: DiagramEdge): Point[] {
    const [source, target, pin] = [parts[edge.from], parts[edge.to], pins.get(edge) as number];
    const [first, last] = [layerOf[edge.from] + 1, layerOf[edge.to]];
    const step = last >= first ? 1 : -1;
    const corners = [{ x: outputOf(edge.from), y: source.y + source.height / 2 }];
    for (const channel of range(first, last + step, step)) {
      const signal = channels[channel].find((own) => own.source === edge.from) as ChannelSignal;
      if (signal.track === undefined) continue;
      const x = channel === last ? pin : (passingAt(channel - Number(step < 0), edge.from) as number);
      const y = yOf(channel, signal);
      corners.push({ x: corners[corners.length - 1].x, y }, { x, y });
    }
    return [...corners, { x: corners[corners.length - 1].x, y: target.y - target.height / 2 }];
  }
  // Three or four ways meet at a pin that lies inside the track, or that is shared by both layers.
  const junctions = channels.flatMap((signals, channel) =>
    signals.flatMap((signal) => {
      const [[left, right], places] = [spanOf(signal), [...signal.uppers, ...signal.lowers]];
      const isShared = (x: number) => places.filter((other) => Math.abs(other - x) < 0.5).length > 1;
      return places
        .filter((x) => signal.track !== undefined && ((x > left && x < right) || isShared(x)))
        .map((x) => ({ x, y: yOf(channel, signal), source: signal.source }));
    }),
  );
  return { width: max(slots, (slot) => xOf(slot) + widthOf(slot) / 2) ?? 0, height, cornersOf, junctions };
}
