import { field, fromLanes, ones, range, toLanes } from '../../../bits/word.ts';
import { COPY, moving, type Operation } from '../../../machine/operation.ts';
import { choosing, picking } from '../../../semantics/gathering.ts';
import { counted } from '../../../text/phrases.ts';
import { LANE_BITS, LANE_NAMES, widening } from '../simd/row.ts';
import { broadcasting, listed } from '../simd/shuffleOperations.ts';
import { BINARY, type EvexRow, evex, registerOf, UNARY, WIDE, widened } from './row.ts';

/** AVX-512's moves of bytes and of wider lanes. */

export function eachLane(
  letters: string,
  rowsFor: (letter: string, bits: number, lane: string) => EvexRow | EvexRow[],
): EvexRow[] {
  return [...letters].flatMap((letter) => rowsFor(letter, LANE_BITS[letter], LANE_NAMES[LANE_BITS[letter]]));
}

const NO_BROADCAST = { broadcastBits: undefined };

function copies(name: string, laneBits: number, isAligned: boolean): EvexRow[] {
  const summary = `Copies a vector${isAligned ? ', which in memory must be aligned' : ', at any address'}.`;
  return [UNARY, 'M, V'].map((operands) => ({
    name,
    summary,
    laneBits,
    operands,
    isAligned,
    operation: () => COPY,
  }));
}

const COPIES = [
  ...[32, 64].flatMap((bits) => copies(`movdqa${bits}`, bits, true)),
  ...[8, 16, 32, 64].flatMap((bits) => copies(`movdqu${bits}`, bits, false)),
  ...Object.entries({ ps: 32, pd: 64 }).flatMap(([suffix, bits]) => [
    ...copies(`mova${suffix}`, bits, true),
    ...copies(`movu${suffix}`, bits, false),
  ]),
];

/** Parts of 128 or 256 bits. A name such as `i32x4` gives the lanes that a mask sees, and how many make a part. */
function parts(laneBits: number, lanes: number): EvexRow[] {
  const [bits, suffix] = [laneBits * lanes, `i${laneBits}x${lanes}`];
  const [part, size] = [`${registerOf(bits)}/m${bits}`, bits / 128];
  const shared = { laneBits, widths: WIDE.filter((width) => width > bits) };
  const start = (width: number, immediate: number) => size * (immediate % (width / bits));
  const inserting = (width: number, immediate: number) =>
    listed(width, 128, (lane) => {
      const within = lane - start(width, immediate);
      return within >= 0 && within < size ? [1, within] : [0, lane];
    });
  const rows: EvexRow[] = [
    {
      ...shared,
      name: `broadcast${suffix}`,
      summary: `Repeats ${bits} bits of memory through the vector.`,
      operands: `V, m${bits}`,
      operation: (width) => listed(width, 128, (lane) => [0, lane % size]),
    },
    {
      ...shared,
      name: `extract${suffix}`,
      summary: `Takes the ${bits} bits that the number names.`,
      operands: `${part}, V, imm8`,
      resultBits: () => bits,
      operation: (width, immediate) => listed(bits, 128, (lane) => [0, start(width, immediate) + lane]),
    },
    {
      ...shared,
      name: `insert${suffix}`,
      summary: `Replaces the ${bits} bits that the number names.`,
      operands: `V, V, ${part}, imm8`,
      operation: inserting,
    },
  ];
  const shuffle = (width: number, immediate: number) => {
    const [count, selectorBits] = [width / 128, width / 256];
    return listed(width, 128, (lane) => [
      Number(lane >= count / 2),
      (immediate >> (lane * selectorBits)) % count,
    ]);
  };
  const summary =
    'Fills the low half with 128-bit lanes of the first source, and the high half from the second, as the number says.';
  return bits > 128
    ? rows
    : [...rows, { ...evex(`shuf${suffix}`, summary, laneBits, `${BINARY}, imm8`, shuffle), widths: WIDE }];
}

/** `order` gives the positions, among the sources, of the tables and then of the indices. */
function permuting(width: number, bits: number, order: number[]): Operation {
  const reach = ((order.length - 1) * width) / bits;
  const permuted = choosing(bits, width / bits, (_, index) => index % reach);
  const indices = order[order.length - 1];
  return {
    compute: (...values) => permuted(...order.map((source) => values[source])),
    flow: 'move',
    controls: [indices],
    controlBits: (_, bit) => BigInt(reach - 1) << BigInt(bit - (bit % bits)),
    describe(...sources) {
      const tables = order.slice(0, -1).map((source) => sources[source].name);
      return `fills each ${LANE_NAMES[bits]} with the ${LANE_NAMES[bits]} of ${tables.join(' or ')} that ${sources[indices].name} names`;
    },
  };
}

const PERMUTES = eachLane('bwdq', (letter, bits, lane) => {
  const ofTwo = (name: string, summary: string, order: number[]): EvexRow => ({
    ...evex(name + letter, summary, bits, BINARY, (width) => permuting(width, bits, order)),
    readsTarget: true,
  });
  return [
    {
      ...evex(
        `perm${letter}`,
        `Each ${lane} of the first source names any ${lane} of the second.`,
        bits,
        BINARY,
        (width) => permuting(width, bits, [1, 0]),
      ),
      widths: bits < 32 ? undefined : WIDE,
    },
    ofTwo(
      'permi2',
      `Each ${lane} of the destination names any ${lane} of the two sources, and is replaced by it.`,
      [1, 2, 0],
    ),
    ofTwo(
      'permt2',
      `Each ${lane} of the first source names any ${lane} of the destination or the second source.`,
      [0, 2, 1],
    ),
  ];
});

/** Packs the lanes that a mask chooses to the right, or spreads the rightmost lanes out to them. */
function packing(stem: 'compress' | 'expand', width: number, bits: number): Operation {
  const chosenBy = (mask: bigint) => range(width / bits).filter((lane) => field(mask, lane, 1));
  function compute(data: bigint, mask: bigint, old = 0n): bigint {
    const [lanes, result] = [data, old].map((value) => toLanes(value, width, bits));
    for (const [packed, spread] of chosenBy(mask).entries()) {
      if (stem === 'compress') result[packed] = lanes[spread];
      else result[spread] = lanes[packed];
    }
    return fromLanes(result, bits);
  }
  const describe: Operation['describe'] = (data, mask) => {
    const lanes = counted(chosenBy(mask.value).length, LANE_NAMES[bits]);
    return stem === 'compress'
      ? `packs the ${lanes} of ${data.name} under the ones of ${mask.name} to the right`
      : `spreads the low ${lanes} of ${data.name} to the ones of ${mask.name}`;
  };
  return { ...moving(compute, describe, [1]), controlBits: () => ones(width / bits) };
}

const BY_MASK = eachLane('bwdq', (letter, bits, lane) => [
  {
    name: `pcompress${letter}`,
    summary: `Packs the ${lane}s that the mask chooses to the right.`,
    laneBits: bits,
    operands: 'V/M, V',
    operation: () => COPY,
    maskedOperation: (width) => packing('compress', width, bits),
  },
  {
    name: `pexpand${letter}`,
    summary: `Spreads the rightmost ${lane}s out to the lanes that the mask chooses.`,
    laneBits: bits,
    operands: UNARY,
    operation: () => COPY,
    maskedOperation: (width) => packing('expand', width, bits),
  },
  {
    ...evex(
      `pblendm${letter}`,
      `Takes each ${lane} from the second source where the mask has a 1, and otherwise from the first.`,
      bits,
      BINARY,
      () =>
        moving(
          (_, second) => second,
          (_, second) => `takes ${second.name}`,
        ),
    ),
    keeps: 0,
  },
]);

const RESIZES = eachLane('bwd', (first, narrow, narrowName) =>
  eachLane('wdq'.slice('bwd'.indexOf(first)), (second, wide, wideName) => {
    const ratio = wide / narrow;
    const part = (width: number) => `${registerOf(width / ratio)}/m${width / ratio}`;
    const operands = (width: number) => widening(ratio)(width).replace('xmm', registerOf(width / ratio));
    const truncation: EvexRow = {
      name: `pmov${second}${first}`,
      summary: `Keeps the low ${narrowName} of each ${wideName}.`,
      laneBits: narrow,
      operands: (width) => `${part(width)}, V`,
      resultBits: (width) => width / ratio,
      operation: (width) =>
        picking(
          narrow,
          width / wide,
          (lane) => [0, lane * ratio],
          ({ name }) => `keeps the low ${narrowName} of each ${wideName} of ${name}`,
        ),
    };
    return [
      truncation,
      ...['sx', 'zx'].flatMap((kind) =>
        widened(`pmov${kind}${first}${second}`, wide, { ...NO_BROADCAST, operands }),
      ),
    ];
  }),
);

function aligning(width: number, bits: number, immediate: number): Operation {
  const count = width / bits;
  return listed(width, bits, (lane) => {
    const at = lane + (immediate % count);
    return [at < count ? 1 : 0, at % count];
  });
}

const UNPACKS = Object.entries({ bw: 8, wd: 16, dq: 32, qdq: 64 }).flatMap(([suffix, bits]) =>
  [...'lh'].flatMap((half) => widened(`punpck${half}${suffix}`, bits)),
);

export const LANE_MOVE_ROWS: EvexRow[] = [
  ...COPIES,
  ...eachLane('bwdq', (letter, bits, lane) =>
    [`xmm/m${bits}`, `r${Math.max(32, bits)}`].map((source) => ({
      name: `pbroadcast${letter}`,
      summary: `Copies one ${lane} to every lane.`,
      laneBits: bits,
      operands: `V, ${source}`,
      operation: (width) => broadcasting(width, bits),
    })),
  ),
  ...[parts(32, 4), parts(64, 2), parts(32, 8), parts(64, 4)].flat(),
  ...UNPACKS,
  ...['pshufb', 'palignr'].flatMap((name) => widened(name, 8)),
  ...['pshuflw', 'pshufhw'].flatMap((name) => widened(name, 16)),
  ...widened('pshufd', 32),
  ...widened('permq', 64, { widths: WIDE }),
  ...['pslldq', 'psrldq'].flatMap((name) => widened(name, 8, { laneBits: undefined, widths: [512] })),
  ...eachLane('dq', (letter, bits, lane) =>
    evex(
      `align${letter}`,
      `Joins the sources, and shifts them right by a number of ${lane}s.`,
      bits,
      `${BINARY}, imm8`,
      (width, immediate) => aligning(width, bits, immediate),
    ),
  ),
  ...PERMUTES,
  ...BY_MASK,
  ...RESIZES,
];
