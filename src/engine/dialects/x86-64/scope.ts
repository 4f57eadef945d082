import { CODE_START, INSTRUCTION_BYTES } from '../../assembler/listing/addressSpace.ts';
import { evaluate } from '../../assembler/listing/expression.ts';
import type { ListingScope } from '../../assembler/listing/instructionSet.ts';
import { Misfit } from '../../assembler/listing/instructionSet.ts';
import type { Settings } from '../../machine/program.ts';
import type { Registers } from '../../machine/registers.ts';
import { quoted } from '../../text/phrases.ts';

export const addressOfInstruction = (index: number) => CODE_START + index * INSTRUCTION_BYTES;

function refuseSymbol(name: string): never {
  throw new Misfit(`${quoted(name)} is not a number.`);
}

/** For reading and building a form outside a listing. `index` is its number among the program's instructions. */
export function scopeWithoutSymbols(
  registers: Registers,
  mode: 32 | 64,
  label: ListingScope['label'],
  index = 0,
): ListingScope {
  return {
    // The forms read no other setting.
    settings: { width: mode } as Settings,
    address: addressOfInstruction(index),
    register: (name) => registers.named(name),
    findRegister: (name) => registers.find(name),
    evaluate: (text) => evaluate(text, refuseSymbol),
    label,
    operandsAt: () => undefined,
  };
}
