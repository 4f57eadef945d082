import { dialectById } from '../../dialects/dialects.ts';
import { assemble } from '../../machine/assembler/assemble.ts';
import { parseInputs } from '../../machine/inputs.ts';
import { Machine } from '../../machine/machine.ts';
import { memoryEntry, type Variant, variant } from '../../samples/sample.ts';
import type { Plan, Routine } from './kernel.ts';
import type { Box } from './picture.ts';

/** Runs one routine on tile after tile, on one machine. */
export class Runner {
  readonly machine: Machine;
  readonly memory: Uint8Array;
  private readonly plan: Plan;
  private readonly routine: Routine;

  constructor(plan: Plan, routine: Routine) {
    const { source, inputs } = variant('', routine.lines, routine.constants ?? {});
    const program = assemble(source, dialectById(routine.isa));
    this.machine = new Machine(program, parseInputs(inputs, program.registers));
    this.memory = this.machine.memory.start;
    this.plan = plan;
    this.routine = routine;
  }

  run(tile: Box, channel: number): void {
    this.plan.fill(this.memory, tile, channel);
    this.machine.runUntimed();
  }

  /** The same run as text, which the Stepper can open. */
  variantFor(tile: Box, channel: number): Variant {
    const bytes = new Uint8Array(this.plan.inputBytes);
    this.plan.fill(bytes, tile, channel);
    return variant('', this.routine.lines, this.routine.constants ?? {}, memoryEntry({ address: 0, bytes }));
  }
}
