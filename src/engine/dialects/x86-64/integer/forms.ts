import type { Form } from '../../../assembler/listing/instructionSet.ts';
import { ARITHMETIC_FORMS } from './arithmetic.ts';
import { BIT_FORMS } from './bits.ts';
import { CONDITIONAL_FORMS } from './conditions.ts';
import { CONTROL_FORMS } from './control.ts';
import { MOVE_FORMS } from './moves.ts';
import { MULTIPLY_FORMS } from './multiplies.ts';
import { SHIFT_FORMS } from './shifts.ts';
import { STRING_FORMS } from './strings.ts';
import { SYSTEM_FORMS } from './system.ts';

export const INTEGER_FORMS: Form[] = [
  ...ARITHMETIC_FORMS,
  ...BIT_FORMS,
  ...CONDITIONAL_FORMS,
  ...CONTROL_FORMS,
  ...MOVE_FORMS,
  ...MULTIPLY_FORMS,
  ...SHIFT_FORMS,
  ...STRING_FORMS,
  ...SYSTEM_FORMS,
];
