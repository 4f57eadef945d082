import { fromLanes } from '../../bits/word.ts';
import { assign, COPY, literal, moving } from '../../machine/operation.ts';
import { picking } from '../../semantics/gathering.ts';
import { counted } from '../../text/phrases.ts';
import type { Move } from './recipe.ts';

/** The intrinsics that name no one instruction: a compiler picks whatever suits, or nothing. */

export const REINTERPRETING: Move = {
  summary: 'Gives the same bits another type. It needs no instruction.',
  build: (target, [source]) =>
    assign(
      target,
      moving(COPY.compute, ({ name }) => `takes the bits of ${name} as another type`),
      source,
    ),
};

export const WIDENING: Move = {
  summary: 'Copies its argument to the low end of a vector, with zeros above it.',
  build: (target, [source]) =>
    assign(
      target,
      moving(COPY.compute, ({ name }) => `copies ${name}, with zeros above it`),
      source,
    ),
};

export const ZEROS: Move = {
  summary: 'Gives a vector of zeros.',
  build: (target) =>
    assign(
      target,
      moving(
        () => 0n,
        () => 'gives all zeros',
      ),
    ),
};

export function half(which: 'low' | 'high'): Move {
  return {
    summary: `Takes the ${which} half of a vector.`,
    build(target, [source]) {
      const shift = which === 'low' ? 0n : BigInt(target.width);
      return assign(
        target,
        moving(
          (value) => value >> shift,
          ({ name }) => `takes the ${which} half of ${name}`,
        ),
        source,
      );
    },
  };
}

export const REPEATING: Move = {
  summary: 'Copies one value to every lane.',
  build(target, [source]) {
    const count = target.width / source.width;
    const operation = picking(
      source.width,
      count,
      () => [0, 0],
      ({ name }) => `copies ${name} into each of ${counted(count, 'lane')}`,
    );
    return assign(target, operation, source);
  },
};

/** `first` says which lane the first argument fills. */
export function joining(first: 'lowest' | 'highest'): Move {
  return {
    summary: `Makes a vector of its arguments, with the first in the ${first} lane.`,
    build(target, sources) {
      const bits = sources[0].width;
      const compute = (...values: bigint[]) =>
        fromLanes(first === 'lowest' ? values : values.reverse(), bits);
      const phrase = `fills ${counted(sources.length, 'lane')} of ${bits} bits, with the first argument in the ${first}`;
      const operation = { ...moving(compute, () => phrase), laneSizes: () => bits };
      // One row shows a constant better than a row for each of its lanes.
      if (!sources.every((source) => source.kind === 'literal')) return assign(target, operation, ...sources);
      const whole = literal(compute(...sources.map(({ value }) => value)), target.width);
      return assign(target, { ...operation, compute: COPY.compute }, whole);
    },
  };
}
