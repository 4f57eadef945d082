import type { Program } from '../machine/program.ts';
import type { PureFunction, ResultBit } from './functions.ts';

/** The function that a program of C starts in, if its result depends on its parameters alone. */
export function pureFunctionOf(program: Program): PureFunction | { reason: string } {
  const { parameters = [], result } = program.source?.entry ?? {};
  if (!result) return { reason: 'returns nothing' };
  if (parameters.some(({ type }) => type.includes('*'))) return { reason: 'takes a pointer' };
  return { program, parameters: parameters.map(({ register }) => register), result: result.register };
}

export const isCopy = (from: ResultBit) => typeof from === 'object';

/** The parameters as one word, the first on the right, cut to the bits that the result uses. Zeros above the result are left out. */
export function gatherOf({ parameters }: PureFunction, moves: ResultBit[]): number[] {
  const usedBits = parameters.map((_, index) =>
    Math.max(0, ...moves.map((from) => (isCopy(from) && from.parameter === index ? from.bit + 1 : 0))),
  );
  const firstOf = (parameter: number) =>
    usedBits.slice(0, parameter).reduce((total, bits) => total + bits, 0);
  return moves
    .slice(0, moves.findLastIndex(isCopy) + 1)
    .map((from) => (isCopy(from) ? firstOf(from.parameter) + from.bit : -1));
}
