import { toLanes } from '../../../bits/word.ts';
import type { FormattedOperand, Operation } from '../../../machine/operation.ts';
import { bySameLane, COPY, moving } from '../../../machine/operation.ts';
import { byIndices, lookingUp, picking } from '../../../semantics/gathering.ts';
import { rearranging } from '../../../semantics/rearranging.ts';
import { extractField } from '../../../semantics/wholeWord.ts';
import { interleaving, joining } from '../../../subwords/picks.ts';
import { counted, listed } from '../../../text/phrases.ts';
import type { Computing, Family } from './family.ts';
import { aliasOf } from './family.ts';
import type { Shape, Slot } from './shapes.ts';
import {
  BYTES,
  ELEMENT,
  EXTRA_GENERAL,
  FLOAT_SCALARS,
  GENERAL,
  SAME,
  SCALARS,
  shapes,
  THREE,
  TWO,
  VECTORS,
  withExtras,
} from './shapes.ts';

/** Instructions that only move lanes: copies, permutations and table look-ups. */

function filling({ bits, count }: Shape, lane?: number): Operation {
  const what = lane === undefined ? `the low ${bits} bits` : `lane ${lane}`;
  const where = count === 1 ? '' : ` into each of ${count} lanes`;
  return picking(
    bits,
    count,
    () => [0, lane ?? 0],
    ({ name }) => `copies ${what} of ${name}${where}`,
  );
}

function inserting({ bits }: Shape, to: number, from?: number): Operation {
  const what = from === undefined ? `the low ${bits} bits` : `lane ${from}`;
  return picking(
    bits,
    128 / bits,
    (lane) => (lane === to ? [1, from ?? 0] : [0, lane]),
    (old, data) => `puts ${what} of ${data.name} into ${bits}-bit lane ${to} of ${old.name}`,
  );
}

function extracting(isSigned: boolean): Computing['operation'] {
  const fill = isSigned ? ', with copies of its sign above it' : '';
  return ({ bits }, lane) => ({
    ...extractField(lane * bits, bits, isSigned),
    laneSizes: (source) => (source === undefined ? 64 : bits),
    describe: ({ name }) => `takes ${bits}-bit lane ${lane} of ${name}${fill}`,
  });
}

const LANE_TO_SCALAR: Family = {
  name: 'dup',
  summary: 'Copies one lane into a scalar register.',
  shapes: SCALARS,
  slots: [SAME, ELEMENT],
  operation: extracting(false),
};

const INSERT = { name: 'ins', shapes: SCALARS, readsTarget: true, operation: inserting };
const INSERT_LANE: Family = {
  ...INSERT,
  summary: 'Copies one lane into a lane, and keeps the others.',
  slots: [ELEMENT, ELEMENT],
};
const INSERT_GENERAL: Family = {
  ...INSERT,
  summary: 'Copies a general register into a lane, and keeps the others.',
  slots: [ELEMENT, GENERAL],
};

const LANE_TO_GENERAL: Family = {
  name: 'umov',
  summary: 'Copies one lane into a general register, with zeros above it.',
  shapes: SCALARS,
  slots: [GENERAL, ELEMENT],
  operation: extracting(false),
};

function copy(name: string, summary: string, list: Shape[], slots: Slot[]): Family {
  return { name, summary, shapes: list, slots, operation: () => COPY };
}

const COPIES: Family[] = [
  copy('mov', 'Copies a vector.', BYTES, TWO),
  {
    name: 'dup',
    summary: 'Copies one lane into every lane.',
    shapes: VECTORS,
    slots: [SAME, ELEMENT],
    operation: filling,
  },
  {
    name: 'dup',
    summary: 'Copies a general register into every lane.',
    shapes: VECTORS,
    slots: [SAME, GENERAL],
    operation: filling,
  },
  ...[LANE_TO_SCALAR, INSERT_LANE, INSERT_GENERAL].flatMap((family) => [family, aliasOf(family, 'mov')]),
  LANE_TO_GENERAL,
  { ...LANE_TO_GENERAL, name: 'mov', shapes: FLOAT_SCALARS },
  {
    name: 'smov',
    summary: 'Copies one lane into a general register, with copies of its sign above it.',
    shapes: withExtras(SCALARS, [32, 64]).filter(({ bits, extra }) => bits < extra),
    slots: [EXTRA_GENERAL, ELEMENT],
    operation: extracting(true),
  },
  copy('fmov', 'Copies a float.', FLOAT_SCALARS, TWO),
  copy('fmov', 'Copies the bits of a general register into a scalar register.', FLOAT_SCALARS, [
    SAME,
    GENERAL,
  ]),
  copy('fmov', 'Copies the bits of a scalar register into a general register.', FLOAT_SCALARS, [
    GENERAL,
    SAME,
  ]),
  ...[INSERT_GENERAL, LANE_TO_GENERAL].map((family) => ({ ...family, name: 'fmov', shapes: shapes('d') })),
];

/** The two instructions of each pair take the first and the second part. */
const PERMUTATIONS = [0, 1].flatMap((part): Family[] => {
  const half = part === 0 ? 'low' : 'high';
  const parity = part === 0 ? 'even' : 'odd';
  const common = { shapes: VECTORS, slots: THREE };
  return [
    {
      ...common,
      name: `zip${part + 1}`,
      summary: `Interleaves the lanes in the ${half} halves of two vectors.`,
      operation: ({ bits, count }) =>
        rearranging(
          bits * count,
          bits,
          interleaving(half, count, 0),
          (a, b) => `interleaves the ${bits}-bit lanes in the ${half} halves of ${a.name} and ${b.name}`,
          { job: 'unpack', way: half },
        ),
    },
    {
      ...common,
      name: `uzp${part + 1}`,
      summary: `Takes the ${parity} lanes of the first vector, and then those of the second.`,
      operation: ({ bits, count }) =>
        rearranging(
          bits * count,
          bits,
          (lane) => joining(count)(2 * lane + part),
          (a, b) => `takes the ${parity} ${bits}-bit lanes of ${a.name}, and then those of ${b.name}`,
        ),
    },
    {
      ...common,
      name: `trn${part + 1}`,
      summary: `Takes the ${parity} lanes of two vectors in turn, as one step of a transpose.`,
      operation: ({ bits, count }) =>
        rearranging(
          bits * count,
          bits,
          (lane) => [lane & 1, (lane & ~1) + part],
          (a, b) => `takes the ${parity} ${bits}-bit lanes of ${a.name} and ${b.name} in turn`,
          {
            job: 'mix',
            way: part === 0 ? 'right' : 'left',
            caveat: 'Its first source gives the right lane of each pair.',
          },
        ),
    },
  ];
});

const EXTRACT: Family = {
  name: 'ext',
  summary: 'Joins two vectors, the first on the right, and takes one vector from a given byte upward.',
  shapes: BYTES,
  slots: [...THREE, ({ count }) => `#0..${count - 1}`],
  operation: ({ count }, first) =>
    rearranging(
      8 * count,
      8,
      (lane) => joining(count)(first + lane),
      (low, high) =>
        `joins ${high.name} to the left of ${low.name}, and takes ${count} bytes from byte ${first} upward`,
    ),
};

const REVERSALS = [16, 32, 64].map(
  (group): Family => ({
    name: `rev${group}`,
    summary: `Reverses the order of the lanes in each ${group} bits.`,
    shapes: VECTORS.filter(({ bits }) => bits < group),
    slots: TWO,
    operation: ({ bits, count }) =>
      rearranging(
        bits * count,
        bits,
        (lane) => [0, lane ^ (group / bits - 1)],
        ({ name }) => `reverses the ${bits}-bit lanes in each ${group} bits of ${name}`,
      ),
  }),
);

function tableLookUp(name: string, readsTarget: boolean): Family {
  const otherwise = readsTarget ? 'leaves the byte as it was' : 'gives 0';
  function operation({ count, extra: tables }: Shape): Operation {
    const firstTable = readsTarget ? 1 : 0;
    function describe(...sources: FormattedOperand[]): string {
      const table = listed(sources.slice(firstTable, -1).map((source) => source.name));
      const indices = sources[firstTable + tables];
      const misses = toLanes(indices.value, 8 * count, 8).filter((index) => index >= 16 * tables).length;
      const beyond =
        misses === 0
          ? ''
          : `; an index past ${16 * tables - 1} ${otherwise}, as in ${counted(misses, 'lane')} here`;
      return `fills each byte with the byte of ${table} that ${indices.name} names${beyond}`;
    }
    return {
      ...moving(lookingUp(count, tables, readsTarget), describe, [firstTable + tables]),
      controlBits: bySameLane(8),
      laneSizes: () => 8,
      meaning: tables === 1 && !readsTarget ? byIndices(8) : undefined,
    };
  }
  return {
    name,
    summary: `Looks up each byte in a table of one to four vectors; an index past its end ${otherwise}.`,
    shapes: withExtras(BYTES, [1, 2, 3, 4]),
    slots: [SAME, ({ extra }) => `{${extra} 16b}`, SAME],
    readsTarget,
    operation,
  };
}

export const MOVE_FAMILIES: Family[] = [
  ...COPIES,
  ...PERMUTATIONS,
  EXTRACT,
  ...REVERSALS,
  tableLookUp('tbl', false),
  tableLookUp('tbx', true),
];
