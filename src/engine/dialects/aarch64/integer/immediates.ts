import {
  BadValue,
  checkedRange,
  type ListingScope,
  type Misfit,
  type Operand,
} from '../../../assembler/listing/instructionSet.ts';
import { formatWord, ones, rotateLeft, toLanes } from '../../../bits/word.ts';
import { eitherOf, quoted } from '../../../text/phrases.ts';
import { numberIn, type Width } from '../operands.ts';

/** The numbers that fit inside an instruction, and the parts of addresses that a linker puts there. */

export const PAGE_BITS = 12;

/** Splits `:lo12:table+8` into the name of its relocation and its expression. */
export function relocationIn(text: string): { kind: string; expression: string } | undefined {
  const [, kind, expression] = /^#?\s*:(\w+):(.*)$/.exec(text) ?? [];
  return kind ? { kind: kind.toLowerCase(), expression: expression.trim() } : undefined;
}

export function unknownRelocation(kind: string): Misfit {
  const reason = /tprel|tls/.test(kind)
    ? 'is for thread-local storage, which Bitloom does not have'
    : 'cannot stand here';
  return new BadValue(`The relocation ${quoted(`:${kind}:`)} ${reason}.`);
}

/** A number, or with `:lo12:` the place of an address within its page. */
export function offsetIn(text: string, scope: ListingScope): bigint {
  const relocation = relocationIn(text);
  if (!relocation) return BigInt.asIntN(64, wordIn(text, scope, 64));
  if (relocation.kind !== 'lo12') throw unknownRelocation(relocation.kind);
  return scope.evaluate(relocation.expression) & ones(PAGE_BITS);
}

/** A number that fits the width, signed or not. */
export function checkedWord(value: bigint, width: number): bigint {
  return checkedRange(value, -(1n << BigInt(width - 1)), ones(width)) & ones(width);
}

function wordIn(text: string, scope: ListingScope, width: Width): bigint {
  return checkedWord(numberIn(text, scope), width);
}

/** A rotated run of ones, repeated in lanes of 2 to 64 bits. */
function isBitmask(value: bigint, width: Width): boolean {
  const laneBits = [2, 4, 8, 16, 32].find((bits) => rotateLeft(value, bits, width) === value) ?? width;
  const lane = value & ones(laneBits);
  const edges = lane ^ rotateLeft(lane, 1, laneBits);
  return edges.toString(2).replaceAll('0', '').length === 2;
}

const BITMASK_RULE = 'one run of ones, which may be rotated and repeated in lanes';

export function bitmask(width: Width): Operand<bigint> {
  function read(text: string, scope: ListingScope): bigint {
    const value = wordIn(text, scope, width);
    if (isBitmask(value, width)) return value;
    throw new BadValue(
      `${formatWord(value, width, 'hex')} does not fit in this instruction. Its mask must be ${BITMASK_RULE}, and have both zeros and ones. Put the number in a register first.`,
    );
  }
  return { name: '#bitmask', read };
}

/** Whether `movz` or `movn` can make it: all but one of its 16-bit pieces are zeros, or all but one are ones. */
export function isOnePiece(value: bigint, width: Width): boolean {
  return [value, value ^ ones(width)].some(
    (word) => toLanes(word, width, 16).filter((piece) => piece !== 0n).length <= 1,
  );
}

/** A number that one of `movz`, `movn` and `orr` can make. */
export function movable(width: Width): Operand<bigint> {
  function read(text: string, scope: ListingScope): bigint {
    const value = wordIn(text, scope, width);
    if (isOnePiece(value, width) || isBitmask(value, width)) return value;
    throw new BadValue(
      `One mov cannot make ${formatWord(value, width, 'hex')}. Build it 16 bits at a time with movk, or load it with ldr and =.`,
    );
  }
  return { name: '#value', read };
}

/** `lsl #n`, where only some amounts are allowed. */
export function leftShiftIn(text: string, scope: ListingScope, amounts: readonly number[]): number {
  const [, amount] = /^lsl\b\s*(.+)$/i.exec(text) ?? [];
  const places = amount === undefined ? undefined : Number(numberIn(amount, scope));
  if (places !== undefined && amounts.includes(places)) return places;
  throw new BadValue(`${quoted(text)} cannot stand here: the shift is lsl by ${eitherOf(amounts)}.`);
}
