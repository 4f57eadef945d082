import { assemblingIn } from '../../assembler/isa.ts';
import { functionsOf, startOf } from '../../assembler/listing/functions.ts';
import { formatWord, fromLanes, range, toLanes } from '../../bits/word.ts';
import { compilingC } from '../../c/compile.ts';
import { conventionOf } from '../../dialects/conventions.ts';
import { isaById } from '../../dialects/instructionSets.ts';
import { BitloomError, inField } from '../../errors.ts';
import { type Input, type MemoryInput, parseInputs } from '../../machine/inputs.ts';
import { Machine } from '../../machine/machine.ts';
import { addressName } from '../../machine/memory.ts';
import type { Register } from '../../machine/operation.ts';
import type { Program } from '../../machine/program.ts';
import { listIn } from '../../text/commaList.ts';
import { listed, quoted } from '../../text/phrases.ts';
import { toEnd } from '../../turns.ts';
import type { Word } from '../types.ts';
import { numberIn } from './fields.ts';
import { fieldIn, type OwnExercise } from './options.ts';

/** Running an exercise's code, with its inputs and results known by name. */

/** The size of an input or a result. A register is one element. */
export interface Shape {
  name: string;
  bits: number;
  count: number;
  isArray: boolean;
}

/** The elements of each of some shapes. */
export type Values = bigint[][];

/** What a function of C returns. */
export const RESULT = 'result';

export const isaIn = (own: OwnExercise) => fieldIn(own, 'isa').trim().toLowerCase();

export function compiled(own: OwnExercise, source: string, width = numberIn(own, 'width', 1, 1024)): Program {
  const [id, entry] = [isaIn(own), fieldIn(own, 'entry').trim()];
  if (id === 'c') {
    const types = Object.fromEntries(listIn(fieldIn(own, 'types')).map((each) => each.trim().split(':', 2)));
    return toEnd(compilingC(source, { entry: entry || undefined, types }));
  }
  const isa = inField('isa', () => isaById(id));
  const parameters = { vlen: numberIn(own, 'vlen', 128, 1024) };
  const program = toEnd(assemblingIn(isa, source, { width, parameters }));
  if (conventionOf(id)) program.entry = startOf(functionsOf(program), entry)[1];
  return program;
}

const isSameName = (one: string, other: string) => one.toLowerCase() === other.toLowerCase();
export const registerName = ({ label, name }: Register) => label ?? name;

export function inputName(input: Input): string {
  return 'register' in input
    ? registerName(input.register)
    : (input.owner?.replace(/^\w*\./, '') ?? `[${addressName(input.address)}]`);
}

const elementBitsOf = ({ format }: MemoryInput) => format?.bits ?? 8;

/** A program with its example inputs, some of which can be given other values. */
export class Harness {
  readonly program: Program;
  readonly inputs: Input[];

  constructor(program: Program, inputs: string) {
    this.program = program;
    this.inputs = parseInputs(inputs, program);
    if (this.inputs.some(({ step }) => step > 0))
      throw new BitloomError(
        'An exercise cannot change a value in the middle of a run. Remove the entries with @.',
      );
  }

  /** The inputs that hold data. A register that points at an array is known by that array. */
  get given(): Input[] {
    return this.inputs.filter((input) => 'address' in input || !this.arrayNamed(inputName(input)));
  }

  arrayNamed(name: string): MemoryInput | undefined {
    return this.inputs.find(
      (input): input is MemoryInput => 'address' in input && isSameName(inputName(input), name),
    );
  }

  registerNamed(name: string): Register {
    const { source, registers } = this.program;
    if (!source) return registers.named(name);
    const { entry, variables } = source;
    const local = variables.find(
      (each) =>
        each.name === name &&
        each.register &&
        each.scope.from >= entry.packets.from &&
        each.scope.to <= entry.packets.to,
    );
    const parameter = entry.parameters.find((each) => each.name === name);
    const register =
      parameter?.register ?? (name === RESULT ? entry.result?.register : undefined) ?? local?.register;
    if (register) return register;
    const names = [...(entry.result ? [RESULT] : []), ...entry.parameters.map((each) => each.name)];
    throw new BitloomError(
      `The code has no ${quoted(name)}.${names.length > 0 ? ` It has ${listed(names)}.` : ''}`,
    );
  }

  shapeOf(name: string): Shape {
    const array = this.arrayNamed(name);
    if (!array) return { name, bits: this.registerNamed(name).width, count: 1, isArray: false };
    const bits = elementBitsOf(array);
    return { name, bits, count: (8 * array.bytes.length) / bits, isArray: true };
  }

  private inOrder(bytes: bigint[]): bigint[] {
    return this.program.byteOrder === 'little' ? bytes : bytes.reverse();
  }

  inputsWith(shapes: Shape[], values: Values): Input[] {
    const changed = shapes.map(({ name, bits }, at): Input => {
      const array = this.arrayNamed(name);
      if (!array) return { step: 0, register: this.registerNamed(name), value: values[at][0] };
      const bytes = values[at].flatMap((element) => this.inOrder(toLanes(element, bits, 8)));
      return { ...array, letters: undefined, bytes: Uint8Array.from(bytes, Number) };
    });
    const isKept = (input: Input) =>
      !shapes.some(
        ({ name, isArray }) => isSameName(inputName(input), name) && isArray === 'address' in input,
      );
    return [...this.inputs.filter(isKept), ...changed];
  }

  /** It throws at a fault. The machine has not halted if it ran into the limit. */
  run(inputs: Input[], maxSteps: number): Machine {
    const machine = new Machine(this.program, inputs);
    while (!machine.isHalted && machine.steps < maxSteps) machine.step();
    return machine;
  }

  read(machine: Machine, { name, bits, count }: Shape): bigint[] {
    const array = this.arrayNamed(name);
    if (!array) return [machine.read(this.registerNamed(name))];
    const bytes = Array.from(machine.memory.readBytes(array.address, array.bytes.length), BigInt);
    const size = bits / 8;
    return range(count).map((at) => fromLanes(this.inOrder(bytes.slice(at * size, (at + 1) * size)), 8));
  }

  valuesAtStart(shapes: Shape[], inputs = this.inputs): Values {
    const machine = new Machine(this.program, inputs);
    return shapes.map((shape) => this.read(machine, shape));
  }
}

export const hexOf = (value: bigint, bits: number) => formatWord(value, bits, 'hex');

const LONGEST_ARRAY_SAID = 8;

export function assignmentsPhrase(shapes: Shape[], values: Values): string {
  const phrases = shapes.map(({ name, bits, count, isArray }, at) => {
    const said = values[at].slice(0, LONGEST_ARRAY_SAID).map((element) => hexOf(element, bits));
    return `${name} = ${isArray ? `{${said.join(', ')}${count > said.length ? ', …' : ''}}` : said[0]}`;
  });
  return listed(phrases, Infinity);
}

export function wordOf({ name, bits, isArray }: Shape, role: Word['role'], elements: Word['elements']): Word {
  return { name, bits, isArray, role, elements };
}
