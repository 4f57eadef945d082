import { describe, expect, test } from 'vitest';
import { Rng } from '../../../../src/engine/bits/rng.ts';
import { runAll } from '../../../../src/engine/circuits/simulate.ts';
import { meets } from '../../../../src/engine/circuits/verilog.ts';
import { UNITS, unitNamed } from '../../../../src/engine/operators/catalogue.ts';
import { randomTask } from '../../../../src/engine/operators/randomTasks.ts';
import { circuitOf } from '../../../../src/engine/operators/unit.ts';
import { count } from '../../../support/reference.ts';

const TASKS = 256;

describe.each(UNITS)('$id', (unit) => {
  test('equals integer arithmetic on seeded edge and random operands, in every mode', () => {
    const rng = new Rng(7);
    const tasks = count(unit.id === 'khan-motion' ? 32 : TASKS).map(() => randomTask(unit, rng));
    const scripts = tasks.map(unit.testVectors);
    const results = runAll(
      circuitOf(unit),
      scripts.map((testVectors) => testVectors.map(({ inputs }) => inputs)),
    );
    for (const [index, testVectors] of scripts.entries()) {
      expect(testVectors.some(({ expected }) => expected?.y !== undefined)).toBe(true);
      const wrong = testVectors.filter((testVector, cycle) => !meets(results[index][cycle], testVector));
      expect(wrong, JSON.stringify(tasks[index].settings)).toEqual([]);
    }
  });
});

test('the accumulator flags a wrap after 2^7 words of the largest products, and not before', () => {
  const word = { a: 0xffffffffn, b: 0xffffffffn, size: 0b1000n };
  const scripts = [128, 129].map((words) => [...count(words).map(() => word), {}, {}, {}]);
  expect(
    runAll(circuitOf(unitNamed('khan-sum-of-products')), scripts).map((cycles) => cycles.at(-1).overflow),
  ).toEqual([0n, 1n]);
});
