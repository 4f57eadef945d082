import { BitloomError } from '../../errors.ts';
import { NONE, type Path, type Request, type Switch, type SwitchState, type Topology } from '../topology.ts';
import { findDeadEnd, findMeetings, findTwoHalves, type HandFault } from './handRules.ts';
import { HandSetting } from './handSetting.ts';
import { checkRequests } from './requests.ts';

export interface HandCheck {
  /** Each request's `forwards` and `backwards` in one. Where they disagree, `forwards` is kept, with `NONE` after it. */
  paths: Path[];
  /** The links that set switches lead each request along from its source, and `NONE` from there on. */
  forwards: Path[];
  /** The same from its destination. */
  backwards: Path[];
  /** The requests that set switches lead all the way. */
  arrived: number[];
  faults: HandFault[];
}

function joined(setting: HandSetting, forwards: Path, backwards: Path): Path {
  const gap = forwards.indexOf(NONE);
  if (gap < 0) return forwards;
  const path = [...forwards.slice(0, gap), ...backwards.slice(gap)];
  return setting.exits(gap - 1, path[gap - 1]).includes(path[gap]) ? path : path.with(gap, NONE);
}

/** Checks switches that are set in any order. `states` is by stage and switch, with `idle` for one that is not set yet. */
export function checkByHand(
  topology: Topology,
  requests: readonly Request[],
  states: readonly (readonly SwitchState[])[],
): HandCheck {
  checkRequests(requests, topology.width);
  const isTwoByTwo = ({ inputs, outputs, isWire }: Switch) =>
    isWire || (inputs.length === 2 && outputs.length === 2);
  if (!topology.stages.every(({ switches }) => switches.every(isTwoByTwo))) {
    throw new BitloomError('Only a network of 2 × 2 switches can be set by hand.');
  }
  const setting = new HandSetting(topology, states);
  const check: HandCheck = { paths: [], forwards: [], backwards: [], arrived: [], faults: [] };
  const bound = requests.map((ends, request) => {
    const ahead = setting.linksAhead(ends);
    const open = ahead.length === topology.links.length ? setting.linksOnPaths(ahead) : undefined;
    const forwards = setting.forwards(ends[0], open ?? ahead);
    const backwards = setting.backwards(ends[1]);
    check.forwards.push(forwards);
    check.backwards.push(backwards);
    check.paths.push(joined(setting, forwards, backwards));
    if (backwards[0] === ends[0]) check.arrived.push(request);
    if (!open)
      check.faults.push(
        findTwoHalves(setting, request, ends) ?? findDeadEnd(setting, request, ahead, forwards, backwards),
      );
    return open?.map((links) => (links.length === 1 ? links[0] : NONE));
  });
  check.faults.push(...findMeetings(setting, bound));
  return check;
}
