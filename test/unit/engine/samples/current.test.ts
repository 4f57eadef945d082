import { describe, expect, test } from 'vitest';
import { Rng } from '../../../../src/engine/bits/rng.ts';
import { finished, machineFor } from '../../../../src/engine/programs/run.ts';
import { SAMPLE_GROUPS } from '../../../../src/engine/samples/samples.ts';
import { count } from '../../../support/reference.ts';

const CONVENTIONS = {
  'x86-64': { takes: ['rdi', 'rsi', 'rdx', 'rcx'], gives: 'rax' },
  aarch64: { takes: ['x0', 'x1', 'x2', 'x3'], gives: 'x0' },
  riscv: { takes: ['a0', 'a1', 'a2', 'a3'], gives: 'a0' },
};

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

/** For each function: the type and length of the arrays that it takes, and the function itself, which may change them. */
const REFERENCE = {
  brighten: [
    [[Uint8Array, 16]],
    (pixels, amount) => pixels.set(pixels.map((pixel) => Math.min(255, pixel + amount))),
  ],
  sad: [
    [
      [Uint8Array, 16],
      [Uint8Array, 16],
    ],
    (a, b) => sum(count(16).map((at) => Math.abs(a[at] - b[at]))),
  ],
  dot: [
    [
      [Int16Array, 8],
      [Int16Array, 8],
    ],
    (a, b) => sum(count(8).map((at) => a[at] * b[at])) | 0,
  ],
  grey: [
    [
      [Uint8Array, 24],
      [Uint8Array, 8],
    ],
    (rgb, grey) =>
      grey.set(count(8).map((at) => (38 * rgb[3 * at] + 75 * rgb[3 * at + 1] + 15 * rgb[3 * at + 2]) / 128)),
  ],
  popcount: [
    [[Uint8Array, 16]],
    (bytes) => sum([...bytes].map((byte) => byte.toString(2).replaceAll('0', '').length)),
  ],
  transpose: [
    [
      [Uint32Array, 16],
      [Uint32Array, 16],
    ],
    (from, to) => to.set(count(16).map((at) => from[4 * (at % 4) + (at >> 2)])),
  ],
  'strip-mining': [
    [
      [Int32Array, 24],
      [Int32Array, 24],
    ],
    (x, y, length, a) => y.set(count(length).map((at) => y[at] + Math.imul(a, x[at]))),
  ],
};

function expectReference(isa, kernel, program) {
  const [arrays, reference] = REFERENCE[kernel];
  const { takes, gives } = CONVENTIONS[isa];
  const [before, after] = [machineFor(isa, program), finished(isa, program)];
  const given = takes.map((name) => Number(before.readNamed(name)));
  const arraysIn = ({ memory }) =>
    arrays.map(
      ([Type, length], index) =>
        new Type(Uint8Array.from(memory.readBytes(given[index], length * Type.BYTES_PER_ELEMENT)).buffer),
    );
  const expected = arraysIn(before);
  const answer = reference(...expected, ...given.slice(arrays.length));
  expect(arraysIn(after)).toEqual(expected);
  if (answer !== undefined) expect(Number(BigInt.asIntN(32, after.readNamed(gives)))).toBe(answer);
}

/** The first turn has every byte at its largest. */
function seededInputs(isa, kernel, rng, turn) {
  const arrays = REFERENCE[kernel][0].map(
    ([Type, length]) =>
      `u8[]: ${count(length * Type.BYTES_PER_ELEMENT)
        .map(() => (turn === 0 ? 255 : rng.between(0, 255)))
        .join(' ')}`,
  );
  const numbers = kernel === 'brighten' ? [rng.between(0, 255)] : [turn, rng.between(0, 9999)];
  return [...arrays, ...numbers]
    .map((value, index) => `${CONVENTIONS[isa].takes[index]} = ${value}`)
    .join('\n');
}

const samples = Object.values(SAMPLE_GROUPS).slice(1, 4).flat();

test('today’s instruction sets come straight after C, each with every function', () => {
  expect(samples.map(({ id }) => id)).toEqual(
    Object.keys(CONVENTIONS).flatMap((isa) => Object.keys(REFERENCE).map((kernel) => `${isa}-${kernel}`)),
  );
});

describe.each(samples)('$id', ({ id, isa, variants }) => {
  const kernel = id.slice(isa.length + 1);
  test.each(variants())(
    '$name gives the reference result, on its own inputs and on seeded ones',
    (variant) => {
      expectReference(isa, kernel, variant);
      const rng = new Rng(7);
      for (const turn of [0, 1, 4, 8, 23])
        expectReference(isa, kernel, { ...variant, inputs: seededInputs(isa, kernel, rng, turn) });
    },
  );

  test('its lines fit the editor', () => {
    const lines = variants().flatMap(({ source }) => source.split('\n'));
    expect(lines.filter((line) => line.length >= 44)).toEqual([]);
  });
});
