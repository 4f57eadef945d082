import {
  BadValue,
  checkedRange,
  type ListingScope,
  Misfit,
  type Operand,
} from '../../../assembler/listing/instructionSet.ts';
import { lg } from '../../../bits/word.ts';
import type { Action, Address, Register } from '../../../machine/operation.ts';
import { unalignedAccess } from '../../../semantics/access.ts';
import { stepPointer } from '../../../semantics/wholeWord.ts';
import { quoted } from '../../../text/phrases.ts';
import { general, generalOrStack } from '../operands.ts';
import { offsetIn } from './immediates.ts';
import { kindAndAmount } from './secondOperand.ts';

/** The addressing modes of loads and stores. */

export interface Access {
  address: Address;
  /** For pre-indexing and post-indexing: the base register, and the step that changes it. */
  writeback?: { base: Register; step: Action };
}

/** Throws a `Misfit` for an offset that the instruction cannot hold. */
type OffsetRule = (offset: bigint, bytes: number) => void;

/** Which modes an instruction has. */
export interface Modes {
  name: string;
  offset: OffsetRule;
  step?: OffsetRule;
  takesIndex?: boolean;
}

const isUnscaled = (offset: bigint) => offset >= -256n && offset <= 255n;
const unscaled: OffsetRule = (offset) => checkedRange(offset, -256, 255);

function isScaled(offset: bigint, bytes: number, min: number, max: number): boolean {
  return offset % BigInt(bytes) === 0n && offset >= min * bytes && offset <= max * bytes;
}

/** Assemblers turn `ldr` into `ldur` where only that can hold the offset. */
const either: OffsetRule = (offset, bytes) => {
  if (isUnscaled(offset) || isScaled(offset, bytes, 0, 4095)) return;
  const scaled = bytes === 1 ? '4095' : `255, or is a multiple of ${bytes} up to ${4095 * bytes}`;
  throw new BadValue(`${offset} is out of range: this offset runs from -256 to ${scaled}.`);
};

const paired: OffsetRule = (offset, bytes) => {
  if (isScaled(offset, bytes, -64, 63)) return;
  throw new BadValue(
    `${offset} is out of range: this offset is a multiple of ${bytes} from ${-64 * bytes} to ${63 * bytes}.`,
  );
};

export const MODES = {
  all: { name: 'address', offset: either, step: unscaled, takesIndex: true },
  fixedBase: { name: 'address', offset: either, takesIndex: true },
  unscaled: { name: '[Xn|SP{, #offset}]', offset: unscaled },
  pair: { name: 'address', offset: paired, step: paired },
  fixedPair: { name: '[Xn|SP{, #offset}]', offset: paired },
  baseOnly: { name: '[Xn|SP]', offset: (offset) => checkedRange(offset, 0, 0) },
} satisfies Record<string, Modes>;

const BASE = generalOrStack(64, 'n');
const INDEX_WIDTHS = new Map<string, 32 | 64>([
  ['lsl', 64],
  ['sxtx', 64],
  ['uxtw', 32],
  ['sxtw', 32],
]);

function indexed(
  base: Register,
  [written, suffix = 'lsl 0']: string[],
  bytes: number,
  scope: ListingScope,
): Address {
  const [kind, amount] = kindAndAmount(suffix, scope);
  const index = general(/^w/i.test(written) ? 32 : 64, 'm').read(written, scope);
  if (INDEX_WIDTHS.get(kind) !== index.width || (kind === 'lsl' && amount === undefined))
    throw new Misfit(
      `An index of ${index.width} bits takes ${index.width === 32 ? 'uxtw or sxtw' : 'lsl with an amount, or sxtx'}.`,
    );
  const places = amount ?? 0n;
  if (places !== 0n && places !== BigInt(lg(bytes)))
    throw new Misfit(
      `The index of this access is shifted by ${bytes === 1 ? '0' : `0 or ${lg(bytes)}`}, not by ${places}.`,
    );
  const terms = [
    { register: base, scale: 1 },
    { register: index, scale: 2 ** Number(places) },
  ];
  const address = { ...unalignedAccess([base], 0, bytes), terms };
  return kind === 'sxtw'
    ? { ...address, sum: ([start, count]) => start + (BigInt.asIntN(32, count) << places) }
    : address;
}

function accessIn(inside: string, after: string, modes: Modes, bytes: number, scope: ListingScope): Access {
  const [first, ...rest] = inside.split(',').map((part) => part.trim());
  const base = BASE.read(first, scope);
  const hasIndex = rest.length > 0 && scope.findRegister(rest[0]) !== undefined;
  if (rest.length > (hasIndex ? 2 : 1))
    throw new Misfit(`${quoted(rest.at(-1) ?? '')} is one part too many in this address.`);
  if (hasIndex) {
    if (!modes.takesIndex) throw new Misfit('This instruction takes no index register.');
    if (after !== '') throw new Misfit('An address with an index register cannot change its base.');
    return { address: indexed(base, rest, bytes, scope) };
  }
  const at = (offset: bigint) => unalignedAccess([base], Number(offset), bytes);
  if (after === '') {
    const offset = rest.length === 0 ? 0n : offsetIn(rest[0], scope);
    modes.offset(offset, bytes);
    return { address: at(offset) };
  }
  if (!modes.step) throw new Misfit('This instruction cannot change its base register.');
  const isBefore = after === '!';
  if (rest.length !== (isBefore ? 1 : 0) || !(isBefore || after.startsWith(',')))
    throw new Misfit('To change the base, write [x0, #8]! for before the access, or [x0], #8 for after it.');
  const by = offsetIn(isBefore ? rest[0] : after.slice(1).trim(), scope);
  modes.step(by, bytes);
  return { address: at(isBefore ? by : 0n), writeback: { base, step: stepPointer(base, by) } };
}

/** An address of `bytes` bytes, or for a pair that of its first register. */
export function addressOperand(modes: Modes, bytes: number): Operand<Access> {
  function read(text: string, scope: ListingScope): Access {
    const [, inside, after] = /^\[([^\]]*)\]\s*(.*)$/.exec(text) ?? [];
    if (inside === undefined)
      throw new Misfit(`${quoted(text)} is not an address, such as [x0] or [x0, #8].`);
    try {
      return accessIn(inside, after, modes, bytes, scope);
    } catch (misfit) {
      // With its brackets, it was meant for this form and no other.
      throw misfit?.constructor === Misfit ? new BadValue((misfit as Misfit).message) : misfit;
    }
  }
  return { name: modes.name, takesRest: true, read };
}
