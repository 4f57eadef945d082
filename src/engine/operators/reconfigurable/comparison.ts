import { countGates } from '../../circuits/measure.ts';
import { runAll } from '../../circuits/simulate.ts';
import { meets } from '../../circuits/verilog.ts';
import { criticalPathOf } from '../measures.ts';
import type { Settings } from '../settings.ts';
import { lanesFor, taskFor } from '../task.ts';
import { type CatalogueEntry, circuitOf, type Unit } from '../unit.ts';
import { tiledWith } from './areas.ts';

export const COMPARED_PRECISIONS = [4, 8, 12, 16, 32];

function modesOf({ format: { sizes }, ops = [], text }: Unit): Partial<Settings>[] {
  if (text) return [1, 2, 4].map((blocks) => ({ words: tiledWith(blocks) }));
  if (sizes.length > 0) return sizes.map((size) => ({ size }));
  return ops.length > 0 ? ops.map(({ value }) => ({ op: value })) : [{}];
}

/** A mode counts only if its gates give the right products. Narrower operands fit wider lanes. */
export function measureMultiplier(unit: Unit) {
  const circuit = circuitOf(unit);
  const rates = modesOf(unit).flatMap((mode) => {
    const task = taskFor(unit, mode);
    const testVectors = unit.testVectors(task);
    const [outputs] = runAll(circuit, [testVectors.map(({ inputs }) => inputs)]);
    const lanes = unit.operands ? lanesFor(unit.operands[0], task) : [];
    return testVectors.every((testVector, cycle) => meets(outputs[cycle], testVector))
      ? (unit.rate?.(task) ?? { products: lanes.length, bits: lanes[0].bits })
      : [];
  });
  const products = COMPARED_PRECISIONS.map((precision) =>
    Math.max(0, ...rates.filter(({ bits }) => bits >= precision).map((rate) => rate.products)),
  );
  return {
    id: unit.id,

    products,
    gates: countGates(circuit).gates,
    depth: criticalPathOf(unit).length,
  };
}

export const MULTIPLIERS_COMPARED: CatalogueEntry = {
  id: 'multipliers-compared',
  title: 'Comparison of multipliers',
  summary:
    'For each design: its products per cycle at five operand widths, its gate count and its logic depth. All are measured from our netlists.',
  signs: ['unsigned'],
};
