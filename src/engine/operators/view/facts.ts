import { Dice } from '../../bits/dice.ts';
import { range } from '../../bits/word.ts';
import type { Net } from '../../circuits/circuit.ts';
import { countGates, criticalPath, meanToggles } from '../../circuits/measure.ts';
import { VECTORS } from '../../circuits/simulate.ts';
import { USUAL } from '../../sheets/fields.ts';
import { withRandomOperands } from '../samples.ts';
import type { OperatorsSetup } from '../setup.ts';
import { taskFor } from '../task.ts';
import { circuitOf, type Unit } from '../unit.ts';
import type { Facts } from './types.ts';

/** Each of the 32 scripts that toggles are counted on has at least this many cycles. */
const TOGGLE_CYCLES = 5;
const MOST_REMEMBERED = 200;

const paths = new Map<Unit, Net[]>();
const known = new Map<string, Facts>();

export function criticalPathOf(unit: Unit): Net[] {
  if (!paths.has(unit)) paths.set(unit, criticalPath(circuitOf(unit)));
  return paths.get(unit) as Net[];
}

function togglesOf(unit: Unit, setup: OperatorsSetup): number {
  const dice = new Dice(1);
  const scripts = range(VECTORS).map(() => {
    const beats = [];
    while (beats.length < TOGGLE_CYCLES)
      beats.push(...unit.beats(taskFor(unit, withRandomOperands(unit, setup, dice))));
    return beats.map(({ inputs }) => inputs);
  });
  return Math.round(meanToggles(circuitOf(unit), scripts));
}

/** Toggles are a mean over seeded random operands, with the size, sign and operation that are chosen. */
export function factsOf(unit: Unit, setup: OperatorsSetup): Facts {
  const choices = {
    ...setup,
    a: USUAL,
    b: USUAL,
    c: USUAL,
    words: USUAL,
    view: '',
    path: '',
    forced: '',
    traced: 0,
    flipped: '',
    x: 0,
    y: 0,
  };
  const key = `${unit.id} ${JSON.stringify(choices)}`;
  if (known.size > MOST_REMEMBERED) known.clear();
  if (!known.has(key))
    known.set(key, {
      ...countGates(circuitOf(unit)),
      depth: criticalPathOf(unit).length,
      toggles: togglesOf(unit, setup),
    });
  return known.get(key) as Facts;
}
