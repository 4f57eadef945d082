import type { Form } from '../../../assembler/listing/instructionSet.ts';
import { WIDTHS } from '../operands.ts';
import { ACCESS_FORMS } from './accesses.ts';
import { arithmeticForms } from './arithmetic.ts';
import { bitFieldForms } from './bitFields.ts';
import { BRANCH_FORMS } from './branches.ts';
import { logicForms } from './logic.ts';
import { ADDRESS_FORMS, moveForms } from './moves.ts';
import { MULTIPLY_FORMS } from './multiplies.ts';
import { reversalForms } from './reversals.ts';
import { selectForms } from './selects.ts';
import { shiftForms } from './shifts.ts';
import { SYSTEM_FORMS } from './system.ts';

const AT_BOTH_WIDTHS = [
  moveForms,
  arithmeticForms,
  logicForms,
  shiftForms,
  bitFieldForms,
  reversalForms,
  selectForms,
];

export const INTEGER_FORMS: Form[] = [
  ...AT_BOTH_WIDTHS.flatMap((formsAt) => WIDTHS.flatMap((width) => formsAt(width))),
  ...MULTIPLY_FORMS,
  ...ADDRESS_FORMS,
  ...ACCESS_FORMS,
  ...BRANCH_FORMS,
  ...SYSTEM_FORMS,
];
