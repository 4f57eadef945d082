import { range } from '../../engine/bits/word.ts';
import { arrowsOf } from '../../engine/exercises/requests.ts';
import type { ClosAttempt, NetworkAttempt, PassesAttempt } from '../../engine/exercises/types.ts';
import type { NetworkSpec } from '../../engine/networks/options.ts';
import { findConflicts } from '../../engine/networks/routers/conflicts.ts';
import { settingsOf } from '../../engine/networks/settings.ts';
import { buildTopology } from '../../engine/networks/topologies/build.ts';
import { closPath } from '../../engine/networks/topologies/clos.ts';
import type { Request } from '../../engine/networks/topology.ts';
import type { Message, NetworkTrace, StageSection } from '../../figures/network/data.ts';
import type { NetworkExerciseFigure } from '../../figures/networkExercise/data.ts';
import type { PassesExerciseFigure } from '../../figures/passesExercise/data.ts';
import { writeHandStates } from '../networks/fields.ts';
import { DEFAULT_SETUP, type NetworkSetup } from '../networks/setup.ts';
import type { NetworkView } from '../networks/types.ts';
import { viewNetwork } from '../networks/view.ts';
import { withSwitchesUnset } from './networks.ts';

/** Requests as the Networks page draws them. */
function traceOf(requests: Request[], spec: NetworkSpec, more?: Partial<NetworkSetup>): NetworkTrace {
  const { width: ports, firstShuffle = true, ...sizes } = spec;
  const given = Object.entries(sizes).filter(([, size]) => size !== undefined);
  const { value } = viewNetwork({
    ...DEFAULT_SETUP,
    ...Object.fromEntries(given),
    ...{ ports, firstShuffle: firstShuffle ? 'yes' : 'no', perm: arrowsOf(requests), follow: -1 },
    ...more,
  });
  return (value as NetworkView).trace;
}

export function passesFigure(attempt: PassesAttempt): PassesExerciseFigure {
  const { spec, requests, passes, missing = [], shown, played } = attempt;
  const all = range(requests.length);
  function frameOf(members: number[], caption: string, isCrossed = false) {
    const own = members.map((request) => requests[request]);
    const trace = traceOf(own, spec);
    const fronts = [0, isCrossed ? trace.diagram.sections.length : 0];
    const steps = fronts.map((front) => ({ sentence: caption, front, settled: 0 }));
    return { trace: { ...trace, steps }, members, caption };
  }
  function frames(): PassesExerciseFigure['frames'] {
    if (shown) return [frameOf(shown, 'Only two requests are shown')];
    const whole = frameOf(all, played ? 'All requests at once' : '');
    if (!played) return [{ ...whole, trace: withSwitchesUnset(whole.trace) }];
    return [whole, ...played.map(({ pass, members }) => frameOf(members, `Pass ${pass + 1}`, true))];
  }
  return { kind: 'passesExercise', requests, passes, missing, frames: frames() };
}

export function closFigure(attempt: ClosAttempt): NetworkExerciseFigure {
  const { n, m = n, width, requests, given, middles, missing = [], shown, clashStage } = attempt;
  const sizes = { network: 'clos', middleSwitches: m, switchInputs: n } as const;
  const topology = buildTopology({ ...sizes, width });
  const routed = traceOf(requests, { ...sizes, width });
  const pathOf = (call: number, middle?: number) =>
    middle === undefined ? undefined : closPath(topology, requests[call], middle);
  const paths = middles.map((middle, call) => pathOf(call, middle));
  const messages = routed.diagram.messages.map(
    (message, call): Message => ({
      ...message,
      track: paths[call] ?? [message.source],
      usualTrack: middles[call] === given[call] ? undefined : pathOf(call, given[call]),
      // Calls that have a duration get Paull's matrix beside them.
      lasts: [0, Infinity],
    }),
  );
  const settings = settingsOf(topology, paths);
  const sections = (routed.diagram.sections as StageSection[]).map((stage, index) => ({
    ...stage,
    setting: settings[index],
  }));
  const conflicts = findConflicts(topology, paths)
    .filter(
      ({ stage, requests: calls }) => stage === clashStage && shown?.every((call) => calls.includes(call)),
    )
    .map(({ stage, switch: index, link, inputs, requests: calls }) => ({
      stage,
      switch: index,
      link,
      messages: calls,
      place: `link ${link}`,
      sources: inputs.join(', '),
      step: 0,
    }));
  const steps = [{ sentence: '', front: 0, settled: 0, messages: shown, showsPaths: true }];
  return {
    kind: 'networkExercise',
    task: 'calls',
    drawing: 'textbook',
    trace: { ...routed, steps, diagram: { ...routed.diagram, sections, messages, conflicts } },
    calls: { requests, middles, missing },
  };
}

/** The picture does not point out a broken rule, since the student has yet to ask for a mark. */
export function networkFigure(attempt: NetworkAttempt): NetworkExerciseFigure {
  const { spec, requests, drawing, states, chosen, paths, stray } = attempt;
  const shown = { kind: 'networkExercise', drawing, chosen, paths, stray } as const;
  if (!states) {
    const trace = withSwitchesUnset(traceOf(requests, spec, { drawing, labels: 'tags' }));
    return { ...shown, task: 'conflict', trace };
  }
  const trace = traceOf(requests, spec, {
    drawing,
    mode: 'hand',
    labels: 'numbers',
    hand: writeHandStates(states),
  });
  const isBlank = states.flat().every((state) => state === 'idle');
  const unmarked = { ...trace, diagram: { ...trace.diagram, mistaken: undefined } };
  return {
    ...shown,
    task: 'switches',
    trace: isBlank ? { ...unmarked, steps: trace.steps.slice(0, 1) } : unmarked,
  };
}
