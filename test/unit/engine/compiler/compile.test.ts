import fc from 'fast-check';
import { expect, test } from 'vitest';
import { shuffled } from '../../../../src/engine/bits/rng.ts';
import { METHOD_IDS } from '../../../../src/engine/compiler/options.ts';
import { compile, run } from '../../../../src/engine/index.ts';
import { expandSubwords } from '../../../../src/engine/permutation/permutation.ts';
import { applyGather, count, permutationOf } from '../../../support/reference.ts';

function runOn(program, value, bits) {
  const word = BigInt(program.width);
  const data = program.inputs.map((name, index) => [
    name,
    BigInt.asUintN(program.width, value >> (word * BigInt(index))),
  ]);
  const result = run(program.source, {
    ...program,
    registers: { ...program.registers, ...Object.fromEntries(data) },
  });
  expect(result).toMatchObject({ instructions: program.instructions, cycles: program.cycles });
  return BigInt.asUintN(
    bits,
    program.outputs.reduceRight((sum, name) => (sum << word) | result.registers[name], 0n),
  );
}

test.each(METHOD_IDS)('%s performs seeded permutations of every size that it takes', (method) => {
  const max = { pperm: 64, swperm: 64, bex: 512 }[method] ?? 128;
  const sizes = fc.oneof(fc.noBias(fc.integer({ min: 1, max: max })), fc.constantFrom(8, 64, max));
  fc.assert(
    fc.property(
      sizes.chain(permutationOf),
      fc.noBias(fc.bigInt(0n, 2n ** 512n - 1n)),
      fc.constantFrom(1, 4),
      (gather, random, issue) => {
        const value = BigInt.asUintN(gather.length, random);
        expect(runOn(compile(gather, method, { issue }), value, gather.length)).toBe(
          applyGather(gather, value),
        );
      },
    ),
    { numRuns: 20 },
  );
});

test.each(['pperm', 'swperm', 'table', 'shifts'])('%s repeats and drops bits', (method) => {
  expect(runOn(compile([9, 9, 0, 3], method), 0b10_0000_1000n, 4)).toBe(0b1011n);
});

test.each([
  [[0, 0], 'cross', /can only permute/],
  [[0, -1], 'pperm', /cannot make a zero bit/],
  [count(128), 'swperm', /one register of 64 bits/],
  [count(256), 'grp', /up to 128 bits/],
  [[1, 0], 'magic', /method is bfly, cross/],
])('a method that does not apply says why (%#)', (gather, method, reason) => {
  expect(() => compile(gather, method)).toThrow(reason);
});

test('CROSS is called minimal only where that is proved, and is never longer than the paper’s', () => {
  expect(compile(shuffled(8, 1), 'cross').minimal).toBe('minimal');
  expect(compile(count(64).reverse(), 'cross')).toMatchObject({ instructions: 3, minimal: 'minimal' });
  expect(
    compile(
      expandSubwords(
        [1, 2, 3, 0, 7, 4, 5, 6].map((item) => (item * 3 + 1) % 8),
        8,
      ),
      'cross',
    ).minimal,
  ).toMatch(/^minimal/);
  expect(compile(shuffled(64, 1), 'cross').minimal).toBeUndefined();
  for (const seed of count(20)) {
    const gather = shuffled(16, seed);
    expect(compile(gather, 'cross').instructions).toBeLessThanOrEqual(
      compile(gather, 'cross-paper').instructions,
    );
  }
});
