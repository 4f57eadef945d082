import { BitloomError, type Place } from '../errors.ts';

/** For brackets, statements, declarators and macros inside each other. */
export const MAX_NESTING = 200;
/** For an expression's tree, which a long chain such as a + b + c + … makes high. */
export const MAX_HEIGHT = 600;

export function fail(message: string, place: Place): never {
  throw new BitloomError(message, place);
}

/** For good C that Bitloom does not run. */
export function outsideSubset(what: string, place: Place): never {
  fail(`${what} is outside the subset of C that Bitloom runs.`, place);
}

export function tooDeep(limit: number, place: Place): never {
  fail(`This is nested too deeply: the limit is ${limit} levels.`, place);
}

const MAX_ERRORS = 30;

/** The mistakes of a text, to be thrown together. */
export class Mistakes {
  private readonly all: BitloomError[] = [];

  /** Returns whether the work went well. */
  attempt(work: () => void): boolean {
    try {
      work();
      return true;
    } catch (error) {
      if (!(error instanceof BitloomError) || error.all) throw error;
      if (!this.all.some(({ offset, message }) => offset === error.offset || message === error.message))
        this.all.push(error);
      if (this.all.length >= MAX_ERRORS || /nested too deeply|past the limit/.test(error.message))
        this.throwAny();
      return false;
    }
  }

  throwAny(): void {
    const [first] = this.all;
    if (!first) return;
    const error = new BitloomError(first.message, first);
    error.all = this.all;
    throw error;
  }
}
