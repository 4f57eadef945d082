import type { Form } from '../../../assembler/listing/instructionSet.ts';
import { ARITHMETIC_FAMILIES } from './arithmetic.ts';
import { CONSTANT_FAMILIES } from './constants.ts';
import { CONVERSION_FAMILIES } from './conversions.ts';
import { ESTIMATE_FAMILIES } from './estimates.ts';
import type { Family } from './family.ts';
import { FLOAT_COMPARISON_FAMILIES } from './floatComparisons.ts';
import { FLOAT_FAMILIES } from './floats.ts';
import { LOGIC_FAMILIES } from './logic.ts';
import { MOVE_FAMILIES } from './moves.ts';
import { MULTIPLY_FAMILIES } from './multiplies.ts';
import { REDUCTION_FAMILIES } from './reductions.ts';
import { SHIFT_FAMILIES } from './shifts.ts';
import { SimdForm } from './simdForm.ts';
import { STRUCTURE_FAMILIES } from './structures.ts';

const FAMILIES: Family[] = [
  ...ARITHMETIC_FAMILIES,
  ...LOGIC_FAMILIES,
  ...SHIFT_FAMILIES,
  ...MULTIPLY_FAMILIES,
  ...REDUCTION_FAMILIES,
  ...MOVE_FAMILIES,
  ...CONSTANT_FAMILIES,
  ...STRUCTURE_FAMILIES,
  ...FLOAT_FAMILIES,
  ...FLOAT_COMPARISON_FAMILIES,
  ...CONVERSION_FAMILIES,
  ...ESTIMATE_FAMILIES,
];

export const SIMD_FORMS: Form[] = FAMILIES.flatMap((family) =>
  [false, true]
    .map((isScalar) => family.shapes.filter((shape) => shape.isScalar === isScalar))
    .filter((shapes) => shapes.length > 0)
    .map((shapes) => new SimdForm(family, shapes)),
);
