import { readInteger } from '../bits/literal.ts';
import { BitloomError, placeIn } from '../errors.ts';
import { ENTRY, parseBytes, parseValue, type WrittenValue } from './inputText.ts';
import type { Location } from './machine.ts';
import { outsideMemory } from './memory.ts';
import type { Register } from './operation.ts';
import type { Registers } from './registers.ts';

/** A value that the user sets once `step` steps have run: before the program starts, if that is 0. */
export type Input = { step: number } & (
  | ({ register: Register } & WrittenValue)
  | { address: number; bytes: Uint8Array }
);

function parseEntry(text: string, registers: Registers): Input {
  const match = ENTRY.exec(text);
  if (!match) throw new BitloomError('Write an input like r1 = 0xFF, r2 = abcdefgh or [0x100] = 01 02.');
  const [, stepText = '0', name, value] = match;
  const step = Number(stepText);
  if (!name.startsWith('[')) {
    const register = registers.settable(name);
    return { step, register, ...parseValue(value, register.width) };
  }
  const address = Number(readInteger(name.slice(1, -1)) ?? Number.NaN);
  const bytes = parseBytes(value);
  const objection = outsideMemory(address, bytes.length);
  if (objection) throw new BitloomError(objection);
  return { step, address, bytes };
}

export function parseInputs(text: string, registers: Registers): Input[] {
  return Array.from(text.matchAll(/[^;\s][^;\r\n]*/g), ({ 0: entry, index }) => {
    try {
      return parseEntry(entry, registers);
    } catch (error) {
      throw error instanceof BitloomError
        ? new BitloomError(error.message, placeIn(text, index, entry.length))
        : error;
    }
  });
}

export function locationsOf(input: Input): Location[] {
  if ('register' in input) return [input.register];
  return Array.from(input.bytes, (_, index) => ({ kind: 'bytes', address: input.address + index, width: 8 }));
}
