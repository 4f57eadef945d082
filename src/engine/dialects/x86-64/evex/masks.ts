import type { Form, ListingScope } from '../../../assembler/listing/instructionSet.ts';
import { field, fromLanes, ones, range } from '../../../bits/word.ts';
import { assign, moving, type Operation, type Source, type Target } from '../../../machine/operation.ts';
import { inLine } from '../../../semantics/resizing.ts';
import { settingFlags } from '../simd/flagTests.ts';
import { LANE_BITS } from '../simd/row.ts';
import { eachLane } from './laneMoves.ts';
import { operandOrMask } from './operands.ts';
import { type EvexRow, evex } from './row.ts';

/** The instructions that make masks from vectors, vectors from masks, and masks from masks. */

type Test = [question: string, holds: (a: bigint, b: bigint) => boolean];

/** By the number in `vpcmp`. */
const PREDICATES: Record<string, Test> = {
  eq: ['equals', (a, b) => a === b],
  lt: ['is less than', (a, b) => a < b],
  le: ['is at most', (a, b) => a <= b],
  false: ['is unordered with', () => false],
  neq: ['differs from', (a, b) => a !== b],
  nlt: ['is at least', (a, b) => a >= b],
  nle: ['is greater than', (a, b) => a > b],
  true: ['is ordered with', () => true],
};

const SHARING: Record<string, Test> = {
  ptestm: ['shares a 1 with', (a, b) => (a & b) !== 0n],
  ptestnm: ['shares no 1 with', (a, b) => (a & b) === 0n],
};

function testing(width: number, bits: number, isSigned: boolean, [question, holds]: Test): Operation {
  const lane = (value: bigint, index: number) => {
    const unsigned = field(value, index * bits, bits);
    return isSigned ? BigInt.asIntN(bits, unsigned) : unsigned;
  };
  const count = width / bits;
  return {
    compute: (a, b) =>
      fromLanes(
        range(count).map((index) => BigInt(holds(lane(a, index), lane(b, index)))),
        1,
      ),
    flow: { laneBits: 1, sourceBits: [bits, bits], from: (index) => (index < count ? inLine(2)(index) : []) },
    describe: (a, b) => `sets a bit for each lane of ${a.name} that ${question} its lane of ${b.name}`,
  };
}

export const MASK_ROWS: EvexRow[] = eachLane('bwdq', (letter, bits, lane) => {
  const toMask = (name: string, isSigned: boolean, test: Test) =>
    evex(
      name + letter,
      `Sets a mask bit for each ${isSigned ? 'signed ' : ''}${lane} of the first source that ${test[0]} that of the second.`,
      bits,
      'k, V, V/M',
      (width) => testing(width, bits, isSigned, test),
    );
  const comparisons = ['', 'u'].flatMap((sign) => [
    evex(
      `pcmp${sign}${letter}`,
      `Compares ${sign ? 'unsigned' : 'signed'} ${lane}s in the way that the number names, and sets a mask bit for each.`,
      bits,
      'k, V, V/M, imm8',
      (width, immediate) => testing(width, bits, !sign, Object.values(PREDICATES)[immediate % 8]),
    ),
    ...['eq', 'lt', 'le', 'neq', 'nlt', 'nle'].map((name) =>
      toMask(`pcmp${name}${sign}`, !sign, PREDICATES[name]),
    ),
  ]);
  const spreading = (width: number) =>
    moving(
      (mask) =>
        fromLanes(
          range(width / bits).map((index) => field(mask, index, 1) * ones(bits)),
          bits,
        ),
      ({ name }) => `fills each ${lane} with its bit of ${name}`,
    );
  const signs = (width: number) =>
    moving(
      (value) =>
        fromLanes(
          range(width / bits).map((index) => field(value, (index + 1) * bits - 1, 1)),
          1,
        ),
      ({ name }) => `gathers the top bit of each ${lane} of ${name}`,
    );
  return [
    ...Object.entries(SHARING).map(([name, test]) => toMask(name, false, test)),
    ...comparisons,
    toMask('pcmpgt', true, PREDICATES.nle),
    {
      name: `pmovm2${letter}`,
      summary: `Fills each ${lane} with its bit of a mask.`,
      operands: 'V, k',
      operation: spreading,
    },
    {
      name: `pmov${letter}2m`,
      summary: `Gathers the top bit of each ${lane} into a mask.`,
      operands: 'k, V',
      operation: signs,
    },
  ];
});

function maskForm(name: string, summary: string, kinds: string, build: Form<Source[]>['build']): Form {
  const operands = kinds.split(', ').map((kind) => operandOrMask(kind));
  return { name, summary, operands, widths: [64], build: build as Form['build'] };
}

const LOGIC: [stem: string, name: string, work: Operation['compute']][] = [
  ['and', 'AND', (a, b) => a & b],
  ['andn', 'AND, with the first inverted,', (a, b) => ~a & b],
  ['or', 'OR', (a, b) => a | b],
  ['xor', 'XOR', (a, b) => a ^ b],
  ['xnor', 'inverted XOR', (a, b) => ~(a ^ b)],
];

/** Each works on the low `bits` of its sources, and clears the rest of its destination. */
function maskForms(letter: string, bits: number): Form[] {
  const all = ones(bits);
  const setting = (name: string, summary: string, kinds: string, { compute, ...rest }: Operation) => {
    const operation = {
      ...rest,
      compute: (...values: bigint[]) => compute(...values.map((value) => value & all)) & all,
    };
    return maskForm(`k${name}${letter}`, summary, kinds, ([target, ...sources]) =>
      assign(target as Target, operation, ...sources),
    );
  };
  const copy = moving(
    (value) => value,
    ({ name }) => `copies the low ${bits} bits of ${name}`,
  );
  const general = `r${Math.max(32, bits)}`;
  const shift = (side: string, work: Operation['compute']) =>
    setting(
      `shift${side[0]}`,
      `Shifts a mask of ${bits} bits ${side}.`,
      'k, k, imm8',
      moving(work, (mask, count) => `shifts ${mask.name} ${side} by ${count.value}`, [1]),
    );
  const asking = (question: string, holds: (a: bigint, b: bigint) => boolean): Operation => ({
    compute: (a, b) => BigInt(holds(a & all, b & all)),
    flow: { laneBits: 1, sourceBits: [bits, bits], from: inLine(2) },
    describe: (a, b) => `asks of ${a.name} and ${b.name} whether ${question}`,
  });
  const test = (name: string, summary: string, zf: Operation, cf: Operation) =>
    maskForm(`k${name}${letter}`, summary, 'k, k', (sources, scope: ListingScope) =>
      settingFlags({ zf, cf }, sources, scope),
    );
  return [
    ...[`k, k/m${bits}`, `m${bits}, k`, `k, ${general}`, `${general}, k`].map((kinds) =>
      setting('mov', `Copies a mask of ${bits} bits.`, kinds, copy),
    ),
    ...LOGIC.map(([stem, name, compute]) =>
      setting(stem, `Bitwise ${name} of two masks of ${bits} bits.`, 'k, k, k', {
        compute,
        flow: 'bitwise',
        describe: (a, b) => `takes the ${name} of ${a.name} and ${b.name}`,
      }),
    ),
    setting('not', `Inverts a mask of ${bits} bits.`, 'k, k', {
      compute: (a) => ~a,
      flow: 'bitwise',
      describe: ({ name }) => `inverts ${name}`,
    }),
    shift('left', (mask, count) => mask << count),
    shift('right', (mask, count) => mask >> count),
    test(
      'ortest',
      `Sets zf if the OR of two masks of ${bits} bits is all zeros, and cf if it is all ones.`,
      asking('their OR is all zeros', (a, b) => (a | b) === 0n),
      asking('their OR is all ones', (a, b) => (a | b) === all),
    ),
    test(
      'test',
      `Sets zf if two masks of ${bits} bits share no 1, and cf if the second has no 1 that the first lacks.`,
      asking('they share no 1', (a, b) => (a & b) === 0n),
      asking('the second has no 1 that the first lacks', (a, b) => (~a & b) === 0n),
    ),
  ];
}

const JOINS = Object.entries({ bw: 8, wd: 16, dq: 32 }).map(([suffix, bits]) => {
  const operation = moving(
    (high, low) => fromLanes([low & ones(bits), high & ones(bits)], bits),
    (high, low) => `puts the low ${bits} bits of ${high.name} above those of ${low.name}`,
  );
  return maskForm(
    `kunpck${suffix}`,
    `Joins two masks of ${bits} bits, with the first on the left.`,
    'k, k, k',
    ([target, ...sources]) => assign(target as Target, operation, ...sources),
  );
});

export const MASK_FORMS: Form[] = [
  ...Object.entries(LANE_BITS).flatMap(([letter, bits]) => maskForms(letter, bits)),
  ...JOINS,
];
