import type { InstructionSet } from '../../assembler/listing/instructionSet.ts';
import { CANARY_ADDRESS } from './addresses.ts';
import { examplesOf } from './examples/examples.ts';
import { familyLacked } from './lacked.ts';
import { registerFilesFor } from './registers.ts';
import { syntaxOf } from './syntax/recognise.ts';
import { formsInMode } from './table.ts';

const FORMS = formsInMode(64);
const NAMES = new Set(FORMS.map(({ name }) => name));

/** Any value will do that a stray write is unlikely to repeat. Linux's also has a low byte of 0. */
const CANARY = 0x5ca1ab1e_c0ffee00n;

export const X86_64: InstructionSet = {
  id: 'x86-64',
  name: 'x86-64',
  widths: [64],
  syntax: (source) => syntaxOf(source, NAMES),
  registerFiles: (_, source) => registerFilesFor(source),
  forms: FORMS,
  examplesOf,
  familyLacked,
  callerState: (stackTop) => ({ rsp: stackTop - 8n }),
  callerMemory: (stackTop, returnAddress) => [
    [stackTop - 8n, returnAddress],
    [BigInt(CANARY_ADDRESS), CANARY],
  ],
};
