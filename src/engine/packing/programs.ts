import { functionsOf, startOf } from '../assembler/listing/functions.ts';
import { conventionOf } from '../dialects/conventions.ts';
import { dialectById } from '../dialects/dialects.ts';
import { BitloomError, inField } from '../errors.ts';
import { MAX_TRACED_STEPS } from '../limits.ts';
import { type Input, parseInputs } from '../machine/inputs.ts';
import { Machine } from '../machine/machine.ts';
import type { Program } from '../machine/program.ts';
import { runToHalt } from '../machine/running.ts';
import { loadedLanguage, programIn } from '../programs/languages.ts';
import { quoted } from '../text/phrases.ts';
import type { Work } from '../turns.ts';
import { toEnd } from '../turns.ts';

export interface Loaded {
  program: Program;
  inputs: Input[];
}

export function load(
  isa: string,
  source: string,
  inputs: string,
  fields: [source: string, inputs: string] = ['source', 'inputs'],
): Loaded {
  const program = inField(fields[0], () => {
    const assembled = toEnd(programIn(loadedLanguage(isa) ?? dialectById(isa), source));
    // A compiler's listing starts at its main function, if it has one.
    if (conventionOf(isa)) assembled.entry = startOf(functionsOf(assembled))[1];
    if (assembled.packets.length === 0)
      throw new BitloomError('There is no instruction here, so there is nothing to look at.');
    return assembled;
  });
  return { program, inputs: inField(fields[1], () => parseInputs(inputs, program)) };
}

/** `take` makes each step, and so can look before and after it. */
export function runThrough(
  { program, inputs }: Loaded,
  take?: (machine: Machine) => void,
  limit = MAX_TRACED_STEPS,
): Work<Machine> {
  return runToHalt(new Machine(program, inputs), limit, take);
}

export function namesIn(text: string, known: readonly string[]): string[] {
  const names = text
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean);
  const unknownName = names.find((name) => !known.includes(name));
  if (unknownName !== undefined)
    throw new BitloomError(`There is nothing called ${quoted(unknownName)} here.`);
  return names;
}
