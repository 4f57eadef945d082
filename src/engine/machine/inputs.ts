import { readInteger } from '../bits/literal.ts';
import { readEntries } from '../entries.ts';
import { BitloomError } from '../errors.ts';
import { ENTRY, parseBytes, parseValue, type WrittenValue, withSemicolons } from './inputText.ts';
import type { Location } from './machine.ts';
import { outsideMemory } from './memory.ts';
import type { Register } from './operation.ts';
import type { Registers } from './registers.ts';

/** A value that the user sets once `step` steps have run: before the program starts, if that is 0. */
export type Input = { step: number } & (
  | ({ register: Register } & WrittenValue)
  | { address: number; bytes: Uint8Array }
);

/** Entries of each kind, with registers that this machine has. */
export function exampleInputs({ all }: Registers): string {
  const [one, other] = all.slice(1).filter(({ fixed }) => fixed === undefined);
  return `${one.name} = 0xFF, ${other.name} = abcdefgh, [0x100] = 01 02`;
}

function parseEntry(text: string, registers: Registers): Input {
  const match = ENTRY.exec(text);
  if (!match) throw new BitloomError(`Write inputs like ${exampleInputs(registers)}.`);
  const [, stepText = '0', name, value] = match;
  const step = Number(stepText);
  if (!name.startsWith('[')) {
    const register = registers.settable(name);
    return { step, register, ...parseValue(value, register.width) };
  }
  const address = Number(readInteger(name.slice(1, -1)) ?? Number.NaN);
  const bytes = parseBytes(value);
  const validationError = outsideMemory(address, bytes.length);
  if (validationError) throw new BitloomError(validationError);
  return { step, address, bytes };
}

export function parseInputs(text: string, registers: Registers): Input[] {
  return readEntries(withSemicolons(text), /[^;\s][^;\r\n]*/g, (entry) => parseEntry(entry, registers));
}

export function locationsOf(input: Input): Location[] {
  if ('register' in input) return [input.register];
  return Array.from(input.bytes, (_, index) => ({ kind: 'bytes', address: input.address + index, width: 8 }));
}
