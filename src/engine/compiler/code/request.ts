import { range } from '../../bits/word.ts';
import { inputWidthOf, type Mapping } from '../../permutation/mapping.ts';
import type { Goal, Target, WordSize } from '../options.ts';
import type { TargetSpec } from '../targets/target.ts';
import { TARGET_SPECS } from '../targets/targets.ts';
import type { Move } from './plan.ts';

/** All that the search depends on, besides the mapping. */
export interface SearchOptions {
  word: WordSize;
  target: Target;
  goal?: Goal;
  /** Byte tables go first, whatever the goal would say. */
  tables?: boolean;
  /** Whether a narrow word may be moved in a wider register of the target. */
  mayWiden?: boolean;
  /** Whether a function over arrays will be written too. */
  hasArrays?: boolean;
}

export interface Shape {
  mapping: Mapping;
  moves: Move[];
  word: WordSize;
  /** The widest register that the word may be moved in. */
  register: WordSize;
  target: TargetSpec;
  goal: Goal;
  inputWords: number;
  outputWords: number;
}

export function shapeOf(mapping: Mapping, options: SearchOptions): Shape {
  const { word, goal = 'operations', mayWiden } = options;
  const target = TARGET_SPECS[options.target];
  const fitting = mayWiden ? target.registers.filter((size) => size >= word) : [];
  return {
    mapping,
    moves: mapping.flatMap((from, to) => (from >= 0 ? { from, to } : [])),
    word,
    // For operations BMI2 keeps to 32 bits where it can, so that its code also builds for a 32-bit processor.
    register: fitting.at(goal === 'operations' ? 0 : -1) ?? word,
    target,
    goal,
    inputWords: Math.ceil(inputWidthOf(mapping) / word),
    outputWords: Math.ceil(mapping.length / word),
  };
}

export const inputNames = (count: number) => range(count).map((index) => `x${index}`);

/** The variables that hold the input. A function from one word to one word calls it `x`. */
export function inputsOf({ inputWords, outputWords }: Shape): string[] {
  return inputWords === 1 && outputWords === 1 ? ['x'] : inputNames(inputWords);
}
