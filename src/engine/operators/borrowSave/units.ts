import { range } from '../../bits/word.ts';
import { HIGH, LOW, type Net } from '../../circuits/circuit.ts';
import { namedCarryGates } from '../adders/gates.ts';
import { WIDE_ADDERS } from '../adders/units.ts';
import { DIFFERENCE } from '../differences/units.ts';
import {
  ADD_OR_SUBTRACT,
  defaultInputs,
  defaultOperands,
  flag,
  lanewise,
  oneVector,
  sumClause,
} from '../lanewise.ts';
import { multiplier, WIDE_MULTIPLIERS } from '../multipliers/units.ts';
import { digitsIn, planesOf, valuesOfDigits } from '../operands.ts';
import { convertedOperands } from '../pipelines/numberSystem.ts';
import { BORROW_SAVE_OPERATOR } from '../pipelines/operatorUnits.ts';
import { BORROW_SAVE_SAD } from '../pipelines/units.ts';
import { DOUBLE, LOSSLESS, lanesOf, MULTIMEDIA, NARROW, Sizes } from '../sizes.ts';
import type { Task, Unit } from '../unit.ts';
import { addDigits, type CellDesign, type Digits, negated, withExtraDigits } from './adders.ts';
import { byTable } from './additionTable.ts';
import { BORROW_SAVE, differenceOfDigits, multiplyDigits } from './borrowSave.ts';
import { byBorrowChain, bySubtraction } from './converters.ts';
import { chunksIn, cyclesFor, type Resources, SERIAL, serialAdder } from './serialAdder.ts';

const { width } = MULTIMEDIA;

export const FIGURE_5_2 = { size: 16, a: '10111T0T10111T0T', b: '1TT0001T1TT0001T' };
const CELL_NAMES: Record<CellDesign, string> = {
  logic: 'Logic cell',
  direct: 'Direct table',
  borrow: 'Internal-borrow table',
};
const adderId = (design: string) => `borrow-save-adder${design === 'logic' ? '' : `-${design}`}`;

const adder = (design: CellDesign): Unit => ({
  id: adderId(design),
  title: 'Borrow-save adder',
  summary:
    'A signed-digit adder, with the digits 1, 0 and −1 (written T). A carry moves at most two positions, at any word width.',
  variant: CELL_NAMES[design],
  format: MULTIMEDIA,
  ops: ADD_OR_SUBTRACT,
  operands: defaultOperands(MULTIMEDIA, { isDigits: true }),
  comparedWith: design === 'logic' ? WIDE_ADDERS : Object.keys(CELL_NAMES).map(adderId),
  quoted: design === 'logic' ? [645, 0.3] : undefined,
  clause: sumClause,
  make(c) {
    const sizes = new Sizes(c, MULTIMEDIA);
    const [sub, reading] = [c.control('sub'), sizes.reading()];
    const [x, y] = ['a', 'b'].map((name) => c.digitsInput(name, width, reading));
    const passes = namedCarryGates(c, sizes);
    const addend = c.unit('Negate to subtract', reading, () => negated(c, y, () => sub));
    const sum = c.block('Adder', () => addDigits(c, x, addend, passes, undefined, design));
    const transfersIn = (part: 'p' | 'u') => [
      LOW,
      ...sum.transfers.slice(0, -1).map((signals) => signals[part]),
    ];
    c.rows.push({ name: 'borrow, p', bits: transfersIn('p'), role: 'carries', reading });
    c.rows.push({ name: 'carry, u', bits: transfersIn('u'), role: 'carries', reading });
    c.result('Extra digits', sizes.reading(LOSSLESS), () => withExtraDigits(c, sizes, sum));
  },
  testVectors(task) {
    const [x, y] = (['a', 'b'] as const).map((name) => digitsIn(task[name], task.minus[name] ?? 0n, width));
    const addend = y.map((digit) => (task.op === 'sub' ? -digit : digit));
    const { bits, minus } = planesOf(
      task.lanes.flatMap(({ from, bits: count }) =>
        byTable(x.slice(from, from + count), addend.slice(from, from + count)),
      ),
    );
    return [{ inputs: defaultInputs(MULTIMEDIA, task), expected: { y: bits, y_minus: minus } }];
  },
});

const converter = (way: 'chain' | 'subtraction'): Unit => ({
  id: `borrow-save-converter${way === 'chain' ? '' : '-subtracting'}`,
  title: 'Conversion to binary',
  summary:
    'Converting a borrow-save number needs a carry chain: a borrow starts at each −1 (written T), and propagates through zeros.',
  variant: way === 'chain' ? 'By a borrow chain' : 'By a subtraction',
  format: MULTIMEDIA,
  signs: ['signed'],
  operands: [{ name: 'a', defaultValue: '1000000T 0T000001 10111T0T 1TT0001T 00T01000', isDigits: true }],
  comparedWith: ['borrow-save-converter', 'borrow-save-converter-subtracting'],
  make(c) {
    const sizes = new Sizes(c, MULTIMEDIA);
    const digits = c.digitsInput('a', width, sizes.reading());
    const convert = () =>
      way === 'chain' ? byBorrowChain(c, digits, namedCarryGates(c, sizes)) : bySubtraction(c, sizes, digits);
    const { sum, carries, carriesOut } = c.block('Converter', convert);
    const signOf = (carry: Net) => (way === 'chain' ? carry : c.not(carry));
    const reading = sizes.reading(LOSSLESS, HIGH);
    c.rows.push({
      name: way === 'chain' ? 'borrow' : 'carry',
      bits: carries,
      role: 'carries',
      reading: sizes.reading(),
    });
    c.result('Sign bits', reading, () => sizes.withExtraBits(sum, (top) => signOf(carriesOut[top])));
  },
  testVectors: (task) =>
    oneVector(
      MULTIMEDIA,
      task,
      valuesOfDigits(task.a, task.minus.a ?? 0n, task.lanes),
      lanesOf(width, task.size, LOSSLESS),
    ),
});

const MULTIPLIER = multiplier(
  {
    id: 'borrow-save-multiplier',
    title: 'Borrow-save multiplier',
    summary:
      'Signed digits need no sign correction, and the partial products are added in pairs with no carry chain.',
    comparedWith: WIDE_MULTIPLIERS,
    quoted: [31517, 3.2],
    make(c) {
      const sizes = new Sizes(c, MULTIMEDIA);
      const isSigned = c.control('is_signed');
      const [x, y] = convertedOperands(c, BORROW_SAVE, sizes, isSigned) as Digits[];
      const product = multiplyDigits(c, sizes, x, y);
      const reading = sizes.reading(DOUBLE, isSigned);
      c.rows.push({ name: 'digits', ...product, reading });
      c.result('To binary', reading, () => BORROW_SAVE.toBinary(c, sizes, product, DOUBLE));
    },
  },
  MULTIMEDIA,
);

export const DIGIT_DIFFERENCE: Unit = {
  ...DIFFERENCE,
  id: 'borrow-save-difference',
  title: 'Borrow-save |a − b|',
  summary: 'It computes a − b and b − a in parallel. The leading non-zero digit of one selects the result.',
  make(c) {
    const sizes = new Sizes(c, MULTIMEDIA);
    const reading = sizes.reading();
    const [x, y] = convertedOperands(c, BORROW_SAVE, sizes, LOW) as Digits[];
    const difference = differenceOfDigits(c, sizes, x, y, (name, digits) =>
      c.rows.push({ name, ...digits, reading }),
    );
    c.rows.push({ name: 'folded', ...difference, reading });
    c.result('To binary', reading, () => BORROW_SAVE.toBinary(c, sizes, difference, NARROW));
  },
};

const firstLane = ({ size }: Pick<Task, 'size'>) => [{ from: 0, bits: size }];

function serialDescriptions(size: number, resources: Resources): string[] {
  const chunks = range(chunksIn(size));
  const start = 'both inputs are converted and held';
  if (resources === 'RS2')
    return [
      start,
      ...chunks.map(
        (chunk) =>
          `chunk ${chunk} is added${chunk === chunks.length - 1 ? ', and the whole sum is converted' : ''}`,
      ),
    ];
  const middle = chunks.map(
    (chunk) => `chunk ${chunk} is added${chunk > 0 ? `, and chunk ${chunk - 1} is converted` : ''}`,
  );
  return [start, ...middle, `chunk ${chunks.length - 1} is converted`, 'the result is output'];
}

const serial = (resources: Resources): Unit => ({
  id: `borrow-save-fsm${resources === 'RS1' ? '' : '-rs2'}`,
  title: 'Digit-serial adder',
  summary:
    'A state machine reuses one borrow-save adder for any width, with one chunk of eight digits per cycle. RS1 and RS2 are two ways to share resources in Khan (2010).',
  variant: resources === 'RS1' ? 'RS1: converts by chunks' : 'RS2: converts at the end',
  format: SERIAL,
  defaultSize: 32,
  operands: defaultOperands(SERIAL, { lanes: firstLane }),
  comparedWith: ['borrow-save-fsm', 'borrow-save-fsm-rs2'],
  quoted: resources === 'RS1' ? [1495, 0.9] : undefined,
  make: (c) => serialAdder(c, resources),
  testVectors(task) {
    const [sum] = lanewise({ ...task, lanes: firstLane(task) }, (a, b) => a + b);
    const last = cyclesFor(task.size, resources) - 1;
    return serialDescriptions(task.size, resources).map((description, cycle) => ({
      inputs: { ...defaultInputs(SERIAL, task), start: flag(cycle === 0) },
      expected: {
        done: flag(cycle === last),
        y: cycle === last ? BigInt.asUintN(task.size + 1, sum) : undefined,
      },
      description,
    }));
  },
});

export const BORROW_SAVE_UNITS: Unit[][] = [
  (['logic', 'direct', 'borrow'] as const).map(adder),
  [converter('chain'), converter('subtraction')],
  [MULTIPLIER],
  [DIGIT_DIFFERENCE],
  [BORROW_SAVE_SAD],
  [BORROW_SAVE_OPERATOR],
  [serial('RS1'), serial('RS2')],
];
