import { describe, expect, test } from 'vitest';
import { build } from '../../src/engine/circuits/builder.ts';
import { HIGH } from '../../src/engine/circuits/circuit.ts';
import { evaluateAll } from '../../src/engine/circuits/simulate.ts';
import { addLanes, addLosslessly, carryGates } from '../../src/engine/operators/adders/gates.ts';
import { addDigits, CELLS, withExtraDigits } from '../../src/engine/operators/borrowSave/adders.ts';
import { BORROW_SAVE } from '../../src/engine/operators/borrowSave/borrowSave.ts';
import { byBorrowChain, bySubtraction } from '../../src/engine/operators/borrowSave/converters.ts';
import { absoluteDifference } from '../../src/engine/operators/differences/gates.ts';
import { multiplyLanes } from '../../src/engine/operators/multipliers/gates.ts';
import { BINARY } from '../../src/engine/operators/pipelines/binary.ts';
import { NARROW, Sizes } from '../../src/engine/operators/sizes.ts';
import { addUnderMask, arithmeticUnit } from '../../src/engine/operators/softSimd/arithmetic.ts';
import { count } from '../support/reference.ts';

/** The same builders as the full-sized units use, on words small enough to try every input against plain numbers. */

const mod = (value, bits) => ((value % 2 ** bits) + 2 ** bits) % 2 ** bits;
const signed = (value, bits) => mod(value + 2 ** (bits - 1), bits) - 2 ** (bits - 1);
const laneOf = (word, lane, bits) => mod(Math.floor(Number(word) / 2 ** (lane * bits)), bits);
const toBigInts = (values) =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [name, BigInt(value)]));

/** Every choice of one value for each name. */
function everyCase(choices) {
  return Object.entries(choices).reduce(
    (cases, [name, values]) => cases.flatMap((own) => values.map((value) => ({ ...own, [name]: value }))),
    [{}],
  );
}

function expectEveryCase(circuit, cases, portsOf, isRight) {
  const results = evaluateAll(
    circuit,
    cases.map((own) => toBigInts(portsOf(own))),
  );
  expect(cases.length).toBeGreaterThan(200);
  expect(cases.filter((own, index) => !isRight(own, results[index])).slice(0, 3)).toEqual([]);
}

const sizeWires = ({ width, sizes }, size) => (size === width ? 0 : 1 << sizes.indexOf(size));

function binaryUnit(format, make, { flags = {}, stride = (size) => size, lane: expected }) {
  const circuit = build((c) => {
    const ports = {
      a: c.input('a', format.width),
      b: c.input('b', format.width),
      c: c.input('c', 2 * format.width),
      sub: c.control('sub'),
      isSigned: c.control('isSigned'),
    };
    c.output('y', make(c, new Sizes(c, format), ports));
  });
  const words = count(2 ** format.width);
  const isRight = (own, { y }) =>
    count(Math.floor(format.width / own.size)).every((lane) => {
      const [a, b] = [own.a, own.b].map((word) =>
        (own.isSigned ? signed : mod)(laneOf(word, lane, own.size), own.size),
      );
      return laneOf(y, lane, stride(own.size)) === mod(expected(a, b, own, lane), stride(own.size));
    });
  expectEveryCase(
    circuit,
    everyCase({ a: words, b: words, size: format.sizes, ...flags }),
    (own) => ({ ...own, size: sizeWires(format, own.size) }),
    isRight,
  );
}

const SIX = { width: 6, sizes: [2, 3, 4, 6] };
const sum = (a, b, { sub }) => (sub ? a - b : a + b);
const BOTH = [0, 1];

test.each(['ripple', 'lookahead', 'select'])('the %s adder', (design) => {
  binaryUnit(SIX, (c, sizes, ports) => addLanes(c, sizes, { ...ports, design }).sum, {
    flags: { sub: BOTH },
    lane: sum,
  });
});

test('the lossless adder, and the absolute value of its sum', () => {
  const lossless = (c, sizes, ports) => addLosslessly(c, sizes, ports, ports.isSigned).sum;
  const stride = (size) => size + 1;
  binaryUnit(SIX, lossless, { flags: { sub: BOTH, isSigned: BOTH }, stride, lane: sum });
  const absolute = (c, sizes, ports) => BINARY.absolute(c, sizes, { bits: lossless(c, sizes, ports) }).bits;
  binaryUnit(SIX, absolute, {
    flags: { sub: BOTH, isSigned: [1] },
    stride,
    lane: (...operands) => Math.abs(sum(...operands)),
  });
});

test.each([1, 2, 3])('absolute difference by method %i', (method) => {
  binaryUnit(SIX, (c, sizes, { a, b }) => absoluteDifference(c, sizes, a, b, method), {
    lane: (a, b) => Math.abs(a - b),
  });
});

describe.each(['shared', 'dedicated', 'booth'])('the %s multiplier', (design) => {
  const isSigned = design === 'booth' ? [1] : BOTH;
  const stride = (size) => 2 * size;
  const multiply = (c, sizes, ports, addend) =>
    multiplyLanes(c, sizes, {
      ...ports,
      isSigned: design === 'booth' ? HIGH : ports.isSigned,
      design,
      addend,
    });

  test('multiplies', () => {
    binaryUnit(design === 'booth' ? { width: 6, sizes: [2, 4, 6] } : SIX, multiply, {
      flags: { isSigned },
      stride,
      lane: (a, b) => a * b,
    });
  });

  test('multiplies and adds', () => {
    const lane = (a, b, own, index) => a * b + laneOf(own.c, index, 2 * own.size);
    binaryUnit({ width: 4, sizes: [2, 4] }, (c, sizes, ports) => multiply(c, sizes, ports, ports.c), {
      flags: { isSigned, c: count(256) },
      stride,
      lane,
    });
  });
});

describe('in signed digits', () => {
  const FOUR = { width: 4, sizes: [2, 3, 4] };
  const representations = everyCase({ bits: count(16), minus: count(16) }).filter(
    ({ bits, minus }) => (minus & ~bits) === 0,
  );
  const worth = ({ bits, minus }, lane, size) => laneOf(bits, lane, size) - 2 * laneOf(minus, lane, size);

  function digitUnit(make, stride, expected, operands = representations) {
    const circuit = build((c) =>
      c.output('y', make(c, new Sizes(c, FOUR), c.digitsInput('a', 4), c.digitsInput('b', 4))),
    );
    const portsOf = ({ a, b, size }) => ({
      a: a.bits,
      a_minus: a.minus,
      b: b.bits,
      b_minus: b.minus,
      size: sizeWires(FOUR, size),
    });
    const isRight = ({ a, b, size }, { y, y_minus: minus }) =>
      count(Math.floor(4 / size)).every((lane) => {
        const value = expected(worth(a, lane, size), worth(b, lane, size));
        return minus === undefined
          ? laneOf(y, lane, size) === mod(value, size)
          : worth({ bits: y, minus }, lane, stride(size)) === value;
      });
    expectEveryCase(circuit, everyCase({ a: operands, b: operands, size: FOUR.sizes }), portsOf, isRight);
  }

  test.each(Object.keys(CELLS))('the adder with %s cells', (design) => {
    digitUnit(
      (c, sizes, a, b) => withExtraDigits(c, sizes, addDigits(c, a, b, carryGates(sizes), undefined, design)),
      (size) => size + 1,
      (a, b) => a + b,
    );
  });

  test('the multiplier', () => {
    digitUnit(
      BORROW_SAVE.multiply,
      (size) => 2 * size,
      (a, b) => a * b + 0,
    );
  });

  test('the absolute difference', () => {
    digitUnit(
      BORROW_SAVE.difference,
      NARROW,
      (a, b) => Math.abs(a - b),
      representations.filter(({ minus }) => minus === 0),
    );
  });

  test('both converters', () => {
    digitUnit(
      (c, sizes, a) => byBorrowChain(c, a, carryGates(sizes)).sum,
      NARROW,
      (a) => a,
    );
    digitUnit(
      (c, sizes, a) => bySubtraction(c, sizes, a).sum,
      NARROW,
      (a) => a,
    );
  });
});

describe.each(['guards', 'multiplexers'])('under every mask, with %s', (separation) => {
  function maskedUnit(width, make, flags, expected) {
    const circuit = build((c) => {
      const [a, b, mask] = ['a', 'b', 'mask'].map((name) => c.input(name, width));
      c.output(
        'y',
        make(c, {
          a,
          b,
          mask,
          sub: c.control('sub'),
          negates: c.control('negates'),
          shift: c.controls('shift', 2),
        }),
      );
    });
    const words = count(2 ** width);
    const isRight = (own, { y }) => {
      const tops = count(width).filter((bit) => bit === width - 1 || !((own.mask >> bit) & 1));
      return tops.every((top, lane) => {
        const from = lane === 0 ? 0 : tops[lane - 1] + 1;
        const [a, b, result] = [own.a, own.b, Number(y)].map((word) => signed(word >> from, top - from + 1));
        return result === signed(expected(a, b, own, top - from + 1), top - from + 1);
      });
    };
    expectEveryCase(circuit, everyCase({ a: words, b: words, mask: words, ...flags }), (own) => own, isRight);
  }

  test('the adder', () => {
    maskedUnit(
      5,
      (c, { a, b, mask, sub }) => addUnderMask(c, a, b, mask, sub, separation).sum,
      { sub: BOTH },
      sum,
    );
  });

  test('the arithmetic unit', () => {
    const expected = (a, b, own, bits) => sum(signed(own.negates ? -a : a, bits) >> own.shift, b, own);
    maskedUnit(
      4,
      (c, ports) => arithmeticUnit(c, ports, separation),
      { sub: BOTH, negates: BOTH, shift: count(4) },
      expected,
    );
  });
});
