import type { InstructionSet } from '../../assembler/listing/instructionSet.ts';
import { integerExample } from './integer/examples.ts';
import { INTEGER_FORMS } from './integer/forms.ts';
import { familyLacked } from './lacked.ts';
import { REGISTER_FILES } from './registers.ts';
import { SIMD_FORMS } from './simd/forms.ts';
import { SimdForm } from './simd/simdForm.ts';

export const AARCH64: InstructionSet = {
  id: 'aarch64',
  name: 'AArch64',
  widths: [64],
  syntax: {
    // Elsewhere in a line, # marks a number.
    comment: /\/\/|^[ \t]*#/,
    wordBytes: 4,
    alignsByPower: true,
    ignored: ['.arch', '.arch_extension', '.cpu', '.variant_pcs', '.ltorg', '.pool'],
  },
  registerFiles: () => REGISTER_FILES,
  forms: [...INTEGER_FORMS, ...SIMD_FORMS],
  examplesOf: (form, wanted) => (form instanceof SimdForm ? form.examples(wanted) : [integerExample(form)]),
  familyLacked,
  callerState: (sp, x30) => ({ sp, x30 }),
};
