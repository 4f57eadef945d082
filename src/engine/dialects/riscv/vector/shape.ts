import type { ListingScope } from '../../../assembler/listing/instructionSet.ts';
import { Misfit } from '../../../assembler/listing/instructionSet.ts';
import { field, range } from '../../../bits/word.ts';
import { BitloomError } from '../../../errors.ts';
import type { Action, Register, Source } from '../../../machine/operation.ts';
import type { Sign } from '../../../subwords/meaning.ts';

/** What `vl` and `vtype` make of the vector registers. */

export const MAX_ELEMENT_BITS = 64;
const MAX_GROUP = 8;

export interface Shape {
  /** The number of elements to work on, and the most that there is room for. */
  vl: number;
  vlmax: number;
  /** The bits in an element, and the registers in a group, which may be a fraction. */
  sew: number;
  lmul: number;
  /** How fixed-point results are rounded. */
  vxrm: number;
}

/** Undefined for a `vtype` that is illegal. Its bits 6 and 7 let some elements be overwritten, but here they are always kept. */
export function decodeType(vtype: bigint, vlen: number): Pick<Shape, 'sew' | 'lmul' | 'vlmax'> | undefined {
  const sew = 8 << Number(field(vtype, 3, 3));
  const lmul = 2 ** Number(BigInt.asIntN(3, vtype));
  const isLegal = vtype >> 8n === 0n && sew <= MAX_ELEMENT_BITS * Math.min(1, lmul);
  return isLegal ? { sew, lmul, vlmax: (vlen * lmul) / sew } : undefined;
}

export function shapeOf(vl: bigint, vtype: bigint, vxrm: bigint, vlen: number): Shape {
  const decoded = decodeType(vtype, vlen);
  if (!decoded) throw new BitloomError('The vector type is not set, or is illegal. Run vsetvli first.');
  return { ...decoded, vl: Math.min(Number(vl), decoded.vlmax), vxrm: Number(vxrm) };
}

export const shapingRegisters = ({ register }: ListingScope) => ['vl', 'vtype', 'vxrm'].map(register);

/** An action that depends on the shape. It is made once for each, since a loop runs it again and again. */
export function shaped(scope: ListingScope, build: (shape: Shape) => Action): Action {
  const made = new Map<bigint, Action>();
  const vlen = scope.register('v0').width;
  function actionFor(vl: bigint, vtype: bigint, vxrm: bigint): Action {
    const key = (((vtype << 2n) | vxrm) << 64n) | vl;
    if (!made.has(key)) made.set(key, build(shapeOf(vl, vtype, vxrm, vlen)));
    return made.get(key) as Action;
  }
  return { assignments: [], dynamic: { by: shapingRegisters(scope), actionFor } };
}

/** Elements of one size, in some vector registers or in one scalar. A mask has elements of 1 bit. */
export interface Elements {
  places: Source[];
  bits: number;
  sign: Sign;
  /** Every element is the low bits of the one place. */
  isScalar?: boolean;
}

export interface Group extends Elements {
  places: Register[];
}

export function registersFrom({ register }: ListingScope, first: number, count: number): Register[] {
  if (first + count > 32) throw new BitloomError(`${count} registers from v${first} would run past v31.`);
  return range(count).map((offset) => register(`v${first + offset}`));
}

/** The registers from number `first` that hold a whole vector of elements of some size. */
export function groupOf(
  scope: ListingScope,
  { sew, lmul }: Shape,
  first: number,
  bits: number,
  sign: Sign = 'unsigned',
): Group {
  const count = bits === 1 ? 1 : Math.ceil((lmul * bits) / sew);
  if (bits > MAX_ELEMENT_BITS || (bits < 8 && bits !== 1) || count > MAX_GROUP)
    throw new BitloomError(
      `With elements of ${sew} bits and LMUL = ${lmul}, there is no room for elements of ${bits} bits.`,
    );
  if (first % count !== 0)
    throw new BitloomError(
      `v${first} starts a group of ${count} registers here, so its number must be a multiple of ${count}.`,
    );
  return { places: registersFrom(scope, first, count), bits, sign };
}

/** One register, whatever LMUL is. */
export function single(scope: ListingScope, number: number, bits: number, sign: Sign = 'unsigned'): Group {
  if (bits > MAX_ELEMENT_BITS) throw new BitloomError(`There are no elements of ${bits} bits.`);
  return { places: registersFrom(scope, number, 1), bits, sign };
}

export const scalar = (place: Source, bits: number, sign: Sign = 'unsigned'): Elements => ({
  places: [place],
  bits,
  sign,
  isScalar: true,
});

/** For the instructions that name their own number of registers, which can be checked before the run. */
export function wholeRegisters(scope: ListingScope, first: number, count: number): Register[] {
  if (first % count !== 0)
    throw new Misfit(
      `v${first} starts a group of ${count} registers, so its number must be a multiple of ${count}.`,
    );
  return registersFrom(scope, first, count);
}
