import { BitloomError, type Place } from '../errors.ts';
import type { Label } from '../machine/operation.ts';
import type { Settings } from '../machine/program.ts';
import type { Registers } from '../machine/registers.ts';
import type { Token } from './lexer.ts';

/** One form's failure to fit the text. Not an `Error`: several forms are tried, and stack traces are slow. */
export class Mismatch {
  readonly message: string;
  readonly place: Place;
  /** How far the form got. The one that got farthest explains the mistake best. */
  readonly progress: number;

  constructor(message: string, place: Place, progress: number) {
    this.message = message;
    this.place = place;
    this.progress = progress;
  }
}

export interface Scope {
  settings: Settings;
  registers: Registers;
  /** The numbers that the listing has given names, by lower-case name. */
  constants: Map<string, bigint>;
}

/** Reads the tokens of one instruction. */
export class Cursor {
  readonly settings: Settings;
  readonly registers: Registers;
  readonly constants: Map<string, bigint>;
  readonly labels: { label: Label; token: Token }[] = [];
  /** The values of the fields read so far. */
  readonly values: unknown[] = [];
  private readonly tokens: readonly Token[];
  private position: number;

  constructor(scope: Scope, tokens: readonly Token[], start: number) {
    this.settings = scope.settings;
    this.registers = scope.registers;
    this.constants = scope.constants;
    this.tokens = tokens;
    this.position = start;
  }

  get rest(): Token[] {
    return this.tokens.slice(this.position);
  }

  peek(ahead = 0): Token | undefined {
    return this.tokens[this.position + ahead];
  }

  /** `what` names the thing that should be there, in case nothing is. */
  take(what: string): Token {
    const token = this.peek();
    if (!token)
      throw new Mismatch(`${what} is missing.`, this.tokens[this.position - 1], this.position + 0.5);
    this.position++;
    return token;
  }

  skip(text: string): boolean {
    const isThere = this.peek()?.text.toLowerCase() === text;
    if (isThere) this.position++;
    return isThere;
  }

  /** Blames the token just taken. A token of the right kind with a wrong value counts as progress. */
  refuse(message: string, isRightKind = false): never {
    throw new Mismatch(message, this.tokens[this.position - 1], this.position + (isRightKind ? 0.7 : 0));
  }
}

/** For text that has only one way to be read, so that a mismatch is a mistake. */
export function readOnce<Value>(cursor: Cursor, read: (cursor: Cursor) => Value): Value {
  try {
    return read(cursor);
  } catch (thrown) {
    throw thrown instanceof Mismatch ? new BitloomError(thrown.message, thrown.place) : thrown;
  }
}
