import fc from 'fast-check';
import { expect, test } from 'vitest';
import { shuffled } from '../../../../src/engine/bits/rng.ts';
import { variable } from '../../../../src/engine/compiler/code/ir.ts';
import { isProved } from '../../../../src/engine/compiler/code/prove.ts';
import { searchCode } from '../../../../src/engine/compiler/code/search.ts';
import { BitloomError, exportCode, parseMapping } from '../../../../src/engine/index.ts';
import known from '../../../fixtures/known-permutations.json';
import { count } from '../../../support/reference.ts';

test('the count of operations is the count in the C', () => {
  for (const gather of [known['des-p'].gather, known['reverse-32'].gather]) {
    for (const target of ['portable', 'bmi2']) {
      const { code, operations } = exportCode(gather, { language: 'c', target });
      const body = code.slice(code.indexOf('uint32_t permute(uint32_t x)')).replace(/\/\/.*/g, '');
      expect(body.match(/<<|>>|[&|^*]|_rotl|bswap|_pext|_pdep/g)).toHaveLength(operations);
    }
  }
});

test('the same request gives the same code', () => {
  const request = () => exportCode(shuffled(16, 9), { language: 'c' });
  expect(request()).toEqual(request());
});

test('seeded general mappings are searched and proved', () => {
  const mapping = fc.array(fc.integer({ min: -2, max: 40 }), { minLength: 1, maxLength: 40 });
  fc.assert(
    fc.property(
      mapping,
      fc.constantFrom(8, 16, 32, 64),
      fc.constantFrom('portable', 'bmi2'),
      (entries, word, target) => {
        const search = searchCode(entries, { word, target });
        const early = count(90)
          .map(() => search.next().value)
          .filter(Boolean);
        expect(isProved(early.at(-1).code, entries)).toBe(true);
      },
    ),
    { numRuns: 150 },
  );
});

test('the proof sees a carry that no single-bit input shows', () => {
  // Times 0b1011, bit 3 is a copy of bit 0, until bits 0 and 1 are both set and carry into it.
  const product = (constant) => ({
    op: 'mul',
    of: { op: 'and', of: variable('x'), constant: 0b11n },
    constant,
  });
  const codeFor = (constant) => ({
    word: 8,
    inputs: ['x'],
    lines: [],
    outputs: [{ op: 'and', of: product(constant), constant: 8n }],
  });
  expect([0b1001n, 0b1011n].map((constant) => isProved(codeFor(constant), [-1, -1, -1, 0]))).toEqual([
    true,
    false,
  ]);
});

test.each([
  [[1, 0], { language: 'c', name: 'a b' }, /not an identifier/],
  [[1, 0], { language: 'c', name: 'f(){}//' }, /not an identifier/],
  [[1, 0], { language: 'python', name: 'lambda' }, /reserved word in Python/],
  [[1, 0], { language: 'cobol' }, /language is c, rust/],
  [[1, 0], { language: 'c', word: 12 }, /word is 8, 16, 32 or 64/],
  [[1, 0.5], { language: 'c' }, /Entry 1 is 0.5/],
  [count(513), { language: 'c' }, /limit of 512/],
])('bad request %# is refused', (gather, options, message) => {
  expect(() => exportCode(gather, options)).toThrow(BitloomError);
  expect(() => exportCode(gather, options)).toThrow(message);
});

test('a mapping is read with its repeats, zeros and don’t-cares', () => {
  expect(parseMapping('int x[] = {3, 3, z, 0, x, -1};').gather).toEqual([3, 3, -1, 0, -2, -1]);
  expect(parseMapping('Choice\n1 2\n4 4', { order: 'msb', first: 1, inputBits: 8 }).gather).toEqual([
    4, 4, 6, 7,
  ]);
  expect(() => parseMapping('1 0', { first: 1 })).toThrow(/“0” is out of range/);
});

test('a mapping that may have lost an entry is refused at that place', () => {
  expect(() => parseMapping('NaN,z,1,3\n7,x,5,6')).toThrow(/“NaN” is not a number, z or x/);
  expect(() => parseMapping('3,z,1,3\n,x,5,6')).toThrow(expect.objectContaining({ line: 2, column: 1 }));
  expect(() => parseMapping('3,,1')).toThrow(/An entry is missing/);
  expect(parseMapping(',3,z,\n,1,1,').gather).toEqual([3, -1, 1, 1]);
  expect(parseMapping('C: 3 z\nD: 1 1').gather).toEqual([3, -1, 1, 1]);
});

test.each([
  ['verilog', 'priority always_ff wone'],
  ['c', 'uint_least8_t INT8_MAX UINT64_C __int128 _Bool abs roundf memcpy linux'],
  ['python', '__debug__'],
  ['typescript', 'require globalThis'],
])('names that do not compile in %s are refused', (language, names) => {
  for (const name of names.split(' '))
    expect(() => exportCode([1, 0], { language, name })).toThrow(/reserved/);
});

test('a name from the header of the intrinsics is refused only with them', () => {
  expect(exportCode([1, 0], { language: 'c', name: 'select' }).code).toContain('select(');
  for (const name of ['select', 'off_t', '_pext_u32'])
    expect(() => exportCode([1, 0], { language: 'c', name, target: 'bmi2' })).toThrow(/reserved/);
});
