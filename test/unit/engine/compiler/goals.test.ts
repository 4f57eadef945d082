import { describe, expect, test } from 'vitest';
import { shuffled } from '../../../../src/engine/bits/rng.ts';
import { variable } from '../../../../src/engine/compiler/code/ir.ts';
import { isProved } from '../../../../src/engine/compiler/code/prove.ts';
import { searchCode } from '../../../../src/engine/compiler/code/search.ts';
import { printCode, searchOptionsFor, textOf } from '../../../../src/engine/compiler/exportCode.ts';
import { AVX2 } from '../../../../src/engine/compiler/targets/avx2.ts';
import { NEOVERSE, ZEN_3 } from '../../../../src/engine/compiler/timing/core.ts';
import { estimate } from '../../../../src/engine/compiler/timing/schedule.ts';
import { exportCode, run } from '../../../../src/engine/index.ts';
import { earlyCandidates, mapped, TARGET_MAPPINGS } from '../../../support/candidates.ts';
import { count, seededBytes } from '../../../support/reference.ts';

const x = variable('x');
const codeOf = (output, word = 64) => ({ word, inputs: ['x'], lines: [], outputs: [output] });

describe('the model of a processor', () => {
  const product = (constant) => ({ op: 'mul', of: x, constant });
  const timesOf = (code, core) =>
    estimate(code, core).schedule.map(({ start, end, isCritical }) => [start, end, isCritical]);

  test('starts one multiply a cycle, and finds the path through the later one', () => {
    const code = codeOf({ op: 'or', of: product(7n), other: product(11n) });
    expect(timesOf(code, ZEN_3)).toEqual([
      [0, 3, false],
      [1, 4, true],
      [4, 5, true],
    ]);
  });

  test('knows that AArch64 shifts an operand for nothing', () => {
    const code = codeOf({ op: 'xor', of: x, other: { op: 'shr', of: x, by: 7 } });
    expect([ZEN_3, NEOVERSE].map((core) => estimate(code, core).schedule.length)).toEqual([2, 1]);
  });

  test('charges for a mask that is no immediate', () => {
    const [cheap, costly] = [0x00ff00ff00ff00ffn, 0x00ff00ff01ff00ffn].map(
      (constant) => estimate(codeOf({ op: 'and', of: x, constant }), NEOVERSE).latency,
    );
    expect(costly).toBeGreaterThan(cheap);
  });
});

describe('the proof', () => {
  test('checks every entry of a table', () => {
    const table = count(256).map(BigInt);
    const isIdentity = (table) => isProved(codeOf({ op: 'lookup', of: x, table }, 8), count(8));
    expect([table, table.with(0xb7, 0xb6n)].map(isIdentity)).toEqual([true, false]);
  });

  test('refuses a shuffle whose index could pass the end of its table', () => {
    const vector = (kind, of, bytes) => ({ op: 'vector', kind, unit: AVX2.vector, of, others: [], bytes });
    const lookUp = (mask) =>
      vector(
        'lookup',
        vector('and', x, count(32).fill(mask)),
        count(32).map((byte) => byte % 16),
      );
    const lowNibbles = count(256).map((bit) => (bit % 8 < 4 ? bit : -1));
    const proves = (mask) => isProved({ ...codeOf(lookUp(mask)), argumentBits: 256 }, lowNibbles);
    expect([0x0f, 0x8f].map(proves)).toEqual([true, false]);
  });
});

test.each([
  [
    [1, 0],
    { language: 'python', target: 'avx2' },
    /AVX2 cannot be written in Python.* The target portable can/,
  ],
  [
    count(129),
    { language: 'c', target: 'neon' },
    /cannot serve 129 bits, since its registers.*avx512 .AVX-512. or riscv .RISC-V. can/,
  ],
  [
    count(64),
    { language: 'c', target: 'avx512', word: 16 },
    /in words of 16.*portable, bmi2 or riscv .RISC-V. can/,
  ],
  [[1, 0], { language: 'c', goal: 'speed' }, /goal is operations, latency or throughput/],
  [[1, 0], { language: 'c', tables: 'no' }, /tables must be true or false/],
  [[1, 0], { language: 'c', goal: 'throughput', name: 'size_t' }, /reserved/],
])('request %# is refused, with its reason', (gather, options, message) => {
  expect(() => exportCode(gather, options)).toThrow(message);
});

test('tables come only on request, and with their warning', () => {
  const [without, asked] = [false, true].map(
    (tables) => exportCode([2, 0, 1], { language: 'c', goal: 'latency', tables }).code,
  );
  expect(without).not.toMatch(/table|\[/);
  expect(asked).toMatch(/can leak a secret key[\s\S]*permute_table0\[/);
});

test('i → a·i mod n takes a layer of 4 operations for each binary digit of its distances', () => {
  const operationsFor = (a, n) =>
    earlyCandidates(
      count(n).map((i) => (a * i) % n),
      { language: 'c' },
      0,
    )[0].operations;
  expect([operationsFor(9, 64), operationsFor(5, 64), operationsFor(19, 32)]).toEqual([12, 16, 16]);
});

test('BMI2 moves a narrow word in 32 bits, unless the word is chosen', () => {
  const [free, chosen] = [undefined, 8].map((word) =>
    exportCode(shuffled(8, 3), { language: 'c', target: 'bmi2', word }),
  );
  expect(free.code).toMatch(/uint8_t permute\(uint8_t input\) {\n {4}uint32_t x/);
  expect(chosen.code).not.toContain('uint32_t');
  expect(free.operations).toBeLessThan(chosen.operations);
});

test.each(['avx2', 'avx512', 'neon', 'riscv'])('the Stepper runs the best candidates for %s', (target) => {
  const options = { language: 'c', target, goal: 'throughput' };
  const [items, bytes] = [33, seededBytes(33 * 8, 5)];
  const wordsOf = (list) => count(items).map((item) => Buffer.from(list).readBigUInt64LE(8 * item));
  for (const mapping of [TARGET_MAPPINGS.desIp, TARGET_MAPPINGS.random64]) {
    const [candidate] = earlyCandidates(mapping, options, 0);
    const { readMemory } = run(textOf(printCode(mapping, candidate, options)), {
      isa: 'c',
      entry: 'permute_array',
      arguments: [0x1000n, 0x2000n, BigInt(items)],
      memory: [{ address: 0x1000, bytes }],
    });
    expect(wordsOf(readMemory(0x2000, 8 * items))).toEqual(
      wordsOf(bytes).map((word) => mapped(mapping, word).value),
    );
  }
});

test('the Stepper runs code for latency as it is exported, with its hints', () => {
  const [mapping, options] = [TARGET_MAPPINGS.random64, { language: 'c', goal: 'latency' }];
  const source = textOf(printCode(mapping, earlyCandidates(mapping, options, 0.25)[0], options));
  expect(source).toMatch(/volatile permute_pointer[\s\S]*permute_PIN\(p0\)/);
  const input = 0xfedcba98_7f5f3f1fn;
  expect(run(source, { isa: 'c', arguments: [input] }).result).toBe(mapped(mapping, input).value);
});

test('for time, BMI2 also tries a cover by multiplies alone', () => {
  const mapping = shuffled(32, 2).slice(0, 16);
  const { candidates } = [
    ...searchCode(mapping, searchOptionsFor(mapping, { language: 'c', target: 'bmi2', goal: 'latency' })),
  ].at(-1);
  expect(candidates.map(({ method }) => method)).toEqual(expect.arrayContaining(['multiplies', 'deposits']));
});
