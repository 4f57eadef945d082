import { DEFAULT_MAX_STEPS } from '../limits.ts';
import { History } from '../machine/history.ts';
import { parseInputs } from '../machine/inputs.ts';
import { toEnd } from '../turns.ts';
import { type Language, programIn } from './languages.ts';
import type { Variant } from './listing.ts';

/** Runs one of our own programs to its end, and keeps every step. */
export function historyOf(
  language: Language,
  { source, inputs }: Pick<Variant, 'source' | 'inputs'>,
): History {
  const program = toEnd(programIn(language, source));
  const history = new History(program, parseInputs(inputs, program), DEFAULT_MAX_STEPS);
  history.extend(DEFAULT_MAX_STEPS);
  return history;
}
