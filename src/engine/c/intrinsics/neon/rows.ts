import { AARCH64 } from '../../../dialects/aarch64/aarch64.ts';
import { type Convention, type Entry, type Move, typesIn } from '../recipe.ts';

/**
 * The notation of the NEON tables. A row is a name, the element types, a signature and a template.
 * - In a name, `Q` gives the forms of 64 and of 128 bits, and `S` the scalar form, with the letter of its size. `@` is the
 *   element type, and goes at the end if it is left out.
 * - Types: `V` is a vector of the form's size, `D` and `Q` have 64 and 128 bits, and `E` is an element. In a scalar form, all
 *   are elements; `L` and `K` have 64 and 128 bits even there. A prefix such as `u` changes the family. A suffix `w` doubles
 *   the element, `n` halves it and a number gives its size. `x2` makes a struct of two.
 * - Constants: `lane` is a lane of the vector before it, `left` and `right` are shifts of the result's element, and `widening` is
 *   a shift by up to the size of the argument's.
 * - Operands: `$1` is written as its type asks. `$1b` is its bytes, `$1g` a general register, `$1p` the memory at it, `$1l` a list,
 *   `$1e` and `$1m` the same as a vector and a list before a lane's number, and `$0_1` member 1 of a struct. `$6` is an intermediate result.
 * - A mnemonic alone takes all operands in order, and with `=` after it, the first argument is also the destination.
 *   In a mnemonic, `~` is s, u or f by the family, and `^` is f for floats.
 */
export type Row = [name: string, types: string, signature: string, body: Body, tied?: number];

export interface Shape {
  family: string;
  bits: number;
  /** 0 for a scalar. */
  lanes: number;
  /** 0 for one that is no struct. */
  members: number;
}

type Body = string | Move | ((own: Shape, constants: number[]) => string);

export const SIGNED = 's8 s16 s32 s64';
export const UNSIGNED = 'u8 u16 u32 u64';
export const INTEGERS = `${SIGNED} ${UNSIGNED}`;
export const UP_TO_32 = 's8 s16 s32 u8 u16 u32';
export const FROM_16 = 's16 s32 s64 u16 u32 u64';
export const FLOATS = 'f32 f64';
export const EVERY_TYPE = `${INTEGERS} ${FLOATS} p8 p16 p64`;

const MAX_MEMBERS = 4;
const CONVENTION: Convention = {
  set: AARCH64,
  registersOf: (operand, member) => [...'vx'].map((file) => file + (MAX_MEMBERS * operand + member)),
};

const FAMILY_NAMES: Record<string, string> = { s: 'int', u: 'uint', p: 'poly', f: 'float' };
const LETTERS: Record<number, string> = { 8: 'b', 16: 'h', 32: 's', 64: 'd', 128: 'q' };
const TYPE = /\b([sufp]?)([VDQELK])([wn]|\d*)(?:x(\d))?\b/;

function shapeOf(type: string, own: Shape): Shape | undefined {
  const [, family, size, change, members] = TYPE.exec(type) ?? [];
  if (!size) return undefined;
  const bits = { w: 2 * own.bits, n: own.bits / 2 }[change] ?? Number(change || own.bits);
  const widths: Record<string, number> = own.lanes ? { V: own.lanes * own.bits, D: 64, Q: 128 } : {};
  const width = { ...widths, L: 64, K: 128 }[size] ?? 0;
  return { family: family || own.family, bits, lanes: width / bits, members: Number(members ?? 0) };
}

function typeName({ family, bits, lanes, members }: Shape): string {
  const counts = [lanes, members].map((count) => (count ? `x${count}` : '')).join('');
  return `${FAMILY_NAMES[family]}${bits}${counts}_t`;
}

function parameterText(type: string, index: number, shapes: (Shape | undefined)[]): string {
  const shape = shapes[index];
  if (shape) return type.replace(TYPE, typeName(shape));
  if (type === 'lane') return `0..${(shapes[index - 1] as Shape).lanes - 1}`;
  if (type === 'left') return `0..${(shapes[0] as Shape).bits - 1}`;
  if (type === 'right') return `1..${(shapes[0] as Shape).bits}`;
  return type === 'widening' ? `0..${(shapes[1] as Shape).bits}` : type;
}

function operandText({ bits, lanes, members }: Shape, number: number, style: string): string {
  const letter = LETTERS[bits];
  const last = number + Math.max(members, 1) - 1;
  if (style === 'g') return `${bits === 64 ? 'x' : 'w'}${number}`;
  if (style === 'p') return `[x${number}]`;
  if (style === 'b') return `v${number}.${(bits * lanes) / 8}b`;
  if (style === 'e') return `v${number}.${letter}`;
  if (style === 'l') return `{v${number}.${lanes}${letter}-v${last}.${lanes}${letter}}`;
  if (style === 'm') return `{v${number}.${letter}-v${last}.${letter}}`;
  return lanes > 1 || bits === 128 ? `v${number}.${lanes}${letter}` : letter + number;
}

/** The operands of a mnemonic that stands alone. */
function withOperands(mnemonic: string, types: string[]): string {
  const operands = types.flatMap((type, index) => {
    if (type === 'lane' || (index === 1 && mnemonic.endsWith('='))) return [];
    if (types[index + 1] === 'lane') return `$${index}e[#${index + 1}]`;
    if (type === 'E' && index > 0) return `$${index}e[0]`;
    return TYPE.test(type) ? `$${index}` : `#${index}`;
  });
  return `${mnemonic.replace('=', '')} ${operands.join(', ')}`;
}

function templateText(written: string, own: Shape, types: string[], shapes: (Shape | undefined)[]): string {
  return (written.includes(' ') ? written : withOperands(written, types))
    .replaceAll('~', own.family === 'p' ? 'u' : own.family)
    .replaceAll('^', own.family === 'f' ? 'f' : '')
    .replace(/\$(\d)(?:_(\d))?([a-z]?)/g, (_, operand, member = 0, style) =>
      operandText((shapes[operand] ?? shapes[0]) as Shape, MAX_MEMBERS * operand + Number(member), style),
    );
}

function recipeOf([, , signature, body, tied]: Row, own: Shape): ReturnType<Entry[1]> {
  const types = typesIn(signature);
  const shapes = types.map((type) => shapeOf(type, own));
  const [result, ...parameters] = types.map((type, index) => parameterText(type, index, shapes));
  const typed = `${result}(${parameters.join(', ')})`;
  if (typeof body === 'object') return { signature: typed, body };
  const text = (constants: number[]) =>
    templateText(typeof body === 'string' ? body : body(own, constants), own, types, shapes);
  return { signature: typed, body: { convention: CONVENTION, text, tied } };
}

/** Each name with the width of its `V`. A name with no `Q` has 128 bits if its stem ends in q. */
function sizesOf(name: string, bits: number): [name: string, width: number][] {
  if (name.includes('S')) return [[name.replace('S', LETTERS[bits]), 0]];
  if (!name.includes('Q')) return [[name, /^[^_]*q(_|$)/.test(name) ? 128 : 64]];
  return [
    [name.replace('Q', ''), 64],
    [name.replace('Q', 'q'), 128],
  ];
}

export function entriesOf(row: Row): Entry[] {
  const [pattern, types] = row;
  return types.split(' ').flatMap((type) => {
    const bits = Number(type.slice(1));
    return sizesOf(pattern, bits).map(([stem, width]): Entry => {
      const name = stem.includes('@') ? stem.replace('@', type) : `${stem}_${type}`;
      return [name, () => recipeOf(row, { family: type[0], bits, lanes: width / bits, members: 0 })];
    });
  });
}

/** A row whose name has `Q`, with its scalar forms for the given types. */
export function withScalars(scalars: string, [name, types, ...rest]: Row): Row[] {
  return [
    [name, types, ...rest],
    [name.replace('Q', 'S'), scalars, ...rest],
  ];
}

/** The forms whose last argument is one lane of a vector. `signature` has `%` in its place. */
export function byLane([name, types, signature, body]: Row): Row[] {
  return [
    [`${name}_lane`, types, signature.replace('%', 'L, lane'), body],
    [`${name}_laneq`, types, signature.replace('%', 'K, lane'), body],
  ];
}

export const words = (text: string) => text.split(' ');
