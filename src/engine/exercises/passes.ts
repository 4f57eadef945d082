import type { Rng } from '../bits/rng.ts';
import { range } from '../bits/word.ts';
import type { NetworkSpec } from '../networks/options.ts';
import { routeRequests } from '../networks/routers/routeRequests.ts';
import { tagOf } from '../networks/tagRouting.ts';
import { buildTopology } from '../networks/topologies/build.ts';
import type { Request } from '../networks/topology.ts';
import { listed } from '../text/phrases.ts';
import type { Level } from './ids.ts';
import { type Choices, choicesSoFar, readPasses, writePasses } from './requestAnswers.ts';
import { arrowOf, arrowsOf, randomRequests } from './requests.ts';
import type { Attempt, Exercise, Marking, PassesAttempt } from './types.ts';

interface Size {
  width: number;
  /** So many requests are drawn, and some are then dropped until `count` are left. Few small sets take three passes. */
  drawn: number;
  count: number;
  /** The least number of pairs that conflict. With fewer, a guess would often be right. */
  pairs: number;
  fewest: number;
}

const SIZES: Record<Level, Size> = {
  1: { width: 8, drawn: 5, count: 5, pairs: 3, fewest: 2 },
  2: { width: 8, drawn: 8, count: 8, pairs: 5, fewest: 2 },
  3: { width: 16, drawn: 16, count: 10, pairs: 5, fewest: 3 },
};

const routeOnOmega = (requests: Request[], width: number) =>
  routeRequests(requests, { network: 'omega', width });

/**
 * No link is wanted more than twice, and sending the upper half of the sources first does not work. These are facts about
 * the requests, so a change in the router changes no exercise.
 */
function isSuitable(requests: Request[], { width, pairs, fewest }: Size): boolean {
  const { conflicts, passes } = routeOnOmega(requests, width);
  const isUpper = (source: number) => source < width / 2;
  return (
    passes.length === fewest &&
    conflicts.every(({ inputs }) => inputs.length === 2) &&
    conflicts.some(({ inputs: [one, other] }) => isUpper(one) === isUpper(other)) &&
    conflicts.filter(({ isFirstMeeting }) => isFirstMeeting).length >= pairs
  );
}

function chooseRequests(size: Size, rng: Rng): Request[] {
  const { width, drawn, count } = size;
  function thinnedOut(): Request[] {
    const all = rng.until(
      () => randomRequests(width, drawn, rng),
      (requests) => isSuitable(requests, size),
    );
    let kept = all;
    for (const dropped of rng.permutation(drawn)) {
      const fewer = kept.filter((request) => request !== all[dropped]);
      if (fewer.length >= count && isSuitable(fewer, size)) kept = fewer;
    }
    return kept;
  }
  return rng.until(thinnedOut, ({ length }) => length === count);
}

/** The requests of each pass that has any, with the pass's number from 0. */
function membersOf(passes: Choices): { pass: number; members: number[] }[] {
  const used = [...new Set(passes.filter((pass) => pass !== undefined))].sort((one, other) => one - other);
  return used.map((pass) => ({ pass, members: range(passes.length).filter((at) => passes[at] === pass) }));
}

/** Any split into the fewest passes is right. Where the router has not proved its split the best, any as good is. */
export function splittingExercise(requests: Request[], spec: NetworkSpec, name: string): Exercise {
  const { width } = spec;
  const routed = routeRequests(requests, spec);
  const fewest = routed.passes.length;
  const meetings = routed.conflicts.filter(({ isFirstMeeting }) => isFirstMeeting);
  const best = requests.map((_, request) => routed.passes.findIndex((members) => members.includes(request)));
  const form = { requests, offered: Math.max(Math.ceil(Math.log2(width)), fewest + 1) };
  const named = (members: number[]) => listed(members.map((request) => arrowOf(requests[request])));

  const attemptOf = (passes: Choices, more?: Partial<PassesAttempt>): Attempt => ({
    kind: 'passes',
    spec,
    width,
    requests,
    passes,
    ...more,
  });

  function conflictIn(passes: Choices): Marking | undefined {
    const clashes = meetings.flatMap((meeting) => {
      const sharing = (one: number) => meeting.requests.filter((other) => passes[other] === passes[one]);
      const pair = meeting.requests.map(sharing).find(({ length }) => length > 1);
      return pair ? { ...meeting, pair: pair.slice(0, 2) } : [];
    });
    if (clashes.length === 0) return undefined;
    const [{ stage, switch: index, link, pair }] = clashes;
    const { outputs } = buildTopology(spec).stages[stage].switches[index];
    const rank = outputs.indexOf(link);
    const output = outputs.length === 2 ? `the ${rank === 0 ? 'upper' : 'lower'} output` : `output ${rank}`;
    const others = clashes.length > 1 ? ` This is one of ${clashes.length} conflicts.` : '';
    return {
      verdict: 'wrong',
      sentence: `${named(pair)} are in one pass, but both need ${output} of switch ${index} in stage ${stage + 1}.${others}`,
      attempt: () => attemptOf(passes, { shown: pair }),
    };
  }

  function whyNoFewer(): string {
    if (fewest === 1 || !routed.isMinimal) return '';
    if (fewest === 2)
      return ` One pass is not enough, since ${named(meetings[0].requests.slice(0, 2))} conflict.`;
    if (routed.busiestLink === fewest)
      return ` Fewer are not enough, since ${fewest} messages need one link.`;
    return fewest === 3 ? ' Two are not enough, since the conflicts form a cycle of odd length.' : '';
  }

  /** With more passes than the best split, an answer must part two requests that the best one keeps together. */
  function partedPair(passes: Choices): number[] {
    return routed.passes.flatMap(([first, ...others]) =>
      others.filter((other) => passes[other] !== passes[first]).map((other) => [first, other]),
    )[0];
  }

  function mark(answer: string): Marking {
    const passes = readPasses(answer, form);
    const missing = range(requests.length).filter((request) => passes[request] === undefined);
    if (missing.length > 0)
      return {
        verdict: 'wrong',
        sentence: `${named(missing)} ${missing.length === 1 ? 'is' : 'are'} in no pass.`,
        attempt: () => attemptOf(passes, { missing }),
      };
    const conflict = conflictIn(passes);
    if (conflict) return conflict;
    const played = membersOf(passes);
    if (played.length > fewest) {
      const pair = partedPair(passes);
      return {
        verdict: 'wrong',
        sentence: `No pass has a conflict, but fewer than ${played.length} passes are enough. One best split sends ${named(pair)} together.`,
        attempt: () => attemptOf(passes, { shown: pair }),
      };
    }
    return {
      verdict: 'right',
      sentence:
        played.length === 1
          ? 'No two of these requests conflict.'
          : `None of these ${played.length} passes has a conflict.${whyNoFewer()}`,
      attempt: () => attemptOf(passes, { played }),
    };
  }

  return {
    question: `Split these requests into the fewest passes through this ${name}: ${arrowsOf(requests)}. No two requests in a pass may need the same link.`,
    form: {
      kind: 'passes',
      label: 'The sources in each pass, like “0, 3 | 1, 2”',
      ...form,
    },
    hints: [],
    solution: writePasses(best, form),
    attemptAt: (answer) => attemptOf(choicesSoFar(answer, (text) => readPasses(text, form))),
    mark,
  };
}

export function passesExercise(level: Level, rng: Rng): Exercise {
  const { width, fewest } = SIZES[level];
  const requests = chooseRequests(SIZES[level], rng);
  const routed = routeOnOmega(requests, width);
  const meetings = routed.conflicts.filter(({ isFirstMeeting }) => isFirstMeeting);
  const [source, destination] = requests[0];
  return {
    ...splittingExercise(requests, { network: 'omega', width }, 'omega network'),
    hints: [
      `After stage k, a request’s link is its source without the first k bits, followed by the first k bits of its destination. ${arrowOf(requests[0])} is ${tagOf(source, width)}→${tagOf(destination, width)}, and takes links ${listed(routed.paths[0]?.slice(1).map((link) => tagOf(link, width)) ?? [])}.`,
      `These pairs of sources conflict: ${meetings.map(({ inputs }) => inputs.join(' and ')).join('; ')}.`,
      fewest === 2
        ? 'Two passes are enough. Put one source in pass 1, those that it conflicts with in pass 2, and go on from them.'
        : 'The conflicts form a cycle of odd length, so two passes are not enough. Three are.',
    ],
  };
}
