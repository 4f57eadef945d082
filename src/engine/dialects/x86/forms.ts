import { formText } from '../../assembler/listing/instructionSet.ts';
import type { Source, Target } from '../../machine/operation.ts';
import { copy } from '../x86-64/integer/moves.ts';
import { immediate, operand } from '../x86-64/operands.ts';
import { formsInMode } from '../x86-64/table.ts';
import { RETURNS } from './calls.ts';
import { type NotedForm, THREE_D_NOW } from './threeDNow.ts';

/** The 32-bit mode of the x86 table, with the few forms that only this mode has. */

const STORE_64: NotedForm = {
  name: 'mov',
  summary: 'Stores a number of 64 bits.',
  note: 'Our choice: a processor stores only a number that fits in 32 bits with its sign.',
  operands: [operand('m64', { needsSize: true }), immediate(64)],
  build: ([target, number]) => copy(target as Target, number as Source),
};

const SHARED = formsInMode(32)
  .filter(({ name }) => name !== 'ret')
  .map((form) =>
    /^(?:loop|rep|movs|stos|lods|cmps|scas|v?maskmov)/.test(form.name)
      ? { ...form, summary: form.summary.replace(/\br(cx|[sd]i)\b/g, 'e$1') }
      : form,
  );

/** The mode has the 64-bit registers, so it can save them. */
const WIDE_STACK = formsInMode(64)
  .filter((form) => /^p(?:ush|op) r\/m64$/.test(formText(form)))
  .map((form) => ({ ...form, widths: undefined }));

const FLAGS_ON_STACK = SHARED.filter(({ name }) => /^p(?:ush|op)f$/.test(name)).map((form) => ({
  ...form,
  name: `${form.name}d`,
}));

export const FORMS: NotedForm[] = [
  ...SHARED,
  ...THREE_D_NOW,
  ...WIDE_STACK,
  ...FLAGS_ON_STACK,
  STORE_64,
  ...RETURNS,
];
