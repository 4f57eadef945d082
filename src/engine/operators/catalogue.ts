import { BitloomError } from '../errors.ts';
import { didYouMean } from '../text/nearest.ts';
import { quoted } from '../text/phrases.ts';
import { ADDERS } from './adders/units.ts';
import { UTILISATION } from './adders/utilisation.ts';
import { TREE_MULTIPLIERS } from './borrowSave/treeMultipliers.ts';
import { BORROW_SAVE_UNITS } from './borrowSave/units.ts';
import { BUTTERFLY_UNITS } from './butterflies/units.ts';
import { CARRY_SAVE_SADS } from './differences/carrySaveSad.ts';
import { DIFFERENCES } from './differences/units.ts';
import { MOTION } from './motionEstimation/unit.ts';
import { MULTIPLIERS } from './multipliers/units.ts';
import { OPERATOR } from './pipelines/operatorUnits.ts';
import { PIPELINES } from './pipelines/units.ts';
import { BOOTH_BLOCKS } from './reconfigurable/boothBlockUnit.ts';
import { MULTIPLIERS_COMPARED } from './reconfigurable/comparison.ts';
import { DOUBLE_MULTIPLIER, DSP_BLOCKS, PLAIN_DSP_BLOCK } from './reconfigurable/doubleMultiplierUnits.ts';
import { BOOTH_MAC, EXPANDABLE, REDUCTIONS } from './reconfigurable/expandableUnits.ts';
import { FIXED_MULTIPLIER } from './reconfigurable/fixedMultiplier.ts';
import { FIXED_WIDTH } from './reconfigurable/fixedWidthUnits.ts';
import { ACCUMULATORS, FABRIC } from './reconfigurable/flexibleUnits.ts';
import { VARIABLE_PRECISION } from './reconfigurable/variablePrecisionUnits.ts';
import { BINARY_UNITS } from './softSimd/binaryUnits.ts';
import { CONVOLUTION } from './softSimd/convolution.ts';
import { BASELINES, MULTIPLICATION } from './softSimd/multiplication.ts';
import { PACKERS } from './softSimd/packerUnits.ts';
import { SOFT_PIPELINE } from './softSimd/pipelineUnit.ts';
import { PROGRAMMED_PIPELINE } from './softSimd/programmedPipeline.ts';
import { ARITHMETIC_UNITS, HARD_MULTIPLIER, SHIFTERS, SOFT_ADDERS } from './softSimd/units.ts';
import { WIDTHS } from './softSimd/widths.ts';
import { type CatalogueEntry, isUnit, type Unit } from './unit.ts';

/** Each design is a list of its variants. */
export const DESIGNS: CatalogueEntry[][] = [
  ...ADDERS,
  UTILISATION,
  ...MULTIPLIERS,
  FABRIC,
  ACCUMULATORS,
  REDUCTIONS,
  EXPANDABLE,
  BOOTH_BLOCKS,
  BOOTH_MAC,
  VARIABLE_PRECISION,
  FIXED_MULTIPLIER,
  FIXED_WIDTH,
  DOUBLE_MULTIPLIER,
  [...DSP_BLOCKS, PLAIN_DSP_BLOCK],
  MULTIPLIERS_COMPARED,
  ...DIFFERENCES,
  ...PIPELINES,
  OPERATOR,
  MOTION,
  CARRY_SAVE_SADS,
  ...BORROW_SAVE_UNITS,
  TREE_MULTIPLIERS,
  SOFT_ADDERS,
  SHIFTERS,
  ARITHMETIC_UNITS,
  BINARY_UNITS,
  MULTIPLICATION,
  PACKERS,
  [SOFT_PIPELINE, PROGRAMMED_PIPELINE],
  CONVOLUTION,
  WIDTHS,
  HARD_MULTIPLIER,
  BASELINES,
  ...BUTTERFLY_UNITS,
].map((design) => [design].flat());

export const CATALOGUE: readonly CatalogueEntry[] = DESIGNS.flat();
export const UNITS: readonly Unit[] = CATALOGUE.filter(isUnit);

export function unitNamed(id: string): Unit {
  const unit = UNITS.find((own) => own.id === id);
  if (unit) return unit;
  const ids = UNITS.map((own) => own.id);
  throw new BitloomError(`There is no unit called ${quoted(id)}.${didYouMean(id, ids)}`);
}
