import { describe, expect, test } from 'vitest';
import { Rng } from '../../src/engine/bits/rng.ts';
import { build } from '../../src/engine/circuits/builder.ts';
import { evaluateAll, Simulation } from '../../src/engine/circuits/simulate.ts';
import { unitNamed } from '../../src/engine/operators/catalogue.ts';
import {
  boothArray,
  finalSum,
  moduleNetwork,
  treeBlocks,
} from '../../src/engine/operators/reconfigurable/expandable.ts';
import { reducedMatrix } from '../../src/engine/operators/reconfigurable/expandableUnits.ts';
import { fixedWidthProduct } from '../../src/engine/operators/reconfigurable/fixedWidth.ts';
import { togglesIn } from '../../src/engine/operators/reconfigurable/fixedWidthUnits.ts';
import { flexibleProduct } from '../../src/engine/operators/reconfigurable/flexible.ts';
import { PartialProducts } from '../../src/engine/operators/reconfigurable/partialProducts.ts';
import { circuitOf } from '../../src/engine/operators/unit.ts';
import { count } from '../support/reference.ts';

const SIGNS = count(4).map((mode) => ({ sa: BigInt(mode >> 1), sb: BigInt(mode & 1) }));
const numberIn = (word, bits, isSigned) => (isSigned ? BigInt.asIntN : BigInt.asUintN)(bits, word);
const smallNumber = (word, bits, isSigned) =>
  isSigned ? (word << (32 - bits)) >> (32 - bits) : word % 2 ** bits;

/** The first pair of `n` and `m` bits, in any sign mode, that `isRight` refuses. */
function firstMistake(circuit, n, m, inputsOf, isRight) {
  const simulation = new Simulation(circuit);
  for (const signs of SIGNS) {
    for (let first = 0; first < 2 ** (n + m); first += 32) {
      const pairs = count(32).map((offset) => [
        smallNumber(first + offset, n, signs.sa),
        smallNumber((first + offset) >> n, m, signs.sb),
      ]);
      simulation.apply(pairs.map(([a, b]) => inputsOf(BigInt(a), BigInt(b), signs)));
      const wrong = pairs.find(
        ([a, b], vector) => !isRight(simulation.read(circuit.outputs[0].bits, vector), a, b),
      );
      if (wrong) return [wrong, signs];
    }
  }
}

function multiplierOf(n, m, multiply) {
  return build((c) =>
    c.output(
      'y',
      multiply(new PartialProducts(c, n + m), {
        a: c.input('a', n),
        b: c.input('b', m),
        sa: c.control('sa'),
        sb: c.control('sb'),
      }),
    ),
  );
}

function expectEveryProduct(n, m, multiply) {
  const isRight = (y, a, b) => Number(y) === ((a * b) & (2 ** (n + m) - 1));
  expect(
    firstMistake(multiplierOf(n, m, multiply), n, m, (a, b, signs) => ({ a, b, ...signs }), isRight),
  ).toBeUndefined();
}

const reducing = (strategy, isBooth) => (partials, factors) =>
  finalSum(partials, reducedMatrix(partials, factors, strategy, isBooth));
const DESIGNS = {
  'Booth array': (partials, factors) => boothArray(partials, factors, []).product,
  'Booth tree': (partials, factors) => treeBlocks(partials, factors, true).product,
  'Baugh-Wooley array': (partials, factors) => flexibleProduct(partials, factors, 8),
  'Baugh-Wooley tree': (partials, factors) => treeBlocks(partials, factors, false).product,
  modules: (partials, factors) => moduleNetwork(partials, factors).product,
  ...Object.fromEntries(
    ['linear', 'wallace', 'dadda', 'reduced-area'].flatMap((strategy) => [
      [strategy, reducing(strategy, false)],
      [`${strategy} with Booth`, reducing(strategy, true)],
    ]),
  ),
};

describe.each(Object.entries(DESIGNS))('%s', (_, multiply) => {
  test('gets every product of bytes, in every sign mode', () => expectEveryProduct(8, 8, multiply));

  test.each([
    [24, 16],
    [8, 24],
    [32, 32],
  ])('grows to %i × %i', (n, m) => {
    const rng = new Rng(n);
    const operand = (bits) =>
      rng.pick([
        -1n,
        1n << BigInt(bits - 1),
        BigInt(rng.between(0, 2 ** bits - 1)),
        BigInt(rng.between(0, 2 ** bits - 1)),
      ]);
    const cases = count(128).map((index) => ({ a: operand(n), b: operand(m), ...SIGNS[index % 4] }));
    expect(evaluateAll(multiplierOf(n, m, multiply), cases).map(({ y }) => y)).toEqual(
      cases.map(({ a, b, sa, sb }) => BigInt.asUintN(n + m, numberIn(a, n, sa) * numberIn(b, m, sb))),
    );
  });
});

test.each([
  [4, 4],
  [8, 4],
  [4, 12],
  [12, 4],
  [8, 8],
])('flexible blocks get every product of %i × %i', (n, m) =>
  expectEveryProduct(n, m, (partials, factors) => flexibleProduct(partials, factors, 4)),
);

test('each lane of the variable-precision multiplier gets every product of bytes', () => {
  const spread = (value) => (value & 255n) * 0x01010101n;
  const inputsOf = (a, b, signs) => ({ a: spread(a), b: spread(b), prec: 3n, ...signs });
  expect(
    firstMistake(
      circuitOf(unitNamed('perri-multiplier')),
      8,
      8,
      inputsOf,
      (y, a, b) => y === BigInt((a * b) & 0xffff) * 0x0001000100010001n,
    ),
  ).toBeUndefined();
});

test.each([
  [8, 1n, 8],
  [4, 2n, 6],
])('both lanes of the double multiplier get every product of %i bits', (size, mode, room) => {
  const bits = 2 * size + 1;
  const twice = (value, width) => BigInt.asUintN(width, value) * 1025n;
  const isRight = (y, a, b) =>
    [y, y >> BigInt(36 - bits)].every((lane) => Number(BigInt.asIntN(bits, lane)) === a * b);
  expect(
    firstMistake(
      circuitOf(unitNamed('wang-multiplier')),
      size,
      size,
      (a, b, signs) => ({ a: twice(a, size), b: twice(b, room), mode, ...signs }),
      isRight,
    ),
  ).toBeUndefined();
});

describe('the fixed-width multiplier', () => {
  test.each([16, 24, 32])('holds at %i bits: its exact modes are exact, and the others are close', (n) => {
    const circuit = build((c) =>
      c.output('y', fixedWidthProduct(c, c.input('a', n), c.input('b', n), c.controls('op', 2))),
    );
    const rng = new Rng(n);
    const cases = count(256).map((index) => ({
      a: BigInt(rng.between(0, 2 ** n - 1)),
      b: BigInt(rng.between(0, 2 ** n - 1)),
      op: BigInt(index % 4),
    }));
    const part = (word, index, parts) => BigInt.asIntN(n / parts, word >> BigInt((index * n) / parts));
    for (const [index, { y }] of evaluateAll(circuit, cases).entries()) {
      const { a, b, op } = cases[index];
      const errors = [
        [part(y, 0, 1) - ((part(a, 0, 1) * part(b, 0, 1)) >> BigInt(n))],
        [0, 1].map((lane) => part(y, lane, 2) - ((part(a, lane, 2) * part(b, 1 - lane, 2)) >> BigInt(n / 2))),
        [part(y, 0, 1) - part(a, 1, 2) * part(b, 1, 2)],
        [0, 1].map((lane) => part(y, lane, 2) - part(a, 2 + lane, 4) * part(b, 2 + lane, 4)),
      ][op];
      expect(Math.max(...errors.map((error) => Math.abs(Number(error))))).toBeLessThanOrEqual(
        op < 2n ? n / 8 : 0,
      );
    }
  });

  test('gating never changes a result, for any pair in any mode', () => {
    const [plain, gated] = ['fixed-width-multiplier', 'fixed-width-pipeline'].map(
      (id) => new Simulation(circuitOf(unitNamed(id))),
    );
    const [expected, got] = [[], []];
    for (const cycle of count(8192 + 3)) {
      // An odd multiplier visits every pair and mode once, in an order that mixes them.
      const inputs = count(32)
        .map((vector) => Math.imul(cycle * 32 + vector, 0x9e3779b1) & 0x3ffff)
        .map((word) => ({ a: BigInt(word & 255), b: BigInt((word >> 8) & 255), op: BigInt(word >> 16) }));
      const resultsOf = (simulation, id) =>
        circuitOf(unitNamed(id))
          .outputs[0].bits.map((net) => simulation.values[net])
          .join();
      expected.push(resultsOf(plain.apply(inputs), 'fixed-width-multiplier'));
      got.push(resultsOf(gated.apply(inputs), 'fixed-width-pipeline'));
      gated.tick();
    }
    expect(got.slice(3).findIndex((results, cycle) => results !== expected[cycle])).toBe(-1);
  });

  test('gating saves toggles in the three modes that leave a module idle', () => {
    for (const [gated, ungated] of togglesIn(unitNamed('fixed-width-pipeline')).slice(1))
      expect(gated).toBeLessThan(0.9 * ungated);
  });
});
