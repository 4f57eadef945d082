import type { Action, Label, Register } from '../../machine/operation.ts';
import type { RegisterFile, Settings } from '../../machine/program.ts';
import type { LaneParameters } from '../../subwords/meaning.ts';
import type { Item } from './lines.ts';

/**
 * An instruction set as compilers print it. It has a front end of its own, since a paper's listing has no sections,
 * strings or expressions, and its labels have no addresses.
 */
export interface InstructionSet {
  id: string;
  name: string;
  /** The first is the default. */
  widths: readonly number[];
  /** A set with several syntaxes tells them apart by the text. */
  syntax: ListingSyntax | ((source: string) => ListingSyntax);
  /** Numbers that a run may choose, with the values that each can have. The first is the default. */
  parameters?: Record<string, readonly number[]>;
  /** Given a listing, it may leave out registers that the listing has no use for. */
  registerFiles: (settings: Settings, source?: string) => RegisterFile[];
  forms: readonly Form[];
  /**
   * Ways to write a form, each a short program that ends with it. The reference shows the first. `wanted` fills in a shift's
   * amount or a permutation's pattern.
   */
  examplesOf: (form: Form, wanted?: LaneParameters) => FormExample[];
  /** The family of a real instruction that is not among the forms, such as "floating point". */
  familyLacked: (mnemonic: string) => string | undefined;
  /** The registers that a function's caller sets up. */
  callerState: (stackTop: bigint, returnAddress: bigint) => Record<string, bigint>;
  /** The words that it leaves in memory, such as a return address on the stack. */
  callerMemory?: (stackTop: bigint, returnAddress: bigint) => [address: bigint, word: bigint][];
}

export interface FormExample {
  source: string;
  inputs: string;
  /** For a form that the default width lacks. */
  width?: number;
}

export interface ListingSyntax {
  /** What starts a comment that runs to the end of its line. */
  comment: RegExp;
  /** The size of a `.word`. */
  wordBytes: number;
  /** Whether `.align 4` means 16 bytes, and not 4. */
  alignsByPower: boolean;
  commasAreOptional?: boolean;
  /** A string or a character, if they are not as in C. */
  literal?: RegExp;
  /** Whether operators bind as in C, and not as in the GNU assembler. */
  hasPrecedenceOfC?: boolean;
  /** Whether operands are written in the opposite order to the forms'. */
  reversesOperands?: boolean;
  /** Its own directives that change nothing here. */
  ignored: readonly string[];
  /** Turns its items into those that the forms and the GNU directives read. Each piece keeps its place in the user's text. */
  translate?: (items: Item[]) => Item[];
}

/** What an operand or a form may ask of the listing around it. */
export interface ListingScope {
  settings: Settings;
  register: (name: string) => Register;
  findRegister: (name: string) => Register | undefined;
  /** The address of this instruction. Each takes `INSTRUCTION_BYTES`, a pseudo-instruction too. */
  address: number;
  /** The value of an expression, which may name symbols. */
  evaluate: (text: string) => bigint;
  /** Where a jump to an expression lands. */
  label: (text: string) => Label;
  /** The operands of the instruction at an address, as they are written. */
  operandsAt: (address: number) => string[] | undefined;
}

/** Says why a text is not this operand. Most operands are tried in vain, so it is no `Error`, which is slow to make. */
export class Misfit {
  readonly message: string;

  constructor(message: string) {
    this.message = message;
  }
}

/** The operand is of the right kind, so of all forms' complaints this is the one to show. */
export class BadValue extends Misfit {}

export interface Operand<Value = unknown> {
  /** As the manuals write it. */
  name: string;
  /** Throws a `Misfit`. An optional operand that is left out is read from the empty text. */
  read: (text: string, scope: ListingScope) => Value;
  isOptional?: boolean;
  /** It takes all the remaining operands, with their commas. */
  takesRest?: boolean;
}

/** One form of an instruction. Of the forms of one name, the first that fits is taken. */
export interface Form<Values extends unknown[] = unknown[]> {
  name: string;
  summary: string;
  operands: { [Index in keyof Values]: Operand<Values[Index]> };
  /** The register widths that have this form; all of them if absent. */
  widths?: readonly number[];
  /** May throw a `Misfit`, for operands that do not go together. */
  build: (values: Values, scope: ListingScope) => Action;
}

/** Checks `build` against the operands, and lets forms with different operands stand in one list. */
export function form<Values extends unknown[]>(definition: Form<Values>): Form {
  return definition as unknown as Form;
}

export function formText({ name, operands }: Form): string {
  const written = operands.map((operand) => (operand.isOptional ? `[${operand.name}]` : operand.name));
  return `${name} ${written.join(', ')}`.trim();
}

export function checkedRange(value: bigint, min: number | bigint, max: number | bigint): bigint {
  if (value >= min && value <= max) return value;
  throw new BadValue(`${value} is out of range: this number runs from ${min} to ${max}.`);
}
