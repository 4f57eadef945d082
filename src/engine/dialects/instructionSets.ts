import type { Isa } from '../assembler/isa.ts';
import type { InstructionSet } from '../assembler/listing/instructionSet.ts';
import { AARCH64 } from './aarch64/aarch64.ts';
import { withId } from './catalogue.ts';
import { DIALECTS } from './dialects.ts';
import { RISCV } from './riscv/riscv.ts';
import { X86_64 } from './x86-64/x86-64.ts';

/** The instruction sets whose listings are read as compilers print them. */
export const INSTRUCTION_SETS: readonly InstructionSet[] = [X86_64, AARCH64, RISCV];

/** For callers that cannot wait for a table to load. The Stepper uses `loadLanguage`. */
export const isaById = (id: string) => withId<Isa>([...DIALECTS, ...INSTRUCTION_SETS], id);
