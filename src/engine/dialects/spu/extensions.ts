import { type Instruction, instruction } from '../../assembler/dialect.ts';
import { integer, otherThan, register } from '../../assembler/fields.ts';
import { field, ones } from '../../bits/word.ts';
import { assign, literal, type Operation, together } from '../../machine/operation.ts';
import { lanewise } from '../../semantics/lanewise.ts';
import { mix } from '../../semantics/rearranging.ts';
import { inLine, resizing, signed, transforming, unsigned } from '../../semantics/resizing.ts';
import { type Arithmetic, clipped, numberIn, wrapping } from '../../subwords/arithmetic.ts';
import { EIGHT_POINTS, inverseFourByFour, outputsOf } from './h264.ts';
import {
  LETTERS,
  NUMBERS,
  preferredWord,
  quadwordAt,
  ra,
  rb,
  rt,
  scalarInput,
  TABLE,
  WIDTH,
} from './quadword.ts';

/** The paper's seven classes of new instruction. */

export const BUTTERFLIES: Record<number, string> = { 8: 'bflyb', 16: 'bflyhw', 32: 'bflyw', 64: 'bflydw' };

function butterfly(name: string, laneBits: number): Instruction {
  const describe: Operation['describe'] = (a, b) =>
    `swaps the odd ${laneBits}-bit lanes of ${a.name} with the even ones of ${b.name}`;
  const half = (side: 'left' | 'right'): Operation => {
    const { meaning, ...mixing } = mix(WIDTH, laneBits, side);
    return {
      ...mixing,
      describe,
      meaning: meaning && { ...meaning, caveat: 'It makes both mixes at once, in place.' },
    };
  };
  return instruction({
    name,
    summary: `Swaps each odd ${laneBits}-bit lane of ra with the even lane before it in rb. Both are written.`,
    latency: 4,
    fields: [ra, otherThan(0, rb)],
    example: { fields: ['$2', '$3'], inputs: LETTERS },
    build: ([a, b]) => together(assign(a, half('left'), a, b), assign(b, half('right'), a, b)),
  });
}

/** Source 1 is the scalar: a number, or a register with it in lane `from`. Both lanes count from the right. */
function addingToOne(laneBits: number, lane: number, from: number): Operation {
  const adding = resizing({
    sources: [signed(laneBits), signed(laneBits)],
    result: signed(laneBits),
    count: WIDTH / laneBits,
    from: (at) => (at === lane ? [at, from] : [at]).map((own, source) => [source, own]),
    exact: (a, b = 0n) => a + b,
    write: (a) => a,
  });
  const numberAt = (word: bigint, at: number) =>
    numberIn(field(word, at * laneBits, laneBits), laneBits, 'signed');
  return {
    ...adding,
    describe: (vector, scalar) =>
      `adds ${numberAt(scalar.value, from)} to lane ${WIDTH / laneBits - 1 - lane} from the left, which held ${numberAt(vector.value, lane)}`,
  };
}

function scalarToVector(name: string, laneBits: number): Instruction[] {
  const lanes = WIDTH / laneBits;
  const index = integer('i', 0, () => lanes - 1);
  const what = laneBits === 16 ? 'halfword' : 'byte';
  return [
    instruction({
      name: `${name}i`,
      summary: `Adds n to ${what} i of rt, and keeps the others.`,
      note: 'The range of n, −64 to 63, is our choice.',
      latency: 3,
      fields: [rt, integer('n', -64, () => 63), index],
      example: { fields: ['$2', '32', '2'], inputs: NUMBERS },
      build: ([target, value, at]) =>
        assign(target, addingToOne(laneBits, lanes - 1 - at, 0), target, literal(value, laneBits)),
    }),
    instruction({
      name,
      summary: `Adds the scalar ${what} of ra to ${what} i of rt, and keeps the others.`,
      latency: 3,
      fields: [rt, ra, index],
      example: { fields: ['$2', '$3', '5'], inputs: NUMBERS },
      build: ([target, source, at]) =>
        assign(target, addingToOne(laneBits, lanes - 1 - at, 96 / laneBits), target, source),
    }),
  ];
}

const wordAddressed = (base: bigint, index: bigint) =>
  Number(((preferredWord(base) >> 2n) + preferredWord(index)) & 3n);
const LOAD_SCALAR: Operation = {
  compute: (loaded, base, index) =>
    (field(loaded, 96 - 32 * wordAddressed(base, index), 32) << 96n) | (loaded & ones(96)),
  flow: 'move',
  controls: [1, 2],
  describe: (loaded, base, index) =>
    `loads ${loaded.name}, and brings its word ${wordAddressed(base.value, index.value)} to the front`,
};

function clip(name: string, laneBits: number): Instruction {
  const clipping = resizing({
    sources: new Array(3).fill(signed(laneBits)),
    result: signed(laneBits),
    count: WIDTH / laneBits,
    from: inLine(3),
    exact: clipped,
    write: (value, min, max) => `clip(${value}, ${min}, ${max})`,
  });
  return instruction({
    name,
    summary: `Clips each ${laneBits}-bit lane of rt to the bounds in the same lanes of rlo and rhi.`,
    note: 'The name is ours. Where the bounds cross, the upper is tried first.',
    latency: 4,
    fields: [rt, register('rlo'), register('rhi')],
    example: {
      fields: ['$2', '$4', '$5'],
      inputs: `${NUMBERS}\n$5 = 0x${'0033'.padStart(laneBits / 4, '0').repeat(WIDTH / laneBits)}`,
    },
    build: ([target, min, max]) => assign(target, clipping, target, min, max),
  });
}

const ADD_SATURATE_PACK = resizing({
  sources: [signed(16), signed(16)],
  result: unsigned(8),
  count: 16,
  from: (lane) => (lane < 8 ? [] : inLine(2)(lane - 8)),
  exact: (a = 0n, b = 0n) => BigInt.asIntN(16, a + b),
  write: (a = '0', b = '0') => `${a} + ${b}`,
  overflow: 'saturate',
});

function fixedExpression(name: string, sign: '+' | '−', shiftsFirst: boolean): Instruction {
  const join = (a: bigint, b: bigint) => (sign === '+' ? a + b : a - b);
  const arithmeticFor = (places: string | number): Arithmetic => ({
    exact: (a, b) =>
      shiftsFirst ? join(a, b >> BigInt(places)) : BigInt.asIntN(16, join(a, b)) >> BigInt(places),
    write: (a, b) => (shiftsFirst ? `${a} ${sign} (${b} >> ${places})` : `(${a} ${sign} ${b}) >> ${places}`),
  });
  return instruction({
    name,
    summary: `${arithmeticFor('n').write('ra', 'rb', 16)} in each halfword, with n from 0 to 7.`,
    note: shiftsFirst ? undefined : 'That the sum wraps to 16 bits before the shift is our choice.',
    encoding: [
      ['opcode', 8],
      ['n', 3],
      ['rb', 7],
      ['ra', 7],
      ['rt', 7],
    ],
    latency: 5,
    fields: [rt, ra, rb, integer('n', 0, () => 7)],
    example: { fields: ['$5', '$2', '$3', '2'], inputs: NUMBERS },
    build: ([target, a, b, places]) =>
      assign(target, lanewise(WIDTH, 16, wrapping(arithmeticFor(places), 'signed')), a, b),
  });
}

const FROM_THE_STANDARD = 'The transform is that of H.264. That each value wraps to 16 bits is our choice.';
const IDCT8 = transforming(
  1,
  8,
  (row) => outputsOf(EIGHT_POINTS, row),
  ({ name }) => `transforms the eight halfwords of ${name}`,
);

const idct4Rows = (first: number) =>
  transforming(
    2,
    8,
    (upper, lower) => inverseFourByFour([...upper, ...lower]).slice(4 * first, 4 * first + 8),
    (upper, lower) =>
      `transforms the rows and then the columns of the block in ${upper.name} and ${lower.name}, and shifts it down by 6`,
  );

export const EXTENSIONS = [
  ...Object.entries(BUTTERFLIES).map(([laneBits, name]) => butterfly(name, Number(laneBits))),
  ...scalarToVector('add_shw2v', 16),
  ...scalarToVector('add_sb2v', 8),
  instruction({
    name: 'ldsi',
    summary: 'Loads word rb of the array at ra, into the scalar’s place.',
    note: 'That the other three words stay as they were loaded is our reading.',
    latency: 7,
    fields: [rt, ra, rb],
    example: {
      fields: ['$2', '$6', '$5'],
      inputs: `${scalarInput('$6', 0x200)}\n${scalarInput('$5', 6)}\n${TABLE}`,
    },
    build: ([target, ...bases]) =>
      assign(
        target,
        LOAD_SCALAR,
        quadwordAt(bases, (base, index) => base + 4n * index),
        ...bases,
      ),
  }),
  clip('cliphw', 16),
  clip('clipw', 32),
  instruction({
    name: 'asp_u8',
    summary: 'Adds halfwords, clips the sums to 0 to 255, and packs them into the left eight bytes.',
    note: 'A sum wraps to 16 bits before it is saturated, as in the code that this replaces.',
    latency: 4,
    fields: [rt, ra, rb],
    example: { fields: ['$5', '$2', '$3'], inputs: NUMBERS },
    build: ([target, a, b]) => assign(target, ADD_SATURATE_PACK, a, b),
  }),
  fixedExpression('shadd', '+', true),
  fixedExpression('shsub', '−', true),
  fixedExpression('addsh', '+', false),
  fixedExpression('subsh', '−', false),
  instruction({
    name: 'idct8',
    summary: 'The 8-point inverse transform of the halfwords of ra.',
    note: FROM_THE_STANDARD,
    latency: 8,
    fields: [rt, ra],
    example: { fields: ['$3', '$2'], inputs: '$2 = 0x0000_0008_0000_0000_0000_0000_0000_0000' },
    build: ([target, source]) => assign(target, IDCT8, source),
  }),
  instruction({
    name: 'idct4',
    summary:
      'The whole 4 × 4 inverse transform, shifted down by 6, in place: rows 0 and 1 in ra, and rows 2 and 3 in rt.',
    note: FROM_THE_STANDARD,
    latency: 10,
    fields: [rt, otherThan(0, ra)],
    example: { fields: ['$3', '$2'], inputs: '$2 = 0x0020_0280_0000_0000_0000_0000_0000_0000' },
    build: ([lower, upper]) =>
      together(assign(upper, idct4Rows(0), upper, lower), assign(lower, idct4Rows(2), upper, lower)),
  }),
];
