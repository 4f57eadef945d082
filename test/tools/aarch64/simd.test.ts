import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Rng } from '../../../src/engine/bits/rng.ts';
import { range } from '../../../src/engine/bits/word.ts';
import {
  BUFFER_BYTES,
  compiled,
  differences,
  edgeBuffer,
  edgeWord,
  lacksToolsFor,
  TARGETS,
} from '../../support/outside/compare.ts';
import { simdCases, VECTOR_NUMBERS } from '../../support/simdCases.ts';
import { lacks } from '../../support/tools.js';

const TIME_LIMIT = 300_000;
const target = { ...TARGETS.aarch64, flags: ['-march=armv8.6-a+crypto'] };
const rng = new Rng(18);

const eachVector = (instruction) =>
  VECTOR_NUMBERS.map((number, index) => `${instruction} q${number}, [x2, ${16 * index}]`);

/** Every register that a case may change comes from the buffer, and goes back into it. */
const FRAME = [
  'enter:',
  ...eachVector('ldr'),
  'add x3, x2, 259',
  'cmp x0, x1',
  'ret',
  'leave:',
  ...eachVector('str'),
  'sub x3, x3, x2',
  'stp x1, x3, [x2, 96]',
  ...['mi', 'eq', 'cs', 'vs'].flatMap((flag, index) => [`cset w4, ${flag}`, `strb w4, [x2, ${112 + index}]`]),
  'ret x9',
];

function differencesIn(texts, buffersFor) {
  const functions = texts.flatMap((text, index) => [
    `f${index}:`,
    'mov x9, x30',
    'bl enter',
    text,
    'b leave',
  ]);
  const calls = texts.flatMap((about, index) =>
    buffersFor(about).map((buffer) => ({
      name: `f${index}`,
      about,
      a: edgeWord(rng),
      b: edgeWord(rng),
      buffer,
    })),
  );
  return differences(target, ['.text', ...FRAME, ...functions].join('\n'), calls);
}

/** Special values, numbers near the limits of each type, halves, and numbers close enough in size to cancel. */
function edgeFloat(bits, fractionBits) {
  const top = 2 ** (bits - fractionBits - 1) - 1;
  const bias = top >> 1;
  const near = bias + rng.between(-3, 3);
  const limit =
    bias + rng.pick([15, 16, 23, 30, 31, 32, 52, 62, 63, 64, 127, 128, -14, -24, -25, -126, -149, -150]);
  const exponent = rng.pick([
    0,
    0,
    top,
    top,
    1,
    top - 1,
    near,
    near,
    near,
    near,
    limit,
    limit,
    rng.between(0, top),
  ]);
  const all = (1n << BigInt(fractionBits)) - 1n;
  const random = BigInt(`0b${rng.bits(fractionBits).join('')}`);
  const fewBits = BigInt(rng.between(0, 7)) << BigInt(fractionBits - 3);
  const fraction = rng.pick([0n, 0n, 1n, all, fewBits, random, random]);
  const signAndExponent = rng.between(0, 1) * (top + 1) + Math.min(top, Math.max(0, exponent));
  return (BigInt(signAndExponent) << BigInt(fractionBits)) | fraction;
}

function bufferOf(bits, lanes) {
  const buffer = Buffer.alloc(BUFFER_BYTES + 8);
  for (const [index, lane] of lanes.entries()) buffer.writeBigUInt64LE(lane, (index * bits) / 8);
  return buffer.subarray(0, BUFFER_BYTES);
}

const floatBuffer = (bits, fractionBits) =>
  bufferOf(
    bits,
    range(768 / bits).map(() => edgeFloat(bits, fractionBits)),
  );

/** Small numbers of either sign, as the counts of shifts and the indices of tables are. */
const smallBytes = () =>
  Buffer.from(range(BUFFER_BYTES).map(() => rng.between(-1, 1) * rng.between(0, rng.pick([9, 66]))));

const some = (count, pool) => range(count).map(() => rng.pick(pool));

describe.skipIf(lacksToolsFor(target))('against qemu', () => {
  const texts = [...new Set(simdCases(rng, 3).map(({ text }) => text))];
  const isOnFloats = (text) => /^(f|[su]cvtf)/.test(text);
  const edges = range(200).map(() => edgeBuffer(rng));

  test('every integer, permuting, loading and storing form', { timeout: TIME_LIMIT }, () => {
    const small = range(50).map(smallBytes);
    const buffersFor = () => [...some(5, edges), ...some(2, small)];
    expect(
      differencesIn(
        texts.filter((text) => !isOnFloats(text)),
        buffersFor,
      ),
    ).toEqual([]);
  });

  test('every form on floats', { timeout: TIME_LIMIT }, () => {
    const pools = [
      [16, 10],
      [32, 23],
      [64, 52],
    ].map((format) => range(600).map(() => floatBuffer(...format)));
    function buffersFor(text) {
      const used = pools.filter((_, size) =>
        new RegExp(`[ .\\d]${'hsd'[size]}`).test(text.slice(text.indexOf(' '))),
      );
      return [...some(3, edges), ...used.flatMap((pool) => some(30, pool))];
    }
    expect(differencesIn(texts.filter(isOnFloats), buffersFor)).toEqual([]);
  });

  test('a fused multiply-add rounds once', { timeout: TIME_LIMIT }, () => {
    // (1 + 2^−12)² lies halfway between two singles, so the smallest addend decides the rounding.
    const singles = [0x3f800800n, 0x3f800800n, 0x00000001n, 0x80000001n, 0x0d800000n, 0xbf801000n, 0n];
    const doubles = [
      0x3ff0000002000000n,
      0x3ff0000004000000n,
      1n,
      0x8000000000000001n,
      0xbff0000006000000n,
      0n,
    ];
    const buffersFor = (text) => {
      const [bits, values] = text.includes('4s') ? [32, singles] : [64, doubles];
      return range(300).map(() => bufferOf(bits, some(768 / bits, values)));
    };
    expect(differencesIn(['fmla v0.4s, v1.4s, v2.4s', 'fmls v0.2d, v1.2d, v2.2d'], buffersFor)).toEqual([]);
  });

  test('every entry in the tables of estimates', { timeout: TIME_LIMIT }, () => {
    const estimates = ['frecpe', 'frsqrte', 'urecpe', 'ursqrte'].map((name) => `${name} v0.4s, v30.4s`);
    const buffersFor = (text) =>
      range(128).map((row) => {
        const tops = range(4).map((lane) => BigInt(4 * row + lane));
        return bufferOf(
          32,
          tops.map((top) => (text.startsWith('f') ? 0x3f000000n + (top << 15n) : top << 23n)),
        );
      });
    expect(differencesIn(estimates, buffersFor)).toEqual([]);
  });
});

describe.skipIf(lacksToolsFor(target) || lacks('clang-19'))('compiled C', () => {
  const source = readFileSync('test/tools/aarch64/simd.c', 'utf8');
  const names = [...source.matchAll(/^FUNCTION\((\w+)\)/gm)].map(([, name]) => name);
  const builds = ['gcc', 'clang'].flatMap((compiler) =>
    ['-O0', '-O2', '-O3', '-Ofast'].map((level) => [compiler, level]),
  );

  test.each(builds)('as %s prints it at %s', { timeout: TIME_LIMIT }, (compiler, level) => {
    const listing = compiled(TARGETS.aarch64, compiler, source, [level, '-fno-math-errno', '-w']);
    const buffers = [edgeBuffer(rng), edgeBuffer(rng), floatBuffer(32, 23), floatBuffer(64, 52)];
    const calls = names.flatMap((name) =>
      buffers.map((buffer) => ({ name, a: edgeWord(rng), b: edgeWord(rng), buffer })),
    );
    expect(differences(TARGETS.aarch64, listing, calls, compiler)).toEqual([]);
  });
});
