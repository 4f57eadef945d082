import { eitherOf, quoted } from './text/phrases.ts';

/** A stretch of the user's text. `line` and `column` count from 1, `offset` from 0. */
export interface Place {
  line: number;
  column: number;
  offset: number;
  length: number;
}

/** Bad input. The message names the cause; for text, `line` and `column` say where it is. */
export class BitloomError extends Error {
  override readonly name = 'BitloomError';
  readonly line?: number;
  readonly column?: number;
  readonly offset?: number;
  readonly length?: number;

  constructor(message: string, place?: Place) {
    super(message);
    this.line = place?.line;
    this.column = place?.column;
    this.offset = place?.offset;
    this.length = place?.length;
  }
}

export function placeIn(text: string, offset: number, length: number): Place {
  const lines = text.slice(0, offset).split(/\r\n|\r|\n/);
  return { line: lines.length, column: lines[lines.length - 1].length + 1, offset, length };
}

/** A BitloomError as plain data, which survives the trip out of a worker. */
export interface Problem extends Partial<Place> {
  /** The input that holds the cause. */
  field: string;
  message: string;
}

export type Outcome<Value> = { ok: true; value: Value } | { ok: false; problem: Problem };

export function problemOf(field: string, { message, line, column, offset, length }: BitloomError): Problem {
  return { field, message, line, column, offset, length };
}

/** Runs `work`, and blames `field` for any bad input it meets. Other errors are bugs, and pass through. */
export function attempt<Value>(field: string, work: () => Value): Outcome<Value> {
  try {
    return { ok: true, value: work() };
  } catch (error) {
    if (!(error instanceof BitloomError)) throw error;
    return { ok: false, problem: problemOf(field, error) };
  }
}

export function checkChoice(option: string, value: unknown, choices: readonly (string | number)[]): void {
  if (choices.includes(value as string)) return;
  throw new BitloomError(`The ${option} is ${eitherOf(choices)}, not ${quoted(String(value))}.`);
}

/** A mistake, with the field that it is in. */
export class FieldError extends Error {
  readonly problem: Problem;

  constructor(problem: Problem) {
    super(problem.message);
    this.problem = problem;
  }
}

export function inField<Value>(field: string, work: () => Value): Value {
  const outcome = attempt(field, work);
  if (!outcome.ok) throw new FieldError(outcome.problem);
  return outcome.value;
}
