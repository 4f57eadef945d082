import { assemble } from '../assembler/assemble.ts';
import { assemblingIn, readsListings } from '../assembler/isa.ts';
import { assembleListing } from '../assembler/listing/assembleListing.ts';
import { compilingC } from '../c/compile.ts';
import { isaById } from '../dialects/instructionSets.ts';
import { BitloomError, checkArgument, checkString, inField, isRecord } from '../errors.ts';
import { DEFAULT_MAX_STEPS } from '../limits.ts';
import { type Input, parseInputs } from '../machine/inputs.ts';
import { parseValue } from '../machine/inputText.ts';
import { Machine } from '../machine/machine.ts';
import { outsideMemory } from '../machine/memory.ts';
import type { Register } from '../machine/operation.ts';
import type { Program } from '../machine/program.ts';
import { counted } from '../text/phrases.ts';
import { toEnd } from '../turns.ts';
import { historyOf } from './history.ts';
import type { Variant } from './listing.ts';

export interface RunOptions {
  /** `c`, `x86-64`, `aarch64`, `riscv`, `perm`, `mix2d`, `momr`, `max2`, `plx`, `oh`, `x86`, `bsx`, `vec2d`, `csi`, `spu` or `tm3270`. */
  isa: string;
  /** Bits in a register, unless the program has a `.width` line. */
  width?: number;
  /** For a compiler's listing: the label to start at. The default is the first instruction. For C: the function. */
  entry?: string;
  /** For C: the values of the function's parameters, in order; the rest are 0. A pointer is an address in `memory`. */
  arguments?: (bigint | number | string)[];
  /** For C: the types of free variables, by name. */
  types?: Record<string, string>;
  /** For `riscv`: the bits in a vector register, 128 unless given. */
  vlen?: number;
  /** Starting values by register name; the rest start at 0. A string is read as the Stepper reads it. */
  registers?: Record<string, bigint | number | string>;
  memory?: { address: number; bytes: Uint8Array }[];
  /** 10 million unless given. */
  maxSteps?: number;
}

export interface RunResult {
  /** Every register, by lower-case name, unsigned. */
  registers: Record<string, bigint>;
  /** The bits in each register. It leaves out second names, such as `eax` for a part of `rax`. */
  registerWidths: Record<string, number>;
  readMemory: (address: number, length: number) => Uint8Array;
  instructions: number;
  /** How many of those were fetched under a false predicate, and did nothing. */
  skipped: number;
  cycles: number;
  /** What the program printed by calls to the operating system. */
  output: string;
  width: number;
  /** For C: the bits that the function returned, unsigned. Absent if it is void. */
  result?: bigint;
  /** For C: the first undefined behaviour of each operator, up to 100. */
  undefinedBehaviour: { line: number; column: number; message: string }[];
}

function checkBytes(address: number, length: number): void {
  checkArgument('address', address, typeof address === 'number', 'a number');
  checkArgument('length', length, typeof length === 'number', 'a number');
  const validationError = outsideMemory(address, length);
  if (validationError) throw new BitloomError(validationError);
}

const isNumeric = (value: unknown) => ['number', 'bigint', 'string'].includes(typeof value);

function checkArguments(source: string, options: RunOptions): void {
  checkString('source', source);
  checkArgument('options', options, isRecord(options), 'an object that names the instruction set as isa');
  const { isa, width, registers, memory, maxSteps } = options;
  if (isa !== undefined) checkString('options.isa', isa);
  checkArgument('options.width', width, isNumeric(width ?? 0), 'a number');
  checkArgument(
    'options.maxSteps',
    maxSteps,
    maxSteps === undefined || (isNumeric(maxSteps) && maxSteps >= 0),
    'a step limit of 0 or more',
  );
  const isMap = registers instanceof Map;
  checkArgument(
    'options.registers',
    registers,
    isRecord(registers ?? {}) && !isMap,
    'a plain object of values by name',
  );
  for (const [name, value] of Object.entries(registers ?? {}))
    checkArgument(`options.registers.${name}`, value, isNumeric(value), 'a bigint, a number or a string');
  const areBlocks = Array.isArray(memory ?? []) && Array.from(memory ?? []).every(isRecord);
  checkArgument('options.memory', memory, areBlocks, 'an array of { address, bytes }');
  const [values, types] = [options.arguments ?? [], options.types ?? {}];
  checkArgument(
    'options.arguments',
    values,
    Array.isArray(values) && Array.from(values).every(isNumeric),
    'an array of bigints',
  );
  const areTypes = isRecord(types) && Object.values(types).every((type) => typeof type === 'string');
  checkArgument('options.types', types, areTypes, 'an object of strings');
}

function valueFor(register: Register, given: bigint | number | string, name: string): Input {
  try {
    if (typeof given === 'number' && !Number.isSafeInteger(given))
      throw new BitloomError(`${given} is not exact. Use a bigint.`);
    return { step: 0, register, ...parseValue(String(given), register.width) };
  } catch (error) {
    throw error instanceof BitloomError ? new BitloomError(`${name}: ${error.message}`) : error;
  }
}

function argumentsOf({ arguments: values = [] }: RunOptions, { source }: Program): Input[] {
  if (!source && values.length > 0) throw new BitloomError('Only C takes arguments. Set registers instead.');
  const { name, parameters = [] } = source?.entry ?? {};
  if (values.length > parameters.length)
    throw new BitloomError(
      `${name || 'The code'} takes ${counted(parameters.length, 'argument')}, not ${values.length}.`,
    );
  return values.map((value, index) =>
    valueFor(parameters[index].register, value, `Argument ${parameters[index].name}`),
  );
}

function inputsOf(options: RunOptions, program: Program): Input[] {
  const [registers, memory] = [options.registers ?? {}, options.memory ?? []];
  for (const { address, bytes } of memory) {
    const areBytes =
      typeof bytes?.every === 'function' &&
      bytes.every((byte) => typeof byte === 'number' && byte === (byte & 0xff));
    if (!areBytes) throw new BitloomError('Each block of memory needs an address and bytes, from 0 to 255.');
    checkBytes(address, bytes.length);
  }
  const values = Object.entries(registers).map(([name, given]) => {
    // A zero for a zero register is harmless, so one run's registers can start the next.
    const found = program.registers.named(name);
    const register = String(found.fixed) === String(given) ? found : program.registers.settable(name);
    return valueFor(register, given, `Register ${name}`);
  });
  return [...argumentsOf(options, program), ...values, ...memory.map((block) => ({ ...block, step: 0 }))];
}

function programOf(source: string, { isa, width, entry, vlen, types }: RunOptions): Program {
  if (isa === 'c') {
    if (entry !== undefined) checkString('options.entry', entry);
    return toEnd(compilingC(source, { entry, types }));
  }
  const set = isaById(isa);
  if (!readsListings(set)) return assemble(source, set, width);
  if (entry !== undefined) checkString('options.entry', entry);
  return assembleListing(source, set, {
    width: width === undefined ? undefined : Number(width),
    entry,
    parameters: { vlen },
  });
}

/** Assembles a program and runs it to its end. A mistake, a fault or the step limit throws, naming its line. */
export function run(source: string, options: RunOptions): RunResult {
  checkArguments(source, options);
  const program = programOf(source, options);
  const { maxSteps = DEFAULT_MAX_STEPS } = options;

  const machine = new Machine(program, inputsOf(options, program));
  while (!machine.isHalted) {
    if (machine.steps >= maxSteps) throw machine.stepLimitError(maxSteps);
    machine.step();
  }
  const result = program.source?.entry.result;
  return {
    registers: Object.fromEntries(
      [...program.registers.all, ...program.registers.parts].map((register) => [
        register.name,
        machine.read(register),
      ]),
    ),
    registerWidths: Object.fromEntries(program.registers.all.map(({ name, width }) => [name, width])),
    readMemory(address, length) {
      checkBytes(address, length);
      return machine.memory.readBytes(address, length);
    },
    instructions: machine.instructions,
    skipped: machine.skipped,
    cycles: machine.cycles,
    output: machine.output,
    width: program.settings.width,
    ...(result && { result: machine.read(result.register) }),
    undefinedBehaviour: machine.warnings.map(({ place: { line, column }, message }) => ({
      line,
      column,
      message,
    })),
  };
}

/** A machine at the start of a program. A mistake is blamed on the field `source` or `inputs`. */
export function machineFor(isa: string, { source, inputs }: { source: string; inputs: string }): Machine {
  const program = inField('source', () => toEnd(assemblingIn(isaById(isa), source)));
  return new Machine(
    program,
    inField('inputs', () => parseInputs(inputs, program)),
  );
}

export const runToEnd = (isa: string, program: Pick<Variant, 'source' | 'inputs'>) =>
  historyOf(isaById(isa), program);

/** The machine at the end of one of our own programs, which is known to end. */
export function finished(isa: string, program: Pick<Variant, 'source' | 'inputs'>): Machine {
  const machine = machineFor(isa, program);
  while (!machine.isHalted) machine.step();
  return machine;
}
