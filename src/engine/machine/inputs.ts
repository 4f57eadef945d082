import { readInteger } from '../bits/literal.ts';
import { fromLanes, ones, toLanes } from '../bits/word.ts';
import { readEntries } from '../entries.ts';
import { attempt, BitloomError } from '../errors.ts';
import { MAX_ARRAY_BYTES } from '../limits.ts';
import { counted, withCommas } from '../text/phrases.ts';
import { EACH_ENTRY, ENTRY, parseBytes, parseValue, withSemicolons } from './inputText.ts';
import type { Location } from './machine.ts';
import { outsideMemory } from './memory.ts';
import type { Register } from './operation.ts';
import type { Program } from './program.ts';
import type { Registers } from './registers.ts';
import { parseStruct } from './structInput.ts';
import { type LaneFormat, parseTyped, type TypedValue } from './typedValues.ts';

/** What a typed entry says of its lanes or elements. `letters` name them from the first. */
interface Typing {
  format?: LaneFormat;
  letters?: string[];
}

/** `owner` is the register or the address that points at an array. */
export type MemoryInput = Typing & { step: number; address: number; bytes: Uint8Array; owner?: string };

/** A value that the user sets once `step` steps have run: before the program starts, if that is 0. */
export type Input = MemoryInput | (Typing & { step: number; register: Register; value: bigint });

const FIRST_ARRAY = 0x1000;
/** Round addresses are easy to read, and are aligned for any vector. */
const ARRAY_ALIGNMENT = 0x100;

/** Entries of each kind, with registers that this machine has. */
export function exampleInputs({ all }: Registers): string {
  const [one, other] = all.slice(1).filter(({ fixed }) => fixed === undefined);
  return `${one.name} = 0xFF, ${other.name} = abcdefgh, [0x100] = 01 02`;
}

function bytesOf(elements: bigint[], bits: number, { byteOrder }: Program): Uint8Array {
  const inOrder = (bytes: bigint[]) => (byteOrder === 'little' ? bytes : bytes.reverse());
  return Uint8Array.from(
    elements.flatMap((element) => inOrder(toLanes(element, bits, 8))),
    Number,
  );
}

function inMemory(input: MemoryInput): MemoryInput {
  const validationError = outsideMemory(input.address, input.bytes.length);
  if (validationError) throw new BitloomError(validationError);
  return input;
}

function inLanes(register: Register, { format, elements, letters }: TypedValue): Typing & { value: bigint } {
  const { bits, kind } = format;
  const room = Math.floor(register.width / bits);
  if (elements.length > room)
    throw new BitloomError(
      `${register.name} holds ${counted(room, 'lane')} of ${bits} bits, not ${elements.length}. For an array, put [] after the type.`,
    );
  // A caller passes a narrow signed number with its sign extended.
  const isExtended = kind === 'signed' && elements.length === 1 && register.width <= 64;
  const value = isExtended
    ? BigInt.asIntN(bits, elements[0]) & ones(register.width)
    : fromLanes(elements, bits);
  return { value, letters, format: isExtended && !letters ? { kind, bits: register.width } : format };
}

function settable({ registers, source }: Program, name: string): Register {
  const { value, problems } = attempt('inputs', () => registers.settable(name));
  if (value) return value;
  const { message } = problems[0];
  throw new BitloomError(source ? message.replace('a register', 'an input of this code') : message);
}

/** Reads entries, and gives each array the next room that no entry for memory has taken. */
class InputReader {
  private readonly program: Program;
  private readonly taken: MemoryInput[] = [];
  private nextArray = FIRST_ARRAY;

  constructor(program: Program) {
    this.program = program;
  }

  private allocate(length: number): number {
    const after = (end: number) => Math.ceil((end + 1) / ARRAY_ALIGNMENT) * ARRAY_ALIGNMENT;
    let address = this.nextArray;
    for (const block of this.taken.sort((one, other) => one.address - other.address)) {
      const end = block.address + block.bytes.length;
      if (block.address < address + length && end > address) address = after(end);
    }
    if (address + length > FIRST_ARRAY + MAX_ARRAY_BYTES)
      throw new BitloomError(
        `The arrays together are past the limit of ${withCommas(MAX_ARRAY_BYTES)} bytes.`,
      );
    this.nextArray = after(address + length);
    return address;
  }

  /** An array has no address until every entry has been read, so its inputs are made later. */
  read(text: string): Input | (() => Input[]) {
    const { program } = this;
    const match = ENTRY.exec(text);
    if (!match) throw new BitloomError(`Write inputs like ${exampleInputs(program.registers)}.`);
    const [, stepText = '0', name, value] = match;
    const step = Number(stepText);
    const register = name.startsWith('[') ? undefined : settable(program, name);
    const members = program.source?.entry.parameters.find((each) => each.register === register)?.members;
    if (register && members && value.trim().startsWith('{'))
      return { step, register, value: parseStruct(value, members) };
    const address = Number(readInteger(name.slice(1, -1)) ?? Number.NaN);
    const typed = parseTyped(value);
    if (register && !typed?.isArray)
      return { step, register, ...(typed ? inLanes(register, typed) : parseValue(value, register.width)) };

    const bytes = typed ? bytesOf(typed.elements, typed.format.bits, program) : parseBytes(value);
    const contents = { step, bytes, format: typed?.format, letters: typed?.letters };
    if (!typed?.isArray) {
      this.taken.push(inMemory({ ...contents, address }));
      return { ...contents, address };
    }
    return () => {
      const array = { ...contents, address: this.allocate(bytes.length), owner: register?.name ?? name };
      const pointer = BigInt(array.address);
      if (!register)
        return [
          array,
          inMemory({ step, address, bytes: bytesOf([pointer], program.settings.width, program) }),
        ];
      if (pointer > ones(register.width))
        throw new BitloomError(`${register.name} is too narrow to hold an address.`);
      return [array, { step, register, value: pointer }];
    };
  }
}

export function parseInputs(text: string, program: Program): Input[] {
  const [reader, separated] = [new InputReader(program), withSemicolons(text)];
  const read = readEntries(separated, EACH_ENTRY, (entry) => reader.read(entry));
  return readEntries(separated, EACH_ENTRY, (_, index) => {
    const found = read[index];
    return typeof found === 'function' ? found() : found;
  }).flat();
}

/** The places of an input that have letters, each with its letters from lane 0. */
export function letteredPlacesOf(input: Input): [place: Location, letters: string[]][] {
  const { letters, format } = input;
  if (!letters) return [];
  const bits = format?.bits ?? 0;
  if ('address' in input)
    return letters.map((name, index) => [
      { kind: 'bytes', address: input.address + (index * bits) / 8, width: bits },
      [name],
    ]);
  const { register } = input;
  const width = format ? Math.min(register.width, bits * letters.length) : register.width;
  const lowPart = { ...register, width, part: { shift: register.part?.shift ?? 0, clearsRest: false } };
  return [[width === register.width ? register : lowPart, letters]];
}

export function locationsOf(input: Input): Location[] {
  if ('register' in input) return [input.register];
  return Array.from(input.bytes, (_, index) => ({ kind: 'bytes', address: input.address + index, width: 8 }));
}
