import { sum } from 'd3-array';
import { countGates } from '../../circuits/measure.ts';
import type { Choices } from '../unit.ts';
import { type CatalogueEntry, circuitOf, type Parameter, type Task, type Unit } from '../unit.ts';
import type { MaxShift } from './arithmetic.ts';
import { BINARY_UNITS, binaryUnitId } from './binaryUnits.ts';
import { MAX_MULTIPLIER_BITS, meanCycles, plainDigits } from './csd.ts';
import { SOFT_WIDTH } from './format.ts';
import { PACKERS } from './packerUnits.ts';
import { ARITHMETIC_UNITS, guardedOperand, HARD_MULTIPLIER, SOFT } from './units.ts';

export const maxShiftIn = ({ settings }: Choices): MaxShift => (settings.reach === 7 ? 7 : 3);
export const maxShiftParameter = (choices: Choices): Parameter => ({
  name: 'reach',
  value: maxShiftIn(choices),
  values: [3, 7],
});
export const BITS: Parameter = { name: 'bits', min: 1, max: MAX_MULTIPLIER_BITS };
export const SEED: Parameter = { name: 'seed', min: 1, max: 20 };

export function multiplierIn({ settings: { multiplier, bits } }: Choices): number {
  return Math.max(-(2 ** (bits - 1)), Math.min(2 ** (bits - 1) - 1, multiplier));
}

export const MULTIPLICATION: CatalogueEntry = {
  id: 'soft-multiplication',
  title: 'Shift-and-add multiplication',
  summary:
    'All lanes of A are multiplied by one number, in canonical signed digit (CSD) form. Each non-zero digit costs a cycle.',
  format: SOFT,
  defaultSize: 8,
  signs: ['signed'],
  operands: [guardedOperand('a', { label: 'A' })],
  parameters(choices) {
    const half = 2 ** (choices.settings.bits - 1);
    const multiplier: Parameter = {
      name: 'multiplier',
      value: multiplierIn(choices),
      min: -half,
      max: half - 1,
    };
    return [maxShiftParameter(choices), BITS, multiplier];
  },
};

const gatesIn = (...units: Unit[]) => sum(units, (unit) => countGates(circuitOf(unit)).gates);

/** Soft SIMD first and Hard SIMD last, each with its lanes, its gates and its mean cycles for a multiplication. */
export function baselinesFor(task: Task) {
  const [{ size }, { bits }] = [task, task.settings];
  const reach = maxShiftIn(task);
  const [guarded, cut] = ARITHMETIC_UNITS.filter(({ id }) => id.startsWith(`soft-au-${reach}`));
  const [serial, skipping] = BINARY_UNITS.filter(({ id }) =>
    [binaryUnitId(), binaryUnitId(reach)].includes(id),
  );
  const hardSize = HARD_MULTIPLIER.format.sizes.find((own) => own >= Math.max(size, bits)) as number;
  const soft = { lanes: SOFT_WIDTH / size, gates: gatesIn(guarded, PACKERS[0]) };
  return [
    { name: 'Guard bits, CSD', ...soft, cycles: meanCycles(bits, reach) },
    { name: 'Multiplexers, CSD', ...soft, gates: gatesIn(cut, PACKERS[0]), cycles: meanCycles(bits, reach) },
    { name: 'Bit by bit', ...soft, gates: gatesIn(serial, PACKERS[0]), cycles: bits },
    {
      name: 'Skipping zeros',
      ...soft,
      gates: gatesIn(skipping, PACKERS[0]),
      cycles: meanCycles(bits, reach, plainDigits),
    },
    { name: 'Hard SIMD', lanes: SOFT_WIDTH / hardSize, gates: gatesIn(HARD_MULTIPLIER), cycles: 1 },
  ];
}

export const BASELINES: CatalogueEntry = {
  id: 'soft-baselines',
  title: 'Soft SIMD and Hard SIMD compared',
  summary:
    'Soft SIMD has narrow lanes, and takes several cycles for a product. Hard SIMD has fixed lanes and a hardware multiplier.',
  format: SOFT,
  defaultSize: 4,
  signs: ['signed'],
  parameters: (choices) => [maxShiftParameter(choices), BITS],
};
