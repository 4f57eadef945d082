import type { Rng } from '../bits/rng.ts';
import { range } from '../bits/word.ts';
import { counted, listed } from '../text/phrases.ts';
import { bestMiddles, type Calls, chooseCalls, clashesIn, movedIn, switchAt, usedAt } from './closCalls.ts';
import type { Level } from './ids.ts';
import { type Choices, choicesSoFar, readMiddles, writeMiddles } from './requestAnswers.ts';
import { arrowOf, arrowsOf } from './requests.ts';
import type { Attempt, ClosAttempt, Exercise, Marking } from './types.ts';

const middleNames = (middles: number[]) => listed(middles.map((middle) => `M${middle}`));

const unconnectedIn = (middles: Choices) =>
  range(middles.length).filter((call) => middles[call] === undefined);

function named({ requests }: Calls, calls: number[]): string {
  return listed(calls.map((call) => arrowOf(requests[call])));
}

/** For calls of which none is connected yet. */
function connecting(calls: Calls, best: number[]): Pick<Exercise, 'question' | 'hints'> {
  const through = (middle: number) => range(best.length).filter((call) => best[call] === middle);
  return {
    question: `Give each call a middle switch of this Clos network, so that no two calls need the same link: ${arrowsOf(calls.requests)}.`,
    hints: [
      'Calls that share an input switch need different middle switches, and so do calls that share an output switch.',
      calls.n === 2
        ? 'Give one call M0. A call that shares a switch with it must take M1, which forces the next call, and so on.'
        : 'Fill M0 first, with one call from each input switch, all to different output switches. Then fill M1 in the same way.',
      `In one answer, M0 carries ${named(calls, through(0))}.`,
    ],
  };
}

/** For a new call that is blocked. */
function rearranging(calls: Calls, best: number[]): Pick<Exercise, 'question' | 'hints'> {
  const { requests, given } = calls;
  const blocked = given.indexOf(undefined);
  const moved = movedIn(calls, best);
  const [input, output] = ([0, 1] as const).map(
    (end) =>
      `${'IO'[end]}${switchAt(calls, blocked, end)} uses ${middleNames(usedAt(calls, given, blocked, end))}`,
  );
  const connected = requests.flatMap((request, call) =>
    call === blocked ? [] : `${arrowOf(request)} on M${given[call]}`,
  );
  const displaced = clashesIn(calls, given.with(blocked, best[blocked]))[0].calls;
  const first = displaced.find((call) => call !== blocked) as number;
  return {
    question: `The new call ${named(calls, [blocked])} is blocked. Connect it, and move at most ${moved.length} of the others: ${connected.join(', ')}.`,
    hints: [
      `${input}, and ${output}. Take a middle switch that is free at one end and one that is free at the other, and exchange them along a chain of calls. One chain may be shorter than another.`,
      `In one answer, the new call takes M${best[blocked]}.`,
      `Then ${named(calls, [first])} must leave M${best[blocked]}. Move it to M${best[first]}, and see which call must move next.`,
    ],
  };
}

/** Any middle switches that connect every call are right, if no more calls move than must. */
export function callsExercise(calls: Calls, best: number[]): Exercise {
  const { n, m = n, requests, given } = calls;
  const fewest = movedIn(calls, best);
  const form = { requests, given, middleSwitches: m };
  const attemptOf = (middles: Choices, more?: Partial<ClosAttempt>): Attempt => ({
    kind: 'clos',
    ...calls,
    middles,
    ...more,
  });

  function mark(answer: string): Marking {
    const middles = readMiddles(answer, form);
    const wrong = (sentence: string, more: Partial<ClosAttempt>): Marking => ({
      verdict: 'wrong',
      sentence,
      attempt: () => attemptOf(middles, more),
    });
    const clashes = clashesIn(calls, middles);
    if (clashes.length > 0) {
      const [{ calls: pair, end }] = clashes;
      const [outer, middle] = [switchAt(calls, pair[0], end), middles[pair[0]]];
      const link = end === 0 ? `I${outer} to M${middle}` : `M${middle} to O${outer}`;
      const others = clashes.length > 1 ? ` This is one of ${clashes.length} conflicts.` : '';
      return wrong(`${named(calls, pair)} both need the link from ${link}.${others}`, {
        shown: pair,
        clashStage: end,
      });
    }
    const missing = unconnectedIn(middles);
    if (missing.length > 0)
      return wrong(`${named(calls, missing)} ${missing.length === 1 ? 'has' : 'have'} no middle switch.`, {
        missing,
      });
    const moved = movedIn(calls, middles);
    if (moved.length > fewest.length) {
      const shown = moved.filter((call) => !fewest.includes(call)).slice(0, 1);
      return wrong(
        `Every call is connected, but ${moved.length} have moved, and ${fewest.length} are enough. One best answer leaves ${named(calls, shown)} on M${given[shown[0]]}.`,
        { shown },
      );
    }
    const moves = moved.length > 0 ? ` Only ${named(calls, moved)} moved, and no fewer would do.` : '';
    return {
      verdict: 'right',
      sentence: `All ${counted(requests.length, 'call')} are connected, and no link carries two.${moves}`,
    };
  }

  const isRearranged = fewest.length > 0;
  const example = `like “${requests[0][0]}:M1${requests[1] ? `, ${requests[1][0]}:M0` : ''}”`;
  return {
    ...(isRearranged ? rearranging : connecting)(calls, best),
    form: {
      kind: 'middles',
      label: `The source and middle switch of ${isRearranged ? 'the new call and of each that moves' : 'each call'}, ${example}`,
      ...form,
    },
    solution: writeMiddles(best, form),
    attemptAt(answer) {
      const middles = choicesSoFar(answer, (text) => readMiddles(text, form));
      // Among connected calls, the new one would be hard to find.
      return attemptOf(middles, { missing: isRearranged ? unconnectedIn(middles) : [] });
    },
    mark,
  };
}

export function closExercise(level: Level, rng: Rng): Exercise {
  const calls = chooseCalls(level, rng);
  return callsExercise(calls, bestMiddles(calls));
}
