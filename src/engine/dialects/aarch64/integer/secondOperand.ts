import {
  BadValue,
  checkedRange,
  type ListingScope,
  Misfit,
  type Operand,
} from '../../../assembler/listing/instructionSet.ts';
import { literal, type Source } from '../../../machine/operation.ts';
import { eitherOf, quoted } from '../../../text/phrases.ts';
import { general, numberIn, type Width } from '../operands.ts';
import { bitmask, leftShiftIn, offsetIn } from './immediates.ts';
import { extended, type Modifier, type ShiftKind, shifted } from './modifiers.ts';

/** The last operand of arithmetic and logic: a number, or a register that may be shifted or extended. */
export interface Second {
  source: Source;
  modifier?: Modifier;
  /** Written with `lsl` or nothing in place of an extension, which only a use of the stack pointer allows. */
  lacksExtension?: boolean;
}

/** An operand that a comma and one more part may follow. */
export function withSuffix<Value>(
  name: string,
  read: (first: string, suffix: string | undefined, scope: ListingScope) => Value,
): Operand<Value> {
  return {
    name,
    takesRest: true,
    read(text, scope) {
      const [first, suffix, extra] = text.split(/(?<!'),\s*/);
      const value = read(first, suffix, scope);
      if (extra !== undefined) throw new BadValue(`${quoted(extra)} is one operand too many.`);
      return value;
    },
  };
}

/** Splits `sxtw #2` into its kind and its amount, which may be missing. */
export function kindAndAmount(text: string, scope: ListingScope): [kind: string, amount?: bigint] {
  const [, kind, amount] = /^([a-z]*)\s*(.*)$/i.exec(text) ?? [];
  return [kind.toLowerCase(), amount ? numberIn(amount, scope) : undefined];
}

export function shiftedRegister(width: Width, kinds: readonly ShiftKind[]): Operand<Second> {
  const register = general(width, 'm');
  return withSuffix(`${register.name}{, shift}`, (first, suffix, scope) => {
    const source = register.read(first, scope);
    if (suffix === undefined) return { source };
    const [written, amount] = kindAndAmount(suffix, scope);
    const kind = kinds.find((one) => one === written);
    if (!kind || amount === undefined) {
      // An extension belongs to another form, whose complaint is then the more useful one.
      const Complaint = /^[su]xt/.test(written) ? Misfit : BadValue;
      throw new Complaint(
        `${quoted(suffix)} cannot stand here: a shift is ${eitherOf(kinds)}, with an amount.`,
      );
    }
    const places = Number(checkedRange(amount, 0, width - 1));
    return { source, modifier: places === 0 ? undefined : shifted(kind, width, places) };
  });
}

const EXTENDED_BITS: Record<string, number> = { b: 8, h: 16, w: 32, x: 64 };
const MAX_EXTENSION_SHIFT = 4;

export function extendedRegister(width: Width): Operand<Second> {
  return withSuffix('Rm{, extend}', (first, suffix, scope) => {
    const source = general(/^w/i.test(first) ? 32 : width, 'm').read(first, scope);
    const [kind, amount] = kindAndAmount(suffix ?? 'lsl 0', scope);
    const lacksExtension = kind === 'lsl' && amount !== undefined;
    if (!lacksExtension && !/^[su]xt[bhwx]$/.test(kind))
      throw new BadValue(`${quoted(suffix ?? '')} is not an extension, such as uxtb or sxtw.`);
    const bits = lacksExtension ? width : EXTENDED_BITS[kind[3]];
    if (source.width < Math.min(bits, width))
      throw new BadValue(`${source.name} has 32 bits, so it needs an extension such as uxtw or sxtw.`);
    const places = Number(checkedRange(amount ?? 0n, 0, MAX_EXTENSION_SHIFT));
    const isUnchanged = bits >= width && places === 0;
    return {
      source,
      lacksExtension,
      modifier: isUnchanged ? undefined : extended(bits, kind[0] === 's', width, places),
    };
  });
}

/** Assemblers take a negative number too, and swap addition and subtraction, which gives the same result and flags. */
export function addend(width: Width): Operand<Second> {
  return withSuffix('#imm{, lsl #12}', (first, suffix, scope) => {
    const written = offsetIn(first, scope);
    const places = suffix === undefined ? 0 : leftShiftIn(suffix, scope, [0, 12]);
    const size = written < 0n ? -written : written;
    const shiftsItself = places === 0 && size % 4096n === 0n && size >> 12n < 4096n;
    if (size >= 4096n && !shiftsItself)
      throw new BadValue(
        `${written} does not fit in this instruction, which takes 0 to 4095, or such a number times 4096. Put the number in a register first.`,
      );
    return { source: literal(written << BigInt(places), width) };
  });
}

export function maskOperand(width: Width): Operand<Second> {
  const { name, read } = bitmask(width);
  return { name, read: (text, scope) => ({ source: literal(read(text, scope), width) }) };
}
