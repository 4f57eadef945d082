import { dialectById } from '../dialects/dialects.ts';
import { BitloomError, inField } from '../errors.ts';
import { assemble, type Program } from '../machine/assembler/assemble.ts';
import { type Input, parseInputs } from '../machine/inputs.ts';
import { Machine } from '../machine/machine.ts';
import { quoted, withCommas } from '../text/phrases.ts';
import { MOST_TRACED_STEPS } from './setup.ts';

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
    const assembled = assemble(source, dialectById(isa));
    if (assembled.packets.length === 0)
      throw new BitloomError('There is no instruction here, so there is nothing to look at.');
    return assembled;
  });
  return { program, inputs: inField(fields[1], () => parseInputs(inputs, program.registers)) };
}

export function neverEnds({ program, next }: Machine, limit: number): BitloomError {
  return new BitloomError(
    `The program is still running after ${withCommas(limit)} instructions, which is the limit here. Does this loop ever end?`,
    program.packets[next].statements[0].place,
  );
}

/** `take` makes each step, and so can look before and after it. */
export function runThrough(
  { program, inputs }: Loaded,
  take = (machine: Machine) => machine.step(),
  limit = MOST_TRACED_STEPS,
): Machine {
  const machine = new Machine(program, inputs);
  while (!machine.isHalted) {
    if (machine.steps >= limit) throw neverEnds(machine, limit);
    take(machine);
  }
  return machine;
}

export function namesIn(text: string, known: readonly string[]): string[] {
  const names = text
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean);
  const stranger = names.find((name) => !known.includes(name));
  if (stranger !== undefined) throw new BitloomError(`There is nothing called ${quoted(stranger)} here.`);
  return names;
}
