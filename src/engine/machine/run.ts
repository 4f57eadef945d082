import { dialectById } from '../dialects/dialects.ts';
import { BitloomError, inField } from '../errors.ts';
import { DEFAULT_MAX_STEPS } from '../limits.ts';
import { assemble, type Program } from './assembler/assemble.ts';
import { type Input, parseInputs } from './inputs.ts';
import { parseValue } from './inputText.ts';
import { Machine } from './machine.ts';
import { outsideMemory } from './memory.ts';

export interface RunOptions {
  /** `perm`, `mix2d`, `momr`, `max2`, `plx`, `oh`, `x86`, `bsx`, `vec2d`, `csi`, `spu` or `tm3270`. */
  isa: string;
  /** Bits in a register, unless the program has a `.width` line. */
  width?: number;
  /** Starting values by register name; the rest start at 0. A string is read as the Stepper reads it. */
  registers?: Record<string, bigint | number | string>;
  memory?: { address: number; bytes: Uint8Array }[];
  /** 10 million unless given. */
  maxSteps?: number;
}

export interface RunResult {
  /** Every register, by lower-case name, unsigned. */
  registers: Record<string, bigint>;
  readMemory: (address: number, length: number) => Uint8Array;
  instructions: number;
  /** How many of those were fetched under a false predicate, and did nothing. */
  skipped: number;
  cycles: number;
  width: number;
}

function checkBytes(address: number, length: number): void {
  const objection = outsideMemory(address, length);
  if (objection) throw new BitloomError(objection);
}

function inputsOf(options: RunOptions, program: Program): Input[] {
  const [registers, memory] = [options.registers ?? {}, options.memory ?? []];
  for (const { address, bytes } of memory) {
    const areBytes = bytes?.every?.((byte) => byte === (byte & 0xff));
    if (!areBytes) throw new BitloomError('Each block of memory needs an address and bytes, from 0 to 255.');
    checkBytes(address, bytes.length);
  }
  const values = Object.entries(registers).map(([name, given]) => {
    // A zero for a zero register is harmless, so one run's registers can start the next.
    const found = program.registers.named(name);
    const register = String(found.fixed) === String(given) ? found : program.registers.settable(name);
    try {
      if (typeof given === 'number' && !Number.isSafeInteger(given))
        throw new BitloomError(`${given} is not exact. Use a bigint.`);
      return { step: 0, register, ...parseValue(String(given), register.width) };
    } catch (error) {
      throw error instanceof BitloomError ? new BitloomError(`Register ${name}: ${error.message}`) : error;
    }
  });
  return [...values, ...memory.map((block) => ({ ...block, step: 0 }))];
}

/** Assembles a program and runs it to its end. A mistake, a fault or the step limit throws, naming its line. */
export function run(source: string, options: RunOptions): RunResult {
  const program = assemble(source, dialectById(options?.isa), options.width);
  const { maxSteps = DEFAULT_MAX_STEPS } = options;
  if (!(maxSteps >= 0)) throw new BitloomError('The step limit must be a number, 0 or more.');
  const machine = new Machine(program, inputsOf(options, program));
  while (!machine.isHalted) {
    if (machine.steps >= maxSteps) throw machine.stepLimitError(maxSteps);
    machine.step();
  }
  return {
    registers: Object.fromEntries(
      [...program.registers.all, ...program.registers.parts].map((register) => [
        register.name,
        machine.read(register),
      ]),
    ),
    readMemory(address, length) {
      checkBytes(address, length);
      return machine.memory.readBytes(address, length);
    },
    instructions: machine.instructions,
    skipped: machine.skipped,
    cycles: machine.cycles,
    width: program.settings.width,
  };
}

/** A machine at the start of a program. A mistake is blamed on the field `source` or `inputs`. */
export function machineFor(isa: string, { source, inputs }: { source: string; inputs: string }): Machine {
  const program = inField('source', () => assemble(source, dialectById(isa)));
  return new Machine(
    program,
    inField('inputs', () => parseInputs(inputs, program.registers)),
  );
}
