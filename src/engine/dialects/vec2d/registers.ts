import { registerLike, unwritten } from '../../assembler/fields.ts';
import { BitloomError } from '../../errors.ts';
import type { Action, Register } from '../../machine/operation.ts';

export const WIDTH = 32;
export const MAX_WORDS = 8;
export const VECTOR_BITS = WIDTH * MAX_WORDS;

export const scalar = (name: string) => registerLike(name, /^r/, 'one of r0 to r31');
export const vector = (name: string) => registerLike(name, /^v\d/, 'one of v0 to v7');
export const LENGTH = unwritten(() => 'vl');

export function lengthIn(value: bigint): number {
  if (value >= 1n && value <= MAX_WORDS) return Number(value);
  throw new BitloomError(`vl runs from 1 to ${MAX_WORDS}, and cannot be ${BigInt.asIntN(WIDTH, value)}.`);
}

/** The bits at a vector's right end that lie past this many words. */
export const bitsPast = (words: number) => VECTOR_BITS - WIDTH * words;

/** An action for each length. `defaultValue` is one that it allows. */
export function byLength(
  vl: Register,
  actionAt: (words: number) => Action,
  defaultValue = MAX_WORDS,
): Action {
  const known: Action[] = [];
  function actionFor(value: bigint): Action {
    const words = lengthIn(value);
    known[words] ??= actionAt(words);
    return known[words];
  }
  return { ...actionFor(BigInt(defaultValue)), dynamic: { by: [vl], actionFor } };
}
