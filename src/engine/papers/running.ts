import { formatLanes } from '../machine/inputText.ts';
import type { Machine } from '../machine/machine.ts';
import type { Variant } from '../programs/listing.ts';
import { finished } from '../programs/run.ts';
import type { Sign } from '../subwords/meaning.ts';

/** Small ways to put a question to a run. */

export type Program = Pick<Variant, 'source' | 'inputs'>;

export function countsOf(isa: string, program: Program): string {
  const { instructions, cycles } = finished(isa, program);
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

export function countNamed({ program }: Machine, start: string): number {
  return program.packets.filter(({ statements }) => statements[0].instruction.name.startsWith(start)).length;
}
