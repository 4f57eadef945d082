import type { Builder } from '../../circuits/builder.ts';
import type { Bus } from '../../circuits/circuit.ts';
import { numberIn } from '../../subwords/arithmetic.ts';
import { ADD_OR_SUBTRACT, flag, lanewise, oneVector, sumClause, sumsIn } from '../lanewise.ts';
import { multiplier } from '../multipliers/units.ts';
import { hexOf, packed } from '../operands.ts';
import type { Format } from '../sizes.ts';
import type { Choices, Operand, OperandName, Parameter, Unit } from '../unit.ts';
import {
  addUnderMask,
  arithmeticUnit,
  type LaneSeparation,
  type MaxShift,
  readingUnder,
  shiftBitsFor,
  shiftUnderMask,
  switchableMask,
} from './arithmetic.ts';
import { SOFT_SIZES, SOFT_WIDTH } from './format.ts';

export const SOFT: Format = { width: SOFT_WIDTH, sizes: SOFT_SIZES };

/** Shares of a lane's range, so that any lanes open with values that leave their guards free. */
const SHARES = {
  a: [0.83, -0.58, 0.41, -0.95, 0.99, -0.13, 0.6],
  b: [0.7, -0.8, -0.3, 0.55, 0.25, -0.45, 0.9],
  c: [],
};

export function guardedOperand(name: OperandName, more?: Partial<Operand>): Operand {
  const defaultValue = (choices: Choices) => {
    const lanes = more?.lanes?.(choices) ?? choices.lanes;
    const values = lanes.map(({ bits }, lane) =>
      Math.floor(SHARES[name][lane % SHARES[name].length] * 2 ** (bits - 2) + 2 ** -8),
    );
    return hexOf(packed(values, lanes), more?.width ?? SOFT_WIDTH);
  };
  return { name, defaultValue, hasGuards: true, ...more };
}

export const MASKED = { format: SOFT, defaultSize: 8, signs: ['signed'], hasMask: true } as const;

export function maskedPorts(c: Builder, names = ['a', 'b']) {
  const given = c.controls('mask', SOFT_WIDTH);
  const reading = readingUnder(given);
  const [a, b] = names.map((name) => c.input(name, SOFT_WIDTH, reading));
  c.rows.push({ name: 'guards', bits: given, role: 'guards', reading });
  const show = (name: string, bits: Bus) => c.rows.push({ name, bits, reading });
  return { a, b, mask: switchableMask(c, given), reading, show };
}

export const shiftIn = ({ settings }: Choices, reach: MaxShift) => Math.min(settings.shift, reach);
export const shiftParameter = (choices: Choices, reach: MaxShift): Parameter[] => [
  { name: 'shift', value: shiftIn(choices, reach), min: 0, max: reach },
];

const adder = (separation: LaneSeparation): Unit => ({
  ...MASKED,
  id: separation === 'guards' ? 'soft-adder' : 'soft-adder-mux',
  title: 'Guard-bit adder',
  summary:
    'A Soft SIMD adder with one unbroken carry chain. A mask marks the top bit of each lane as a guard bit (G), which stops the carry.',
  variant: separation === 'guards' ? 'Guard bits' : 'A multiplexer at every bit',
  ops: ADD_OR_SUBTRACT,
  operands: [guardedOperand('a'), guardedOperand('b')],
  comparedWith: ['soft-adder', 'soft-adder-mux'],
  clause: sumClause,
  make(c) {
    const { a, b, mask, reading, show } = maskedPorts(c);
    const { sum, carries } = addUnderMask(c, a, b, mask, c.control('sub'), separation, show);
    c.rows.push({ name: 'carry', bits: carries, role: 'carries', reading });
    c.output('y', sum, reading);
  },
  testVectors: (task) => oneVector(SOFT, task, sumsIn(task)),
});

const shifter = (reach: MaxShift): Unit => ({
  ...MASKED,
  id: `soft-shifter-${reach}`,
  title: 'Guard-bit shifter',
  summary:
    'An arithmetic right shifter made of layers of multiplexers. No bit crosses a guard bit (G), so each lane is filled with its sign.',
  variant: `Up to ${reach} places`,
  operands: [guardedOperand('a')],
  comparedWith: ['soft-shifter-3', 'soft-shifter-7'],
  parameters: (choices) => shiftParameter(choices, reach),
  clause: (task, a) => `${a} >> ${shiftIn(task, reach)}`,
  make(c) {
    const { a, mask, reading, show } = maskedPorts(c, ['a']);
    c.output('y', shiftUnderMask(c, a, mask, c.controls('shift', shiftBitsFor(reach)), show), reading);
  },
  testVectors(task) {
    const shift = BigInt(shiftIn(task, reach));
    const values = lanewise(task, (a) => a >> shift);
    return oneVector(SOFT, task, values, task.lanes, { shift });
  },
});

const SHIFT_ADD_OPS = [
  { value: 'add', label: '(a >> s) + b' },
  { value: 'sub', label: '(a >> s) − b' },
  { value: 'negate-add', label: '(−a >> s) + b' },
  { value: 'negate-sub', label: '(−a >> s) − b' },
];

const arithmeticId = (reach: MaxShift, separation: LaneSeparation) =>
  `soft-au-${reach}${separation === 'guards' ? '' : '-mux'}`;
const ARITHMETIC_FORMS = [
  [3, 'guards'],
  [7, 'guards'],
  [3, 'multiplexers'],
  [7, 'multiplexers'],
] as const;

const arithmetic = (reach: MaxShift, separation: LaneSeparation): Unit => ({
  ...MASKED,
  id: arithmeticId(reach, separation),
  title: 'Arithmetic unit',
  summary:
    'It negates, shifts by s and adds in one cycle, which is one step of a shift-and-add multiplication. G marks a guard bit.',
  variant: `Up to ${reach} places, with ${separation}`,
  ops: SHIFT_ADD_OPS,
  operands: [guardedOperand('a'), guardedOperand('b')],
  comparedWith: ARITHMETIC_FORMS.map(([own, cut]) => arithmeticId(own, cut)),
  parameters: (choices) => shiftParameter(choices, reach),
  clause: (task, a, b) =>
    `(${task.op.startsWith('negate') ? '−' : ''}${a} >> ${shiftIn(task, reach)}) ${task.op.endsWith('sub') ? '−' : '+'} ${b}`,
  make(c) {
    const { a, b, mask, reading, show } = maskedPorts(c);
    const controls = {
      negates: c.control('negate'),
      shift: c.controls('shift', shiftBitsFor(reach)),
      sub: c.control('sub'),
    };
    c.output('y', arithmeticUnit(c, { a, b, mask, ...controls }, separation, show), reading);
  },
  testVectors(task) {
    const [negates, subtracts] = [task.op.startsWith('negate'), task.op.endsWith('sub')];
    const shift = BigInt(shiftIn(task, reach));
    const values = lanewise(task, (a, b, lane) => {
      const { bits } = task.lanes[lane];
      return (
        (numberIn(BigInt.asUintN(bits, negates ? -a : a), bits, 'signed') >> shift) + (subtracts ? -b : b)
      );
    });
    return oneVector(SOFT, task, values, task.lanes, { negate: flag(negates), sub: flag(subtracts), shift });
  },
});

export const SOFT_ADDERS = [adder('guards'), adder('multiplexers')];
export const SHIFTERS = [shifter(3), shifter(7)];
export const ARITHMETIC_UNITS = ARITHMETIC_FORMS.map(([reach, separation]) => arithmetic(reach, separation));

export const HARD_MULTIPLIER = multiplier(
  {
    id: 'hard-simd-multiplier',
    title: 'Hard SIMD multiplier',
    summary:
      'The baseline for Soft SIMD: a shared-array multiplier whose lanes are fixed at 8, 16 or 24 bits.',
  },
  { width: SOFT_WIDTH, sizes: [8, 16, 24] },
);
