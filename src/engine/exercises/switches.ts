import type { Rng } from '../bits/rng.ts';
import { binaryDigits, range } from '../bits/word.ts';
import { NETWORKS, type NetworkId } from '../networks/networks.ts';
import { route } from '../networks/route.ts';
import { passStages, type Stage } from '../networks/stage.ts';
import { tagOf } from '../networks/tagRouting.ts';
import { letterName } from '../permutation/format.ts';
import { bitsSoFar, readBits, writeBits } from './bitAnswers.ts';
import type { ExerciseDrawing, Level } from './ids.ts';
import { letters } from './letters.ts';
import { arrowsOf, requestsOf } from './requests.ts';
import { convertAnswer, SETTING_SIZES } from './settings.ts';
import type { Attempt, Exercise, Marking } from './types.ts';

const NETWORK_AT: Record<Level, NetworkId> = { 1: 'butterfly', 2: 'butterfly', 3: 'benes' };

/** What an exercise says beside one drawing. */
interface Wording {
  question: string;
  label: string;
  hints: string[];
  right: string;
  /** `made` is what the answer gives, and `stray` an input that it takes to the wrong output. */
  wrong: (made: number[], stray: number) => string;
}

const nameOf = (network: NetworkId) => (network === 'benes' ? 'Beneš' : network);

/** `solved` has a word for each stage of one right answer. */
function registerWording(network: NetworkId, gather: number[], solved: string[]): Wording {
  const half = gather.length / 2;
  const destination = gather.indexOf(0);
  const benesHints = [
    `The last stage pairs outputs 0 and ${half}. So ${letterName(gather[0])} and ${letterName(gather[half])} must leave stage 1 in different halves, like each such pair.`,
    `One way to begin: stage 1 is ${solved[0]}, and stage 2 is ${solved[1]}.`,
    'With stage 3 left at 0000, the last three stages have one path for each bit: steer each towards its output.',
  ];
  const butterflyHints = [
    'Only stage 1 can move a bit to the other half of the word, so each bit must leave it in the half where it is to end.',
    `a is bound for output ${destination}, in the ${destination < half ? 'right' : 'left'} half. So switch 0 of stage 1 ${destination < half ? 'passes' : 'swaps'}.`,
    `Stage 1 is ${solved[0]}. Now treat each half as a smaller butterfly.`,
  ];
  return {
    question: `Set the switches of this ${nameOf(network)} network so that ${letters(range(gather.length))} comes out as ${letters(gather)}. A 1 swaps, and a 0 passes.`,
    label: 'Controls, from stage 1',
    hints: network === 'benes' ? benesHints : butterflyHints,
    right: `These switches give ${letters(gather)}.`,
    wrong: (made, stray) =>
      `These switches give ${letters(made)}: ${letterName(stray)} ends at output ${made.indexOf(stray)}, and should end at ${gather.indexOf(stray)}.`,
  };
}

function textbookWording(network: NetworkId, gather: number[], solved: string[]): Wording {
  const width = gather.length;
  const destination = gather.indexOf(0);
  const isUpper = destination < width / 2;
  const port = (number: number) => `${number} (${tagOf(number, width)})`;
  const benesHints = [
    `The top switch of the last stage serves destinations 0 and ${width / 2}. So one of sources ${gather[0]} and ${gather[width / 2]} must leave stage 1 by an upper output and the other by a lower one, like each such pair.`,
    `One way to begin: from the top, stage 1 is ${solved[0]}, and stage 2 is ${solved[1]}.`,
    'With stage 3 left at 0000, the last three stages have one path for each message. They read its destination’s bits from the right: 0 takes the upper output, and 1 the lower.',
  ];
  const butterflyHints = [
    'Stage 1 reads the first bit of a message’s destination: 0 must leave by the upper output, and 1 by the lower. Each later stage reads the next bit.',
    `Source 0 enters the top switch by its upper input, and is bound for destination ${port(destination)}. It needs the ${isUpper ? 'upper' : 'lower'} output, so that switch is set to ${isUpper ? 'straight' : 'cross'}.`,
    `From the top, stage 1 is ${solved[0]}. Now treat the upper and the lower half as smaller butterflies.`,
  ];
  return {
    question: `Set the switches of this ${nameOf(network)} network to take each source to its destination: ${arrowsOf(requestsOf(gather))}. The Out column shows the source that each destination wants.`,
    label: 'Settings of each stage from the top, stage 1 first: 0 is straight, 1 is cross',
    hints: network === 'benes' ? benesHints : butterflyHints,
    right: 'Every source reaches its destination.',
    wrong: (made, stray) =>
      `Source ${stray} reaches destination ${port(made.indexOf(stray))}, and should reach ${port(gather.indexOf(stray))}.`,
  };
}

/** The answer is every control, stage 1 first. Any setting that gives the wanted word is right. */
export function switchesExercise(level: Level, rng: Rng, drawing: ExerciseDrawing): Exercise {
  const network = NETWORK_AT[level];
  const { digits, group: half } = SETTING_SIZES[level];
  const width = 2 * half;
  const shapes = NETWORKS[network].shapes(width);
  const converted = (answer: string) => convertAnswer({ kind: 'switches', level }, drawing, answer);
  const stagesOf = (controls: bigint): Stage[] =>
    converted(writeBits(controls, digits, half))
      .split(' ')
      .map((word, stage) => ({ ...shapes[stage], swaps: Uint8Array.from(word, Number).reverse() }));
  const outputsOf = (stages: Stage[]) => [...passStages(stages, range(width))];
  const gather = rng.until(
    () => outputsOf(shapes.map((shape) => ({ ...shape, swaps: rng.bits(half) }))),
    (made) =>
      made.filter((source, output) => source !== output).length > half &&
      (network !== 'benes' || !route(made, 'butterfly').routable),
  );
  const solved = route(gather, network).stages.map(({ swaps }) => converted(binaryDigits(swaps)));
  const wording = (drawing === 'textbook' ? textbookWording : registerWording)(network, gather, solved);

  const attemptOf = (controls: bigint, stray?: number): Attempt => ({
    kind: 'switches',
    network,
    gather,
    stages: stagesOf(controls),
    stray,
  });

  function mark(answer: string): Marking {
    const controls = readBits(answer, digits);
    const made = outputsOf(stagesOf(controls));
    const stray = range(width).find((bit) => made.indexOf(bit) !== gather.indexOf(bit));
    if (stray === undefined) return { verdict: 'right', sentence: wording.right };
    return {
      verdict: 'wrong',
      sentence: wording.wrong(made, stray),
      attempt: () => attemptOf(controls, stray),
    };
  }

  return {
    question: wording.question,
    form: { kind: 'bits', label: wording.label, digits, group: half },
    hints: wording.hints,
    solution: solved.join(' '),
    attemptAt: (answer) => attemptOf(bitsSoFar(answer, digits)),
    mark,
  };
}
