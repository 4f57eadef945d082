import { field, ones } from '../../bits/word.ts';
import { BitloomError } from '../../errors.ts';
import { type FormattedOperand, literal, type Register, type Source } from '../../machine/operation.ts';
import { WIDTH } from './fields.ts';
import type { Operand, Shift } from './nodes.ts';

/** An operand as the machine sees it: the places that it reads, and how they make its value. */
export interface Value {
  sources: Source[];
  /** Its second source, if it has one, is a count or a descriptor. */
  of: (word: bigint, control: bigint) => bigint;
  describe: (word: FormattedOperand, control: FormattedOperand) => string;
}

/** A descriptor's fields have this many bits: the length, and then the starts, from the last bit field back. */
export const FIELD_BITS = 5;

const SHIFTING: Record<Shift, [words: string, move: (word: bigint, places: bigint) => bigint]> = {
  lsl: ['left', (word, places) => (places >= WIDTH ? 0n : BigInt.asUintN(WIDTH, word << places))],
  lsr: ['right', (word, places) => word >> places],
  asr: [
    'right, with its sign,',
    (word, places) => BigInt.asUintN(WIDTH, BigInt.asIntN(WIDTH, word) >> places),
  ],
};

/** Where a bit field lies. `slot` counts described bit fields from the last. */
export function placeOf(
  operand: Operand,
  descriptor: bigint,
  slot: number,
): { start: number; length: number } {
  if (operand.kind === 'bitField') return operand;
  const length = Number(field(descriptor, 0, FIELD_BITS)) || WIDTH;
  const start = Number(field(descriptor, FIELD_BITS * (slot + 1), FIELD_BITS));
  if (start + length > WIDTH)
    throw new BitloomError(`The descriptor asks for ${length} bits from bit ${start}, which is past bit 31.`);
  return { start, length };
}

export function bitsPhrase({ start, length }: { start: number; length: number }, name: string): string {
  return length === 1 ? `bit ${start} of ${name}` : `bits ${start + length - 1} to ${start} of ${name}`;
}

export function withBitField(
  word: bigint,
  { start, length }: { start: number; length: number },
  value: bigint,
): bigint {
  return (word & ~(ones(length) << BigInt(start))) | (BigInt.asUintN(length, value) << BigInt(start));
}

export function valueFrom(operand: Operand<Register>, slot = 0, isSigned = false): Value {
  switch (operand.kind) {
    case 'number':
      return {
        sources: [literal(operand.value, WIDTH)],
        of: (word) => word,
        describe: ({ value }) => String(BigInt.asIntN(WIDTH, value)),
      };
    case 'register':
      return {
        sources: [operand.register],
        of: (word) => word,
        describe: ({ name, shown }) => `${name} (${shown})`,
      };
    case 'shifted': {
      const [words, move] = SHIFTING[operand.shift];
      return {
        sources: [operand.register, typeof operand.by === 'number' ? literal(operand.by, 8) : operand.by],
        of: (word, count) => move(word, count & 0xffn),
        describe: ({ name }, count) => `${name} shifted ${words} by ${count.value & 0xffn}`,
      };
    }
    case 'bitField':
    case 'described': {
      const of = (word: bigint, descriptor: bigint) => {
        const { start, length } = placeOf(operand, descriptor, slot);
        return isSigned
          ? BigInt.asUintN(WIDTH, BigInt.asIntN(length, word >> BigInt(start)))
          : field(word, start, length);
      };
      return {
        sources: operand.kind === 'bitField' ? [operand.register] : [operand.register, operand.by],
        of,
        describe: (word, descriptor) =>
          `${bitsPhrase(placeOf(operand, descriptor?.value, slot), word.name)} (${BigInt.asIntN(WIDTH, of(word.value, descriptor?.value))})`,
      };
    }
    default:
      return { sources: [], of: () => 0n, describe: () => '' };
  }
}
