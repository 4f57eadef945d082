import { field, fromLanes, ones, onesIn, range, rotateLeft, toLanes } from '../../../bits/word.ts';
import { moving, type Operation } from '../../../machine/operation.ts';
import { laneShift, type Shift } from '../../../semantics/lanewise.ts';
import { inLine } from '../../../semantics/resizing.ts';
import type { Side } from '../../../subwords/arithmetic.ts';
import { counted } from '../../../text/phrases.ts';
import { shiftByLanes } from '../simd/integerOperations.ts';
import { eachLane } from './laneMoves.ts';
import { inHex } from './masking.ts';
import { BINARY, type EvexRow, evex, UNARY, widened } from './row.ts';

/** AVX-512's logic, shifts and other moves of single bits. */

const SIDES: Side[] = ['left', 'right'];

/** Applies a function to the same lane of every source. */
export function inLanes(
  width: number,
  bits: number,
  work: (...lanes: bigint[]) => bigint,
): Operation['compute'] {
  return (...values) => {
    const lanes = range(width / bits).map((lane) =>
      work(...values.map((value) => field(value, lane * bits, bits))),
    );
    return fromLanes(
      lanes.map((lane) => lane & ones(bits)),
      bits,
    );
  };
}

/** Bit `4a + 2b + c` of the table is the result for the bits a, b and c. */
function ternaryLogic(table: number): Operation {
  const rows = range(8).filter((row) => (table >> row) & 1);
  const compute = (...values: bigint[]) =>
    rows.reduce(
      (sum, row) => sum | values.reduce((all, value, at) => all & ((row << at) & 4 ? value : ~value), -1n),
      0n,
    );
  const patterns = rows.map((row) => row.toString(2).padStart(3, '0')).join(', ');
  return {
    compute,
    flow: 'bitwise',
    describe: (a, b, c) =>
      `gives 1 where the bits of ${a.name}, ${b.name} and ${c.name} read ${patterns || 'nothing at all'}`,
  };
}

const LOGIC = eachLane('dq', (letter, bits) => [
  ...['pand', 'pandn', 'por', 'pxor'].flatMap((name) => widened(name, bits, { name: name + letter })),
  {
    ...evex(
      `pternlog${letter}`,
      'Any bitwise function of the destination and two sources, whose truth table is the number.',
      bits,
      `${BINARY}, imm8`,
      (_, table) => ternaryLogic(table),
    ),
    readsTarget: true,
  },
]);

const SHIFT_KINDS: [stem: string, how: string, shift: Shift][] = [
  ['psll', 'left', { side: 'left', sign: 'unsigned' }],
  ['psrl', 'right, bringing in zeros', { side: 'right', sign: 'unsigned' }],
  ['psra', 'right, bringing in copies of its sign', { side: 'right', sign: 'signed' }],
];

const SHIFTS = SHIFT_KINDS.flatMap(([stem, how, shift]) =>
  eachLane('wdq', (letter, bits, lane) => {
    const operation = (width: number) => ({
      ...laneShift(width, bits, { ...shift, countBits: 64 }),
      controlBits: () => ones(64),
    });
    const summary = `Shifts each ${lane} ${how}, by one count that is not masked.`;
    return [
      { ...evex(stem + letter, summary, bits, `${UNARY}, imm8`, operation), readsImmediate: true },
      { ...evex(stem + letter, summary, bits, 'V, V, xmm/m128', operation), broadcastBits: undefined },
      evex(`${stem}v${letter}`, `Shifts each ${lane} ${how}, by its own count.`, bits, BINARY, (width) =>
        shiftByLanes(width, bits, shift),
      ),
    ];
  }),
);

/** With a number of `places`, or else with a last source that gives each lane its own. The count is taken modulo the lane's size. */
function funnel(width: number, bits: number, side: Side, sources: number, places?: number): Operation {
  function shifted(...lanes: bigint[]): bigint {
    const count = Number(BigInt(places ?? lanes[sources]) % BigInt(bits));
    const [data, filler] = [lanes[0], lanes[sources - 1]];
    if (side === 'left') return (data << BigInt(count)) | (filler >> BigInt(bits - count));
    return (data >> BigInt(count)) | (filler << BigInt(bits - count));
  }
  const describe: Operation['describe'] = (...given) => {
    const by =
      places === undefined ? `its own count from ${given[sources].name}` : counted(places % bits, 'place');
    const moved = `each lane of ${given[0].name} ${side} by ${by}`;
    return sources === 1 ? `rotates ${moved}` : `shifts ${moved}, bringing in bits of ${given[1].name}`;
  };
  const controls = places === undefined ? [sources] : undefined;
  return {
    ...moving(inLanes(width, bits, shifted), describe, controls),
    controlBits: (_, bit) => BigInt(bits - 1) << BigInt(bit - (bit % bits)),
    laneSizes: () => bits,
  };
}

const FUNNELS = SIDES.flatMap((side) => [
  ...eachLane('dq', (letter, bits, lane) => [
    evex(`pro${side[0]}${letter}`, `Rotates each ${lane} ${side}.`, bits, `${UNARY}, imm8`, (width, places) =>
      funnel(width, bits, side, 1, places),
    ),
    evex(
      `pro${side[0]}v${letter}`,
      `Rotates each ${lane} ${side}, by its own count.`,
      bits,
      BINARY,
      (width) => funnel(width, bits, side, 1),
    ),
  ]),
  ...eachLane('wdq', (letter, bits, lane) => [
    evex(
      `psh${side[0]}d${letter}`,
      `Shifts each ${lane} of the first source ${side}, bringing in bits of the second.`,
      bits,
      `${BINARY}, imm8`,
      (width, places) => funnel(width, bits, side, 2, places),
    ),
    {
      ...evex(
        `psh${side[0]}dv${letter}`,
        `Shifts each ${lane} of the destination ${side} by its own count, bringing in bits of the first source.`,
        bits,
        BINARY,
        (width) => funnel(width, bits, side, 2),
      ),
      readsTarget: true,
    },
  ]),
]);

/** The 8 bits that start at each index, going round within the index's own quadword. */
function bytesAt(indices: bigint, data: bigint, width: number): bigint[] {
  return toLanes(indices, width, 8).map((index, byte) =>
    BigInt.asUintN(8, rotateLeft(field(data, 64 * (byte >> 3), 64), (64 - Number(index % 64n)) % 64, 64)),
  );
}

function multishift(width: number): Operation {
  return {
    compute: (indices, data) => fromLanes(bytesAt(indices, data, width), 8),
    flow: 'move',
    controls: [0],
    controlBits: (_, bit) => 63n << BigInt(bit & ~7),
    describe: (indices, data) =>
      `fills each byte with the 8 bits of its quadword of ${data.name} that start where ${indices.name} says`,
  };
}

function shuffleBits(width: number): Operation {
  return {
    compute: (data, indices) =>
      fromLanes(
        bytesAt(indices, data, width).map((byte) => byte & 1n),
        1,
      ),
    flow: 'move',
    controls: [1],
    controlBits: (_, bit) => (8 * bit < width ? 63n << BigInt(8 * bit) : 0n),
    describe: (data, indices) =>
      `takes, for each byte of ${indices.name}, the bit that it names in the same quadword of ${data.name}`,
  };
}

function countingOnes(width: number, bits: number): Operation {
  return {
    compute: inLanes(width, bits, (lane) => BigInt(onesIn(lane).length)),
    flow: { laneBits: bits, sourceBits: [bits], from: inLine(1) },
    showLane: (lane, source) => (source === undefined ? String(lane) : inHex(lane)),
    describe: ({ name }) => `counts the ones in each lane of ${name}`,
  };
}

export const BIT_MOVE_ROWS: EvexRow[] = [
  ...LOGIC,
  ...SHIFTS,
  ...FUNNELS,
  {
    ...evex(
      'pmultishiftqb',
      'Each byte of the first source names the bit, in the same quadword of the second, at which its own 8 bits start.',
      8,
      BINARY,
      multishift,
    ),
    broadcastBits: 64,
  },
  evex(
    'pshufbitqmb',
    'Each byte of the second source names a bit in the same quadword of the first, which goes to its bit of a mask.',
    8,
    'k, V, V/M',
    shuffleBits,
  ),
  ...eachLane('bwdq', (letter, bits, lane) => [
    evex(`popcnt${letter}`, `Counts the ones in each ${lane}.`, bits, UNARY, (width) =>
      countingOnes(width, bits),
    ),
    // Compilers shift left by 1 with an addition, and make constants and indices with these.
    ...['padd', 'psub'].flatMap((stem) => widened(stem + letter, bits)),
  ]),
];
