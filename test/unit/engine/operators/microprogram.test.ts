import { expect, test } from 'vitest';
import { parseMicroprogram } from '../../../../src/engine/operators/softSimd/microprogram.ts';

test('a cycle of the pipeline is read from a line', () => {
  expect(parseMicroprogram('# A comment\n8: r4 = -r4 >> 2 - r1; out = pack 8 to 12 r3 first')).toEqual([
    {
      au: { size: 8, a: 'r4', negates: true, shift: 2, b: 'r1', sub: true, to: 'r4' },
      dpu: { from: 8, to: 12, start: 0, swaps: true, target: 'memory' },
    },
  ]);
});

test.each([
  ['# Nothing', 'There are no cycles'],
  ['r4 = r1 + r4', 'lane size'],
  ['5: r4 = r1 + r4', 'lane size'],
  ['8: r4 = r1 * r4', 'cannot do'],
  ['8: r4 = r1 >> 9', 'The shifter goes up to'],
  ['8: r4 = mem + r1', 'Say what it supplies'],
  ['8: r2 = r1; r3 = r1', 'only once each'],
  ['8: r4 = r1; r4 = pack 8 to 12', 'cannot both write R4'],
  ['r4 = pack 4 to 24', 'cannot go from 4 bits to 24'],
  ['r4 = pack 8 to 12 from 1', 'starts at lane'],
])('%s is refused', (text, reason) => {
  expect(() => parseMicroprogram(text)).toThrow(reason);
});
