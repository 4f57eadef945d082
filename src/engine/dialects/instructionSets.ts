import type { InstructionSet } from '../assembler/listing/instructionSet.ts';
import { AARCH64 } from './aarch64/aarch64.ts';
import { RISCV } from './riscv/riscv.ts';
import { X86_64 } from './x86-64/x86-64.ts';

/** The instruction sets whose listings are read as compilers print them. */
export const INSTRUCTION_SETS: readonly InstructionSet[] = [X86_64, AARCH64, RISCV];

export const instructionSetById = (id: string) =>
  INSTRUCTION_SETS.find((set) => set.id === String(id).toLowerCase());
