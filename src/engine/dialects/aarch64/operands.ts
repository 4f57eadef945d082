import {
  BadValue,
  checkedRange,
  type ListingScope,
  Misfit,
  type Operand,
} from '../../assembler/listing/instructionSet.ts';
import type { Register } from '../../machine/operation.ts';
import { quoted } from '../../text/phrases.ts';

export type Width = 32 | 64;
export const WIDTHS: readonly Width[] = [32, 64];

const GENERAL_NAMES = { 32: /^w(?:\d+|zr|sp)$/, 64: /^(?:x(?:\d+|zr)|sp|fp|lr)$/ };
const letterOf = (width: Width) => (width === 32 ? 'W' : 'X');

export const isStackPointer = ({ name }: Register) => name === 'sp' || name === 'wsp';

function readGeneral(text: string, scope: ListingScope, width: Width): Register {
  const register = scope.findRegister(text);
  if (register && GENERAL_NAMES[width].test(register.name)) return register;
  if (/^[zp]\d+(?:$|[./])/i.test(text))
    throw new BadValue(`${quoted(text)} is a register of SVE, which Bitloom does not have.`);
  const letter = letterOf(width).toLowerCase();
  if (register)
    throw new Misfit(
      `${quoted(text)} is not a general register of ${width} bits, ${letter}0 to ${letter}30.`,
    );
  throw new Misfit(
    `${quoted(text)} is not a general register. Those are x0 to x30, and their low halves w0 to w30.`,
  );
}

/** `general(32, 'd')` is the manual's `Wd`. It may be the zero register, but not the stack pointer. */
export function general(width: Width, role: string): Operand<Register> {
  function read(text: string, scope: ListingScope): Register {
    const register = readGeneral(text, scope, width);
    if (isStackPointer(register)) throw new BadValue('The stack pointer cannot stand here.');
    return register;
  }
  return { name: letterOf(width) + role, read };
}

/** `Xn|SP`: where the number 31 means the stack pointer, and so not the zero register. */
export function generalOrStack(width: Width, role: string): Operand<Register> {
  function read(text: string, scope: ListingScope): Register {
    const register = readGeneral(text, scope, width);
    if (register.fixed !== undefined) throw new BadValue('The zero register cannot stand here.');
    return register;
  }
  return { name: `${letterOf(width)}${role}|${width === 32 ? 'WSP' : 'SP'}`, read };
}

/** A number or an expression. clang writes a # before it, and gcc often does not. */
export function numberIn(text: string, scope: ListingScope): bigint {
  if (scope.findRegister(text) || /^v\d+\./i.test(text))
    throw new Misfit(`${quoted(text)} is a register, and a number is needed.`);
  try {
    return scope.evaluate(text.replace(/^#\s*/, ''));
  } catch (misfit) {
    // No linker fills in such a number, so an unknown name is a slip, and often that of a register.
    if (!(misfit instanceof Misfit)) throw misfit;
    throw /^[#\d-]/.test(text) ? new BadValue(misfit.message) : new Misfit(misfit.message);
  }
}

/** `immediate('shift', 0, 31)` is the manual's `#shift`. */
export function immediate(name: string, min: number, max: number): Operand<number> {
  return { name: `#${name}`, read: (text, scope) => Number(checkedRange(numberIn(text, scope), min, max)) };
}

/** An operand that may be left out, and then has the value `fallback`. */
export function optional<Value>(operand: Operand<Value>, fallback: Value): Operand<Value> {
  return {
    ...operand,
    isOptional: true,
    read: (text, scope) => (text === '' ? fallback : operand.read(text, scope)),
  };
}
