import { type Instruction, instruction } from '../../assembler/dialect.ts';
import { integer, laneCount, modifier, oneOf, register, suffix } from '../../assembler/fields.ts';
import { assign, type Operation } from '../../machine/operation.ts';
import { LANE_NUMBERS, TWO_WORDS } from '../../semantics/examples.ts';
import { laneShift, lanewise } from '../../semantics/lanewise.ts';
import { mix, PATTERN_OF_FOUR, permuteFours } from '../../semantics/rearranging.ts';
import {
  ADD,
  type Arithmetic,
  AVERAGES,
  type Side,
  SUBTRACT,
  saturating,
  shiftAndAdd,
  wrapping,
} from '../../subwords/arithmetic.ts';
import { LETTERS } from '../scalar.ts';

export const WIDTH = 64;
/** MAX-1 has 32-bit words, and only the five arithmetic instructions. */
export const MAX1_WIDTH = 32;
const MAX2_ONLY = [WIDTH];
const HALF = 16;
export const [a, b, t] = [register('a'), register('b'), register('t')];
const FROM_PA_RISC = 'The paper leaves this to the PA-RISC architecture';

function addition(arithmetic: Arithmetic, completer: 'ss' | 'us' | undefined, width: number): Operation {
  if (completer === undefined) return lanewise(width, HALF, wrapping(arithmetic, 'signed'));
  if (completer === 'ss') return lanewise(width, HALF, saturating(arithmetic, 'signed'));
  const rule = { ...saturating(arithmetic, 'unsigned'), secondSign: 'signed' } as const;
  return lanewise(width, HALF, rule, 'Its unsigned saturation takes the second operand as signed.');
}

function adding(name: string, does: string, arithmetic: Arithmetic) {
  return instruction({
    name,
    summary: `${does} in each halfword. It wraps round, or saturates: signed with ss, unsigned with us.`,
    note: 'With us, a is unsigned but b is signed.',
    fields: [modifier(['ss', 'us']), a, b, t],
    example: { fields: ['ss', 'r1', 'r2', 'r3'], inputs: LANE_NUMBERS },
    build: ([completer, first, second, target], { width }) =>
      assign(target, addition(arithmetic, completer, width), first, second),
  });
}

function shiftingAndAdding(name: string, side: Side, help: Pick<Instruction, 'note' | 'aliases'>) {
  return instruction({
    name,
    summary: `Shifts each signed halfword of a ${side} by 1, 2 or 3 and adds b, with saturation. Chains of these multiply by a constant.`,
    ...help,
    fields: [a, integer('k', 1, () => 3), b, t],
    example: { fields: ['r1', '1', 'r2', 'r3'], inputs: LANE_NUMBERS },
    build: ([first, places, second, target], { width }) =>
      assign(target, lanewise(width, HALF, saturating(shiftAndAdd(side, places), 'signed')), first, second),
  });
}

function mixing(name: string, bits: number, lane: string) {
  return instruction({
    name,
    summary: `Takes the left or the right ${lane} of each pair, from a and b in turn.`,
    widths: MAX2_ONLY,
    fields: [suffix(oneOf('side', ['l', 'r'])), a, b, t],
    example: { fields: ['l', 'r1', 'r2', 'r3'], inputs: TWO_WORDS },
    build: ([side, first, second, target]) =>
      assign(target, mix(WIDTH, bits, side === 'l' ? 'left' : 'right'), first, second),
  });
}

const places = laneCount(() => HALF - 1);

export const HALFWORD_INSTRUCTIONS = [
  adding('hadd', 'Adds a and b', ADD),
  adding('hsub', 'Takes b from a', SUBTRACT),
  instruction({
    name: 'havg',
    summary: 'Averages unsigned halfwords. A half is rounded to the odd neighbour.',
    note: `${FROM_PA_RISC}: the rounding.`,
    fields: [a, b, t],
    example: { fields: ['r1', 'r2', 'r3'], inputs: LANE_NUMBERS },
    build: ([first, second, target], { width }) =>
      assign(target, lanewise(width, HALF, wrapping(AVERAGES.odd)), first, second),
  }),
  shiftingAndAdding('hshladd', 'left', {
    aliases: ['hsladd'],
    note: `${FROM_PA_RISC}: if the shift itself overflows, the lane saturates and b is ignored.`,
  }),
  shiftingAndAdding('hshradd', 'right', {}),
  instruction({
    name: 'hshl',
    summary: 'Shifts each halfword left by 0 to 15. Bits that leave it are lost.',
    widths: MAX2_ONLY,
    fields: [a, places, t],
    example: { fields: ['r1', '8', 'r3'], inputs: LETTERS },
    build: ([source, count, target]) =>
      assign(target, laneShift(WIDTH, HALF, { side: 'left', sign: 'unsigned' }), source, count),
  }),
  instruction({
    name: 'hshr',
    summary: 'Shifts each halfword right by 0 to 15. Copies of its sign come in, or zeros with u.',
    widths: MAX2_ONLY,
    fields: [modifier(['s', 'u']), a, places, t],
    example: { fields: ['', 'r1', '4', 'r3'], inputs: LANE_NUMBERS },
    build: ([completer, source, count, target]) =>
      assign(
        target,
        laneShift(WIDTH, HALF, { side: 'right', sign: completer === 'u' ? 'unsigned' : 'signed' }),
        source,
        count,
      ),
  }),
  mixing('mixh', HALF, 'halfword'),
  mixing('mixw', 2 * HALF, '32-bit word'),
  instruction({
    name: 'permh',
    summary:
      'Each digit names the halfword of a that comes next, counting from the left. A digit may repeat.',
    widths: MAX2_ONLY,
    fields: [PATTERN_OF_FOUR, a, t],
    example: { fields: ['3120', 'r1', 'r3'], inputs: 'r1 = abcd' },
    build: ([order, source, target]) => assign(target, permuteFours(WIDTH, HALF, order), source),
  }),
];
