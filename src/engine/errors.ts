import { eitherOf, printed, quoted } from './text/phrases.ts';
import type { Work } from './turns.ts';

/** A stretch of the user's text. `line` and `column` count from 1, `offset` from 0. */
export interface Place {
  line: number;
  column: number;
  offset: number;
  length: number;
}

/** A mistake in the user's input, as plain data. It is the one form in which a mistake reaches a page. */
export interface Problem extends Partial<Place> {
  /** The input that holds the cause. */
  field: string;
  message: string;
}

/** Bad input. The message names the cause; for text, `line` and `column` say where it is. */
export class BitloomError extends Error {
  override readonly name = 'BitloomError';
  readonly line?: number;
  readonly column?: number;
  readonly offset?: number;
  readonly length?: number;
  /** The input that holds the cause, where there are several. */
  field?: string;
  /** Where a text has several mistakes, this is the first, and these are all of them. */
  all?: readonly BitloomError[];

  constructor(message: string, place?: Partial<Place>, field?: string) {
    super(message);
    this.line = place?.line;
    this.column = place?.column;
    this.offset = place?.offset;
    this.length = place?.length;
    this.field = field;
  }
}

export function errorIn(field: string, message: string, place?: Partial<Place>): BitloomError {
  return new BitloomError(message, place, field);
}

export function placeIn(text: string, offset: number, length: number): Place {
  const lines = text.slice(0, offset).split(/\r\n|\r|\n/);
  return { line: lines.length, column: lines[lines.length - 1].length + 1, offset, length };
}

/** The result of reading input. A success may have warnings, and a failure may have a part of the value. */
export type Outcome<Value> = ({ ok: true; value: Value } | { ok: false; value?: Value }) & {
  problems: Problem[];
};

/** `field` is blamed unless the error names its own. */
export function problemsOf(field: string, error: BitloomError): Problem[] {
  return (error.all ?? [error]).map(({ message, line, column, offset, length }) => ({
    field: error.field ?? field,
    message,
    line,
    column,
    offset,
    length,
  }));
}

/** Runs `work`, and blames `field` for any bad input it meets. Other errors are bugs, and pass through. */
export function attempt<Value>(field: string, work: () => Value): Outcome<Value> {
  try {
    return { ok: true, value: work(), problems: [] };
  } catch (error) {
    if (!(error instanceof BitloomError)) throw error;
    return { ok: false, problems: problemsOf(field, error) };
  }
}

/** Like `attempt`, but the error goes on to the caller. */
export function inField<Value>(field: string, work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    if (error instanceof BitloomError) error.field ??= field;
    throw error;
  }
}

/** As `attempt`, for long work. */
export function* attemptWork<Value>(field: string, work: Work<Value>): Work<Outcome<Value>> {
  try {
    return { ok: true, value: yield* work, problems: [] };
  } catch (error) {
    if (!(error instanceof BitloomError)) throw error;
    return { ok: false, problems: problemsOf(field, error) };
  }
}

/** As `inField`, for long work. */
export function* workInField<Value>(field: string, work: Work<Value>): Work<Value> {
  try {
    return yield* work;
  } catch (error) {
    if (error instanceof BitloomError) error.field ??= field;
    throw error;
  }
}

export function checkChoice(option: string, value: unknown, choices: readonly (string | number)[]): void {
  if (choices.includes(value as string)) return;
  throw new BitloomError(`The ${option} is ${eitherOf(choices)}, not ${quoted(printed(value))}.`);
}

/** For the library, whose callers may have no type checker. */
export function checkArgument(name: string, value: unknown, isRight: boolean, expected: string): void {
  if (isRight) return;
  const given = typeof value === 'string' ? `the string ${quoted(value)}` : printed(value);
  throw new BitloomError(`The argument ${name} must be ${expected}, not ${given}.`);
}

export function checkString(name: string, value: unknown): void {
  checkArgument(name, value, typeof value === 'string', 'a string');
}

export function isRecord(value: unknown): boolean {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A number passes, since `texts.map(parsePermutation)` gives each call its index. */
export function checkOptions(options: unknown): void {
  checkArgument('options', options, isRecord(options) || typeof options === 'number', 'an object');
}
