import type { Place } from '../errors.ts';
import type { LaneFormat } from '../machine/typedValues.ts';

/** The types of C, as gcc has them on x86-64. */

interface Qualified {
  /** The name of the typedef that it was written with. */
  alias?: string;
  isConst?: boolean;
  /** In bytes, where a typedef states it. */
  alignment?: number;
}

export interface IntegerType extends Qualified {
  kind: 'integer';
  name: string;
  bits: number;
  isSigned: boolean;
  isBool?: boolean;
  /** For an enum. */
  enumerators?: { name: string; value: bigint }[];
}

export interface Member {
  /** Absent for padding, and for a struct or union whose members count as its parent's. */
  name?: string;
  type: Type;
  /** From bit 0 of the little-endian whole. */
  bitOffset: number;
  /** For a bit field. */
  bits?: number;
  declaredAt?: Place;
}

export interface Layout {
  members: Member[];
  size: number;
  alignment: number;
}

/** One struct or union. Every type that names it shares this, and so sees its layout once that is known. */
export interface Aggregate {
  keyword: 'struct' | 'union';
  tag?: string;
  layout?: Layout;
}

export interface FunctionType extends Qualified {
  kind: 'function';
  result: Type;
  parameters: Type[];
  isVariadic: boolean;
}

export type Type =
  | IntegerType
  | FunctionType
  | (Qualified &
      (
        | { kind: 'void' }
        | { kind: 'float'; name: string; bits: number }
        | { kind: 'vector'; name: string; bits: number; lane: Type }
        | { kind: 'pointer'; to: Type }
        | { kind: 'array'; of: Type; length?: number }
        | { kind: 'struct'; aggregate: Aggregate }
      ));

const INTEGER_NAMES: Record<number, string> = {
  8: 'char',
  16: 'short',
  32: 'int',
  64: 'long',
  128: '__int128',
};

export function integer(bits: number, isSigned: boolean): IntegerType {
  return { kind: 'integer', name: `${isSigned ? '' : 'unsigned '}${INTEGER_NAMES[bits]}`, bits, isSigned };
}

export const VOID: Type = { kind: 'void' };
export const BOOL: IntegerType = { ...integer(8, false), name: '_Bool', isBool: true };
export const CHAR = integer(8, true);
export const INT = integer(32, true);
export const LONG = integer(64, true);
export const SIZE: IntegerType = { ...integer(64, false), alias: 'size_t' };
export const FLOAT: Type = { kind: 'float', name: 'float', bits: 32 };
export const DOUBLE: Type = { kind: 'float', name: 'double', bits: 64 };

export const pointerTo = (to: Type): Type => ({ kind: 'pointer', to });
export const isArithmetic = ({ kind }: Type) => kind === 'integer' || kind === 'float';
export const isScalar = (type: Type) => isArithmetic(type) || type.kind === 'pointer';
export const isSigned = (type: Type) => type.kind === 'integer' && type.isSigned;
export const isBool = (type: Type) => type.kind === 'integer' && type.isBool === true;

export function isComplete(type: Type): boolean {
  if (type.kind === 'array') return type.length !== undefined;
  return type.kind === 'struct'
    ? type.aggregate.layout !== undefined
    : type.kind !== 'void' && type.kind !== 'function';
}

/** In bytes. As in gcc, a pointer to void steps by 1. */
export function sizeOf(type: Type): number {
  if ('bits' in type) return type.bits / 8;
  if (type.kind === 'array') return (type.length ?? 0) * sizeOf(type.of);
  if (type.kind === 'struct') return type.aggregate.layout?.size ?? 0;
  return type.kind === 'pointer' ? 8 : 1;
}

export const widthOf = (type: Type) => 8 * sizeOf(type);

export function alignmentOf(type: Type): number {
  if (type.alignment) return type.alignment;
  if (type.kind === 'array') return alignmentOf(type.of);
  return type.kind === 'struct' ? (type.aggregate.layout?.alignment ?? 1) : sizeOf(type);
}

/** The number that some bits of an integer or a pointer stand for. */
export function numberAs(type: Type, bits: bigint): bigint {
  return type.kind === 'integer' && type.isSigned ? BigInt.asIntN(type.bits, bits) : bits;
}

export function promoted(type: Type): Type {
  return type.kind === 'integer' && type.bits < 32 ? INT : type;
}

/** The usual arithmetic conversions. */
export function commonType(one: Type, other: Type): Type {
  const [a, b] = [promoted(one), promoted(other)];
  if (a.kind !== b.kind) return a.kind === 'float' ? a : b;
  if (sizeOf(a) !== sizeOf(b)) return sizeOf(a) > sizeOf(b) ? a : b;
  return isSigned(a) && !isSigned(b) ? b : a;
}

/** `inner` is the part of the declarator that is already written. */
export function typeName(type: Type, inner = ''): string {
  const around = (name: string) =>
    `${type.isConst ? 'const ' : ''}${name}${/^[*(]/.test(inner) ? ' ' : ''}${inner}`;
  const bracketed = inner.startsWith('*') ? `(${inner})` : inner;
  if (type.alias) return around(type.alias);
  switch (type.kind) {
    case 'pointer':
      return typeName(type.to, `*${inner}`);
    case 'array':
      return typeName(type.of, `${bracketed}[${type.length ?? ''}]`);
    case 'function':
      return typeName(
        type.result,
        `${bracketed}(${type.parameters.map((each) => typeName(each)).join(', ')})`,
      );
    case 'struct':
      return around(`${type.aggregate.keyword} ${type.aggregate.tag ?? '{…}'}`);
    default:
      return around(type.kind === 'void' ? 'void' : type.name);
  }
}

/** The name of a value's type, to which `const` makes no difference. */
export const valueTypeName = (type: Type) => typeName({ ...type, isConst: false });

/** How a value is best read, or for an array or a vector, each element. */
export function formatOf(type: Type): LaneFormat {
  if (type.kind === 'array') return formatOf(type.of);
  if (type.kind === 'vector')
    return type.name.startsWith('__m') && type.lane.kind === 'integer'
      ? { kind: 'bits', bits: type.bits }
      : formatOf(type.lane);
  if (type.kind === 'integer') return { kind: type.isSigned ? 'signed' : 'unsigned', bits: type.bits };
  if (type.kind === 'float') return { kind: 'float', bits: type.bits };
  return { kind: 'bits', bits: type.kind === 'pointer' ? 64 : 8 };
}
