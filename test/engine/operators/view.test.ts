import { describe, expect, test } from 'vitest';
import { build } from '../../../src/engine/circuits/builder.ts';
import { fullAdder } from '../../../src/engine/circuits/cells.ts';
import { countGates, criticalPath, meanToggles } from '../../../src/engine/circuits/measure.ts';
import { runAll } from '../../../src/engine/circuits/simulate.ts';
import { EXHIBITS, unitNamed } from '../../../src/engine/operators/catalogue.ts';
import { DEFAULT_OPERATORS } from '../../../src/engine/operators/setup.ts';
import { multiplyWords, pack, unpack } from '../../../src/engine/operators/soft/running.ts';
import { CONVOLUTION, convolve } from '../../../src/engine/operators/studies/convolution.ts';
import { searchWidths } from '../../../src/engine/operators/studies/widths.ts';
import { taskFor } from '../../../src/engine/operators/task.ts';
import { circuitOf } from '../../../src/engine/operators/unit.ts';
import { exhibitView } from '../../../src/engine/operators/view/view.ts';
import { drawSheet, sheetScene } from '../../../src/views/sheet/sheetScene.ts';
import { count } from '../../support/reference.ts';

const viewOf = (unit, edit) => exhibitView({ ...DEFAULT_OPERATORS, unit, ...edit });
const lastSentence = (unit, edit) => viewOf(unit, edit).sheet.steps.at(-1).sentence;

function expectDrawable({ sheet, problems }, what) {
  expect(problems, what).toEqual([]);
  const { still, moving } = sheetScene(sheet, drawSheet(sheet, { width: 1000, height: 560 }), 1);
  const shapes = [0, 1, sheet.steps.length - 1].flatMap((step) => [...still(step), ...moving(step, 0.5)]);
  expect(JSON.stringify([sheet.steps.map(({ sentence }) => sentence), shapes]), what).not.toMatch(
    /undefined|NaN|null|\[object/,
  );
}

test.each(EXHIBITS)('$id draws in each of its views and examples', ({ id, examples = [] }) => {
  for (const view of viewOf(id).views) expectDrawable(viewOf(id, { view, traced: 5 }), view);
  for (const { title, edit } of examples) expectDrawable(viewOf(id, edit), title);
});

test.each(['khan-adder-select', 'khan-multiplier-16', 'borrow-save-fsm', 'soft-au-3'])(
  '%s opens down to gates that can be forced',
  (unit) => {
    let [edit, depth] = [{ view: 'blocks' }, 0];
    for (; !edit.forced; depth++) {
      const view = viewOf(unit, edit);
      expectDrawable(view, edit.path);
      edit = { ...edit, ...view.sheet.panels[0][0].nodes.findLast(({ press }) => press).press.edit };
    }
    const view = viewOf(unit, edit);
    expect([
      depth > 1,
      view.problems,
      view.sheet.panels[0][0].nodes.filter(({ isForced }) => isForced).length,
    ]).toEqual([true, [], 1]);
  },
);

describe('the measures', () => {
  test('a ripple adder of n full adders has 5n gates, and is 2n + 1 deep', () => {
    const circuit = build((c) => {
      const [a, b] = [c.input('a', 8), c.input('b', 8)];
      let carry = c.control('carry');
      const sums = count(8).map((bit) => {
        const cell = fullAdder(c, a[bit], b[bit], carry);
        carry = cell.carry;
        return cell.sum;
      });
      c.and(a[0], a[1]);
      c.output('y', [...sums, carry]);
    });
    expect([countGates(circuit).gates, criticalPath(circuit).length]).toEqual([40, 17]);
  });

  test('a register that inverts itself toggles with its gate in every cycle', () => {
    const circuit = build((c) => {
      const register = c.register(1);
      c.feed(register, [c.not(register[0])]);
      c.output('y', register);
    });
    expect(
      meanToggles(
        circuit,
        count(32).map(() => [{}, {}, {}]),
      ),
    ).toBe(2);
  });

  test('the dedicated arrays have 3,264 cells', () => {
    const circuit = circuitOf(unitNamed('khan-multiplier-dedicated'));
    const arrays = circuit.top.children.filter(({ name }) => name.startsWith('Arrays'));
    expect(arrays.reduce((sum, block) => sum + countGates(circuit, block).gates, 0)).toBe(3264);
  });
});

test.each([
  ['khan-adder', { forced: 'Ctrl0=1' }, 'Lane 1 is wrong: 5 + 3 gives 9, and should give 8.'],
  ['khan-adder', { forced: 'Adder/Bits 3 to 0/Full adder 0#4=1' }, '200 + 100 gives 46, and should give 44'],
  ['khan-adder', { traced: 19 }, 'wired to bits 16 to 19 of a and bits 16 to 19 of b'],
  ['khan-adder', { traced: 19, size: 10 }, 'wired to bits 10 to 19 of a'],
  ['khan-adder', { traced: 38, size: 12 }, 'no operand bit reaches bit 38'],
  ['khan-adder', { sign: 'signed' }, '(−56) + 100 gives 44'],
  ['khan-sad', { traced: 0 }, 'wired to bits 0 to 39 of a'],
])('%s with %j says what happened', (unit, edit, words) => {
  expect(lastSentence(unit, edit)).toContain(words);
});

test.each([
  ['khan-adder', { a: '0x10000000000' }, 'a', /does not fit in 40 bits/],
  ['khan-adder', { b: '1 256' }, 'b', /256 does not fit/],
  ['khan-adder', { b: '1 2 3 4 5 6' }, 'b', /6 numbers here, for 5 lanes/],
  ['khan-adder', { size: 9 }, 'size', /no 9-bit lanes. It has 8, 10, 12, 16 or 40/],
  ['khan-adder', { forced: 'Ctrl9=1' }, 'forced', /no gate called/],
  ['khan-sad', { size: 40 }, 'size', /no 40-bit lanes/],
  ['khan-operator', { words: '1 2\nSAD.U/40 1 2' }, 'words', /no 40-bit form/],
  ['khan-operator', { words: 'DIFF.U 1 2' }, 'words', /no opcode called/],
  ['khan-operator', { words: '1 2\n'.repeat(65) }, 'words', /limit of 64/],
  ['borrow-save-adder', { a: 'T'.repeat(41) }, 'a', /41 digits/],
  ['soft-adder', { a: '0 64' }, 'a', /Lane 0 holds 64, which uses its guard bit.*−64 to 63/],
  ['no-such-unit', {}, 'unit', /no unit called/],
])('bad input %# gets a message at its field', (unit, edit, field, message) => {
  expect(viewOf(unit, edit).problems).toMatchObject([{ field, message: expect.stringMatching(message) }]);
});

test('the accumulator flags a wrap after 2^7 words of the largest products, and not before', () => {
  const word = { a: 0xffffffffn, b: 0xffffffffn, size: 0b1000n };
  const scripts = [128, 129].map((words) => [...count(words).map(() => word), {}, {}, {}]);
  expect(
    runAll(circuitOf(unitNamed('khan-sum-of-products')), scripts).map((cycles) => cycles.at(-1).overflow),
  ).toEqual([0n, 1n]);
});

test.each([3, 7])('shifts and adds of up to %i give the floor of every product of 6 bits by 6', (reach) => {
  const values = count(64).map((value) => value - 32);
  const array = pack(values, 8);
  for (const multiplier of values) {
    const results = multiplyWords(
      array.words.map((word) => ({ word, multiplier })),
      8,
      6,
      reach,
    );
    expect(unpack({ ...array, words: results.map((steps) => steps.at(-1) ?? 0n) })).toEqual(
      values.map((value) => Math.floor((value * multiplier) / 32) + 0),
    );
  }
});

test.each([3, 4, 6, 8, 12, 16])('a convolution from %i bits equals integer arithmetic', (size) => {
  const { levels, wanted } = convolve(taskFor(CONVOLUTION, { ...DEFAULT_OPERATORS, size, seed: size }));
  expect(unpack(levels.at(-1)[0])).toEqual(wanted);
});

test.each([1, 10, 30])('the widths found for an error of %i%% keep to it on the gates', (tolerance) => {
  const { trials, errorOnGates } = searchWidths(2, tolerance, 3);
  expect(errorOnGates).toBe(trials.findLast(({ isKept }) => isKept).error);
  expect(errorOnGates).toBeLessThanOrEqual(tolerance);
});
