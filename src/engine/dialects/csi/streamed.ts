import { type Field, type Instruction, instruction } from '../../assembler/dialect.ts';
import { otherThan, registerLike, unwritten } from '../../assembler/fields.ts';
import { BitloomError } from '../../errors.ts';
import { someBytes } from '../../machine/memoryEntry.ts';
import {
  type Action,
  assign,
  COPY,
  literal,
  type Operation,
  type Register,
  scattered,
  sideEffect,
  together,
} from '../../machine/operation.ts';
import type { Core, Settings } from '../../machine/program.ts';
import { unalignedAccess } from '../../semantics/access.ts';
import {
  inLine,
  resizing,
  signed,
  sumOfDifferences,
  transforming,
  unsigned,
} from '../../semantics/resizing.ts';
import { withCommas } from '../../text/phrases.ts';
import { WIDTH } from './baseline.ts';
import { forwardDct, inverseDct } from './dct.ts';
import {
  bytesOf,
  checkInMemory,
  type Element,
  offsetOf,
  overwritesItsSource,
  type Shape,
  type Stream,
} from './stream.ts';

/** The five streamed instructions. Three of them do a section at a step, and run again until none is left. */

export const SAD_UNIT_CYCLES = 3;
const CYCLES = {
  usual: { short: 20, long: 40 },
  fast: { short: 10, long: 20 },
  slow: { short: 40, long: 60 },
};

const BLOCKING_CORES: Core[] = Object.entries(CYCLES).map(([id, { short, long }]) => ({
  id,
  name: `The paper’s ${id} units`,
  summary: `s-FDCT takes ${long} cycles, and s-IDCT, s-SADD and s-SUB take ${short}. Nothing overlaps them.`,
  issue: 1,
  issues: [1],
  isBlocking: true,
}));

export const CORES: Core[] = [
  ...BLOCKING_CORES,
  {
    id: 'superscalar',
    name: 'Four-way superscalar',
    summary:
      'Out of order, with a window of 16 instructions, perfect branch prediction and the paper’s usual units.',
    issue: 4,
    window: 16,
  },
];
const cyclesOn = ({ core }: Settings) => CYCLES[core.id as keyof typeof CYCLES] ?? CYCLES.usual;

const general = (name: string) => registerLike(name, /^sgr/, 'one of SGR0 to SGR31');
const numberOf = (register: unknown) => Number((register as Register).name.slice(3));
const OUR_OPERANDS = 'The paper gives a format only for s-SAD. These operands are ours.';

/** Where a section lies in its stream. */
interface Section {
  first: number;
  count: number;
  length: number;
}

interface Streaming extends Pick<Instruction, 'name' | 'summary' | 'note' | 'encoding'> {
  /** Those of SGRi, SGRj and SGRp. With none for SGRi, it is a sum and not an address. */
  elements: [Element | undefined, Element, Element];
  operation: (count: number) => Operation;
  cycles: (section: Section, settings: Settings) => number;
}

/** The paper gives one figure for the whole instruction, so each section takes its share. */
function shareOfCycles({ first, count, length }: Section, settings: Settings): number {
  const by = (element: number) => Math.floor((cyclesOn(settings).short * element) / length);
  return length === 0 ? cyclesOn(settings).short : by(first + count) - by(first);
}

function setting(register: Register, value: number, clause = ''): Action {
  return sideEffect(assign(register, { ...COPY, describe: () => clause }, literal(value, register.width)));
}

function shapeOf(hasStrides: boolean, strides: number, perRow: number, rowLength: number): Shape {
  if (perRow === 0) throw new BitloomError('A stream’s rows need at least one element, but its CRU says 0.');
  return {
    across: hasStrides ? strides >>> 16 : 1,
    down: hasStrides ? strides & 0xffff : 1,
    perRow,
    rowLength,
  };
}

function streaming({ elements, operation, cycles, ...description }: Streaming): Instruction {
  // One register can serve two streams only if they move alike.
  const pointer = (name: string, index: number): Field<Register> =>
    elements
      .slice(0, index)
      .reduce(
        (field, earlier, at) => (earlier === elements[index] ? field : otherThan(at, field)),
        general(name),
      );
  return instruction({
    ...description,
    latency: CYCLES.usual.short,
    fields: [
      general('SGRi'),
      pointer('SGRj', 1),
      pointer('SGRp', 2),
      registerLike('CRUu', /^cru/, 'one of CRU0 to CRU15'),
      registerLike('CRLl', /^crl\d?[02468]$/, 'an even one of CRL0 to CRL14'),
      unwritten((values) => `cru${numberOf(values[3]) | 1}`),
      unwritten((values) => `crl${numberOf(values[4]) + 1}`),
      unwritten(() => 'element'),
      unwritten(() => 'ssr'),
    ],
    example: {
      before: 'LD CRU1, 4\nLD CRL2, 24\nLD CRL3, 8\nLD SGR1, 0x100\nLD SGR2, 0x140\nLD SGR3, 0x180',
      fields: ['SGR3', 'SGR1', 'SGR2', 'CRU1', 'CRL2', '', '', '', ''],
      inputs: someBytes(0x100, 128, 5),
    },
    build([i, j, p, strides, left, perRow, rowLength, element, status], settings) {
      const pointers = [i, j, p].flatMap((register, index) => {
        const kind = elements[index];
        return kind ? { register, element: kind } : [];
      });

      function working(shape: Shape, streams: Stream[], { first, count }: Section): Action {
        if (count === 0) return { assignments: [] };
        const places = streams.map((stream) => scattered(bytesOf(shape, stream, first, count)));
        const [target, ...sources] = elements[0] ? places : [i, ...places, i];
        return assign(target, operation(count), ...sources);
      }

      function actionFor(...values: bigint[]): Action {
        const [both, inRow, pitch, remaining, first, ...addresses] = values.map(Number);
        const shape = shapeOf(strides !== perRow, both, inRow, pitch);
        const length = first + remaining;
        const streams = pointers.map((own, index) => ({
          ...own,
          base: addresses[index] - offsetOf(shape, own.element, first),
        }));
        for (const stream of streams) checkInMemory(shape, stream, length);
        const isTakenWhole =
          first === 0 &&
          length > 0 &&
          elements[0] &&
          streams.slice(1).some((source) => overwritesItsSource(shape, streams[0], source, length));
        const count = isTakenWhole ? length : Math.min(remaining, settings.parameters?.section ?? 1);
        const section = { first, count, length };
        const repeats = count < remaining;
        const part =
          count === 0
            ? 'no elements'
            : `elements ${withCommas(first)} to ${withCommas(first + count - 1)} of ${withCommas(length)}`;
        return {
          ...together(
            working(shape, streams, section),
            setting(left, remaining - count, `has done ${part}`),
            setting(element, repeats ? first + count : 0),
            setting(status, Number(!repeats)),
            ...streams.map(({ register, base, element: kind }) =>
              setting(register, base + offsetOf(shape, kind, first + count)),
            ),
          ),
          repeats,
          remark: `does ${part}`,
          latency: cycles(section, settings),
        };
      }
      const by = [strides, perRow, rowLength, left, element, ...pointers.map(({ register }) => register)];
      // The scheduler sees only this, so on a core with a window each section waits for the one before.
      return {
        ...together(sideEffect(assign(i, COPY, i, ...by)), setting(status, 0)),
        dynamic: { by, actionFor },
      };
    },
  });
}

function transform(
  name: string,
  summary: string,
  work: (block: number[]) => number[],
  cost: 'short' | 'long',
): Instruction {
  const block = (base: Register) => unalignedAccess([base], 0, 128);
  return instruction({
    name,
    summary,
    note: `${OUR_OPERANDS} So is the rounding.`,
    latency: CYCLES.usual[cost],
    fields: [general('SGRi'), general('SGRj')],
    example: { fields: ['SGR2', 'SGR1'], inputs: 'sgr1 = 0x100\nsgr2 = 0x180\n[0x100] = 0050 0028 0014' },
    build([target, source], settings) {
      const operation = transforming(
        1,
        64,
        work,
        ({ name: from }) => `transforms the 8 × 8 halfwords at ${from}`,
      );
      return { ...assign(block(target), operation, block(source)), latency: cyclesOn(settings)[cost] };
    },
  });
}

const SHAPE =
  'CRLl holds the length and the next CRL the frame’s width. An odd CRU holds the elements in a row; an even one holds two strides, and the next CRU the row.';

export const STREAMED = [
  streaming({
    name: 's-SAD',
    summary: `Adds the absolute differences of two streams of bytes, at SGRj and SGRp, to SGRi. ${SHAPE}`,
    note: 'Its cycles are the first fetch, and then for each section the longer of a fetch and the unit’s 3. Set them with .section and .read.',
    encoding: [
      ['opcode', 9],
      ['SGRi', 5],
      ['SGRj', 5],
      ['SGRp', 5],
      ['CRUu', 4],
      ['CRLl', 4],
    ],
    elements: [undefined, 'bytes', 'bytes'],
    operation: (count) => sumOfDifferences(WIDTH, true, count),
    cycles({ first, count }, { parameters: { read = 1 } = {} }) {
      return (first === 0 ? read : 0) + (count > 0 ? Math.max(read, SAD_UNIT_CYCLES) : 0);
    },
  }),
  streaming({
    name: 's-SADD',
    summary: `Adds the halfwords at SGRj to the bytes at SGRp, and stores them at SGRi, saturated to 0 to 255. ${SHAPE}`,
    note: OUR_OPERANDS,
    elements: ['bytes', 'halfwords', 'bytes'],
    operation: (count) =>
      resizing({
        sources: [signed(16), unsigned(8)],
        result: unsigned(8),
        count,
        from: inLine(2),
        exact: (a, b) => a + b,
        write: (a, b) => `${a} + ${b}`,
        overflow: 'saturate',
      }),
    cycles: shareOfCycles,
  }),
  streaming({
    name: 's-SUB',
    summary: `Takes the bytes at SGRp from those at SGRj, and stores halfwords at SGRi. ${SHAPE}`,
    note: OUR_OPERANDS,
    elements: ['halfwords', 'bytes', 'bytes'],
    operation: (count) =>
      resizing({
        sources: [unsigned(8), unsigned(8)],
        result: signed(16),
        count,
        from: inLine(2),
        exact: (a, b) => a - b,
        write: (a, b) => `${a} − ${b}`,
      }),
    cycles: shareOfCycles,
  }),
  transform('s-FDCT', 'Stores at SGRi the DCT of the 8 × 8 halfwords at SGRj.', forwardDct, 'long'),
  transform(
    's-IDCT',
    'Stores at SGRi the inverse DCT of the 8 × 8 halfwords at SGRj, saturated to −256 to 255.',
    inverseDct,
    'short',
  ),
];
