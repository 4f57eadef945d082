import type { ListingScope, Operand } from '../../assembler/listing/instructionSet.ts';
import { checkedRange, Misfit } from '../../assembler/listing/instructionSet.ts';
import type { Label, Register } from '../../machine/operation.ts';
import { didYouMean } from '../../text/nearest.ts';
import { quoted } from '../../text/phrases.ts';
import { GENERAL } from './registers.ts';

function hintFor(name: string): string {
  if (/^\$?v[01]$/.test(name))
    return ' Unlike MIPS, RISC-V returns a result in a0, and takes a call’s number in a7.';
  const family = /^[ast]\d+$/.test(name)
    ? GENERAL.filter((other) => other[0] === name[0] && /\d$/.test(other))
    : [];
  return family.length > 0 ? ` They run from ${family[0]} to ${family.at(-1)}.` : didYouMean(name, GENERAL);
}

export function general(name: string): Operand<Register> {
  function read(text: string, scope: ListingScope): Register {
    const found = scope.findRegister(text);
    if (found && found.index < GENERAL.length) return scope.register(GENERAL[found.index]);
    throw new Misfit(`${quoted(text)} is not a general register.${hintFor(text.toLowerCase())}`);
  }
  return { name, read };
}

export const RD = general('rd');
export const RS1 = general('rs1');
export const RS2 = general('rs2');

const RELOCATION = /^%(\w+)\((.*)\)$/;

/** The 12 bits below are signed, so the 20 above are rounded to make up for them. */
const high = (value: bigint) => BigInt.asUintN(20, (value + 0x800n) >> 12n);
const low = (value: bigint) => BigInt.asIntN(12, value);

/** `%pcrel_lo` names the `auipc` that has the upper part, and that names the symbol. */
function upperPartAt(label: string, scope: ListingScope) {
  const address = scope.evaluate(label);
  const [, kind = '', symbol] = RELOCATION.exec(scope.operandsAt(Number(address))?.[1] ?? '') ?? [];
  if (!kind.endsWith('pcrel_hi')) throw new Misfit(`${quoted(label)} is not an auipc with %pcrel_hi.`);
  return { distance: scope.evaluate(symbol) - address, isInTable: kind.startsWith('got') };
}

function valueIn(text: string, scope: ListingScope): bigint {
  if (scope.findRegister(text) && /^[a-z]+\d|^zero$|^[sgtf]p$|^ra$/i.test(text))
    throw new Misfit(`${quoted(text)} is a register, and a number belongs here.`);
  const [, kind, inside] = RELOCATION.exec(text) ?? [];
  if (kind === undefined) return scope.evaluate(text);
  if (kind === 'hi') return high(scope.evaluate(inside));
  if (kind === 'lo') return low(scope.evaluate(inside));
  if (kind === 'pcrel_hi' || kind === 'got_pcrel_hi')
    return high(scope.evaluate(inside) - BigInt(scope.address));
  if (kind === 'pcrel_lo') return low(upperPartAt(inside, scope).distance);
  throw new Misfit(`Bitloom does not have the relocation ${quoted(`%${kind}`)}.`);
}

export function immediate(
  name: string,
  min: number,
  max: number | ((width: number) => number),
): Operand<bigint> {
  function read(text: string, scope: ListingScope): bigint {
    const { width } = scope.settings;
    const value = valueIn(text, scope);
    // A negative number may be written as the register would hold it.
    const signed = min < 0 && value >> BigInt(width) === 0n ? BigInt.asIntN(width, value) : value;
    return checkedRange(signed, min, typeof max === 'number' ? max : max(width));
  }
  return { name, read };
}

export const IMM12 = immediate('imm12', -2048, 2047);

export const TARGET: Operand<Label> = {
  name: 'label',
  read: (text, scope) => scope.label(text.replace(/@plt$/, '')),
};

export const SYMBOL: Operand<bigint> = { name: 'symbol', read: valueIn };

export interface Displaced {
  base: Register;
  offset: number;
  /** Set if it is an entry of the global offset table. There is no table, so the sum is the symbol's own address. */
  isInTable: boolean;
}

export const DISPLACED: Operand<Displaced> = {
  name: 'offset(rs1)',
  read(text, scope) {
    const [, before, base] = /^(.*)\(\s*(\w+)\s*\)$/.exec(text) ?? [];
    if (base === undefined) throw new Misfit('An address looks like 8(sp).');
    const [, kind, label] = RELOCATION.exec(before.trim()) ?? [];
    return {
      base: RS1.read(base, scope),
      offset: before.trim() === '' ? 0 : Number(IMM12.read(before.trim(), scope)),
      isInTable: kind === 'pcrel_lo' && upperPartAt(label, scope).isInTable,
    };
  },
};
