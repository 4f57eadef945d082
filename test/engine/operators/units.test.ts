import { describe, expect, test } from 'vitest';
import { Dice } from '../../../src/engine/bits/dice.ts';
import { runAll } from '../../../src/engine/circuits/simulate.ts';
import { meets } from '../../../src/engine/circuits/verilog.ts';
import { UNITS } from '../../../src/engine/operators/catalogue.ts';
import { randomTask } from '../../../src/engine/operators/samples.ts';
import { circuitOf } from '../../../src/engine/operators/unit.ts';
import { count } from '../../support/reference.ts';

const TASKS = 256;

describe.each(UNITS)('$id', (unit) => {
  test('equals integer arithmetic on seeded edge and random operands, in every mode', () => {
    const dice = new Dice(7);
    const tasks = count(unit.id === 'khan-motion' ? 32 : TASKS).map(() => randomTask(unit, dice));
    const scripts = tasks.map(unit.beats);
    const results = runAll(
      circuitOf(unit),
      scripts.map((beats) => beats.map(({ inputs }) => inputs)),
    );
    for (const [index, beats] of scripts.entries()) {
      expect(beats.some(({ expected }) => expected?.y !== undefined)).toBe(true);
      const wrong = beats.filter((beat, cycle) => !meets(results[index][cycle], beat));
      expect(wrong, JSON.stringify(tasks[index].setup)).toEqual([]);
    }
  });
});
