import type { Cursor } from '../../assembler/cursor.ts';
import { type Field, type Instruction, instruction } from '../../assembler/dialect.ts';
import { inBrackets, integer } from '../../assembler/fields.ts';
import { range, rotateLeft } from '../../bits/word.ts';
import { assign, literal, type Operation, type Register } from '../../machine/operation.ts';
import { laneShift, lanewise } from '../../semantics/lanewise.ts';
import { LOAD_NUMBER, load, store, WORD } from '../../semantics/wholeWord.ts';
import { ADD, COMPARISONS, type LaneRule, SUBTRACT, wrapping } from '../../subwords/arithmetic.ts';
import {
  bytesIn,
  inEveryLane,
  LETTERS,
  NUMBERS,
  ofBytes,
  preferredWord,
  quadwordAt,
  ra,
  rb,
  rc,
  rt,
  scalarInput,
  TABLE,
  WIDTH,
} from './quadword.ts';

/** The instructions of IBM's SPU that the paper's listings use. */

const laneWord = (bits: number) => (bits === 16 ? 'halfword' : 'word');
const between = (min: number, max: number) => integer('n', min, () => max);

function displaced(min: number, max: number, multiple: number): Field<{ offset: bigint; base: Register }> {
  function read(cursor: Cursor) {
    const offset = between(min, max).read(cursor);
    if (offset % multiple !== 0) cursor.refuse(`n must be a multiple of ${multiple}.`, true);
    return { offset: BigInt(offset), base: inBrackets(ra).read(cursor) };
  }
  return { name: 'n(ra)', read };
}

function quadwordAccess(name: string, isLoad: boolean): Instruction {
  return instruction({
    name,
    summary: `${isLoad ? 'Loads' : 'Stores'} the aligned 16 bytes at ra + n. Addresses wrap round at 256 KB.`,
    latency: 6,
    fields: [rt, displaced(-8192, 8176, 16)],
    example: { fields: ['$2', '16($4)'], inputs: `${LETTERS}\n${scalarInput('$4', 0x200)}\n${TABLE}` },
    build([data, { offset, base }]) {
      const memory = quadwordAt([base], (address) => address + offset);
      return isLoad ? assign(data, load('16 bytes'), memory) : assign(memory, store('all'), data);
    },
  });
}

function loadImmediate(name: string, laneBits: number, min: number, max: number): Instruction {
  return instruction({
    name,
    summary: `Puts n, from ${min} to ${max}, in every ${laneWord(laneBits)}.`,
    latency: 2,
    fields: [rt, between(min, max)],
    example: { fields: ['$2', '255'], inputs: '' },
    build: ([target, value]) => assign(target, LOAD_NUMBER, literal(inEveryLane(value, laneBits), WIDTH)),
  });
}

function inLanes(
  name: string,
  summary: string,
  laneBits: number,
  rule: LaneRule,
  isReversed = false,
): Instruction {
  return instruction({
    name,
    summary,
    latency: 2,
    fields: [rt, ra, rb],
    example: { fields: ['$5', '$2', '$3'], inputs: NUMBERS },
    build: ([target, a, b]) =>
      assign(target, lanewise(WIDTH, laneBits, rule), ...(isReversed ? [b, a] : [a, b])),
  });
}

function addImmediate(name: string, laneBits: number): Instruction {
  return instruction({
    name,
    summary: `Adds n, from −512 to 511, to each ${laneWord(laneBits)}.`,
    latency: 2,
    fields: [rt, ra, between(-512, 511)],
    example: { fields: ['$5', '$2', '32'], inputs: NUMBERS },
    build([target, source, value]) {
      const adding = { ...lanewise(WIDTH, laneBits, wrapping(ADD, 'signed')), meaning: undefined };
      return assign(target, adding, source, literal(inEveryLane(value, laneBits), WIDTH));
    },
  });
}

const shiftAmount = (min: number, max: number): Field<number> => ({
  ...between(min, max),
  textFor: ({ amount }) => String(amount),
});

const SELECT: Operation = {
  compute: (a, b, mask) => (a & ~mask) | (b & mask),
  flow: 'move',
  controls: [2],
  describe: (a, b, mask) => `takes ${b.name} where ${mask.name} has ones, and ${a.name} elsewhere`,
};

const ROTATE_BYTES: Operation = {
  compute: (value, count) => rotateLeft(value, 8 * Number(preferredWord(count) & 15n), WIDTH),
  flow: 'move',
  controls: [1],
  describe: (data, count) => `rotates ${data.name} left by ${preferredWord(count.value) & 15n} bytes`,
};

/** By the top three bits of a pattern's byte. */
const CONSTANT_BYTES: Record<number, bigint> = { 4: 0n, 5: 0n, 6: 0xffn, 7: 0x80n };

const SHUFFLE: Operation = {
  compute(a, b, pattern) {
    const bytes = [...bytesIn(a), ...bytesIn(b)];
    return ofBytes(
      bytesIn(pattern).map((code) => CONSTANT_BYTES[Number(code) >> 5] ?? bytes[Number(code) & 31]),
    );
  },
  flow: 'move',
  controls: [2],
  describe: (a, b, pattern) => `picks the bytes of ${a.name} and ${b.name} that ${pattern.name} names`,
};

function insertionPattern(offset: bigint): Operation {
  const placeOf = (base: bigint) => Number((preferredWord(base) + offset) & 14n);
  return {
    compute: (base) =>
      ofBytes(range(16).map((byte) => BigInt((byte & 14) === placeOf(base) ? 2 + (byte & 1) : 16 + byte))),
    flow: 'whole',
    describe: ({ value }) => `makes the pattern that puts a halfword at byte ${placeOf(value)}`,
  };
}

export const BASELINE = [
  quadwordAccess('lqd', true),
  quadwordAccess('stqd', false),
  instruction({
    name: 'lqx',
    summary: 'Loads the aligned 16 bytes at ra + rb.',
    latency: 6,
    fields: [rt, ra, rb],
    example: {
      fields: ['$2', '$4', '$5'],
      inputs: `${scalarInput('$4', 0x200)}\n${scalarInput('$5', 24)}\n${TABLE}`,
    },
    build: ([target, ...bases]) =>
      assign(
        target,
        load('16 bytes'),
        quadwordAt(bases, (a, b) => a + b),
      ),
  }),
  loadImmediate('il', 32, -32768, 32767),
  loadImmediate('ila', 32, 0, 2 ** 18 - 1),
  loadImmediate('ilh', 16, -32768, 65535),
  inLanes('a', 'Adds words.', 32, wrapping(ADD, 'signed')),
  inLanes('ah', 'Adds halfwords.', 16, wrapping(ADD, 'signed')),
  addImmediate('ai', 32),
  addImmediate('ahi', 16),
  inLanes('sfh', 'Subtracts the halfwords of ra from those of rb.', 16, wrapping(SUBTRACT, 'signed'), true),
  inLanes('cgt', 'All ones in each word where ra > rb, signed.', 32, wrapping(COMPARISONS.gt, 'signed')),
  inLanes('cgth', 'All ones in each halfword where ra > rb, signed.', 16, wrapping(COMPARISONS.gt, 'signed')),
  instruction({
    name: 'and',
    summary: WORD.and.summary,
    latency: 2,
    fields: [rt, ra, rb],
    example: { fields: ['$5', '$2', '$3'], inputs: NUMBERS },
    build: ([target, a, b]) => assign(target, WORD.and.at(WIDTH), a, b),
  }),
  instruction({
    name: 'selb',
    summary: 'Takes each bit from rb where rc has a 1, and from ra elsewhere.',
    latency: 2,
    fields: [rt, ra, rb, rc],
    example: {
      fields: ['$5', '$2', '$3', '$4'],
      inputs: `${LETTERS}\n$4 = 0xFFFF_0000_0000_FFFF_FFFF_0000_FFFF_0000`,
    },
    build: ([target, ...sources]) => assign(target, SELECT, ...sources),
  }),
  instruction({
    name: 'shli',
    summary: 'Shifts each word left by n.',
    latency: 4,
    fields: [rt, ra, shiftAmount(0, 31)],
    example: { fields: ['$5', '$2', '8'], inputs: LETTERS },
    build: ([target, source, places]) =>
      assign(target, laneShift(WIDTH, 32, { side: 'left', sign: 'unsigned' }), source, literal(places, 8)),
  }),
  instruction({
    name: 'rotmahi',
    summary: 'Shifts each halfword right by the size of n, with its sign.',
    note: 'A real SPU takes −2 for two places, and the paper prints 2. Both run here.',
    latency: 4,
    fields: [rt, ra, shiftAmount(-15, 15)],
    example: { fields: ['$5', '$2', '-2'], inputs: NUMBERS },
    build: ([target, source, places]) =>
      assign(
        target,
        laneShift(WIDTH, 16, { side: 'right', sign: 'signed' }),
        source,
        literal(Math.abs(places), 8),
      ),
  }),
  instruction({
    name: 'rotqby',
    summary: 'Rotates ra left by as many bytes as the scalar in rb says.',
    latency: 4,
    fields: [rt, ra, rb],
    example: { fields: ['$5', '$2', '$4'], inputs: `${LETTERS}\n${scalarInput('$4', 6)}` },
    build: ([target, ...sources]) => assign(target, ROTATE_BYTES, ...sources),
  }),
  instruction({
    name: 'chd',
    summary: 'Makes the pattern with which shufb puts a scalar halfword at the address ra + n.',
    latency: 4,
    fields: [rt, displaced(-64, 127, 1)],
    example: { fields: ['$7', '0($4)'], inputs: scalarInput('$4', 0x206) },
    build: ([target, { offset, base }]) => assign(target, insertionPattern(offset), base),
  }),
  instruction({
    name: 'shufb',
    summary:
      'Each byte of rc names a byte of ra followed by rb. The codes from 0x80, 0xC0 and 0xE0 give 0x00, 0xFF and 0x80.',
    latency: 4,
    fields: [rt, ra, rb, rc],
    example: {
      fields: ['$5', '$2', '$3', '$4'],
      inputs: `${LETTERS}\n$4 = 0x0001_1011_0203_1213_0405_1415_0607_1617`,
    },
    build: ([target, ...sources]) => assign(target, SHUFFLE, ...sources),
  }),
];
