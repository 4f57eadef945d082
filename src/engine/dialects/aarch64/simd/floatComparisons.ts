import type { ListingScope } from '../../../assembler/listing/instructionSet.ts';
import { field } from '../../../bits/word.ts';
import type { Action, FormattedOperand, Operation } from '../../../machine/operation.ts';
import { assign, COPY, literal, moving, together } from '../../../machine/operation.ts';
import { FLOAT_FORMATS, magnitudeOf, numberOf, showFloat } from '../../../subwords/ieee.ts';
import { type Condition, choosing } from '../conditions.ts';
import { FLAGS } from '../registers.ts';
import type { Argument, Family } from './family.ts';
import type { FormulaFor } from './floatFormulas.ts';
import { onFloatLanes } from './floatFormulas.ts';
import type { Shape, Slot } from './shapes.ts';
import { FLOAT_SCALARS, FLOATS, fixed, SAME, THREE, TWO } from './shapes.ts';

/** Comparisons of floats, which give masks or set the flags, and the select that reads the flags. */

const RELATIONS: Record<string, [words: string, symbol: string, holds: (a: number, b: number) => boolean]> = {
  eq: ['equal to', '=', (a, b) => a === b],
  ge: ['at least', '≥', (a, b) => a >= b],
  gt: ['greater than', '>', (a, b) => a > b],
  le: ['at most', '≤', (a, b) => a <= b],
  lt: ['less than', '<', (a, b) => a < b],
};

const ZERO = fixed('#0.0');

function masking(name: string, relation: string, second: Slot, isAbsolute = false): Family {
  const [words, symbol, holds] = RELATIONS[relation];
  const formula: FormulaFor = (format) => {
    const read = (float: bigint) => numberOf(format, isAbsolute ? magnitudeOf(format, float) : float);
    return {
      work: (a, b) => (holds(read(a), read(b)) ? -1n : 0n),
      write: (a, b) => (isAbsolute ? `|${a}| ${symbol} |${b}|` : `${a} ${symbol} ${b}`),
      isMask: true,
    };
  };
  const other = second === ZERO ? 'zero' : 'the second source’s';
  return {
    name,
    summary: `Gives all ones where a float is ${words} ${other}${isAbsolute ? ', in absolute value' : ''}.`,
    shapes: FLOATS,
    slots: [SAME, SAME, second],
    operation: (shape) => onFloatLanes(formula, 2, shape),
  };
}

/** In the order of `FLAGS`: when each is set. */
const FLAG_TESTS: [meaning: string, holds: (a: number, b: number) => boolean][] = [
  ['less than', (a, b) => a < b],
  ['equal to', (a, b) => a === b],
  ['at least, or unordered with,', (a, b) => !(a < b)],
  ['unordered with', (a, b) => Number.isNaN(a) || Number.isNaN(b)],
];

function flagFromFloats(bits: number, flag: number): Operation {
  const format = FLOAT_FORMATS[bits];
  const [meaning, holds] = FLAG_TESTS[flag];
  const shown = ({ value }: FormattedOperand) => showFloat(format, value);
  return {
    compute: (a, b) => (holds(numberOf(format, a), numberOf(format, b)) ? 1n : 0n),
    flow: 'whole',
    describe: (a, b) => `asks whether ${shown(a)} is ${meaning} ${shown(b)}`,
    showLane: (lane, source) => (source === undefined ? String(lane) : showFloat(format, lane)),
  };
}

function compare({ bits }: Shape, [a, b, otherwise, test]: Argument[], scope: ListingScope): Action {
  const sources = [a.registers[0], b.registers[0] ?? literal(0, bits)];
  const condition = test?.condition;
  const assignments = FLAGS.map((name, flag) => {
    const comparison = flagFromFloats(bits, flag);
    if (!condition) return assign(scope.register(name), comparison, ...sources);
    const bit = field(BigInt(otherwise.number ?? 0), 3 - flag, 1);
    const given: Operation = { compute: () => bit, flow: 'whole', describe: () => `sets ${name} to ${bit}` };
    return assign(
      scope.register(name),
      choosing(condition, 2, comparison, given),
      ...sources,
      ...condition.flags,
    );
  });
  return together(...assignments);
}

function select(_: Shape, [target, first, second, test]: Argument[]): Action {
  const condition = test.condition as Condition;
  const takeSecond = moving(
    (_first, value) => value,
    (_first, { name }) => `copies ${name}`,
  );
  const sources = [...first.registers, ...second.registers, ...condition.flags];
  return assign(target.registers[0], choosing(condition, 2, COPY, takeSecond), ...sources);
}

export const FLOAT_COMPARISON_FAMILIES: Family[] = [
  ...['eq', 'ge', 'gt'].map((relation) => masking(`fcm${relation}`, relation, SAME)),
  ...Object.keys(RELATIONS).map((relation) => masking(`fcm${relation}`, relation, ZERO)),
  ...['ge', 'gt'].map((relation) => masking(`fac${relation}`, relation, SAME, true)),
  // The names that end in e differ only in the exceptions that they raise.
  ...['', 'e'].flatMap((ending): Family[] => {
    const common = { name: `fcmp${ending}`, shapes: FLOAT_SCALARS, action: compare };
    return [
      { ...common, summary: 'Compares two floats, and sets the flags.', slots: TWO },
      { ...common, summary: 'Compares a float with zero, and sets the flags.', slots: [SAME, ZERO] },
      {
        ...common,
        name: `fccmp${ending}`,
        summary: 'Compares two floats if a condition holds, and otherwise sets the flags to a number.',
        slots: [...TWO, fixed('#0..15'), fixed('cond')],
      },
    ];
  }),
  {
    name: 'fcsel',
    summary: 'Copies the first float if a condition holds, and otherwise the second.',
    shapes: FLOAT_SCALARS,
    slots: [...THREE, fixed('cond')],
    action: select,
  },
];
