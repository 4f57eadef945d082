import type { Form, ListingScope, Operand } from '../../../assembler/listing/instructionSet.ts';
import { fromBits, ones, range } from '../../../bits/word.ts';
import type { Action, Operation, Source, Target } from '../../../machine/operation.ts';
import { assign, literal, moving } from '../../../machine/operation.ts';
import { SHIFTS } from '../../../semantics/wordBits.ts';
import { immediate, operand } from '../operands.ts';
import type { FlagRules } from './flags.ts';
import { flag, reading, resultFlags, withFlags } from './flags.ts';
import { forms, LONG_WIDTHS, place, register, sizedPlace, WIDTHS, WORD_WIDTHS } from './shapes.ts';

/** `fill` is the carry flag, or the register whose bits come in. */
type Move = (value: bigint, count: bigint, fill: bigint, width: bigint) => bigint;

interface Shift {
  summary: string;
  /** "It" stands for the operand. */
  verb: string;
  result: Move;
  /** Its low bit is the new carry flag. */
  carry: Move;
  rotates?: boolean;
  fill?: 'carry' | 'register';
}

const signed = (value: bigint, width: bigint) => BigInt.asIntN(Number(width), value);
const left = (value: bigint, count: bigint, width: bigint) =>
  (value << (count % width)) | (value >> (width - (count % width)));
const right = (value: bigint, count: bigint, width: bigint) => left(value, width - (count % width), width);

/** The carry flag stands above the operand, and turns with it. */
function throughCarry(turn: typeof left, side: string): Shift {
  const result: Move = (value, count, carry, width) => turn((carry << width) | value, count, width + 1n);
  return {
    summary: `Rotates ${side} through the carry flag.`,
    verb: `rotates it ${side} through the carry flag`,
    result,
    carry: (value, count, carry, width) => result(value, count, carry, width) >> width,
    rotates: true,
    fill: 'carry',
  };
}

const lastOutLeft: Move = (value, count, _, width) => (value << count) >> width;
const lastOutRight: Move = (value, count) => value >> (count - 1n);

const TABLE: Record<string, Shift> = {
  'shl sal': {
    summary: 'Shifts left, bringing in zeros.',
    verb: 'shifts it left',
    result: (value, count) => value << count,
    carry: lastOutLeft,
  },
  shr: {
    summary: 'Shifts right, bringing in zeros.',
    verb: 'shifts it right, bringing in zeros,',
    result: (value, count) => value >> count,
    carry: lastOutRight,
  },
  sar: {
    summary: 'Shifts right, bringing in copies of the sign.',
    verb: 'shifts it right, copying its sign,',
    result: (value, count, _, width) => signed(value, width) >> count,
    carry: (value, count, _, width) => signed(value, width) >> (count - 1n),
  },
  rol: {
    summary: 'Rotates left.',
    verb: 'rotates it left',
    result: (value, count, _, width) => left(value, count, width),
    carry: (value, count, _, width) => left(value, count, width),
    rotates: true,
  },
  ror: {
    summary: 'Rotates right.',
    verb: 'rotates it right',
    result: (value, count, _, width) => right(value, count, width),
    carry: (value, count, _, width) => right(value, count, width) >> (width - 1n),
    rotates: true,
  },
  rcl: throughCarry(left, 'left'),
  rcr: throughCarry(right, 'right'),
  shld: {
    summary: 'Shifts left, bringing in the high bits of a second register.',
    verb: 'shifts it left',
    result: (value, count, fill, width) => (((value << width) | fill) << count) >> width,
    carry: lastOutLeft,
    fill: 'register',
  },
  shrd: {
    summary: 'Shifts right, bringing in the low bits of a second register.',
    verb: 'shifts it right',
    result: (value, count, fill, width) => ((fill << width) | value) >> count,
    carry: lastOutRight,
    fill: 'register',
  },
};

const countMask = (width: number) => (width === 64 ? 63n : 31n);

function operationOf({ verb, result, fill }: Shift, width: number): Operation {
  const [mask, bits] = [countMask(width), BigInt(width)];
  return moving(
    (value, count, other) => result(value, count & mask, other, bits),
    (value, count, other) =>
      `${verb.replace(/\bit\b/, value.name)} by ${count.value & mask}${fill === 'register' ? `, bringing in bits of ${other.name}` : ''}`,
    [1],
  );
}

/** A count of 0 changes no flag, and OF is defined only for a count of 1, where it says that the sign changed. */
function flagsOf(shift: Shift, width: number, count: bigint): FlagRules {
  if (count === 0n) return {};
  const bits = BigInt(width);
  const result: Operation['compute'] = (value, _, fill) => shift.result(value, count, fill, bits);
  const landing = (length: number, target: bigint, moved: (bit: bigint) => bigint) =>
    fromBits(range(length).map((bit) => (moved(1n << BigInt(bit)) & target ? 1 : 0)));
  const fillBits = { carry: 1, register: width, none: 0 }[shift.fill ?? 'none'];
  const flowInto = (target: bigint, also = 0n) =>
    reading(shift.fill ? 3 : 2, () => [
      also | landing(width, target, (bit) => result(bit, count, 0n)),
      0n,
      landing(fillBits, target, (bit) => result(0n, count, bit)),
    ]);
  const sign = ones(width) ^ ones(width - 1);
  const rules = {
    cf: flag((value, _, fill) => shift.carry(value, count, fill, bits), 'move'),
    ...(shift.rotates ? {} : resultFlags(result, width, flowInto)),
    ...(count === 1n
      ? {
          of: flag(
            (value, _, fill) => (value ^ result(value, count, fill)) >> (bits - 1n),
            flowInto(sign, sign),
          ),
        }
      : {}),
  };
  return Object.fromEntries(
    Object.entries(rules).map(([name, rule]) => [
      name,
      { ...rule, controls: [1], controlBits: () => countMask(width) },
    ]),
  );
}

function shifting(shift: Shift, target: Target, count: Source, fill: Source[], scope: ListingScope): Action {
  const { width } = target;
  const mask = countMask(width);
  const operation = { ...operationOf(shift, width), controlBits: () => mask };
  const actions: Action[] = [];
  function actionFor(value: bigint): Action {
    const index = Number(value & mask);
    actions[index] ??= withFlags(
      target,
      operation,
      flagsOf(shift, width, value & mask),
      [target, count, ...fill],
      scope,
    );
    return actions[index];
  }
  if (count.kind === 'literal') return actionFor(count.value);
  return { ...actionFor(1n), dynamic: { by: [scope.register('cl')], actionFor } };
}

const COUNTS: Operand[][] = [[operand('cl')], [immediate(8)], []];

function formsOf(names: string, shift: Shift): Form[] {
  if (shift.fill === 'register')
    return forms(
      names,
      shift.summary,
      WORD_WIDTHS,
      (width) => COUNTS.map((count) => [place(width), register(width), ...count]),
      () =>
        ([target, fill, count], scope) =>
          shifting(shift, target, count ?? scope.register('cl'), [fill], scope),
    );
  return forms(
    names,
    shift.summary,
    WIDTHS,
    (width) => COUNTS.map((count) => [sizedPlace(width), ...count]),
    () =>
      ([target, count], scope) =>
        shifting(shift, target, count ?? literal(1, 8), shift.fill ? [scope.register('cf')] : [], scope),
  );
}

export const SHIFT_FORMS: Form[] = [
  ...Object.entries(TABLE).flatMap(([names, shift]) => formsOf(names, shift)),
  ...Object.entries({ shlx: SHIFTS.sll, shrx: SHIFTS.srl, sarx: SHIFTS.sra, rorx: SHIFTS.ror }).flatMap(
    ([name, { summary, at }]) =>
      forms(
        name,
        summary.replace(/\.$/, ', and keeps the flags.'),
        LONG_WIDTHS,
        (width) => [[register(width), place(width), name === 'rorx' ? immediate(8) : register(width)]],
        (width) =>
          ([target, ...sources]) =>
            assign(target, at(width), ...sources),
      ),
  ),
];
