import { readInteger } from '../../bits/literal.ts';
import { ones } from '../../bits/word.ts';
import { BitloomError } from '../../errors.ts';
import type { FieldType } from '../../subwords/format.ts';
import { FLOATS, type FloatId } from '../../subwords/smallFloats.ts';
import { counted, quoted } from '../../text/phrases.ts';

/** What follows a field's name in a list: its type, and then an enum's names or a constant's value. */

export interface ListType {
  bits?: number;
  isSigned?: boolean;
  type?: FieldType;
}

const FLOAT_NAMES = new Map<string, FloatId>([
  ...(Object.keys(FLOATS) as FloatId[]).map((id): [string, FloatId] => [id, id]),
  ['f16', 'half'],
  ['fp16', 'half'],
  ['float16', 'half'],
  ['bf16', 'bfloat16'],
  ['f32', 'float'],
  ['fp32', 'float'],
  ['float32', 'float'],
  ['single', 'float'],
  ['f64', 'double'],
  ['fp64', 'double'],
  ['float64', 'double'],
]);

export function readType(written: string): ListType {
  const text = written.toLowerCase();
  const float = FLOAT_NAMES.get(text);
  if (float) return { bits: FLOATS[float].bits, type: { kind: 'float', float } };
  if (text === 'bool') return { bits: 1 };
  if (text === 'signed' || text === 'unsigned') return { isSigned: text === 'signed' };
  const integer = /^(u|uint|s|i|int|)(\d+)(?:_t)?$/.exec(text);
  if (integer) return { bits: Number(integer[2]), isSigned: /^[si]/.test(integer[1]) };
  const fixed = /^(u?)q(\d+)\.(\d+)$/.exec(text);
  if (fixed) {
    const fractionBits = Number(fixed[3]);
    return {
      bits: Number(fixed[2]) + fractionBits,
      isSigned: !fixed[1],
      type: { kind: 'fixed', fractionBits },
    };
  }
  if (/^fp?8$/.test(text)) throw new BitloomError('There are two floats of 8 bits. Write e4m3 or e5m2.');
  throw new BitloomError(
    `${quoted(written)} is not a type. Write a width such as 5, or s12 (signed), q4.4 (fixed point), half, bfloat16, e4m3, e5m2, float or double.`,
  );
}

export function readBits(text: string, bits: number): bigint {
  const value = readInteger(text.trim());
  if (value === undefined) throw new BitloomError(`${quoted(text.trim())} is not a whole number.`);
  if (value > ones(bits) || value < -(1n << BigInt(bits - 1))) {
    const hint = /^[01]+$/.test(text.trim()) ? ' A binary number starts with 0b.' : '';
    throw new BitloomError(`${quoted(text.trim())} does not fit in ${counted(bits, 'bit')}.${hint}`);
  }
  return BigInt.asUintN(bits, value);
}

/** As in C, a name with no value has the one after the last. */
export function readEnum(list: string, bits: number): FieldType {
  const members = new Map<string, bigint>();
  let next = 0n;
  for (const entry of list.split(',').filter((each) => each.trim())) {
    const [written, value] = entry.split('=');
    const name = written.trim();
    if (name === '' || /^[-+]?\d[\da-fx_]*$/i.test(name))
      throw new BitloomError(`${quoted(entry.trim())} needs a name. Write an enum like {off, slow, fast=3}.`);
    if (members.has(name)) throw new BitloomError(`The enum already has the name ${quoted(name)}.`);
    if (value === undefined && next > ones(bits))
      throw new BitloomError(
        `${quoted(name)} would be ${next}, which does not fit in ${counted(bits, 'bit')}.`,
      );
    const own = value === undefined ? next : readBits(value, bits);
    members.set(name, own);
    next = own + 1n;
  }
  if (members.size === 0)
    throw new BitloomError('This enum has no names. Write it like {off, slow, fast=3}.');
  return { kind: 'enum', members: Array.from(members, ([name, value]) => ({ name, value })) };
}
