import type { ListingScope, Operand } from '../../assembler/listing/instructionSet.ts';
import { BadValue, checkedRange, Misfit } from '../../assembler/listing/instructionSet.ts';
import type { Literal, Register, Source, Target } from '../../machine/operation.ts';
import { literal } from '../../machine/operation.ts';
import { eitherOf, quoted } from '../../text/phrases.ts';
import { addressIn, isMemory, statedSize, sumIn } from './addresses.ts';
import { clearingRest, kindOfRegister } from './registers.ts';

/** Operands by their kinds, as Intel's manuals write them. Every syntax has been turned into Intel's by now. */

export interface OperandOptions {
  /** Memory must lie at a multiple of its size, as for SSE's 128-bit operands. */
  isAligned?: boolean;
  /** A write to an xmm or ymm register clears the rest of the whole register, as in AVX. */
  clearsRest?: boolean;
  /** No other operand tells the size of the memory, so this one must state it. */
  needsSize?: boolean;
}

/** The kinds that an operand's name lists, a register first. `{k}` after them only allows a write mask. */
export const kindsOf = (name: string) =>
  name
    .replace('{k}', '')
    .replace(/^r\/m(\d+)$/, 'r$1/m$1')
    .split('/');

function phraseFor(kind: string): string {
  const [, letters, bits] = /^(r|m|imm)(\d*)$/.exec(kind) ?? [];
  if (letters === 'r') return `a register of ${bits} bits`;
  if (letters === 'm') return bits ? `${bits} bits of memory` : 'an address';
  if (letters === 'imm') return 'a number';
  return kind.endsWith('mm') ? `${/^[yz]/.test(kind) ? 'a' : 'an'} ${kind} register` : kind;
}

/** An immediate of 64 bits is as wide as that only in mov. Elsewhere it is `imm32`, whose sign is extended. */
function numberIn(text: string, bits: number, width: number, scope: ListingScope): Literal {
  const value = scope.evaluate(text);
  const half = 1n << BigInt(bits - 1);
  if (bits === width) return literal(checkedRange(value, -half, 2n * half - 1n), width);
  const signed = value >> BigInt(width) === 0n ? BigInt.asIntN(width, value) : value;
  return literal(checkedRange(signed, -half, half - 1n), width);
}

/** A number of `bits` bits, whose sign is extended to `width`. */
export function immediate(bits: number, width = bits): Operand<Literal> {
  function read(text: string, scope: ListingScope): Literal {
    if (kindOfRegister(text) || isMemory(text)) throw new Misfit(`${quoted(text)} is not a number.`);
    return numberIn(text, bits, width, scope);
  }
  return { name: `imm${bits}`, read };
}

/**
 * `name` lists kinds with slashes: `r8` to `r64`, `mm`, `xmm`, `ymm`, `zmm`, `m8` to `m512`, `m` for an address of no size, `imm8`,
 * or one register such as `cl` or `xmm0`. `r/m32` is short for `r32/m32`.
 */
export function operand<Value extends Source = Target>(
  name: string,
  { isAligned, clearsRest, needsSize }: OperandOptions = {},
): Operand<Value> {
  if (name.startsWith('imm')) return immediate(Number(name.slice(3))) as Operand<Value>;
  const kinds = kindsOf(name);
  const sizes = kinds.filter((kind) => /^m\d*$/.test(kind)).map((kind) => Number(kind.slice(1)));
  let expected: string | undefined;

  function read(text: string, scope: ListingScope): Source {
    const kind = kindOfRegister(text);
    // The manuals' `r8` is a kind, and not the register of that name.
    if (kind && (kinds.includes(kind) || (kind !== 'r64' && kinds.includes(text.toLowerCase())))) {
      const register = scope.register(text);
      return clearsRest && kind.endsWith('mm') ? clearingRest(register) : register;
    }
    if (!kind && sizes.length > 0 && isMemory(text)) {
      const stated = statedSize(text);
      if (!stated && needsSize)
        throw new BadValue(
          'The size of this memory is not stated. Write it as in DWORD PTR [rax], or in AT&T syntax with a suffix such as l.',
        );
      const width = sizes.find((size) => size === 0 || size === (stated ?? size));
      if (width !== undefined) {
        const address = addressIn(text, width || 8, scope);
        return isAligned ? { ...address, alignment: width / 8 } : address;
      }
    }
    // Most operands are tried in vain, so the phrase is made once.
    expected ??= eitherOf(kinds.map(phraseFor));
    throw new Misfit(`${quoted(text)} is not ${expected}.`);
  }
  return { name, read: read as Operand<Value>['read'] };
}

/** A gather's address: lane `i` is at `base + scale * index[i] + offset`, with the index signed. */
export interface VectorAddress {
  base?: Register;
  index: Register;
  scale: number;
  offset: number;
}

/** `name` is `vm32x`, `vm32y`, `vm64x` or `vm64y`. Its last letter says whether the index is an xmm or a ymm register. */
export function vectorAddress(name: string): Operand<VectorAddress> {
  const kind = `${name.at(-1)}mm`;
  function read(text: string, scope: ListingScope): VectorAddress {
    const { terms, offset } = isMemory(text) ? sumIn(text, scope) : { terms: [], offset: 0 };
    const index = terms.find(({ register }) => kindOfRegister(register.name) === kind);
    const [base, extra] = terms.filter((term) => term !== index);
    if (
      !index ||
      extra ||
      (base && (base.scale > 1 || !/^r(?:32|64)$/.test(kindOfRegister(base.register.name) ?? '')))
    )
      throw new Misfit(`${quoted(text)} is not an address whose index is ${phraseFor(kind)}.`);
    return { base: base?.register, index: index.register, scale: index.scale, offset };
  }
  return { name, read };
}
