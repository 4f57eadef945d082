import {
  BadValue,
  type ListingScope,
  Misfit,
  type Operand,
} from '../../../assembler/listing/instructionSet.ts';
import type { Register, Source, Target } from '../../../machine/operation.ts';
import { quoted } from '../../../text/phrases.ts';
import { kindsOf, type OperandOptions, operand } from '../operands.ts';

/** AVX-512 adds mask registers, and two things in braces: a write mask after the destination, and a broadcast after memory. */

export type Masked = Target & { writeMask?: Register; isZeroing?: boolean };
export type Broadcast = Source & { isBroadcast?: boolean };

const MASK_REGISTER = /^k[0-7]$/i;

/** As `operand`, but the first kind may also be `k`, a mask register. */
export function operandOrMask(name: string, options: OperandOptions = {}): Operand<Source> {
  const [first, ...others] = kindsOf(name);
  if (first !== 'k') return operand<Source>(name, options);
  const other = others.length > 0 ? operand<Source>(others.join('/'), options) : undefined;
  function read(text: string, scope: ListingScope): Source {
    if (MASK_REGISTER.test(text)) return scope.register(text);
    if (other) return other.read(text, scope);
    throw new Misfit(`${quoted(text)} is not a mask register.`);
  }
  return { name, read };
}

// Looking behind makes these try a run of spaces once, and not from each of its places.
const WITH_MASK = /^(.*?)(?<!\s)\s*(?:\{\s*(k[0-7])\s*\}\s*)?(\{\s*z\s*\})?$/is;
const WITH_BROADCAST = /^(.*?)(?<!\s)\s*(?:\{1to(\d+)\})?$/is;

/** A destination, which may be followed by `{k1}`, and then by `{z}` to clear the other lanes instead of keeping them. */
export function maskable(plain: Operand<Source>): Operand<Masked> {
  function read(text: string, scope: ListingScope): Masked {
    const [, place, mask, zero] = WITH_MASK.exec(text) as string[];
    const target = plain.read(place, scope) as Target;
    if (mask?.endsWith('0')) throw new BadValue('k0 cannot be a write mask. Use k1 to k7.');
    if (zero && !mask) throw new BadValue('{z} needs a write mask before it, such as {k1}.');
    if (zero && (target.kind === 'memory' || MASK_REGISTER.test(place)))
      throw new BadValue('{z} needs a vector register as the destination.');
    return mask ? { ...target, writeMask: scope.register(mask), isZeroing: Boolean(zero) } : target;
  }
  return { name: `${plain.name}{k}`, read };
}

/** A last source, which may be one lane of memory for all lanes: `[rax]{1to8}`, or `QWORD BCST [rax]` as objdump prints it. */
export function broadcastable(plain: Operand<Source>, width: number, laneBits: number): Operand<Broadcast> {
  const lane = operand<Source>(`m${laneBits}`);
  function read(text: string, scope: ListingScope): Broadcast {
    const [, place, count] = WITH_BROADCAST.exec(text) as string[];
    if (!count && !/\bbcst\b/i.test(place)) return plain.read(text, scope);
    if (count && Number(count) !== width / laneBits)
      throw new BadValue(
        `This instruction has ${width / laneBits} lanes, so its broadcast is {1to${width / laneBits}}.`,
      );
    return { ...lane.read(place.replace(/\bbcst\b/i, 'ptr'), scope), isBroadcast: true };
  }
  return { name: plain.name, read };
}
