import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  BitloomError,
  parseMapping,
  parsePermutation,
  recogniseTable,
} from '../../../../src/engine/index.ts';
import known from '../../../fixtures/known-permutations.json';
import { DES_P, PRESENT } from '../../../support/tables.ts';

test.each([
  '3;3;z;0',
  '3\t3\tz\t0',
  '| 3 | 3 | z | 0 |',
  '3 3 z 0.',
  'm = 3, 3, z, 0;',
  '3, 3,\nz, 0',
  '3, 3,\nz, 0,',
  '\t3\t3\n\tz\t0',
  '3,\t\t3,\tz,\t0',
  '3\t3\t\t# low\nz\t0',
  '3\n3\nz\n0\n\n',
  '3\n\n3\n\nz\n\n0',
  '- 3 3 z 0',
  'C:\t3\t3\nD:\tz\t0',
  '**3** 3 z 0',
  '[3, 3, z, 0,]',
  '[3 3; z 0]',
  '[3, 3\n, z, 0]',
  '{{3, 3,}, {z, 0,},}',
  'int *m = {3, 3, z, 0}; // 2 * 2',
  'np.array([3, 3, -1, 0])',
  '3 & 3 \\\\ z & 0 \\\\ \\hline',
  '{0: 3, 1: 3, 2: z, 3: 0}',
  '{"3": 0, "2": -1, "0": 3, "1": 3}',
  '0: 3\n1: 3\n2: z\n3: 0',
  '0: 3 3\n2: z 0',
  '0: 3 3\n1: z 0',
  'int m[4] = {[0] = 3, [1] = 3, [2] = -1, [3] = 0};',
  'output,input\n0,3\n1,3\n2,z\n3,0',
  'input;output\n0;3\n3;1\n3;0\nz;2',
  'Output bit\tSource bit\r\n0\t3\r\n1\t3\r\n2\tz\r\n3\t0\r\n',
  '| dest | from |\n|--|--|\n| 0 | 3 |\n| 1 | 3 |\n| 2 | z |\n| 3 | 0 |',
  'out in out in\n0 3 2 z\n1 3 3 0',
  'index,source\n0,3\n1,3\n2,z\n3,0',
  'output 3 2 1 0\ninput 0 z 3 3',
  'input: 3 3 z 0\noutput: 0 1 2 3',
])('%j is read', (text) => {
  expect(parseMapping(text).gather).toEqual([3, 3, -1, 0]);
});

test('numbers that count are still entries where nothing else fits', () => {
  expect(parseMapping('3 -1 -2').gather).toEqual([3, -1, -2]);
  expect(parseMapping('0 1 2 3\n4 5 6 7\n7 7 7 7').gather).toHaveLength(12);
  expect(parseMapping('[0, 1, 2, 3,\n0, 1, 2, 3]').gather).toHaveLength(8);
});

test('an empty last column is mentioned', () => {
  expect(parseMapping('7;0;\n2;2;').reading).toContain('Skipped the empty last column');
});

function expectRefusal(parse, text, message, line, column) {
  expect(() => parse(text)).toThrow(
    expect.objectContaining({ name: 'BitloomError', message: expect.stringMatching(message), line, column }),
  );
}

test.each([
  ['7;0;;2', /missing before this semicolon/, 1, 5],
  ['7\t0\t\t2', /missing before this tab/, 1, 5],
  ['7|0||2', /bar/, 1, 5],
  ['| 7 | 0 | | 2 |', /bar/, 1, 11],
  ['| 7 | 0 | |', /missing after/, 1, 11],
  ['7 & & 2 \\\\', /missing/, 1, 5],
  ['7；0；；2', /semicolon/, 1, 5],
  ['7,0,2,', /missing after/, 1, 6],
  ['7\t0\t2\t', /missing after/, 1, 6],
  [';7;0', /missing before/, 1, 1],
  ['7,0,\n1,2,2', /missing after/, 1, 4],
  ['7;0;2\r\n1;2;\r\n', /missing after/, 2, 4],
  ['7\t0\t2\n\t2\t2', /missing before/, 2, 1],
  ['7\n0\n\n2', /column is empty/, 3, 1],
  ['7 0 – 2', /not an entry/, 1, 5],
  ['7 0 2 -', /not an entry/, 1, 7],
  ['[7, 0,\n, 2]', /missing/, 2, 1],
  ['["7", "", "2"]', /not an entry/, 1, 7],
  ['int m[4] = {7, 7, 2};', /declared with 4/, 1, 7],
  ['0,3\n1,3\n2,0', /first column may hold positions/, 1, 1],
  ['[(0, 3), (1, 3)]', /positions/, 1, 3],
  ['0 1 2 3\n3 3 1 0', /row may hold/, 1, 1],
  ['0 7 7\n1 5 5\n2 0 0', /number the rows/, 1, 1],
  ['4\n3 3 1 0', /size/, 1, 1],
  ['0 -> 3, 1 -> 3', /arrow/, 1, 3],
  ['{0: 3, 2: 3}', /out of range/, 1, 8],
  ['{0: 3, 0: 2}', /twice/, 1, 8],
  ['7:0', /range/, 1, 1],
  ['output,input\n0,3\n1', /one input/, 3, 1],
  ['output,input\n0,\n1,', /one input/, 2, 1],
  ['7,7\nNaN,3\n2,2', /not a number/, 2, 1],
  ['0 3\n1 3\n3 0', /positions/, 1, 1],
  ['[7; 4]', /not worked out/, 1, 3],
  ['{{4{7}}, 1}', /not worked out/, 1, 4],
  ['[8/2, 1]', /not worked out/, 1, 3],
  ['np.array([1, 2, 2]) - 1', /not worked out/, 1, 21],
])('the mapping %j is refused at its place', (...refusal) => expectRefusal(parseMapping, ...refusal));

test.each([
  ['[2,0,1] + [3]', 9],
  ['p = [1,0] + [3,2]', 11],
  ['[1,0] * 2', 7],
  ['p = [1,0]*2', 10],
  ['p = 2 * [1,0]', 7],
  ['p = [3] + [2,0,1]', 9],
  ['[1, 0*2]', 6],
  ['[1,0] × 2', 7],
  ['[1,0] x 2', 7],
  ['p = [2,0,1], 3', 12],
  ['[2,0,1] - 3', 9],
  ['p = reversed([1,2,0])', 5],
  ['p = [1,2,0].reverse()', 13],
  ['p = np.argsort([1,2,0])', 8],
  ['p = np.array([1,2,0])[::-1]', 22],
  ['p = [1,2,0]; p.reverse()', 16],
  ['p = [2 - i for i in [1,2,0]]', 12],
  ['p = 2 - np.array([1,2,0])', 7],
])('the expression %j is refused by both readers', (text, column) => {
  for (const parse of [parseMapping, parsePermutation])
    expectRefusal(parse, text, /not worked out|not applied|not a number/, 1, column);
});

test('taking 1 from a permutation that counts from 1 changes nothing', () => {
  for (const text of ['p = np.array([2, 3, 1]) - 1', 'p = [i - 1 for i in [2, 3, 1]]'])
    expect(parsePermutation(text).gather).toEqual([1, 2, 0]);
});

test('a cipher’s table is known with its positions, and when counted from 0', () => {
  expect(recogniseTable(PRESENT).gather).toEqual(known['present-player'].gather);
  expect(recogniseTable(DES_P.replace(/\d+/g, (entry) => entry - 1)).gather).toEqual(known['des-p'].gather);
});

test('any text gives a mapping or a BitloomError', () => {
  const pieces = [...'0123zx \t\n,;()[]{}=:-|&*"', '->', 'output', 'input', '0 1 2\n', '0,', '1,'];
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...pieces), maxLength: 12 }), (text) => {
      let gather = [];
      try {
        gather = parseMapping(text).gather;
      } catch (error) {
        expect(error).toBeInstanceOf(BitloomError);
      }
      expect(Array.from(gather).every(Number.isInteger)).toBe(true);
    }),
    { numRuns: 20_000 },
  );
});
