import { packed, type Variant, variant } from './listing.ts';
/** The idioms of Lee (1996), Table 3, in which saturation does the work of a branch. */

export const MIN_HALFWORD = -32768;
const MAX_HALFWORD = 32767;

export interface Bounds {
  /** The other operand of max and min. */
  other: number;
  low: number;
  high: number;
  bits: number;
}

export interface Listing {
  lines: string[];
  /** The value in every lane of each further register. */
  constants: (bounds: Bounds) => Record<string, number>;
}

export interface Idiom extends Listing {
  title: string;
  summary: string;
  /** The bounds that it depends on. */
  uses: (keyof Bounds)[];
  answer: string;
  /** What it is meant to give. */
  ideal: (a: number, bounds: Bounds) => number;
  printed?: Listing & { why: string };
}

const withOther = ({ other }: Bounds) => ({ Rb: other });
const NONE = () => ({});
const ABOVE = ['HADD,ss Ra,Rmax,Ra', 'HSUB,ss Ra,Rmax,Ra'];
const BELOW = ['HSUB,ss Ra,Rmin,Ra', 'HADD,ss Ra,Rmin,Ra'];
const BETWEEN = ['HADD,ss Ra,Rmax,Ra', 'HSUB,ss Ra,Rboth,Ra', 'HADD,ss Ra,Rmin,Ra'];
const WRONG_SIGN = 'The paper gives Rmin as 2^15 − L. It must be 2^15 + L.';

const ceiling = ({ high }: Bounds) => ({ Rmax: MAX_HALFWORD - high });
const floor = ({ low }: Bounds) => ({ Rmin: -MIN_HALFWORD + low });
const printedFloor = ({ low }: Bounds) => ({ Rmin: -MIN_HALFWORD - low });
const between = (a: number, { low, high }: Bounds) => Math.max(low, Math.min(high, a));

function both(lower: typeof floor): Listing['constants'] {
  return (bounds) => ({
    ...ceiling(bounds),
    ...lower(bounds),
    Rboth: ceiling(bounds).Rmax + lower(bounds).Rmin,
  });
}

export const IDIOMS = {
  max: {
    title: 'Max',
    summary:
      'a − b stops at 0 where b is larger, so adding b back gives the larger one. It holds for a ≥ 0 and a − b ≤ 32767.',
    lines: ['HSUB,us Ra,Rb,Rt', 'HADD,ss Rt,Rb,Rt'],
    uses: ['other'],
    constants: withOther,
    answer: 'rt',
    ideal: (a, { other }) => Math.max(a, other),
  },
  min: {
    title: 'Min',
    summary: 'Take from a the amount by which it exceeds b. It holds for a ≥ 0 and a − b ≤ 32767.',
    lines: ['HSUB,us Ra,Rb,Rt', 'HSUB,ss R0,Rt,Rt', 'HADD,ss Rt,Ra,Rt'],
    uses: ['other'],
    constants: withOther,
    answer: 'rt',
    ideal: (a, { other }) => Math.min(a, other),
  },
  abs: {
    title: 'Absolute value',
    summary: 'One of 0 + a and 0 − a stops at 0, and the other is the answer.',
    lines: ['HADD,us R0,Ra,Rc', 'HSUB,us R0,Ra,Rd', 'HADD Rc,Rd,Rx'],
    uses: [],
    constants: NONE,
    answer: 'rx',
    ideal: (a) => Math.abs(a),
    printed: {
      lines: ['HSUB,us Ra,R0,Rc', 'HSUB,us R0,Ra,Rd', 'HADD Rc,Rd,Rx'],
      constants: NONE,
      why: 'The printed first line reads Ra as unsigned, so a negative lane is not stopped at 0.',
    },
  },
  'clip-bits': {
    title: 'Clip to n bits',
    summary:
      'Add until the large lanes saturate at the top, then subtract the same amount with saturation at 0. The lowest 2^n inputs fail, which the paper does not say.',
    lines: ['HADD,ss Ra,Rmax,Ra', 'HSUB,us Ra,Rmax,Ra'],
    uses: ['bits'],
    constants: ({ bits }) => ({ Rmax: MAX_HALFWORD - (2 ** bits - 1) }),
    answer: 'ra',
    ideal: (a, { bits }) => Math.max(0, Math.min(2 ** bits - 1, a)),
  },
  'clip-high': {
    title: 'Clip to a maximum',
    summary: 'Add so much that any lane above the maximum H saturates, then subtract it again.',
    lines: ABOVE,
    uses: ['high'],
    constants: ceiling,
    answer: 'ra',
    ideal: (a, { high }) => Math.min(a, high),
  },
  'clip-low': {
    title: 'Clip to a minimum',
    summary:
      'Subtract so much that any lane below the minimum L saturates, then add it again. L must be negative.',
    lines: BELOW,
    uses: ['low'],
    constants: floor,
    answer: 'ra',
    ideal: (a, { low }) => Math.max(a, low),
    printed: { lines: BELOW, constants: printedFloor, why: WRONG_SIGN },
  },
  'clip-both': {
    title: 'Clip to both bounds, in three',
    summary:
      'One addition and one subtraction reach both saturation limits. The constant Rboth must be a positive lane, so it holds only where H − L ≥ 32768.',
    lines: BETWEEN,
    uses: ['low', 'high'],
    constants: both(floor),
    answer: 'ra',
    ideal: between,
    printed: { lines: BETWEEN, constants: both(printedFloor), why: WRONG_SIGN },
  },
  'clip-chained': {
    title: 'Clip to both bounds, in four',
    summary: 'The maximum and then the minimum, each as before, which holds however close the bounds are.',
    lines: [...ABOVE, ...BELOW],
    uses: ['low', 'high'],
    constants: (bounds) => ({ ...ceiling(bounds), ...floor(bounds) }),
    answer: 'ra',
    ideal: between,
  },
} satisfies Record<string, Idiom>;

export type IdiomId = keyof typeof IDIOMS;

export function idiomById(id: IdiomId): Idiom {
  return IDIOMS[id];
}

export function idiomVariant(
  name: string,
  { lines, constants }: Listing,
  lanes: number[],
  bounds: Bounds,
): Variant {
  const others = Object.entries(constants(bounds)).map(([register, value]) => [
    register,
    packed(16, ...new Array(4).fill(value)),
  ]);
  return variant(name, lines, { Ra: packed(16, ...lanes), ...Object.fromEntries(others) });
}
