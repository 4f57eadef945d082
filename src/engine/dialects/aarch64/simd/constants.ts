import { formatWord, fromLanes, ones, range } from '../../../bits/word.ts';
import type { Action, Literal } from '../../../machine/operation.ts';
import { assign, COPY, literal } from '../../../machine/operation.ts';
import type { WordOperation } from '../../../semantics/wholeWord.ts';
import { WORD } from '../../../semantics/wholeWord.ts';
import { formatNumber } from '../../../subwords/arithmetic.ts';
import { FLOAT_FORMATS, floatOf } from '../../../subwords/ieee.ts';
import type { Argument, Family } from './family.ts';
import type { Shape, Slot } from './shapes.ts';
import { FLOATS, fixed, SAME, shapes, UP_TO_WORDS, widthOf } from './shapes.ts';

/** Instructions that hold a number, which is repeated in every lane. */

const HALFWORDS_AND_WORDS = shapes('4h 8h 2s 4s');

function repeated(lane: bigint, shape: Shape): Literal {
  return literal(fromLanes(new Array(shape.count).fill(lane), shape.bits), widthOf(shape));
}

function filling(target: Argument, shape: Shape, lane: bigint, shown: string): Action {
  const sentence = shape.count === 1 ? `loads ${shown}` : `fills each of ${shape.count} lanes with ${shown}`;
  return assign(
    target.registers[0],
    { ...COPY, describe: () => sentence, laneSizes: () => shape.bits },
    repeated(lane, shape),
  );
}

/** `msl` is a left shift that brings in ones. */
function shifted({ constant = 0n }: Argument, { type, number: places = 0 }: Argument): bigint {
  return (constant << BigInt(places)) | (type === 'msl' ? ones(places) : 0n);
}

const BYTE_SHIFT: Slot = ({ bits }) =>
  range(bits / 8)
    .map((byte) => `lsl ${8 * byte}`)
    .join('|');
const ANY_SHIFT: Slot = (shape) => BYTE_SHIFT(shape) + (shape.bits === 32 ? '|msl 8|msl 16' : '');

function moveImmediate(name: string, summary: string, list: Shape[], flip: bigint): Family {
  function action(shape: Shape, [target, byte, shift]: Argument[]): Action {
    const lane = (shifted(byte, shift) ^ flip) & ones(shape.bits);
    return filling(target, shape, lane, formatWord(lane, shape.bits, 'hex'));
  }
  return { name, summary, shapes: list, slots: [SAME, fixed('#byte'), ANY_SHIFT], action };
}

function masking(name: string, verb: string, { at }: WordOperation): Family {
  return {
    name,
    summary: `${verb} the bits of each lane where a shifted byte has a 1.`,
    shapes: HALFWORDS_AND_WORDS,
    slots: [SAME, fixed('#byte'), BYTE_SHIFT],
    action(shape, [target, byte, shift]) {
      const [register] = target.registers;
      return assign(register, at(widthOf(shape)), register, repeated(shifted(byte, shift), shape));
    },
  };
}

export const CONSTANT_FAMILIES: Family[] = [
  moveImmediate('movi', 'Fills each lane with a shifted byte.', UP_TO_WORDS, 0n),
  moveImmediate('mvni', 'Fills each lane with the complement of a shifted byte.', HALFWORDS_AND_WORDS, -1n),
  {
    name: 'movi',
    summary: 'Fills each 64-bit lane with a number whose bytes are each all zeros or all ones.',
    shapes: shapes('2d d'),
    slots: [SAME, fixed('#mask')],
    action: (shape, [target, { constant = 0n }]) =>
      filling(target, shape, constant, formatWord(constant, 64, 'hex')),
  },
  masking('orr', 'Sets', WORD.or),
  masking('bic', 'Clears', WORD.andNot),
  {
    name: 'fmov',
    summary: 'Fills each lane with a float.',
    shapes: FLOATS,
    slots: [SAME, fixed('#float')],
    action: (shape, [target, { number = 0 }]) =>
      filling(target, shape, floatOf(FLOAT_FORMATS[shape.bits], number), formatNumber(number)),
  },
];
