import { range } from '../bits/word.ts';
import { build } from '../circuits/builder.ts';
import { withForced } from '../circuits/circuit.ts';
import { evaluate } from '../circuits/simulate.ts';
import { multiplyDigits } from '../operators/borrowSave/borrowSave.ts';
import { FIGURE_5_2 } from '../operators/borrowSave/units.ts';
import { digitsIn, formatDigits, parseDigits, valuesOfDigits } from '../operators/operands.ts';
import { Sizes, singleLane } from '../operators/sizes.ts';
import { resultDigits, resultLanes, running } from './operating.ts';
import { type Check, check, derived, misprinted } from './papers.ts';

const figure = (label: string, printed: string, compute: () => string | number) =>
  check('khan-2010', label, printed, compute);
const DIGITS = 16;

/** The transfer into each cell, and the digit that it gave. */
function cellsOf(id: string) {
  const run = running(id, FIGURE_5_2);
  const [p, u] = run.circuit.rows.map(({ bits }) => bits.map(run.probes[0]));
  const z = Array.from(resultDigits(run), (digit) => 'T01'.indexOf(digit) - 1).reverse();
  const spell = (digitAt: (place: number) => number) => formatDigits(range(DIGITS).map(digitAt));
  return { p, u, z, spell };
}

function product(x: string, y: string, folds = true) {
  const circuit = build((c) => {
    const [a, b] = ['a', 'b'].map((name) => c.digitsInput(name, 8));
    c.output('y', multiplyDigits(c, new Sizes(c, singleLane(8)), a, b));
  });
  const [a, b] = [x, y].map((digits) => parseDigits(digits, 8));
  const forced = new Map(folds ? [] : [[circuit.named[0].net, 0]]);
  const { y: bits, y_minus: minus } = evaluate(withForced(circuit, forced), {
    a: a.bits,
    a_minus: a.minus,
    b: b.bits,
    b_minus: b.minus,
  });
  return {
    digits: formatDigits(digitsIn(bits, minus, DIGITS)),
    value: valuesOfDigits(bits, minus, [{ from: 0, bits: DIGITS }])[0],
    levels: circuit.levels.length - 1,
  };
}

function cyclesUntilDone(id: string, size: number): number {
  const { circuit, probes } = running(id, { size });
  return probes.findIndex((probe) => probe(circuit.outputs[1].bits[0])) + 1;
}

export const BORROW_SAVE_CHECKS: Check[] = [
  figure('Figure 5.2: the digits of a borrow-save sum', '1T11T1T01T11T1T00', () =>
    resultDigits(running('borrow-save-adder', FIGURE_5_2)).slice(-DIGITS - 1),
  ),
  misprinted(
    figure('Its first operand, and its value', '46015, 54496', () =>
      [resultLanes('borrow-save-converter', FIGURE_5_2), resultLanes('borrow-save-adder', FIGURE_5_2)]
        .map((lanes) => lanes.at(-1))
        .join(', '),
    ),
    '46003, 54484',
    'The printed digits are worth 12 less.',
  ),
  figure('Its sums and carries, by the direct table', '010T1T10010T1T10, 1T01000T1T01000T', () => {
    const { p, u, z, spell } = cellsOf('borrow-save-adder-direct');
    return `${spell((place) => z[place] - u[place] + p[place])}, ${spell((place) => u[place + 1] - p[place + 1])}`;
  }),
  figure(
    'Figure 5.3: its borrows, sums and carries, by the other table',
    'TT00T0T0TT00T0T0, T00T0T00T00T0T00, 1011010010110100',
    () => {
      const { p, u, z, spell } = cellsOf('borrow-save-adder-borrow');
      return [
        spell((place) => -p[place]),
        spell((place) => z[place] - u[place]),
        spell((place) => u[place + 1]),
      ].join(', ');
    },
  ),
  figure('Figure 5.9: 179 × 33, and its levels of adders', '5907, 3', () => {
    const { value, levels } = product('10111T0T', '1TT0001T');
    return `${value}, ${levels}`;
  }),
  figure('Cycles of the state-machine adder at 8, 16 and 32 bits, and of RS2 at 32', '4, 5, 7, 5', () =>
    [
      ...[8, 16, 32].map((size) => cyclesUntilDone('borrow-save-fsm', size)),
      cyclesUntilDone('borrow-save-fsm-rs2', 32),
    ].join(', '),
  ),
  derived(figure('The digits of 179 × 33', '0010T00T001T1T0T', () => product('10111T0T', '1TT0001T').digits)),
  derived(
    figure('255 × 255 in signed digits, with the fold and without', '65025, -511', () =>
      [true, false].map((folds) => product('11111111', '11111111', folds).value).join(', '),
    ),
  ),
];
