import { describe, expect, test } from 'vitest';
import { Rng } from '../../../src/engine/bits/rng.ts';
import { range } from '../../../src/engine/bits/word.ts';
import { run } from '../../../src/engine/index.ts';
import {
  BUFFER_BYTES,
  differences,
  edgeBuffer,
  edgeWord,
  lacksToolsFor,
  TARGETS,
} from '../../support/outside/compare.ts';
import { MEMORY_AT, x86SimdCases } from '../../support/x86SimdCases.ts';

const TIME_LIMIT = 300_000;
const rng = new Rng(18);
const pick = (list) => list[rng.between(0, list.length - 1)];

/** Every register that a case may change comes from the buffer, and goes back into it. */
const FRAME = [
  '.intel_syntax noprefix',
  'before:',
  ...range(4).flatMap((n) => [`vmovdqu ymm${n}, [rdx+${32 * n}]`, `movq mm${n}, [rdx+${128 + 8 * n}]`]),
  'mov rax, rdi',
  'mov rcx, rsi',
  'cmp rdi, rsi',
  `lea rdi, [rdx+${MEMORY_AT + 3}]`,
  'ret',
  'after:',
  ...range(4).flatMap((n) => [`vmovdqu [rdx+${32 * n}], ymm${n}`, `movq [rdx+${128 + 8 * n}], mm${n}`]),
  'mov [rdx+160], rcx',
  ...[...'czsop'].map((flag, index) => `set${flag} BYTE PTR [rdx+${168 + index}]`),
  'emms',
  'ret',
];

function differencesIn(texts, buffersFor) {
  const functions = texts.flatMap((text, index) => [`case${index}:`, 'call before', text, 'jmp after']);
  const calls = texts.flatMap((about, index) =>
    buffersFor(about).map((buffer) => ({
      name: `case${index}`,
      about,
      a: edgeWord(rng),
      b: edgeWord(rng),
      buffer,
    })),
  );
  return differences(TARGETS.x86, [...FRAME, ...functions].join('\n'), calls);
}

function filled(bytes, lane) {
  const buffer = Buffer.alloc(BUFFER_BYTES);
  for (let at = 0; at < BUFFER_BYTES; at += bytes) {
    const value = BigInt.asUintN(8 * bytes, BigInt(lane()));
    if (bytes === 8) buffer.writeBigUInt64LE(value, at);
    else buffer.writeUInt32LE(Number(value), at);
  }
  return buffer;
}

const NUMBERS = [
  0,
  0,
  0.5,
  1,
  1.5,
  2.5,
  2 ** 31,
  2 ** 31 - 0.5,
  2 ** 63,
  2 ** -126,
  2 ** -149,
  3.4e38,
  1e308,
  5e-324,
  Number.POSITIVE_INFINITY,
];

function floats(bytes, withNans) {
  const scratch = Buffer.alloc(8);
  const signBit = BigInt(8 * bytes - 1);
  function lane() {
    const sign = BigInt(rng.between(0, 1)) << signBit;
    const kind = rng.between(withNans ? 0 : 1, 4);
    const [infinity, quietBit] = bytes === 4 ? [0xffn << 23n, 22n] : [0x7ffn << 52n, 51n];
    if (kind === 0)
      return (
        sign |
        infinity |
        (BigInt(rng.between(0, 1)) << quietBit) |
        (BigInt(rng.between(1, 999)) << (quietBit - 12n))
      );
    const value = kind < 3 ? pick(NUMBERS) : (rng.between(1, 2 ** 30) / 3) * 2 ** rng.between(-34, -14);
    scratch.fill(0)[bytes === 4 ? 'writeFloatLE' : 'writeDoubleLE'](value);
    return sign | scratch.readBigUInt64LE();
  }
  return filled(bytes, lane);
}

const pool = (make) => range(100).map(make);
const some = (count, buffers) => range(count).map(() => pick(buffers));
const EDGES = pool(() => edgeBuffer(rng));
const COUNTS = [4, 8].flatMap((bytes) => pool(() => filled(bytes, () => rng.between(0, pick([15, 66])))));
const FLOATS = { s: pool(() => floats(4, true)), d: pool(() => floats(8, true)) };
const NO_NANS = { s: pool(() => floats(4, false)), d: pool(() => floats(8, false)) };

function buffersFor(text) {
  const [name] = text.split(' ');
  const gather = /gather([dq])/.exec(name);
  if (gather) {
    const indices = () => filled(gather[1] === 'd' ? 4 : 8, () => rng.between(-60, 60)).subarray(64, 96);
    return some(10, EDGES).map((buffer) =>
      Buffer.concat([buffer.subarray(0, 64), indices(), buffer.subarray(96)]),
    );
  }
  const rounds = /, \d+$/.test(text) ? 2 : 8;
  // Processors differ in which of several NaNs a dot product gives.
  if (/^v?dpp/.test(name)) return some(8, NO_NANS[name.at(-1)]);
  if (/^v?ps[lr][la]/.test(name)) return [...some(rounds, EDGES), ...some(2 * rounds, COUNTS)];
  const letter = /^v?p/.test(name)
    ? undefined
    : /[ps]([sd])(2|$)|$/.exec(name.replace(/^v?cvt(si|pi|dq)2.*/, ''))[1];
  return letter ? [...some(2, EDGES), ...some(2 * rounds, FLOATS[letter])] : some(2 * rounds, EDGES);
}

const isEstimate = (text) => /^v?(rcp|rsqrt)/.test(text);

describe.skipIf(lacksToolsFor(TARGETS.x86))('x86’s vector instructions', () => {
  const cases = x86SimdCases(rng, true);
  const exact = cases.filter((text) => !isEstimate(text));
  const PARTS = 4;

  test.each(range(PARTS))(
    'agree with the processor in every form, part %i',
    (part) => {
      expect(
        differencesIn(
          exact.filter((_, index) => index % PARTS === part),
          buffersFor,
        ),
      ).toEqual([]);
    },
    TIME_LIMIT,
  );

  test(
    'agree with the processor on the estimates that every processor gives alike',
    () => {
      const special = [0, 1, 0x7f_ffff, 0x7f80_0000, 0x7f80_0001, 0x7fc0_1234].flatMap((bits) => [
        bits,
        bits + 2 ** 31,
      ]);
      const buffers = () => range(10).map(() => filled(4, () => pick(special)));
      expect(differencesIn(cases.filter(isEstimate), buffers)).toEqual([]);
    },
    TIME_LIMIT,
  );
});

test.each([
  ['rcpss', (value) => 1 / value],
  ['rsqrtss', (value) => value ** -0.5],
])('%s is within Intel’s bound', (name, truth) => {
  const scratch = Buffer.alloc(4);
  for (const _ of range(50)) {
    scratch.writeUInt32LE(rng.between(2 ** 23, 250 * 2 ** 23));
    const wanted = truth(scratch.readFloatLE());
    const source = `mov eax, ${scratch.readUInt32LE()}\nmovd xmm0, eax\n${name} xmm0, xmm0\nmovd eax, xmm0`;
    scratch.writeUInt32LE(Number(run(source, { isa: 'x86-64' }).registers.rax));
    expect(Math.abs(scratch.readFloatLE() / wanted - 1)).toBeLessThan(1.5 * 2 ** -12);
  }
});
