import type { Rng } from '../../bits/rng.ts';
import { fromBits, ones } from '../../bits/word.ts';
import { parseValue } from '../../subwords/fieldValues.ts';
import type { FormatField } from '../../subwords/format.ts';

export const randomWord = (bits: number, rng: Rng) => fromBits(rng.bits(bits));

/** These have short exact forms in every float type, so a student can convert them by hand. */
const FLOATS = ['0.5', '0.75', '1.25', '1.5', '1.75', '2.5', '3', '3.5', '5', '6', '7'];

/** Bits that the field can hold. A signed field keeps the sign of `like`, which is what makes it easy or hard. */
export function randomValue(field: FormatField, like: bigint, rng: Rng): bigint {
  const { type, bits, pieces, isSigned } = field;
  if (type.kind === 'constant') return type.value;
  if (type.kind === 'float') return parseValue(field, `${rng.pick(['', '-'])}${rng.pick(FLOATS)}`);
  if (type.kind === 'enum') return rng.pick(type.members).value;
  const kept = isSigned ? 1n << BigInt(bits - 1) : 0n;
  return ((randomWord(bits, rng) & ~kept) | (like & kept)) & ~ones(pieces[0].from);
}
