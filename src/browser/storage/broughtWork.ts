/** A link is saved only once it is edited. Text that the user pasted on the start page is their own, and is saved at once. */

let isExpected = false;
let guessedInputs: unknown;

/** The user brought only the text. Any inputs in the state were guessed from it. */
export function expectOwnWork(state: Record<string, unknown>): void {
  isExpected = true;
  guessedInputs = state.inputs;
}

export const wereGuessed = (inputs: string) => inputs === guessedInputs;

/** True once, for the opening that follows. */
export function takeOwnWork(): boolean {
  const wasExpected = isExpected;
  isExpected = false;
  return wasExpected;
}
