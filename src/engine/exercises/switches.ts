import type { Dice } from '../bits/dice.ts';
import { binaryDigits, field, range, toBits } from '../bits/word.ts';
import { NETWORKS, type NetworkId } from '../networks/networks.ts';
import { route } from '../networks/route.ts';
import { passStages, type Stage } from '../networks/stage.ts';
import { traceStages } from '../networks/trace/trace.ts';
import { letterName } from '../permutation/format.ts';
import { bitsSoFar, readBits } from './bitAnswers.ts';
import { letters, namingFor } from './rows.ts';
import type { Level } from './setup.ts';
import type { Exercise, Marking, NetworkSketch } from './types.ts';

const SIZES: Record<Level, [NetworkId, number]> = {
  1: ['butterfly', 4],
  2: ['butterfly', 8],
  3: ['benes', 8],
};

const controlsOf = (stages: Stage[]) => stages.map(({ swaps }) => binaryDigits(swaps)).join(' ');

function hintsFor(network: NetworkId, stages: Stage[], gather: number[]): string[] {
  const half = gather.length / 2;
  if (network === 'benes') {
    return [
      `The last stage pairs outputs 0 and ${half}. So ${letterName(gather[0])} and ${letterName(gather[half])} must leave stage 1 in different halves, like each such pair.`,
      `One way to begin: stage 1 is ${controlsOf(stages.slice(0, 1))}, and stage 2 is ${controlsOf(stages.slice(1, 2))}.`,
      'With stage 3 left at 0000, the last three stages have one path for each bit: steer each towards its output.',
    ];
  }
  const destination = gather.indexOf(0);
  return [
    'Only stage 1 can move a bit to the other half of the word, so each bit must leave it in the half where it is to end.',
    `a is bound for output ${destination}, in the ${destination < half ? 'right' : 'left'} half. So switch 0 of stage 1 ${destination < half ? 'passes' : 'swaps'}.`,
    `Stage 1 is ${controlsOf(stages.slice(0, 1))}. Now treat each half as a smaller butterfly.`,
  ];
}

/** The answer is every control, stage 1 first. Any setting that gives the wanted word is right. */
export function switchesExercise(level: Level, dice: Dice): Exercise {
  const [network, width] = SIZES[level];
  const { name, shapes } = NETWORKS[network];
  const half = width / 2;
  const digits = shapes(width).length * half;
  const stagesOf = (controls: bigint): Stage[] =>
    shapes(width).map((shape, stage) => ({
      ...shape,
      swaps: toBits(field(controls, digits - (stage + 1) * half, half), half),
    }));
  const outputsOf = (stages: Stage[]) => [...passStages(stages, range(width))];
  const gather = dice.until(
    () => outputsOf(shapes(width).map((shape) => ({ ...shape, swaps: dice.bits(half) }))),
    (made) =>
      made.filter((source, output) => source !== output).length > half &&
      (network !== 'benes' || !route(made, 'butterfly').routable),
  );
  const solved = route(gather, network).stages;

  const sketchOf = (controls: bigint, stray?: number): NetworkSketch => ({
    kind: 'network',
    trace: traceStages(
      `${name} network, ${width} bits`,
      stagesOf(controls),
      namingFor(gather, 'letters'),
      1,
      gather,
    ),
    isChoice: false,
    stray,
  });

  function mark(answer: string): Marking {
    const controls = readBits(answer, digits);
    const made = outputsOf(stagesOf(controls));
    const stray = range(width).find((bit) => made.indexOf(bit) !== gather.indexOf(bit));
    if (stray === undefined) return { verdict: 'right', sentence: `These switches give ${letters(made)}.` };
    return {
      verdict: 'wrong',
      sentence: `These switches give ${letters(made)}: ${letterName(stray)} ends at output ${made.indexOf(stray)}, and should end at ${gather.indexOf(stray)}.`,
      sketch: () => sketchOf(controls, stray),
    };
  }

  return {
    question: `Set the switches of this ${network === 'benes' ? name : network} network so that ${letters(range(width))} comes out as ${letters(gather)}. A 1 swaps, and a 0 passes.`,
    form: { kind: 'bits', label: 'Controls, from stage 1', digits, group: half },
    hints: hintsFor(network, solved, gather),
    solution: controlsOf(solved),
    sketch: (answer) => sketchOf(bitsSoFar(answer, digits)),
    mark,
  };
}
