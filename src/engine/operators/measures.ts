import { Rng } from '../bits/rng.ts';
import { range } from '../bits/word.ts';
import type { Net } from '../circuits/circuit.ts';
import { countGates, criticalPath, meanToggles } from '../circuits/measure.ts';
import { VECTORS } from '../circuits/simulate.ts';
import { withRandomOperands } from './randomTasks.ts';
import { DEFAULT_SETTINGS, type Settings } from './settings.ts';
import { taskFor } from './task.ts';
import { circuitOf, type Unit } from './unit.ts';

/** Each of the 32 scripts that toggles are counted on has at least this many cycles. */
const TOGGLE_CYCLES = 5;
const MAX_CACHED_FACTS = 200;

const paths = new Map<Unit, Net[]>();
const known = new Map<string, Facts>();

export function criticalPathOf(unit: Unit): Net[] {
  if (!paths.has(unit)) paths.set(unit, criticalPath(circuitOf(unit)));
  return paths.get(unit) as Net[];
}

function togglesOf(unit: Unit, settings: Settings): number {
  const rng = new Rng(1);
  const scripts = range(VECTORS).map(() => {
    const testVectors = [];
    while (testVectors.length < TOGGLE_CYCLES)
      testVectors.push(...unit.testVectors(taskFor(unit, withRandomOperands(unit, settings, rng))));
    return testVectors.map(({ inputs }) => inputs);
  });
  return Math.round(meanToggles(circuitOf(unit), scripts));
}

/** Toggles are a mean over seeded random operands, with the size, sign and operation that are chosen. */
export function factsOf(unit: Unit, settings: Settings): Facts {
  const { a, b, c, words, forced, traced, flipped, x, y } = DEFAULT_SETTINGS;
  const choices = { ...settings, a, b, c, words, forced, traced, flipped, x, y };
  const key = `${unit.id} ${JSON.stringify(choices)}`;
  if (known.size > MAX_CACHED_FACTS) known.clear();
  if (!known.has(key))
    known.set(key, {
      ...countGates(circuitOf(unit)),
      depth: criticalPathOf(unit).length,
      toggles: togglesOf(unit, settings),
    });
  return known.get(key) as Facts;
}

export interface Facts {
  gates: number;
  registers: number;
  depth: number;
  toggles: number;
}
