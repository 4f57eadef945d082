import type { Sign } from '../lanes/meaning.ts';
import { formatLanes } from '../machine/inputText.ts';
import type { Machine } from '../machine/machine.ts';
import type { Variant } from '../samples/sample.ts';
import { runToEnd } from '../samples/samples.ts';

/** Small ways to put a question to a run. */

export type Program = Pick<Variant, 'source' | 'inputs'>;

export function finished(isa: string, program: Program): Machine {
  const history = runToEnd(isa, program);
  return history.at(history.totals.steps);
}

export function countsOf(isa: string, program: Program): string {
  const { instructions, cycles } = runToEnd(isa, program).totals;
  return `${instructions}, ${cycles}`;
}

export function withIssue(issue: number, program: Program): Program {
  return { ...program, source: `.issue ${issue}\n${program.source}` };
}

/** From the left, with spaces. */
export function lanesIn(machine: Machine, name: string, laneBits: number, base: Sign | 'hex'): string {
  const register = machine.program.registers.named(name);
  return formatLanes(machine.read(register), register.width, laneBits, base).reverse().join(' ');
}

function namesRun(machine: Machine): string[] {
  return machine.program.packets.map(({ statements }) => statements[0].instruction.name);
}

export function countNamed(machine: Machine, start: string): number {
  return namesRun(machine).filter((name) => name.startsWith(start)).length;
}
