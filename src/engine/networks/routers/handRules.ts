import { least } from 'd3-array';
import { NONE, type Path, type Request, type SwitchPlace, type Topology } from '../topology.ts';
import { endsOf, innerLink, levelsOf, SIDES, type Side, takeSide } from './halves.ts';
import type { HandSetting } from './handSetting.ts';

/**
 * A rule that the set switches break, however the others are set. Three rules are about one message, which is all of `requests`.
 *
 * - `unreachable`: the switch at `place` turns it away from its destination. `link` is the output, of stage `stage`, that it is
 *   sent to. With `isFromOutput`, the switch was reached from the destination's end, and `link` is the output that the message
 *   needs, which is fed from where its source cannot come.
 * - `overwritten`: the switch at `place` broadcasts its other input. `link` is the input, before stage `stage`, that is dropped.
 * - `two-halves`: in `subnetwork`, its input switch sends it to half `side`, and its output switch takes it from the other.
 *   `places` has those of the two that are set (the other may be plain wires), and `place` is the last of them.
 *
 * Two rules are about two messages of different sources, which both need output `link` of stage `stage`.
 *
 * - `same-half`: both are bound to half `side` of `subnetwork`, and share its switch `shared`. That is an input switch if `stage`
 *   is the sub-network's first, and otherwise an output switch. `places` has their set switches at its other end, or if there is
 *   none, the nearest set switch.
 * - `same-link`: the same in a network without sub-networks, where they first meet in the switch `shared`. It is told once a
 *   switch on the way of either is set, and `place` is the nearest such switch.
 */
export interface HandFault {
  rule: 'unreachable' | 'same-half' | 'two-halves' | 'same-link' | 'overwritten';
  requests: number[];
  /** A set switch to blame. */
  place: SwitchPlace;
  /** Every set switch to blame, `place` too. */
  places: SwitchPlace[];
  /** An index into the topology's sub-networks. */
  subnetwork?: number;
  side?: Side;
  stage?: number;
  link?: number;
  shared?: SwitchPlace;
  isFromOutput?: boolean;
}

function subnetworkAt({ subnetworks = [] }: Topology, { stage, index }: SwitchPlace): number {
  return subnetworks.findIndex(
    ({ first, last, switches }) =>
      (stage === first || stage === last) && switches[stage - first].includes(index),
  );
}

/** Goes inwards for as long as the outer switches leave the message one half. */
export function findTwoHalves(setting: HandSetting, request: number, ends: Request): HandFault | undefined {
  const { topology } = setting;
  const path = endsOf(topology, ends);
  for (const level of topology.subnetworks ? levelsOf(topology) : []) {
    const { input, output } = level;
    const sent = SIDES.filter((side) =>
      setting.exits(input.stage, path[input.outer]).includes(innerLink(input, path, side)),
    );
    const taken = SIDES.filter((side) => {
      const link = innerLink(output, path, side);
      return link !== NONE && setting.canJoin(output.stage, link, path[output.outer]);
    });
    const open = sent.filter((side) => taken.includes(side));
    if (sent.length === 0 || open.length === 2) break;
    if (open.length === 1) {
      takeSide(level, path, open[0]);
      continue;
    }
    const outerSwitches = [
      setting.entered(input.stage, path[input.outer]),
      setting.left(output.stage, path[output.outer]),
    ];
    const places = outerSwitches.filter((place) => setting.isSet(place));
    const subnetwork = subnetworkAt(topology, outerSwitches[0]);
    // The two middle switches of a Beneš network of 2 lg n stages have no halves between them.
    if (topology.subnetworks?.[subnetwork].size === 2) break;
    return {
      rule: 'two-halves',
      requests: [request],
      place: places[places.length - 1],
      places,
      subnetwork,
      side: sent[0],
    };
  }
  return undefined;
}

/** Blames the stage at which the last way to the destination is closed. */
export function findDeadEnd(
  setting: HandSetting,
  request: number,
  ahead: number[][],
  forwards: Path,
  backwards: Path,
): HandFault {
  const stage = ahead.length - 1;
  const [link] = ahead[stage];
  const place = setting.entered(stage, link);
  const blame = { requests: [request], place, places: [place], stage };
  const [exit] = setting.exits(stage, link);
  if (exit === undefined) return { rule: 'overwritten', ...blame, link };
  const needed = backwards[stage + 1];
  const isFromOutput = forwards[stage] === NONE && setting.switchAt(place).outputs.includes(needed);
  return { rule: 'unreachable', ...blame, link: isFromOutput ? needed : exit, isFromOutput };
}

/** `bound` has each of the two messages' links where it has only one left, and they have the same one after `stage`. */
function describeMeeting(
  setting: HandSetting,
  requests: number[],
  bound: Path[],
  stage: number,
): HandFault | undefined {
  const { topology } = setting;
  const link = bound[0][stage + 1];
  const onTheWay = bound.flatMap((path) =>
    topology.stages.flatMap((_, at) => {
      if (path[at] !== NONE) return [setting.entered(at, path[at])];
      return path[at + 1] === NONE ? [] : [setting.left(at, path[at + 1])];
    }),
  );
  const set = onTheWay.filter((place) => setting.isSet(place));
  const nearest = least(set, (place) => Math.abs(place.stage - stage));
  if (!nearest) return undefined;
  const meeting = { requests, place: nearest, places: [nearest], stage, link };
  if (!topology.subnetworks) return { rule: 'same-link', ...meeting, shared: setting.left(stage, link) };

  const isInput = 2 * (stage + 1) <= topology.stages.length;
  const shared = isInput ? setting.left(stage, link) : setting.entered(stage + 1, link);
  const { inputs, outputs } = setting.switchAt(shared);
  const side = (isInput ? outputs : inputs)[0] === link ? 0 : 1;
  const atOtherEnd = set.filter((place) => place.stage === topology.stages.length - 1 - shared.stage);
  const places = atOtherEnd.length > 0 ? atOtherEnd : [nearest];
  const subnetwork = subnetworkAt(topology, shared);
  return {
    rule: 'same-half',
    ...meeting,
    place: places[places.length - 1],
    places,
    shared,
    subnetwork,
    side,
  };
}

/** Tells of each pair of sources once. In the Beneš family it is the outermost meeting, which causes those inside it. */
export function findMeetings(setting: HandSetting, bound: (Path | undefined)[]): HandFault[] {
  const { stages, subnetworks, width } = setting.topology;
  const order = [...stages.keys()];
  const depthOf = (stage: number) => Math.min(stage + 1, stages.length - 1 - stage);
  if (subnetworks) order.sort((one, other) => depthOf(one) - depthOf(other));
  const faults: HandFault[] = [];
  const told = new Set<number>();
  for (const stage of order) {
    const holders = new Map<number, [request: number, path: Path][]>();
    bound.forEach((path, request) => {
      if (!path || path[stage + 1] === NONE) return;
      const others = holders.get(path[stage + 1]) ?? [];
      if (others.some(([, otherPath]) => otherPath[0] === path[0])) return;
      for (const [other, otherPath] of others) {
        const pair = Math.min(path[0], otherPath[0]) * width + Math.max(path[0], otherPath[0]);
        const fault = told.has(pair)
          ? undefined
          : describeMeeting(setting, [other, request], [otherPath, path], stage);
        if (!fault) continue;
        told.add(pair);
        faults.push(fault);
      }
      holders.set(path[stage + 1], [...others, [request, path]]);
    });
  }
  return faults;
}
