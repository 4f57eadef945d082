import type { Builder } from '../../circuits/builder.ts';
import type { Bus } from '../../circuits/circuit.ts';
import { numberIn } from '../../lanes/arithmetic.ts';
import type { Field } from '../../sheets/types.ts';
import { ADD_OR_SUBTRACT, flag, lanewise, sumClause, sumOrDifference, usualInputs } from '../lanewise.ts';
import { hexOf, packed } from '../operands.ts';
import type { Format } from '../sizes.ts';
import {
  addUnderMask,
  arithmeticUnit,
  type Cutting,
  type Reach,
  readingUnder,
  shiftBitsFor,
  shiftUnderMask,
  switchableMask,
} from '../soft/arithmetic.ts';
import { SOFT_SIZES, SOFT_WIDTH } from '../soft/format.ts';
import type { Choices, Operand, OperandName, Task, Unit } from '../unit.ts';
import { multiplier } from './multipliers.ts';

export const SOFT: Format = { width: SOFT_WIDTH, sizes: SOFT_SIZES };

/** Shares of a lane's range, so that any lanes open with values that leave their guards free. */
const SHARES = {
  a: [0.83, -0.58, 0.41, -0.95, 0.99, -0.13, 0.6],
  b: [0.7, -0.8, -0.3, 0.55, 0.25, -0.45, 0.9],
  c: [],
};

export function guardedOperand(name: OperandName, more?: Partial<Operand>): Operand {
  const usual = (choices: Choices) => {
    const lanes = more?.lanes?.(choices) ?? choices.lanes;
    const values = lanes.map(({ bits }, lane) =>
      Math.floor(SHARES[name][lane % SHARES[name].length] * 2 ** (bits - 2) + 2 ** -8),
    );
    return hexOf(packed(values, lanes), more?.width ?? SOFT_WIDTH);
  };
  return { name, usual, hasGuards: true, ...more };
}

const MASKED = { format: SOFT, usualSize: 8, signs: ['signed'], hasMask: true } as const;

function maskedPorts(c: Builder, names: string[]) {
  const given = c.controls('mask', SOFT_WIDTH);
  const reading = readingUnder(given);
  const operands = names.map((name) => c.input(name, SOFT_WIDTH, reading));
  c.rows.push({ name: 'guards', bits: given, look: 'guards', reading });
  const show = (name: string, bits: Bus) => c.rows.push({ name, bits, reading });
  return { operands, mask: switchableMask(c, given), reading, show };
}

const shiftIn = ({ setup }: Choices, reach: Reach) => Math.min(setup.shift, reach);
const shiftField = (choices: Choices, reach: Reach): Field[] => [
  {
    kind: 'slider',
    name: 'shift',
    label: 'Shift right by',
    value: shiftIn(choices, reach),
    least: 0,
    most: reach,
  },
];

function beat(task: Task, values: bigint[], more = {}) {
  return [{ inputs: { ...usualInputs(SOFT, task), ...more }, expected: { y: packed(values, task.lanes) } }];
}

const adder = (cutting: Cutting): Unit => ({
  ...MASKED,
  id: cutting === 'guards' ? 'soft-adder' : 'soft-adder-mux',
  title: 'Guard-bit adder',
  summary: 'One uncut carry chain. A mask says where lanes end, and any bit may be a guard.',
  variant: cutting === 'guards' ? 'Guard bits' : 'A multiplexer at every bit',
  ops: ADD_OR_SUBTRACT,
  operands: [guardedOperand('a'), guardedOperand('b')],
  rivals: ['soft-adder', 'soft-adder-mux'],
  examples: [
    { title: 'Subtract: a carry is born at each guard', edit: { op: 'sub' } },
    { title: 'With the mask off', edit: { forced: 'Mask=0' } },
    { title: 'Uneven lanes', edit: { mask: '0x7FEFBF7F7BDB' } },
    { title: 'Sixteen lanes of 3 bits', edit: { size: 3 } },
  ],
  clause: sumClause,
  make(c) {
    const {
      operands: [a, b],
      mask,
      reading,
      show,
    } = maskedPorts(c, ['a', 'b']);
    const { sum, carries } = addUnderMask(c, a, b, mask, c.control('sub'), cutting, show);
    c.rows.push({ name: 'carry', bits: carries, look: 'carries', reading });
    c.output('y', sum, reading);
  },
  beats: (task) =>
    beat(
      task,
      lanewise(task, (a, b) => sumOrDifference(task, a, b)),
    ),
});

const shifter = (reach: Reach): Unit => ({
  ...MASKED,
  id: `soft-shifter-${reach}`,
  title: 'Guard-bit shifter',
  summary: 'Layers of multiplexers. No bit crosses a guard, so each lane fills with its sign.',
  variant: `Up to ${reach} places`,
  operands: [guardedOperand('a')],
  rivals: ['soft-shifter-3', 'soft-shifter-7'],
  moreFields: (choices) => shiftField(choices, reach),
  clause: (task, a) => `${a} >> ${shiftIn(task, reach)}`,
  make(c) {
    const {
      operands: [a],
      mask,
      reading,
      show,
    } = maskedPorts(c, ['a']);
    c.output('y', shiftUnderMask(c, a, mask, c.controls('shift', shiftBitsFor(reach)), show), reading);
  },
  beats: (task) =>
    beat(
      task,
      lanewise(task, (a) => a >> BigInt(shiftIn(task, reach))),
      { shift: BigInt(shiftIn(task, reach)) },
    ),
});

const SIGNINGS = [
  { value: 'add', label: '(a >> s) + b' },
  { value: 'sub', label: '(a >> s) − b' },
  { value: 'negate-add', label: '(−a >> s) + b' },
  { value: 'negate-sub', label: '(−a >> s) − b' },
];

const arithmeticId = (reach: Reach, cutting: Cutting) =>
  `soft-au-${reach}${cutting === 'guards' ? '' : '-mux'}`;
const ARITHMETIC_FORMS = [
  [3, 'guards'],
  [7, 'guards'],
  [3, 'multiplexers'],
  [7, 'multiplexers'],
] as const;

const arithmetic = (reach: Reach, cutting: Cutting): Unit => ({
  ...MASKED,
  id: arithmeticId(reach, cutting),
  title: 'Arithmetic unit',
  summary: 'Negate, shift and add in one cycle: one step of a multiplication.',
  variant: `Up to ${reach} places, with ${cutting}`,
  ops: SIGNINGS,
  operands: [guardedOperand('a'), guardedOperand('b')],
  rivals: ARITHMETIC_FORMS.map(([own, cut]) => arithmeticId(own, cut)),
  moreFields: (choices) => shiftField(choices, reach),
  clause: (task, a, b) =>
    `(${task.op.startsWith('negate') ? '−' : ''}${a} >> ${shiftIn(task, reach)}) ${task.op.endsWith('sub') ? '−' : '+'} ${b}`,
  make(c) {
    const {
      operands: [a, b],
      mask,
      reading,
      show,
    } = maskedPorts(c, ['a', 'b']);
    const controls = {
      negates: c.control('negate'),
      shift: c.controls('shift', shiftBitsFor(reach)),
      sub: c.control('sub'),
    };
    c.output('y', arithmeticUnit(c, { a, b, mask, ...controls }, cutting, show), reading);
  },
  beats(task) {
    const [negates, subtracts, shift] = [
      task.op.startsWith('negate'),
      task.op.endsWith('sub'),
      BigInt(shiftIn(task, reach)),
    ];
    const values = lanewise(task, (a, b, lane) => {
      const { bits } = task.lanes[lane];
      return (
        (numberIn(BigInt.asUintN(bits, negates ? -a : a), bits, 'signed') >> shift) + (subtracts ? -b : b)
      );
    });
    return beat(task, values, { negate: flag(negates), sub: flag(subtracts), shift });
  },
});

export const SOFT_ADDERS = [adder('guards'), adder('multiplexers')];
export const SHIFTERS = [shifter(3), shifter(7)];
export const ARITHMETIC_UNITS = ARITHMETIC_FORMS.map(([reach, cutting]) => arithmetic(reach, cutting));

export const HARD_MULTIPLIER = multiplier(
  {
    id: 'hard-simd-multiplier',
    title: 'Hard SIMD multiplier',
    summary: 'The baseline: a shared array with lanes of 8, 16 or 24 bits, and no others.',
  },
  { width: SOFT_WIDTH, sizes: [8, 16, 24] },
);
