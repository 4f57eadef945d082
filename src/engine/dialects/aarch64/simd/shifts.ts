import { fromLanes, ones } from '../../../bits/word.ts';
import type { Operation } from '../../../machine/operation.ts';
import { moving } from '../../../machine/operation.ts';
import type { Formula } from '../../../semantics/laneFormula.ts';
import {
  accumulating,
  laneFormula,
  lanesAt,
  SAME_LANE,
  shiftedLeft,
  shiftedRight,
} from '../../../semantics/laneFormula.ts';
import { laneShift, meaningOf } from '../../../semantics/lanewise.ts';
import { packingOne, signed } from '../../../semantics/resizing.ts';
import { formatNumber, type Side, shifting, wrapping } from '../../../subwords/arithmetic.ts';
import type { Overflow, Sign } from '../../../subwords/meaning.ts';
import type { Family } from './family.ts';
import { bothSigns, narrowing, widening } from './family.ts';
import type { Shape, Slot } from './shapes.ts';
import { HALVES, halfOf, SAME, shapes, THREE, VECTORS_AND_D, VECTORS_AND_SCALARS, WIDE } from './shapes.ts';

/** Shifts, and the changes of lane size that are shifts by nothing. */

const LEFT_COUNT: Slot = ({ bits }) => `#0..${bits - 1}`;
const RIGHT_COUNT: Slot = ({ bits }) => `#1..${bits}`;

function plain(name: string, summary: string, side: Side, sign: Sign): Family {
  function operation({ bits, count }: Shape, places: number): Operation {
    const lane = { bits, sign };
    const formula = side === 'left' ? shiftedLeft(places) : shiftedRight(places);
    const { describe } = laneShift(bits * count, bits, { side, sign });
    const amount = { name: String(places), shown: String(places), value: BigInt(places) };
    const meaning = meaningOf(wrapping(shifting(side, places), sign), bits);
    return {
      ...laneFormula({ sources: [lane], result: lane, count, formula, meaning }),
      describe: (data) => describe(data, amount),
    };
  }
  const slots = [SAME, SAME, side === 'left' ? LEFT_COUNT : RIGHT_COUNT];
  return { name, summary, shapes: VECTORS_AND_D, slots, operation };
}

function right(name: string, summary: string, sign: Sign, { rounds = false, readsTarget = false }): Family {
  function operation({ bits, count }: Shape, places: number): Operation {
    const lane = { bits, sign };
    const shift = shiftedRight(places, rounds);
    if (!readsTarget) return laneFormula({ sources: [lane], result: lane, count, formula: shift });
    return laneFormula({ sources: [lane, lane], result: lane, count, formula: accumulating(shift) });
  }
  return { name, summary, shapes: VECTORS_AND_D, slots: [SAME, SAME, RIGHT_COUNT], readsTarget, operation };
}

function saturatingLeft(name: string, from: Sign, to: Sign): Family {
  return {
    name,
    summary: `Shifts ${from} lanes left, with ${to} saturation.`,
    shapes: VECTORS_AND_SCALARS,
    slots: [SAME, SAME, LEFT_COUNT],
    operation: ({ bits, count }, places) =>
      laneFormula({
        sources: [{ bits, sign: from }],
        result: { bits, sign: to },
        count,
        formula: shiftedLeft(places),
        overflow: 'saturate',
        meaning:
          from === to
            ? { job: 'shift', way: 'left', laneBits: bits, sign: to, overflow: 'saturate' }
            : undefined,
      }),
  };
}

function inserting(name: string, side: Side): Family {
  function operation({ bits, count }: Shape, places: number): Operation {
    const by = BigInt(side === 'left' ? places : -places);
    const filled = fromLanes(new Array(count).fill(ones(bits) << by), bits);
    const insertion = moving(
      (old, value) => (old & ~filled) | ((value << by) & filled),
      (old, data) =>
        `shifts each ${bits}-bit lane of ${data.name} ${side} by ${places}, and keeps the bits of ${old.name} in the gap`,
    );
    return { ...insertion, laneSizes: () => bits, showLane: (lane) => formatNumber(lane) };
  }
  return {
    name,
    summary: `Shifts each lane ${side}, and keeps the destination’s bits in the gap that this leaves.`,
    shapes: VECTORS_AND_D,
    slots: [SAME, SAME, side === 'left' ? LEFT_COUNT : RIGHT_COUNT],
    readsTarget: true,
    operation,
  };
}

/** The count is the signed low byte of the second lane, and a negative count shifts right. */
function byRegister(name: string, sign: Sign, rounds: boolean, overflow: Overflow): Family {
  const how = `${rounds ? ', rounding' : ''}${overflow === 'saturate' ? ', with saturation' : ''}`;
  function operation({ bits, count }: Shape): Operation {
    const lane = { bits, sign };
    const moves = !rounds && overflow === 'wrap';
    const formula: Formula = {
      exact: (a, places) => (rounds && places < 0n ? ((a << (places + 1n)) + 1n) >> 1n : a << places),
      write: (a, places) => (rounds ? `round(${a} × 2^${places})` : `floor(${a} × 2^${places})`),
      moves,
    };
    const from = lanesAt(SAME_LANE, (at) => (at * bits) / 8);
    const shift = laneFormula({ sources: [lane, signed(8)], result: lane, count, from, formula, overflow });
    const lowByte: Operation['controlBits'] = (_, bit) => 0xffn << BigInt(bit - (bit % bits));
    return moves ? { ...shift, controls: [1], controlBits: lowByte } : shift;
  }
  return {
    name,
    summary: `Shifts each ${sign} lane left by the signed low byte of the second source’s lane, or right if that is negative${how}.`,
    shapes: overflow === 'wrap' ? VECTORS_AND_D : VECTORS_AND_SCALARS,
    slots: THREE,
    operation,
  };
}

/** Without a slot for the count, the shift is by nothing. */
function lengthening(name: string, summary: string, sign: Sign, ...countSlot: Slot[]): Family[] {
  function operation(shape: Shape, places = 0): Operation {
    const { bits } = shape;
    const { count, first } = halfOf(shape);
    return laneFormula({
      sources: [{ bits, sign }],
      result: { bits: 2 * bits, sign },
      count,
      from: lanesAt((lane) => first + lane),
      formula: shiftedLeft(places),
    });
  }
  return widening({ name, summary, shapes: HALVES, slots: [WIDE, SAME, ...countSlot], operation });
}

/** The three names are for no shift, a shift, and a rounding shift. Without `to`, the lanes are cut short. */
function shortening(names: string, from: Sign, to?: Sign): Family[] {
  const ending = to
    ? `narrows them to half their width, with ${to} saturation`
    : 'keeps the low half of each';
  const lanes = to ? `${from} lanes` : 'wide lanes';
  const summaries = [`Takes ${lanes}`, `Shifts ${lanes} right`, `Shifts ${lanes} right with rounding`];
  return names.split(' ').flatMap((name, index) =>
    narrowing({
      name,
      summary: `${summaries[index]}, and ${ending}.`,
      shapes: to ? [...HALVES, ...shapes('b h s')] : HALVES,
      slots: index === 0 ? [SAME, WIDE] : [SAME, WIDE, RIGHT_COUNT],
      operation: ({ bits, count }, places = 0) =>
        laneFormula({
          sources: [{ bits: 2 * bits, sign: from }],
          result: { bits, sign: to ?? from },
          count,
          formula: shiftedRight(places, index === 2),
          overflow: to ? 'saturate' : 'wrap',
          meaning: index === 0 && count > 1 && from === (to ?? from) ? packingOne(2 * bits, to) : undefined,
        }),
    }),
  );
}

export const SHIFT_FAMILIES: Family[] = [
  plain('shl', 'Shifts each lane left.', 'left', 'unsigned'),
  inserting('sli', 'left'),
  inserting('sri', 'right'),
  saturatingLeft('sqshlu', 'signed', 'unsigned'),
  ...bothSigns((s, sign) => [
    plain(`${s}shr`, `Shifts each ${sign} lane right.`, 'right', sign),
    right(`${s}rshr`, `Shifts each ${sign} lane right, with rounding.`, sign, { rounds: true }),
    right(`${s}sra`, `Shifts each ${sign} lane right, and adds it to the destination.`, sign, {
      readsTarget: true,
    }),
    right(`${s}rsra`, `Shifts each ${sign} lane right with rounding, and adds it to the destination.`, sign, {
      rounds: true,
      readsTarget: true,
    }),
    byRegister(`${s}shl`, sign, false, 'wrap'),
    byRegister(`${s}rshl`, sign, true, 'wrap'),
    byRegister(`${s}qshl`, sign, false, 'saturate'),
    byRegister(`${s}qrshl`, sign, true, 'saturate'),
    saturatingLeft(`${s}qshl`, sign, sign),
    ...lengthening(`${s}xtl`, `Widens ${sign} lanes to twice their width.`, sign),
    ...lengthening(
      `${s}shll`,
      `Widens ${sign} lanes to twice their width, and shifts them left.`,
      sign,
      LEFT_COUNT,
    ),
    ...shortening(`${s}qxtn ${s}qshrn ${s}qrshrn`, sign, sign),
  ]),
  ...lengthening(
    'shll',
    'Puts each lane in the high half of a lane twice as wide.',
    'unsigned',
    ({ bits }) => `#${bits}..${bits}`,
  ),
  ...shortening('xtn shrn rshrn', 'unsigned'),
  ...shortening('sqxtun sqshrun sqrshrun', 'signed', 'unsigned'),
];
