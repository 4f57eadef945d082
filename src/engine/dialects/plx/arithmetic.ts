import { modifier, oneOf, signedImmediate, suffix } from '../../assembler/fields.ts';
import { assign } from '../../machine/operation.ts';
import type { Core, Settings } from '../../machine/program.ts';
import { LANE_NUMBERS } from '../../semantics/examples.ts';
import { lanewise } from '../../semantics/lanewise.ts';
import { resizing } from '../../semantics/resizing.ts';
import { LOAD_NUMBER, NOT, WORD, type WordOperation } from '../../semantics/wholeWord.ts';
import {
  ADD,
  type Arithmetic,
  AVERAGES,
  HALF_DIFFERENCE,
  MAX,
  MIN,
  MULTIPLY_HIGH,
  MULTIPLY_LOW,
  multiplyShifted,
  SUBTRACT,
  saturating,
  shiftAndAdd,
  wrapping,
} from '../../subwords/arithmetic.ts';
import { NUMBERS } from '../scalar.ts';
import { dotted, ra, rb, rd, side, size } from './fields.ts';

/** The ALU and the multiplier. */

const example = (...modifiers: string[]) => ({
  fields: [...modifiers, 'R3', 'R1', 'R2'],
  inputs: LANE_NUMBERS,
});
const SIGNS = { s: 'signed', u: 'unsigned' } as const;
const immediate = signedImmediate('i', 16);

function adding(name: string, does: string, arithmetic: Arithmetic) {
  return dotted({
    name,
    summary: `${does} in lanes of size bytes. It wraps round, or saturates: signed with s, unsigned with u.`,
    note: 'Our choice: with u, both operands are unsigned, unlike in MAX-2.',
    fields: [size(), modifier(['s', 'u']), rd, ra, rb],
    example: example('1', 'u'),
    build: ([bits, sign, target, a, b], { width }) =>
      assign(
        target,
        lanewise(width, bits, sign ? saturating(arithmetic, SIGNS[sign]) : wrapping(arithmetic)),
        a,
        b,
      ),
  });
}

function halving(name: string, summary: string, arithmetic: Arithmetic) {
  return dotted({
    name,
    summary,
    note: 'Our choice: a half is rounded to the odd neighbour, as in MAX-2.',
    fields: [size(), rd, ra, rb],
    example: example('1'),
    build: ([bits, target, a, b], { width }) =>
      assign(target, lanewise(width, bits, wrapping(arithmetic)), a, b),
  });
}

function extreme(name: string, which: string, arithmetic: Arithmetic) {
  return dotted({
    name,
    summary: `Keeps the ${which} of each pair of lanes: unsigned, or signed with s.`,
    fields: [size(), modifier(['s']), rd, ra, rb],
    example: example('1', ''),
    build: ([bits, sign, target, a, b], { width }) =>
      assign(target, lanewise(width, bits, wrapping(arithmetic, SIGNS[sign ?? 'u'])), a, b),
  });
}

function onWords(name: string, { summary, at }: WordOperation) {
  return dotted({
    name,
    summary,
    fields: [rd, ra, rb],
    example: { ...example(), inputs: NUMBERS },
    build: ([target, a, b], { width }) => assign(target, at(width), a, b),
  });
}

function withNumber(name: string, { summary, at }: WordOperation) {
  return dotted({
    name,
    summary: `${summary} i is a signed 16-bit number.`,
    fields: [rd, ra, immediate],
    example: { fields: ['R3', 'R1', '255'], inputs: NUMBERS },
    build: ([target, a, b], { width }) => assign(target, at(width), a, b),
  });
}

const MULTIPLIERS = [4, 2, 1];
const MULTIPLY_LATENCY = 3;

export const CORES: Core[] = MULTIPLIERS.map((count) => ({
  id: `mul${count}`,
  name: count === 1 ? '1 multiplier' : `${count} multipliers`,
  summary: 'Instructions issue in order. With more than one slot, loads and stores have two of their own.',
  issue: 1,
  memorySlots: { count: 2, fromIssue: 2 },
}));

function multiplyLatency(products: number, { core }: Settings): number {
  return MULTIPLY_LATENCY + Math.ceil(products / MULTIPLIERS[CORES.indexOf(core)]) - 1;
}

const SLOWER = 'It takes a cycle more for each further round that the core’s multipliers need.';

export const ARITHMETIC_INSTRUCTIONS = [
  adding('padd', 'Adds Ra and Rb', ADD),
  adding('psubtract', 'Takes Rb from Ra', SUBTRACT),
  halving('paverage', 'Averages unsigned lanes.', AVERAGES.odd),
  halving(
    'psubavg',
    'Halves the difference of unsigned lanes, which gives a signed result.',
    HALF_DIFFERENCE,
  ),
  dotted({
    name: 'pshiftadd',
    summary: 'Shifts each signed 16-bit lane of Ra by k, which is 1, 2 or 3, and adds Rb, with saturation.',
    note: 'k is the amount, not a size. Our choice: if a left shift itself overflows, Rb is ignored, as in MAX-2.',
    fields: [suffix(oneOf('k', [1, 2, 3])), side, rd, ra, rb],
    example: example('2', 'right'),
    build: ([places, way, target, a, b], { width }) =>
      assign(target, lanewise(width, 16, saturating(shiftAndAdd(way, places), 'signed')), a, b),
  }),
  extreme('pmax', 'larger', MAX),
  extreme('pmin', 'smaller', MIN),
  dotted({
    name: 'pmultiply',
    summary:
      'Multiplies the even or the odd 16-bit lanes into full 32-bit products: signed, or unsigned with u.',
    note: `Our choice: lanes count from 0 on the right. ${SLOWER}`,
    latency: MULTIPLY_LATENCY,
    fields: [suffix(oneOf('parity', ['even', 'odd'])), modifier(['u']), rd, ra, rb],
    example: example('even', ''),
    build([parity, letter, target, a, b], settings) {
      const sign = SIGNS[letter ?? 's'];
      const factor = { bits: 16, sign };
      const count = settings.width / 32;
      const operation = resizing({
        sources: [factor, factor],
        result: { bits: 32, sign },
        count,
        from: (lane) => [0, 1].map((source) => [source, 2 * lane + Number(parity === 'odd')]),
        exact: (x, y) => x * y,
        write: (x, y) => `${x} × ${y}`,
      });
      return { ...assign(target, operation, a, b), latency: multiplyLatency(count, settings) };
    },
  }),
  dotted({
    name: 'pmulshr',
    summary:
      'Multiplies 16-bit lanes, shifts each product right by 0, 8, 15 or 16, and keeps the low 16 bits: signed, or unsigned with u.',
    note: `Our choice: no rounding and no saturation. ${SLOWER}`,
    latency: MULTIPLY_LATENCY,
    fields: [suffix(oneOf('n', [0, 8, 15, 16])), modifier(['u']), rd, ra, rb],
    example: example('16', ''),
    build([places, letter, target, a, b], settings) {
      const halves: Record<number, Arithmetic> = { 0: MULTIPLY_LOW, 16: MULTIPLY_HIGH };
      const rule = wrapping(halves[places] ?? multiplyShifted(places), SIGNS[letter ?? 's']);
      return {
        ...assign(target, lanewise(settings.width, 16, rule), a, b),
        latency: multiplyLatency(settings.width / 16, settings),
      };
    },
  }),
  onWords('and', WORD.and),
  onWords('andcm', WORD.andNot),
  onWords('or', WORD.or),
  onWords('xor', WORD.xor),
  dotted({
    name: 'not',
    summary: 'Flips every bit.',
    fields: [rd, ra],
    example: { fields: ['R3', 'R1'], inputs: NUMBERS },
    build: ([target, source]) => assign(target, NOT, source),
  }),
  withNumber('addi', WORD.add),
  withNumber('subi', WORD.subtract),
  withNumber('andi', WORD.and),
  withNumber('ori', WORD.or),
  withNumber('xori', WORD.xor),
  dotted({
    name: 'loadi',
    summary: 'Loads a signed 16-bit number.',
    fields: [rd, immediate],
    example: { fields: ['R1', '-2'], inputs: '' },
    build: ([target, value]) => assign(target, LOAD_NUMBER, value),
  }),
];
