import type { Rng } from '../../bits/rng.ts';
import { range } from '../../bits/word.ts';
import { errorIn } from '../../errors.ts';
import { closSizes, radixOf, TOPOLOGIES } from '../../networks/options.ts';
import { checkByHand } from '../../networks/routers/checkByHand.ts';
import { settingsOf } from '../../networks/settings.ts';
import {
  hasBroadcast,
  NONE,
  type Path,
  type SwitchState,
  stateOf,
  switchesEntered,
} from '../../networks/topology.ts';
import { counted } from '../../text/phrases.ts';
import { callsExercise } from '../clos.ts';
import { arrowOf, arrowsOf } from '../requests.ts';
import { readStates, type StatesForm, statesSoFar, writeStates } from '../switchAnswers.ts';
import type { Exercise, Marking, NetworkAttempt } from '../types.ts';
import { type NetworkProblem, networkProblem } from './network.ts';
import type { OwnExercise } from './options.ts';

function checkCanBeSet({ spec, routing, name }: NetworkProblem): void {
  const { router } = TOPOLOGIES[spec.network];
  if (router === 'crossbar' || router === 'sorting')
    throw errorIn('network', `A ${name} leaves a student no choice to make. Choose another network or task.`);
  if (radixOf(spec) !== 2)
    throw errorIn('radix', 'Only 2 × 2 switches can be set by hand. Ask for the conflicts or the passes.');
  if (!routing.routable)
    throw errorIn(
      'requests',
      `No setting delivers these requests: they take ${counted(routing.passes.length, 'pass', 'passes')}. Change them, or ask for the conflicts or the passes.`,
    );
}

/** On a Clos network, choosing each call's middle switch sets every switch. */
function closSwitches({ spec, requests, routing }: NetworkProblem): Exercise {
  if (hasBroadcast(requests))
    throw errorIn('requests', 'On a Clos network, an exercise must have one call from each source at most.');
  const { m, n } = closSizes(spec);
  const best = routing.paths.map((path) => (path as Path)[1] % m);
  return callsExercise({ n, m, width: spec.width, requests, given: requests.map(() => undefined) }, best);
}

/** Any setting that delivers every request is right. A switch that no message needs may be left as it is. */
export function ownSwitches(own: OwnExercise, rng?: Rng): Exercise {
  const problem = networkProblem(own, rng);
  checkCanBeSet(problem);
  const { spec, topology, requests, routing, drawing, name } = problem;
  if (spec.network === 'clos') return closSwitches(problem);
  const settable = topology.stages.map(({ switches }) =>
    range(switches.length).filter((index) => !switches[index].isWire),
  );
  const form: StatesForm = {
    stages: drawing === 'register' ? settable.map((stage) => stage.toReversed()) : settable,
    hasBroadcast: hasBroadcast(requests),
  };
  const attemptOf = (states: SwitchState[][], more?: Partial<NetworkAttempt>): NetworkAttempt => ({
    ...{ kind: 'network', spec, requests, drawing, states },
    ...more,
  });

  function mark(answer: string): Marking {
    const states = readStates(answer, form);
    const { arrived, forwards, backwards } = checkByHand(topology, requests, states);
    const lost = requests.findIndex((_, request) => !arrived.includes(request));
    if (lost < 0) return { verdict: 'right', sentence: 'Every message reaches its destination.' };
    const [[source, destination], path] = [requests[lost], forwards[lost]];
    const wrong = (sentence: string, more?: Partial<NetworkAttempt>): Marking => ({
      verdict: 'wrong',
      sentence,
      attempt: () => attemptOf(states, more),
    });
    if (!path.includes(NONE))
      return wrong(
        `Source ${source} reaches destination ${path.at(-1)}, and should reach ${destination}.`,
        form.hasBroadcast ? {} : { stray: source },
      );
    if (backwards[lost][0] !== NONE)
      return wrong(`Destination ${destination} gets source ${backwards[lost][0]}, and should get ${source}.`);
    const stage = path.indexOf(NONE) - 1;
    const index = switchesEntered(topology.stages[stage])[path[stage]];
    const why = states[stage][index] === 'idle' ? ', which is not set' : '';
    return wrong(
      `${arrowOf(requests[lost])} gets no further than switch ${index} of stage ${stage + 1}${why}.`,
      {
        chosen: [{ stage, index }],
      },
    );
  }

  const solved = settingsOf(topology, routing.paths).map((setting, stage) =>
    topology.stages[stage].switches.map((each) => (each.isWire ? 'idle' : stateOf(each, setting))),
  );
  const broadcasts = form.hasBroadcast ? ', u and l broadcast the upper and the lower input' : '';
  return {
    question: `Set the switches of this ${name} to take each source to its destination: ${arrowsOf(requests)}.`,
    form: {
      kind: 'states',
      label: `Each stage’s switches from the ${drawing === 'register' ? 'left' : 'top'}, stage 1 first: 0 is straight, 1 is cross${broadcasts}`,
      ...form,
    },
    hints: [],
    solution: writeStates(solved, form),
    attemptAt: (answer) => attemptOf(statesSoFar(answer, form)),
    mark,
  };
}
