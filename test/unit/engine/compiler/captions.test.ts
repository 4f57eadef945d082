import { expect, test } from 'vitest';
import { plainTerms } from '../../../../src/engine/compiler/code/plan.ts';
import { writePlan } from '../../../../src/engine/compiler/code/writer.ts';
import { BMI2 } from '../../../../src/engine/compiler/targets/bmi2.ts';

test.each([
  ['multiply', [5, 6, 7], [10, 11, 12], 'shift 3 bits'],
  ['multiply', [0, 4], [10, 15], 'place 2 bits with a multiply'],
  ['chain', [5, 6, 7], [10, 11, 12], 'shift 3 bits'],
  ['chain', [1, 4, 7], [0, 1, 2], 'extract 3 bits'],
  ['chain', [0, 1, 2], [1, 4, 7], 'deposit 3 bits'],
])('a %s term from %j to %j is captioned as it is written', (kind, froms, tos, caption) => {
  const moves = froms.map((from, index) => ({ from, to: tos[index] }));
  const { lines } = writePlan(
    [plainTerms(kind, [moves])],
    { word: 16, target: BMI2, moves, free: 0n },
    'x',
    'x',
  );
  expect(lines.map(({ purpose }) => purpose)).toEqual([caption]);
});
