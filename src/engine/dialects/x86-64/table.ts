import type { Form } from '../../assembler/listing/instructionSet.ts';
import { EVEX_FORMS } from './evex/forms.ts';
import { INTEGER_FORMS } from './integer/forms.ts';
import { SIMD_FORMS } from './simd/forms.ts';

/** The one table of x86's forms. A mode is the number of bits in a slot of the stack, and in the registers that `loop` and the string instructions use. */
export function formsInMode(bits: 32 | 64): Form[] {
  return [...INTEGER_FORMS, ...SIMD_FORMS, ...EVEX_FORMS].filter(
    ({ widths }) => widths?.includes(bits) ?? true,
  );
}
