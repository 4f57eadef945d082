import type { Rng } from '../../bits/rng.ts';
import { errorIn } from '../../errors.ts';
import type { LinkConflict } from '../../networks/routers/conflicts.ts';
import type { Path, SwitchPlace } from '../../networks/topology.ts';
import { hasBroadcast } from '../../networks/topology.ts';
import { counted, listed } from '../../text/phrases.ts';
import { splittingExercise } from '../passes.ts';
import { arrowOf, arrowsOf } from '../requests.ts';
import { isSamePlace, placesSoFar, readPlaces, writePlaces } from '../switchAnswers.ts';
import type { Exercise, Marking, NetworkAttempt } from '../types.ts';
import { checkHasOnePath, networkProblem } from './network.ts';
import type { OwnExercise } from './options.ts';

const placeOf = ({ stage, switch: index }: LinkConflict): SwitchPlace => ({ stage, index });
const placeName = ({ stage, index }: SwitchPlace) => `switch ${index} of stage ${stage + 1}`;

/** Every switch where paths first collide must be named. One where they only go on together may be named too. */
export function ownConflicts(own: OwnExercise, rng?: Rng): Exercise {
  const problem = networkProblem(own, rng);
  checkHasOnePath(problem);
  const { spec, topology, requests, routing, drawing, name } = problem;
  const paths = routing.paths as Path[];
  const meetings = routing.conflicts.filter(({ isFirstMeeting }) => isFirstMeeting);
  const form = { stages: topology.stages.length, switches: topology.stages[0].switches.length };
  const named = (some: number[]) => listed(some.map((request) => arrowOf(requests[request])));
  const attemptOf = (chosen: SwitchPlace[], shown: number[] = []): NetworkAttempt => ({
    ...{ kind: 'network', spec, requests, drawing, chosen },
    paths: shown.map((request) => ({ bit: requests[request][0], track: paths[request] })),
  });

  function whyNoConflict(place: SwitchPlace): [sentence: string, through: number[]] {
    const { inputs } = topology.stages[place.stage].switches[place.index];
    const through = [...paths.keys()].filter((request) => inputs.includes(paths[request][place.stage]));
    if (through.length === 0) return [`No path goes through ${placeName(place)}.`, through];
    if (through.length === 1) return [`Only ${named(through)} goes through ${placeName(place)}.`, through];
    return [
      `${named(through)} go through ${placeName(place)}, but no two sources need the same output.`,
      through,
    ];
  }

  function mark(answer: string): Marking {
    const chosen = readPlaces(answer, form);
    const wrong = (sentence: string, shown: number[]): Marking => ({
      verdict: 'wrong',
      sentence,
      attempt: () => attemptOf(chosen, shown),
    });
    const free = chosen.find((place) => !routing.conflicts.some((each) => isSamePlace(placeOf(each), place)));
    if (free) return wrong(...whyNoConflict(free));
    const missed = meetings.find((each) => !chosen.some((place) => isSamePlace(placeOf(each), place)));
    if (missed) return wrong(`A conflict is missing. Follow ${named(missed.requests)}.`, missed.requests);
    const count = new Set(meetings.map((each) => placeName(placeOf(each)))).size;
    const sentence =
      count === 0
        ? 'No two messages need the same output.'
        : `Messages collide at ${counted(count, 'switch', 'switches')}. For one, ${named(meetings[0].requests)} need the same output of ${placeName(placeOf(meetings[0]))}.`;
    return { verdict: 'right', sentence };
  }

  return {
    question: `Find every switch of this ${name} at which two messages meet and need the same output: ${arrowsOf(requests)}. Follow each message as if it were alone.`,
    form: {
      kind: 'places',
      label: `Each switch as stage.switch, like “2.0, 3.1”, with switch 0 ${drawing === 'register' ? 'on the right' : 'at the top'}, or “none”`,
      ...form,
    },
    hints: [],
    solution: writePlaces(meetings.map(placeOf)),
    attemptAt: (answer) => attemptOf(placesSoFar(answer, form)),
    mark,
  };
}

export function ownPasses(own: OwnExercise, rng?: Rng): Exercise {
  const problem = networkProblem(own, rng);
  checkHasOnePath(problem);
  if (hasBroadcast(problem.requests))
    throw errorIn('requests', 'Students name a request by its source, so each source may have only one.');
  return splittingExercise(problem.requests, problem.spec, problem.name);
}
