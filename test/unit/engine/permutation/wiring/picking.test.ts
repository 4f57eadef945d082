import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BitloomError, parsePermutation, readWiring } from '../../../../../src/engine/index.ts';
import { readingFacts } from '../../../../../src/engine/permutation/reading.ts';
import { pickWiring } from '../../../../../src/engine/permutation/readWiring.ts';
import { writeWiring } from '../../../../../src/engine/permutation/writeWiring.ts';
import { count, permutationOf } from '../../../../support/reference.ts';
import { readingsOf, written } from '../../../../support/wirings.ts';

const picked = (text, pick, options) => pickWiring(text, { ...options, pick, maxBits: 256 });

test('an id picks a reading, and the choices keep their places', () => {
  const [likeliest, other, unknown] = ['', 'low-first', 'gone'].map((id) => picked('D1 D0 D2', id));
  expect([likeliest.gather, other.gather, unknown.gather]).toEqual([
    [2, 0, 1],
    [1, 0, 2],
    [2, 0, 1],
  ]);
  expect(other.others.map(({ id }) => id)).toEqual(['high-first']);
  expect(readingFacts(other).choices.all).toEqual(readingFacts(likeliest).choices.all);
});

test.each(['(0 1 2)', '0->1, 1->2, 2->0', '(0,2),(1,3)'])(
  'format 1 reads %j as it did, and offers today’s reading',
  (text) => {
    const { gather, id, others } = picked(text, 'format-1');
    expect([gather, id]).toEqual([parsePermutation(text).gather, 'format-1']);
    expect(others[0].gather).toEqual(readWiring(text).gather);
  },
);

test('format 1 offers nothing where nothing has changed, and falls back where it read nothing', () => {
  expect(picked('2 0 1', 'format-1').others).toEqual([]);
  expect(picked('5->2', 'format-1').requests).toEqual([[5, 2]]);
});

const switches = fc.record({
  direction: fc.constantFrom('gather', 'scatter'),
  order: fc.constantFrom('lsb', 'msb'),
});
const LIKE = ['1 0', '2 1', 'ba -> ab', '(0 1)', '(1 2 3)', '0->1', '1->2, 2->1', '00->01', 'i xor 1', '1 1'];

test('what is written reads back as the same requests, with one reading', () => {
  const wirings = fc.integer({ min: 2, max: 18 }).chain((width) => {
    const sources = fc.array(fc.option(fc.nat(width - 1), { freq: 2, nil: -2 }), {
      minLength: width,
      maxLength: width,
    });
    return fc.oneof(permutationOf(width), sources);
  });
  fc.assert(
    fc.property(wirings, switches, fc.constantFrom(...LIKE), fc.boolean(), (gather, how, example, isOld) => {
      const like = picked(example, isOld ? 'format-1' : '', { order: how.order });
      const requests = gather.flatMap((from, to) => (from < 0 ? [] : [[from, to]]));
      const text = writeWiring(requests, gather.length, how, like);
      const back = picked(text, like.id === 'format-1' ? like.id : '', { ...how, width: gather.length });
      expect([written(back.requests), back.others]).toEqual([written(requests), []]);
    }),
    { numRuns: 500 },
  );
});

test.each([
  [
    '(0 1 2 3)',
    [
      [0, 2],
      [2, 0],
      [1, 1],
      [3, 3],
    ],
    4,
    '(0 2)(1)(3)',
  ],
  [
    'dcba -> abcd',
    [
      [0, 1],
      [1, 0],
      [2, 2],
      [3, 3],
    ],
    4,
    'dcba -> dcab',
  ],
  [
    '000->001',
    [
      [6, 1],
      [0, 7],
    ],
    8,
    '110->001, 000->111',
  ],
  ['1 0', [[5, 2]], 8, '5->2'],
  [
    '0->1',
    [
      [1, 2],
      [2, 1],
    ],
    8,
    'ports 0 to 7: 1->2, 2->1',
  ],
  ['0->1', [[10, 11]], 16, 'ports 0 to 15: 10->11'],
])('after %j, %j is written in its notation where that can hold it', (example, requests, width, text) => {
  expect(writeWiring(requests, width, { direction: 'gather', order: 'lsb' }, readWiring(example))).toBe(text);
});

test('limits and options are checked', () => {
  expect(() => readWiring('0 '.repeat(500_001))).toThrow(/limit of 1 MB/);
  expect(() => readWiring(`${'{'.repeat(40)}x[0]${'}'.repeat(40)}`)).toThrow(/limit of 32 levels/);
  expect(() => readWiring('1'.repeat(601))).toThrow(/limit of 600 digits/);
  expect(() => readWiring('0 -> 1..99999, '.repeat(3))).toThrow(/limit of 262,144 bits/);
  expect(() => picked('0->300', '')).toThrow(/limit of 256 bits/);
  expect(() => readWiring('0->1', { width: 2.5 })).toThrow(/whole number of ports/);
  expect(() => readWiring(7)).toThrow(/must be a string/);
});

test('any text gives consistent readings or a BitloomError', () => {
  const pieces = [
    ...'0123 \n,;()[]{}=:-+|&abxzi',
    ...[
      '->',
      '<-',
      '<=',
      ' to ',
      ' mod ',
      'x[1]',
      'y[1:0]',
      'd(0)',
      'P0',
      'M1',
      'in',
      'out',
      '01',
      '0x1',
      "2'b0",
      '...',
    ],
    ...[
      'bitswap<2>(',
      '_MM_SHUFFLE(',
      'N = 4',
      'a1 a0',
      'f(0)',
      '0 1 2\n',
      'Source ',
      'Dest ',
      '=>',
      '<<',
      '😀',
    ],
  ];
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...pieces), maxLength: 10 }), switches, (text, how) => {
      let readings = [];
      try {
        readings = readingsOf(text, how);
      } catch (error) {
        expect(error).toBeInstanceOf(BitloomError);
      }
      expect(new Set(readings.map(({ id }) => id)).size).toBe(readings.length);
      for (const { gather, requests, inputs } of readings) {
        expect(gather.every((source) => Number.isInteger(source) && source >= -2 && source < inputs)).toBe(
          true,
        );
        const asked = count(gather.length).flatMap((to) => (gather[to] < 0 ? [] : [[gather[to], to]]));
        expect(written(requests)).toBe(written(asked));
      }
    }),
    { numRuns: 5000 },
  );
});
