import { describe, expect, test } from 'vitest';
import { Rng } from '../../../src/engine/bits/rng.ts';
import { range } from '../../../src/engine/bits/word.ts';
import { allIntrinsics } from '../../../src/engine/c/intrinsics/intrinsics.ts';
import {
  AVX512_NAMES,
  choicesOf,
  functionFor,
  machineFor,
  RESULT_AT,
  SLOT_BYTES,
  slotOf,
} from '../../support/intrinsicCalls.ts';
import {
  BUFFER_BYTES,
  compiled,
  edgeBuffer,
  lacksToolsFor,
  onQemu,
  TARGETS,
} from '../../support/outside/compare.ts';

/** The same C runs here and, compiled by gcc, on the processor or under qemu. */

const TIME_LIMIT = 300_000;
const rng = new Rng(19);
const pick = (list) => list[rng.between(0, list.length - 1)];

function pool(method, bytes, lane) {
  return range(40).map(() => {
    const buffer = Buffer.alloc(SLOT_BYTES);
    for (let at = 0; at < SLOT_BYTES; at += bytes) buffer[method](lane(), at);
    return buffer;
  });
}

const SPECIAL = [0, 0.5, 1, 1.5, 2.5, 2 ** 31, 2 ** 63, 2 ** -149, 3.4e38, Number.POSITIVE_INFINITY];
const float = () => pick([1, -1]) * (rng.between(0, 2) ? rng.between(1, 2 ** 30) / 3e6 : pick(SPECIAL));
const floatOrNan = () => (rng.between(0, 2) ? float() : Number.NaN);
const floats = (lane) => ({ 4: pool('writeFloatLE', 4, lane), 8: pool('writeDoubleLE', 8, lane) });
const [FLOATS, NANS] = [floats(float), floats(floatOrNan)];
const EDGES = range(200).map(() => edgeBuffer(rng));
const SMALL = {
  8: pool('writeInt8', 1, () => rng.between(-9, 40)),
  32: pool('writeInt32LE', 4, () => rng.between(-8, 20)),
  64: pool('writeBigInt64LE', 8, () => BigInt(rng.between(-8, 20))),
};

function floatBytes(type) {
  if (/^(float|float32\w+|__m(128|256))$/.test(type)) return 4;
  return /^(double|float64\w+|__m\d+d)$/.test(type) ? 8 : 0;
}

/** The last argument is small in some rounds, since it is often a count or an index. */
const ROUNDS = ['edges', 'edges', 'edges', 'edges', 'equal', 'nans', 8, 32, 64];

function bufferFor(intrinsic, round) {
  const { name, parameters } = intrinsic;
  const buffer = Buffer.from(pick(EDGES));
  const put = (index, bytes) => buffer.set(bytes, slotOf(intrinsic, index));
  // For a NaN, gcc 12 gives the bare flag, which is not what Intel defines.
  const withNans = round === 'nans' && !name.includes('comi');
  for (const [index, type] of parameters.entries())
    if (floatBytes(type)) put(index, pick((withNans ? NANS : FLOATS)[floatBytes(type)]));
  const last = parameters.length - 1;
  const [, indexBits] = /i(32|64)gather/.exec(name) ?? [];
  if (indexBits) put(name.includes('mask') ? 2 : 1, pick(SMALL[indexBits]));
  else if (round === 'equal' && last > 0 && parameters[0] === parameters[1])
    put(1, buffer.subarray(0, SLOT_BYTES));
  else if (SMALL[round] && last >= 0 && !floatBytes(parameters[last])) put(last, pick(SMALL[round]));
  return buffer;
}

/** Copies gcc's answer into those lanes of ours where both are right. */
function allowFor({ name, result }, round, ours, theirs) {
  const adopt = (from, bytes) =>
    theirs.copy(ours, RESULT_AT + from, RESULT_AT + from, RESULT_AT + from + bytes);
  if (name.includes('undefined')) adopt(0, 32);
  if (/cast..128_..256/.test(name)) adopt(16, 16);
  const bytes = floatBytes(result);
  for (let at = 0; bytes > 0 && at < 32; at += bytes) {
    const [a, b] = [ours, theirs].map((buffer) =>
      buffer[bytes === 4 ? 'readFloatLE' : 'readDoubleLE'](RESULT_AT + at),
    );
    // The compiler may swap operands, which changes the NaN that comes out.
    const areNans = round === 'nans' && Number.isNaN(a) && Number.isNaN(b);
    const isEstimated = /^_mm.*_(rcp|rsqrt)_/.test(name) && Math.abs(a / b - 1) < 2 ** -11;
    if (areNans || isEstimated) adopt(at, bytes);
  }
}

/** Each constant is tried at both ends of its range, and at a seeded value. */
function casesOf(intrinsic) {
  const choosers = [(list) => list[0], (list) => list.at(-1), pick];
  const tries = choosers.map((choose) =>
    intrinsic.constants.map((allowed) => allowed && choose(choicesOf(allowed))),
  );
  return [...new Map(tries.map((constants) => [String(constants), { intrinsic, constants }])).values()];
}

function differencesIn(intrinsics, target, header, flags) {
  const cases = intrinsics.flatMap(casesOf).map(({ intrinsic, constants }, index) => ({
    intrinsic,
    name: `f${index}`,
    text: functionFor(`f${index}`, intrinsic, constants),
    buffers: ROUNDS.map((round) => bufferFor(intrinsic, round)),
  }));
  const source = [header, ...cases.map(({ text }) => text)].join('\n');
  const listing = compiled(target, 'gcc', source, [
    '-O1',
    '-ffp-contract=off',
    '-fno-strict-aliasing',
    '-w',
    ...flags,
  ]);
  const calls = cases.flatMap(({ name, buffers }) =>
    buffers.map((buffer) => ({ name, a: 0n, b: 0n, buffer })),
  );
  const answers = onQemu(target, listing, calls, 'gcc');

  return cases.flatMap(({ intrinsic, text, buffers }, index) => {
    const run = machineFor(text);
    for (const [at, round] of ROUNDS.entries()) {
      const ours = Buffer.from(run(buffers[at]).memory.readBytes(0x1000, BUFFER_BYTES));
      const theirs = answers[index * ROUNDS.length + at].buffer;
      allowFor(intrinsic, round, ours, theirs);
      if (ours.equals(theirs)) continue;
      const from = ours.findIndex((byte, place) => byte !== theirs[place]) & ~15;
      const [made, wanted] = [ours, theirs].map((buffer) => buffer.toString('hex', from, from + 16));
      return `${text.slice(text.indexOf(intrinsic.name))} in round ${round} leaves ${made}, not ${wanted}`;
    }
    return [];
  });
}

/** The second line keeps out the allocator, which needs the C library. gcc declares `_mulx_u32` only for 32-bit targets. */
const X86_HEADER = `#include <stdint.h>
#define _MM_MALLOC_H_INCLUDED
#include <x86intrin.h>
#define _mulx_u32(a, b, high) (*(high) = (uint64_t)(a) * (b) >> 32, (a) * (b))`;

/** gcc writes these two as a product and a sum, and counts on the contraction that the test turns off. */
const NEON_HEADER = `#include <arm_neon.h>
#define vfma_n_f64(a, b, n) vfma_f64(a, b, vdup_n_f64(n))
#define vfms_n_f64(a, b, n) vfms_f64(a, b, vdup_n_f64(n))`;

const named = (pattern) => allIntrinsics().filter(({ name }) => pattern.test(name));

describe.skipIf(lacksToolsFor(TARGETS.x86))('the intrinsics of x86', () => {
  test(
    'agree with gcc',
    () => {
      expect(
        differencesIn(
          named(/^_/).filter(({ name }) => !AVX512_NAMES.has(name)),
          TARGETS.x86,
          X86_HEADER,
          ['-march=haswell'],
        ),
      ).toEqual([]);
    },
    TIME_LIMIT,
  );
});

describe.skipIf(lacksToolsFor(TARGETS.aarch64))('the intrinsics of NEON', () => {
  const target = { ...TARGETS.aarch64, flags: ['-march=armv8.2-a+dotprod+i8mm+crypto'] };
  test(
    'agree with gcc',
    () => {
      expect(differencesIn(named(/^v/), target, NEON_HEADER, [])).toEqual([]);
    },
    TIME_LIMIT,
  );
});
