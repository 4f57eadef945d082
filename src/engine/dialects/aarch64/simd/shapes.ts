/** How a register is cut into lanes. For an instruction with lanes of two sizes, this is the narrow side. */
export interface Shape {
  bits: number;
  count: number;
  /** A register such as `d0`, as against the vector of one lane, `v0.1d`. */
  isScalar: boolean;
  /** A size that varies apart from the lanes: the bits of another operand, or the length of a register list. */
  extra: number;
}

export const BITS_OF_LETTER: Record<string, number> = { b: 8, h: 16, s: 32, d: 64, q: 128 };
const LETTER_OF_BITS: Record<number, string> = { 8: 'b', 16: 'h', 32: 's', 64: 'd', 128: 'q' };

/** From the manual's names, such as '8b 16b d'. */
export function shapes(names: string): Shape[] {
  return names.split(' ').map((name) => ({
    bits: BITS_OF_LETTER[name.slice(-1)],
    count: Number(name.slice(0, -1) || 1),
    isScalar: name.length === 1,
    extra: 0,
  }));
}

export function withExtras(list: Shape[], extras: number[]): Shape[] {
  return extras.flatMap((extra) => list.map((shape) => ({ ...shape, extra })));
}

export const BYTES = shapes('8b 16b');
export const HALVES = shapes('8b 4h 2s');
export const UP_TO_WORDS = shapes('8b 16b 4h 8h 2s 4s');
export const VECTORS = [...UP_TO_WORDS, ...shapes('2d')];
export const VECTORS_AND_D = [...VECTORS, ...shapes('d')];
export const SCALARS = shapes('b h s d');
export const VECTORS_AND_SCALARS = [...VECTORS, ...SCALARS];
export const FLOAT_SCALARS = shapes('s d');
export const FLOAT_VECTORS = shapes('2s 4s 2d');
export const FLOATS = [...FLOAT_VECTORS, ...FLOAT_SCALARS];

export const widthOf = ({ bits, count }: Shape) => bits * count;

/** Of the narrow lanes in a shape, those that pair with wide ones: the upper half, if it fills a whole register. */
export function halfOf(shape: Shape): { count: number; first: number } {
  if (widthOf(shape) < 128) return { count: shape.count, first: 0 };
  return { count: shape.count / 2, first: shape.count / 2 };
}

/**
 * Gives the type of an operand for a shape. Types are short texts: `4s` is a vector, `s` a scalar, `s[]` one lane of
 * a vector, `w` a general register, `{2 4s}` a list of two vectors, and `#1..8` a number in a range.
 */
export type Slot = (shape: Shape) => string;

export const letterOf = (bits: number) => LETTER_OF_BITS[bits];

export function lanesType(bits: number, count: number, isScalar = false): string {
  return isScalar ? letterOf(bits) : `${count}${letterOf(bits)}`;
}

export const SAME: Slot = ({ bits, count, isScalar }) => lanesType(bits, count, isScalar);
export const WIDE: Slot = (shape) => lanesType(2 * shape.bits, halfOf(shape).count, shape.isScalar);
export const SCALAR: Slot = ({ bits }) => letterOf(bits);
export const ELEMENT: Slot = ({ bits }) => `${letterOf(bits)}[]`;
/** The general register that holds one lane. */
export const GENERAL: Slot = ({ bits }) => (bits === 64 ? 'x' : 'w');
export const EXTRA_GENERAL: Slot = ({ extra }) => (extra === 64 ? 'x' : 'w');

export const fixed =
  (type: string): Slot =>
  () =>
    type;

export const TWO = [SAME, SAME];
export const THREE = [SAME, SAME, SAME];
