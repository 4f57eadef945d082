import type { Operand } from '../../../assembler/listing/instructionSet.ts';
import { clamp, MAX, MIN } from '../../../subwords/arithmetic.ts';
import type { Sign } from '../../../subwords/meaning.ts';
import { SIGNS } from '../../../subwords/meaning.ts';
import { immediate } from '../operands.ts';
import { divide, remainder } from '../operations.ts';
import type { ElementRule } from './elements.ts';
import type { Shape } from './shape.ts';

/** What the arithmetic instructions do to one element. */

export interface Rule {
  name: string;
  summary: string;
  /** Its suffixes. A first letter w marks a wide vs2, and a last letter says what the second source is. */
  suffixes: string;
  /** Of vs2, of the second source, and of a third. One stands for all. */
  signs: Sign[];
  /** The size of a result, in elements of SEW bits; 0 for a mask. The default is 1. */
  result?: number;
  exact: (a: bigint, b: bigint, shape: Shape, third: bigint) => bigint;
  write: (a: string, b: string, third: string) => string;
  /** `old`: the destination is a third source. `carry`: so is v0. */
  third?: 'old' | 'carry';
  /** Set for a shift. Its number is unsigned, and `moves` says that it does not round. */
  shift?: 'moves' | 'rounds';
  number?: Operand<bigint>;
  reach?: ElementRule['reach'];
}

type Sum = Pick<Rule, 'exact' | 'write'>;

const infix = (symbol: string, exact: Rule['exact']): Sum => ({
  exact,
  write: (a, b) => `${a} ${symbol} ${b}`,
});
const called = (name: string, exact: Rule['exact']): Sum => ({
  exact,
  write: (a, b) => `${name}(${a}, ${b})`,
});
const truth = (holds: boolean) => (holds ? 1n : 0n);

export const SUMS = {
  add: infix('+', (a, b) => a + b),
  subtract: infix('−', (a, b) => a - b),
  multiply: infix('×', (a, b) => a * b),
  and: infix('AND', (a, b) => a & b),
  or: infix('OR', (a, b) => a | b),
  xor: infix('XOR', (a, b) => a ^ b),
  min: called('min', (a, b) => MIN.exact(a, b, 0)),
  max: called('max', (a, b) => MAX.exact(a, b, 0)),
};

/** Shifts right, and rounds as `vxrm` says: to the nearest with ties up, or with ties to even; down; or to odd. */
function rounded(value: bigint, places: bigint, vxrm: number): bigint {
  const kept = value >> places;
  const [lost, half] = [value - (kept << places), (1n << places) >> 1n];
  const isOdd = (kept & 1n) === 1n;
  const goesUp = [lost >= half, lost > half || (lost === half && isOdd), false, !isOdd][vxrm];
  return kept + truth(lost !== 0n && goesUp);
}

const placesIn = (count: bigint, bits: number) => count & BigInt(bits - 1);

function rule(
  name: string,
  suffixes: string,
  summary: string,
  sign: Sign,
  sum: Sum,
  more: Partial<Rule> = {},
): Rule {
  return { name, suffixes, summary, signs: [sign], ...sum, ...more };
}

/** A rule on signed numbers, and its twin on unsigned ones, whose name ends in u. */
function bothSigns(
  name: string,
  suffixes: string,
  summary: string,
  sumFor: Sum | ((sign: Sign) => Sum),
  more?: Partial<Rule>,
): Rule[] {
  return SIGNS.map((sign) =>
    rule(
      sign === 'signed' ? name : `${name}u`,
      suffixes,
      `${summary}, as ${sign} numbers.`,
      sign,
      typeof sumFor === 'function' ? sumFor(sign) : sumFor,
      more,
    ),
  );
}

function saturating({ exact, write }: Sum) {
  return (sign: Sign): Sum => ({
    exact: (a, b, shape, third) => clamp(exact(a, b, shape, third), shape.sew, sign),
    write: (a, b, third) => `${write(a, b, third)}, saturated`,
  });
}

function halving({ exact, write }: Sum): Sum {
  return {
    exact: (a, b, shape, third) => rounded(exact(a, b, shape, third), 1n, shape.vxrm),
    write: (a, b, third) => `(${write(a, b, third)}) / 2, rounded`,
  };
}

const { add, subtract, multiply, and, or, xor, min, max } = SUMS;
const ALL = 'vv vx vi';
const NO_NUMBER = 'vv vx';
const NARROWING = 'wv wx wi';
const CARRIES = { reach: 'carries' } as const;
const ACCUMULATES = { ...CARRIES, third: 'old' } as const;
const WIDE = { result: 2 };
const MIXED: Sign[] = ['signed', 'unsigned'];

const highHalf: Sum = {
  exact: (a, b, { sew }) => (a * b) >> BigInt(sew),
  write: (a, b) => `the high half of ${a} × ${b}`,
};
const shiftRight = (scale: number) => infix('>>', (a, b, { sew }) => a >> placesIn(b, scale * sew));
const roundRight = (scale: number): Sum => ({
  exact: (a, b, { sew, vxrm }) => rounded(a, placesIn(b, scale * sew), vxrm),
  write: (a, b) => `${a} >> ${b}, rounded`,
});
const fraction: Sum = {
  exact: (a, b, { sew, vxrm }) => rounded(a * b, BigInt(sew - 1), vxrm),
  write: (a, b) => `${a} × ${b} as fractions`,
};
const accumulating: Sum = {
  exact: (a, b, _, old) => old + a * b,
  write: (a, b, old) => `${old} + ${a} × ${b}`,
};

const carrying: Sum = {
  exact: (a, b, _, carry) => a + b + carry,
  write: (a, b, carry) => `${a} + ${b} + ${carry}`,
};
const borrowing: Sum = {
  exact: (a, b, _, borrow) => a - b - borrow,
  write: (a, b, borrow) => `${a} − ${b} − ${borrow}`,
};
const carryOut = ({ exact, write }: Sum): Sum => ({
  exact: (a, b, shape, third) => truth(exact(a, b, shape, third) >> BigInt(shape.sew) !== 0n),
  write: (a, b, third) => `the carry or borrow of ${write(a, b, third)}`,
});

/** `vmslt.vi` and `vmsge.vi` are assembled with the number less 1. */
const ONE_HIGHER = { number: immediate('simm5+1', -15, 16) };

function comparisons(): Rule[] {
  const comparing = (symbol: string, holds: (a: bigint, b: bigint) => boolean) =>
    infix(symbol, (a, b) => truth(holds(a, b)));
  const summary = (relation: string) => `Sets a mask bit where vs2 is ${relation} the second source`;
  const asMask = { result: 0 };
  return [
    rule(
      'vmseq',
      ALL,
      `${summary('equal to')}.`,
      'signed',
      comparing('=', (a, b) => a === b),
      asMask,
    ),
    rule(
      'vmsne',
      ALL,
      `${summary('not equal to')}.`,
      'signed',
      comparing('≠', (a, b) => a !== b),
      asMask,
    ),
    ...bothSigns(
      'vmslt',
      ALL,
      summary('less than'),
      comparing('<', (a, b) => a < b),
      { ...asMask, ...ONE_HIGHER },
    ),
    ...bothSigns(
      'vmsle',
      ALL,
      summary('at most'),
      comparing('≤', (a, b) => a <= b),
      asMask,
    ),
    ...bothSigns(
      'vmsgt',
      ALL,
      summary('greater than'),
      comparing('>', (a, b) => a > b),
      asMask,
    ),
    ...bothSigns(
      'vmsge',
      ALL,
      summary('at least'),
      comparing('≥', (a, b) => a >= b),
      { ...asMask, ...ONE_HIGHER },
    ),
  ];
}

export const RULES: Rule[] = [
  rule('vadd', ALL, 'Adds, wrapping round.', 'unsigned', add, CARRIES),
  rule('vsub', NO_NUMBER, 'Subtracts, wrapping round.', 'unsigned', subtract, CARRIES),
  rule(
    'vrsub',
    'vx vi',
    'Subtracts vs2 from the second source.',
    'unsigned',
    {
      exact: (a, b) => b - a,
      write: (a, b) => `${b} − ${a}`,
    },
    CARRIES,
  ),
  ...Object.entries({ and, or, xor }).map(([name, sum]) =>
    rule(`v${name}`, ALL, `Bitwise ${name.toUpperCase()}.`, 'unsigned', sum, { reach: 'bitwise' }),
  ),
  ...bothSigns('vmin', NO_NUMBER, 'Takes the smaller', min),
  ...bothSigns('vmax', NO_NUMBER, 'Takes the larger', max),
  rule('vmul', NO_NUMBER, 'Multiplies, keeping the low half.', 'unsigned', multiply, CARRIES),
  ...bothSigns('vmulh', NO_NUMBER, 'Multiplies, keeping the high half', highHalf),
  rule('vmulhsu', NO_NUMBER, 'Multiplies signed by unsigned, keeping the high half.', 'signed', highHalf, {
    signs: MIXED,
  }),
  ...bothSigns('vdiv', NO_NUMBER, 'Divides', infix('÷', divide)),
  ...bothSigns('vrem', NO_NUMBER, 'Finds the remainder', infix('rem', remainder)),

  rule(
    'vsll',
    ALL,
    'Shifts left.',
    'unsigned',
    infix('<<', (a, b, { sew }) => a << placesIn(b, sew)),
    { shift: 'moves' },
  ),
  ...Object.entries({ l: 'unsigned', a: 'signed' } as const).flatMap(([letter, sign]) => [
    rule(`vsr${letter}`, ALL, `Shifts ${sign} numbers right.`, sign, shiftRight(1), { shift: 'moves' }),
    rule(`vssr${letter}`, ALL, `Shifts ${sign} numbers right, and rounds.`, sign, roundRight(1), {
      shift: 'rounds',
    }),
    rule(
      `vnsr${letter}`,
      NARROWING,
      `Shifts wide ${sign} numbers right, and keeps the low half.`,
      sign,
      shiftRight(2),
      { shift: 'moves' },
    ),
  ]),
  ...bothSigns(
    'vnclip',
    NARROWING,
    'Shifts wide elements right, rounds, and narrows with saturation',
    saturating(roundRight(2)),
    { shift: 'rounds' },
  ),

  ...bothSigns('vsadd', ALL, 'Adds with saturation', saturating(add)),
  ...bothSigns('vssub', NO_NUMBER, 'Subtracts with saturation', saturating(subtract)),
  ...bothSigns('vaadd', NO_NUMBER, 'Averages', halving(add)),
  ...bothSigns('vasub', NO_NUMBER, 'Halves the difference', halving(subtract)),
  rule(
    'vsmul',
    NO_NUMBER,
    'Multiplies signed fractions, with rounding and saturation.',
    'signed',
    saturating(fraction)('signed'),
  ),

  ...bothSigns('vwadd', 'vv vx wv wx', 'Adds into elements twice as wide', add, WIDE),
  ...bothSigns('vwsub', 'vv vx wv wx', 'Subtracts into elements twice as wide', subtract, WIDE),
  ...bothSigns('vwmul', NO_NUMBER, 'Multiplies into elements twice as wide', multiply, WIDE),
  rule(
    'vwmulsu',
    NO_NUMBER,
    'Multiplies signed by unsigned, into elements twice as wide.',
    'signed',
    multiply,
    { ...WIDE, signs: MIXED },
  ),

  rule('vmacc', NO_NUMBER, 'Adds the product to the destination.', 'unsigned', accumulating, ACCUMULATES),
  rule(
    'vnmsac',
    NO_NUMBER,
    'Subtracts the product from the destination.',
    'unsigned',
    { exact: (a, b, _, old) => old - a * b, write: (a, b, old) => `${old} − ${a} × ${b}` },
    ACCUMULATES,
  ),
  rule(
    'vmadd',
    NO_NUMBER,
    'Multiplies the destination, and adds vs2.',
    'unsigned',
    { exact: (a, b, _, old) => old * b + a, write: (a, b, old) => `${old} × ${b} + ${a}` },
    ACCUMULATES,
  ),
  rule(
    'vnmsub',
    NO_NUMBER,
    'Multiplies the destination, and subtracts that from vs2.',
    'unsigned',
    { exact: (a, b, _, old) => a - old * b, write: (a, b, old) => `${a} − ${old} × ${b}` },
    ACCUMULATES,
  ),
  ...bothSigns('vwmacc', NO_NUMBER, 'Adds the whole product to a wide destination', accumulating, {
    ...WIDE,
    third: 'old',
  }),
  rule(
    'vwmaccsu',
    NO_NUMBER,
    'Adds a signed number times unsigned vs2 to a wide destination.',
    'signed',
    accumulating,
    { ...WIDE, third: 'old', signs: ['unsigned', 'signed', 'signed'] },
  ),
  rule(
    'vwmaccus',
    'vx',
    'Adds an unsigned number times signed vs2 to a wide destination.',
    'signed',
    accumulating,
    { ...WIDE, third: 'old', signs: ['signed', 'unsigned', 'signed'] },
  ),

  rule('vadc', 'vvm vxm vim', 'Adds, with a carry from v0.', 'unsigned', carrying, { third: 'carry' }),
  rule('vsbc', 'vvm vxm', 'Subtracts, with a borrow from v0.', 'unsigned', borrowing, { third: 'carry' }),
  rule(
    'vmadc',
    'vvm vxm vim',
    'Gives the carries of an addition with carries from v0.',
    'unsigned',
    carryOut(carrying),
    { third: 'carry', result: 0 },
  ),
  rule(
    'vmsbc',
    'vvm vxm',
    'Gives the borrows of a subtraction with borrows from v0.',
    'unsigned',
    carryOut(borrowing),
    { third: 'carry', result: 0 },
  ),
  rule('vmadc', ALL, 'Gives the carries of an addition.', 'unsigned', carryOut(add), { result: 0 }),
  rule('vmsbc', NO_NUMBER, 'Gives the borrows of a subtraction.', 'unsigned', carryOut(subtract), {
    result: 0,
  }),
  ...comparisons(),
];
