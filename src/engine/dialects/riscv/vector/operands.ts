import type { ListingScope, Operand } from '../../../assembler/listing/instructionSet.ts';
import { Misfit } from '../../../assembler/listing/instructionSet.ts';
import { fromLanes } from '../../../bits/word.ts';
import type { Register } from '../../../machine/operation.ts';
import { literal } from '../../../machine/operation.ts';
import type { Sign } from '../../../subwords/meaning.ts';
import { quoted } from '../../../text/phrases.ts';
import { immediate, RS1 } from '../operands.ts';
import type { Elements, Shape } from './shape.ts';
import { groupOf, MAX_ELEMENT_BITS, scalar } from './shape.ts';

/** A vector register, as its number: how many registers it stands for is known only when it runs. */
export function vector(name: string): Operand<number> {
  function read(text: string): number {
    if (/^v(?:[12]?\d|3[01])$/i.test(text)) return Number(text.slice(1));
    throw new Misfit(`${quoted(text)} is not a vector register. They run from v0 to v31.`);
  }
  return { name, read };
}

export const VD = vector('vd');
export const VS1 = vector('vs1');
export const VS2 = vector('vs2');

function maskWritten(name: string, isOptional: boolean): Operand<Register | undefined> {
  function read(text: string, scope: ListingScope): Register | undefined {
    if (text.toLowerCase() === name) return scope.register('v0');
    if (text === '' && isOptional) return undefined;
    throw new Misfit(`The mask is always written ${name}.`);
  }
  return { name, isOptional, read };
}

export const MASK = maskWritten('v0.t', true);

/** For the instructions that take v0 as data. */
export const V0 = maskWritten('v0', false);

export const SIMM5 = immediate('simm5', -16, 15);
export const UIMM5 = immediate('uimm5', 0, 31);

/** The operand that the last letter of a suffix names: a vector, a general register or a number. */
export type Second = number | Register | bigint;

export function secondOperand(letter: string, number: Operand<bigint>): Operand<Second> {
  if (letter === 'v') return VS1;
  return letter === 'x' ? RS1 : number;
}

/** A number in every element, so that it lines up with a vector bit for bit. */
export function repeated(
  { register }: ListingScope,
  { sew, lmul }: Shape,
  number: bigint,
  sign: Sign,
): Elements {
  const { width } = register('v0');
  const place = literal(fromLanes(new Array(width / sew).fill(number), sew), width);
  return { places: new Array(Math.ceil(lmul)).fill(place), bits: sew, sign };
}

export function elementsOf(
  scope: ListingScope,
  shape: Shape,
  second: Second,
  bits: number,
  sign: Sign = 'unsigned',
): Elements {
  if (typeof second === 'number') return groupOf(scope, shape, second, bits, sign);
  return scalar(typeof second === 'bigint' ? literal(second, MAX_ELEMENT_BITS) : second, bits, sign);
}
