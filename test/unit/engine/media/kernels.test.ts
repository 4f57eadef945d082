import { describe, expect, test } from 'vitest';
import { sadImplementations } from '../../../../src/engine/media/benchmarks/sad.ts';
import { transposeImplementations } from '../../../../src/engine/media/benchmarks/transpose.ts';
import {
  addingPrediction,
  sadListings,
  subtractingPrediction,
} from '../../../../src/engine/media/csi/kernels.ts';
import { EXTENSIONS } from '../../../../src/engine/media/spu/code.ts';
import { idctCode } from '../../../../src/engine/media/spu/idct.ts';
import { PAIRS, pairVariant } from '../../../../src/engine/media/spu/pairs.ts';
import { KERNELS, kernelVariant } from '../../../../src/engine/media/tm3270/kernels.ts';
import { searchCode } from '../../../../src/engine/media/tm3270/matching.ts';
import { textureCode } from '../../../../src/engine/media/tm3270/texture.ts';
import { scalarSum, vectorSum } from '../../../../src/engine/media/vec2d/kernels.ts';
import { count, seededBytes } from '../../../support/reference.ts';
import { clip, entry, finish, inRows, sum, transposed, wrap16 } from './support.ts';

const SEEDS = [1, 2, 3];
const bytesOf = (length, seed) => [...seededBytes(length, seed)];
const signedOf = (length, seed, size) =>
  inRows(bytesOf(2 * length, seed), 2).map(([high, low]) => ((256 * high + low) % (2 * size)) - size);
const bigEndian = (values) => values.flatMap((value) => [(value >> 8) & 255, value & 255]);
const block = (frame, start, pitch, side) =>
  count(side * side).map((at) => frame[start + Math.floor(at / side) * pitch + (at % side)]);
const sad = (one, other) => sum(one.map((value, at) => Math.abs(value - other[at])));
const lanes = (word, width, bits) =>
  count(width / bits).map((lane) => Number(BigInt.asIntN(bits, word >> BigInt(width - bits * (lane + 1)))));

describe.each(SEEDS)('seed %i', (seed) => {
  test('both vec2d listings add two blocks, and touch nothing else', () => {
    const frame = bytesOf(16 * 112, seed);
    const expected = frame.map((pixel, at) =>
      at % 112 >= 64 && at % 112 < 80 ? (frame[at - 64] + frame[at - 32]) & 255 : pixel,
    );
    for (const listing of [scalarSum, vectorSum])
      expect(finish('vec2d', listing(112), entry(0, frame)).bytes(0, frame.length)).toEqual(expected);
  });

  test('the csi listings equal plain loops', () => {
    const [first, second, residual] = [bytesOf(512, seed), bytesOf(512, seed + 9), signedOf(64, seed, 300)];
    const inputs = [entry(0x1000, first), entry(0x2000, second), entry(0x3000, bigEndian(residual))];
    for (const [listing, answer] of sadListings())
      expect(Number(finish('csi', listing, ...inputs).register(answer))).toBe(
        sad(block(first, 1, 32, 16), block(second, 3, 32, 16)),
      );
    const [a, b] = [first, second].map((frame) => block(frame, 0, 32, 8));
    for (const listing of addingPrediction())
      expect(block(finish('csi', listing, ...inputs).bytes(0x1000, 256), 0, 32, 8)).toEqual(
        b.map((pixel, at) => clip(pixel + residual[at], 0, 255)),
      );
    for (const listing of subtractingPrediction())
      expect(finish('csi', listing, ...inputs).halfwords(0x3000, 64)).toEqual(
        a.map((pixel, at) => pixel - b[at]),
      );
  });

  test('every machine in the chart does the same work', () => {
    const [first, second] = [bytesOf(256, seed), bytesOf(256, seed + 9)];
    for (const { isa, answer, ...program } of sadImplementations()) {
      const total = finish(isa, program, entry(0x100, first), entry(0x200, second)).register(answer.register);
      expect(Number((total >> BigInt(answer.shift)) & 0xffffn), isa).toBe(sad(first, second));
    }
    const expected = transposed(inRows(inRows(first.slice(0, 128), 2), 8)).flat(2);
    for (const program of transposeImplementations())
      expect(finish(program.isa, program, entry(0x100, first)).bytes(0x200, 128), program.isa).toEqual(
        expected,
      );
  });
});

/** Section 8.5 of H.264, for four points and for eight. */
function inverse(d) {
  if (d.length === 4) {
    const e = [d[0] + d[2], d[0] - d[2], (d[1] >> 1) - d[3], d[1] + (d[3] >> 1)];
    return [e[0] + e[3], e[1] + e[2], e[1] - e[2], e[0] - e[3]];
  }
  const even = inverse([d[0], d[2], d[4], d[6]]);
  const e1 = -d[3] + d[5] - d[7] - (d[7] >> 1);
  const e3 = d[1] + d[7] - d[3] - (d[3] >> 1);
  const e5 = -d[1] + d[7] + d[5] + (d[5] >> 1);
  const e7 = d[3] + d[5] + d[1] + (d[1] >> 1);
  const odd = [e7 - (e1 >> 2), (e3 >> 2) - e5, e3 + (e5 >> 2), e1 + (e7 >> 2)];
  return [...even.map((value, at) => value + odd[at]), ...even.map((value, at) => value - odd[at]).reverse()];
}

describe('spu', () => {
  test.each([4, 8])('the IDCT of side %i is right with every choice of extensions', (side) => {
    for (const choice of count(32)) {
      const [coefficients, prediction] = [
        signedOf(side * side, choice, 400),
        bytesOf(side * side, choice + 50),
      ];
      const residual = transposed(transposed(inRows(coefficients, side).map(inverse)).map(inverse)).flat();
      const uses = EXTENSIONS.filter((_, bit) => (choice >> bit) & 1);
      const { register } = finish('spu', idctCode(coefficients, prediction, uses).finish(''));
      const pixels = count((side * side) / 8).flatMap((row) =>
        lanes(register(`$${2 + row}`), 128, 8).slice(0, 8),
      );
      expect(pixels.map((pixel) => pixel & 255)).toEqual(
        prediction.map((pixel, at) => clip(pixel + ((residual[at] + 32) >> 6), 0, 255)),
      );
    }
  });

  test.each([false, true])('each job gives the plain answer (extended: %s)', (isExtended) => {
    const [a, b] = [signedOf(8, 1, 400), signedOf(8, 2, 400)];
    const given = [a, b].map(
      (row, index) => `$${2 + index} = 0x${Buffer.from(bigEndian(row)).toString('hex')}`,
    );
    const scalar = (value) => `$5 = ${BigInt.asUintN(32, BigInt(value)) << 96n}`;
    function results(id, bits, ...inputs) {
      const program = pairVariant(PAIRS[id], isExtended);
      const { register } = finish('spu', program, ...inputs);
      return program.results.flatMap((name) => lanes(register(name), 128, bits));
    }
    expect(results('adds2v', 16, entry(0x200, bigEndian(a)))).toEqual(a.with(0, a[0] + 32));
    expect(count(8).map((index) => results('ldsi', 32, scalar(index))[0])).toEqual(
      count(8).map((index) => 0x11 * (index + 1)),
    );
    expect(results('clip', 16, ...given)).toEqual(a.map((value) => clip(value, 0, 51)));
    expect(results('asp', 8, ...given).map((byte) => byte & 255)).toEqual(
      count(16).map((at) => (at < 8 ? clip(a[at] + b[at], 0, 255) : 0)),
    );
    expect(results('sfxsh', 16, ...given)).toEqual(a.map((value, at) => value + (b[at] >> 2)));
    expect(results('transpose', 16)).toEqual(transposed(inRows(count(64), 8)).flat());
    expect(results('columns', 8).map((byte) => byte & 255)).toEqual(
      transposed(inRows(count(256), 16)).flat(),
    );
    // From Table 8-16 of H.264.
    expect([-7, 15, 16, 30, 40, 51, 900].map((index) => results('threshold', 32, scalar(index))[0])).toEqual([
      0, 0, 4, 25, 80, 255, 255,
    ]);
  });
});

const basis = (frequency, place) =>
  (frequency === 0 ? Math.SQRT1_2 : 1) * 0.5 * Math.cos(((2 * place + 1) * frequency * Math.PI) / 16);
const dct = (row) =>
  count(8).map((frequency) => sum(row.map((value, place) => value * basis(frequency, place))));
const idct = (row) =>
  count(8).map((place) => sum(row.map((value, frequency) => value * basis(frequency, place))));
const bothWays = (pass, values) => transposed(transposed(inRows(values, 8).map(pass)).map(pass)).flat();
const farthest = (one, other) => Math.max(...one.map((value, at) => Math.abs(value - other[at])));
/** The scan of JPEG and MPEG-2, walked step by step. */
const ZIGZAG = count(15).flatMap((diagonal) => {
  const places = count(8).flatMap((row) =>
    diagonal - row >= 0 && diagonal - row < 8 ? 8 * row + diagonal - row : [],
  );
  return diagonal % 2 ? places : places.reverse();
});

describe.each([false, true])('tm3270 (extended: %s)', (isExtended) => {
  function results(id, bits, ...inputs) {
    const program = kernelVariant(KERNELS[id], isExtended);
    const { register } = finish('tm3270', program, ...inputs);
    return program.results.map((name) => lanes(register(name), 32, bits));
  }
  const pairs = (values) =>
    values.map(([high, low], index) => `r${2 + index} = ${((high << 16) | (low & 0xffff)) >>> 0}`);

  test.each(SEEDS)('the small kernels equal plain arithmetic on seed %i', (seed) => {
    const x = inRows(signedOf(16, seed, 2000), 2);
    const inLanes = (work) => transposed(transposed(x).map(work));
    const turned = ([p, q]) =>
      [p * 15137 - q * 6270, p * 6270 + q * 15137].map((value) => (value + 8192) >> 14);
    expect(results('rotate', 16, ...pairs(x.slice(0, 2)))).toEqual(inLanes(turned));
    const forward = ([a, b, c, d]) => [
      a + b + c + d,
      2 * a + b - c - 2 * d,
      a - b - c + d,
      a - 2 * b + 2 * c - d,
    ];
    expect(results('integer', 16, ...pairs(x.slice(0, 4)))).toEqual(inLanes(forward));
    expect(farthest(results('dct', 16, ...pairs(x)).flat(), inLanes(dct).flat())).toBeLessThan(2);

    const pixels = bytesOf(8, seed);
    expect(results('fetch', 8, entry(0x100, pixels))[0].map((byte) => byte & 255)).toEqual(
      count(4).map((at) => (pixels[at] + pixels[at + 1] + 1) >> 1),
    );
    const words = [0, 4].map(
      (first) => `r${2 + first / 2} = 0x${Buffer.from(pixels.slice(first, first + 4)).toString('hex')}`,
    );
    const filtered = (taps, rounding) => [
      [clip((sum(taps.map((tap, at) => tap * pixels[at])) + rounding) >> 6, 0, 255)],
    ];
    expect(results('h264', 32, ...words)).toEqual(filtered([0, 2, -10, 40, 40, -10, 2, 0], 32));
    expect(results('mpeg4', 32, ...words)).toEqual(filtered([-2, 6, -12, 40, 40, -12, 6, -2], 32));
    expect(results('rounding', 32, ...words)).toEqual(filtered([-2, 6, -12, 40, 40, -12, 6, -2], 31));

    const [own, other] = [bytesOf(256, seed), bytesOf(264, seed + 9)];
    const frames = [entry(0x100, own), entry(0x300, other)];
    const between = (frame, at) => (frame[at] + frame[at + 1] + 1) >> 1;
    expect(results('full', 32, ...frames)).toEqual([
      [
        sad(
          own,
          count(256).map((at) => between(other, at + 1)),
        ),
      ],
    ]);
    const coarse = (frame, start) =>
      count(64).map((at) => between(frame, start + 32 * (at >> 3) + 2 * (at % 8)));
    expect(results('coarse', 32, ...frames)).toEqual([[sad(coarse(own, 0), coarse(other, 1))]]);
  });

  test('dequantising is exact for every level', () => {
    for (const level of count(256))
      expect(results('dequantise', 16, ...pairs([[level, -level]]))).toEqual([
        [level, -level].map((q) => Math.trunc(((2 * q + Math.sign(q)) * 40) / 32) + 0),
      ]);
  });

  test.each([
    [5, 64, false],
    [40, 48, true],
    [127, 64, true],
  ])('the texture pipeline with Q = %i, keeping %i', (quantiser, kept, skipsEmpty) => {
    const [current, prediction] = [bytesOf(64, quantiser), bytesOf(64, kept)];
    const program = textureCode({ quantiser, kept, skipsEmpty }, isExtended).finish(
      '',
      [],
      entry(0x100, current),
      entry(0x140, prediction),
    );
    const before = (stage) => {
      const source = `${program.source.split(new RegExp(`(?:rebuild: )?# ${stage}`))[0]}rebuild:`;
      return finish('tm3270', { ...program, source }).halfwords(0x180, 64);
    };
    const [difference, coefficients, levels, restored, residual] = [
      'DCT',
      'Quantise',
      'Run',
      'IDCT',
      'Reconstruct',
    ].map(before);
    expect(difference).toEqual(current.map((pixel, at) => pixel - prediction[at]));
    expect(farthest(coefficients, bothWays(dct, difference))).toBeLessThan(4);
    expect(levels).toEqual(
      coefficients.map((value, at) =>
        ZIGZAG.indexOf(at) < kept ? Math.trunc((value * Math.floor(2 ** 18 / quantiser)) / 16384) + 0 : 0,
      ),
    );
    expect(restored).toEqual(levels.map((q) => Math.trunc(((2 * q + Math.sign(q)) * quantiser) / 32) + 0));
    expect(farthest(residual, bothWays(idct, restored))).toBeLessThan(6);

    const { bytes, halfwords } = finish('tm3270', program);
    expect(bytes(0x200, 64)).toEqual(prediction.map((pixel, at) => clip(pixel + residual[at], 0, 255)));
    const coded = count(64).filter((index) => levels[ZIGZAG[index]] !== 0);
    const runs = coded.flatMap((index, at) => [index - (coded[at - 1] ?? -1) - 1, levels[ZIGZAG[index]]]);
    expect(halfwords(0x240, runs.length + 2)).toEqual([...runs, 0, 0]);
  });

  test('an empty block is rebuilt as its prediction, with or without the jump', () => {
    const prediction = bytesOf(64, 4);
    for (const skipsEmpty of [false, true]) {
      const program = textureCode({ quantiser: 127, kept: 64, skipsEmpty }, isExtended).finish('');
      expect(
        finish(
          'tm3270',
          program,
          entry(0x100, prediction.with(3, prediction[3] ^ 1)),
          entry(0x140, prediction),
        ).bytes(0x200, 64),
      ).toEqual(prediction);
    }
  });
});

test('appending bits writes the stream that a string of digits gives', () => {
  const program = kernelVariant(KERNELS.bits, true);
  let [state, stream, digits] = [[0x101n, 0n, 0n], new Array(200).fill(0), ''];
  for (const [index, byte] of bytesOf(40, 6).entries()) {
    const length = 1 + (index % 25);
    const bits = (byte * 0x1f123) % 2 ** length;
    const { register, bytes } = finish(
      'tm3270',
      program,
      entry(0x101, stream),
      ...[...state, bits, length].map((value, at) => `r${2 + at} = ${value}`),
    );
    [state, stream] = [program.results.map(register), bytes(0x101, 200)];
    digits += bits.toString(2).padStart(length, '0');
  }
  expect(stream.map((byte) => byte.toString(2).padStart(8, '0')).join('')).toBe(digits.padEnd(1600, '0'));
});

test.each(SEEDS)('the recursive search tries what a plain one does, on seed %i', (seed) => {
  const [current, reference] = [bytesOf(4096, seed), bytesOf(4096, seed + 9)];
  const neighbours = [
    [15, -16],
    [-3, 2 * seed],
    [40, 1],
  ];
  const between = (frame, at, isHalf) => (frame[at] + frame[at + Number(isHalf)] + 1) >> 1;
  const start = ([x, y]) => 64 * (24 + y) + 24 + Math.floor(x);
  const coarse = (frame, vector) =>
    count(64).map((at) => between(frame, start(vector) + 128 * (at >> 3) + 2 * (at % 8), true));
  const full = (frame, vector) =>
    count(256).map((at) => between(frame, start(vector) + 64 * (at >> 4) + (at % 16), vector[0] % 1 !== 0));
  const tried = (vectors, pixels) =>
    vectors
      .map((vector) => vector.map((part) => clip(part, -16, 16)))
      .map((vector) => [vector, sad(pixels(current, [0, 0]), pixels(reference, vector))]);
  const bestOf = (results) => results.toSorted((one, other) => one[1] - other[1])[0];
  const near = ([x, y], steps) => inRows(steps, 2).map(([across, down]) => [x + across, y + down]);
  const first = tried(
    [[0, 0], ...neighbours, ...near(neighbours[0], [1, 0, -1, 0, 0, 1, 0, -1, 2, 0, -2, 0, 0, 2, 0, -2])],
    coarse,
  );
  const second = tried(near(bestOf(first)[0], [0, 0, 0.5, 0, -0.5, 0, 0, 1, 0, -1]), full);
  const { halfwords } = finish(
    'tm3270',
    searchCode(neighbours).finish(''),
    entry(0x1000, current),
    entry(0x2000, reference),
  );
  expect(halfwords(0x100, 4 * 18)).toEqual(
    [...first, ...second, bestOf(second)].flatMap(([[x, y], total]) => [y, 16 * x, 0, wrap16(total)]),
  );
});
