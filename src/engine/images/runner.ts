import type { Machine } from '../machine/machine.ts';
import { memoryEntry } from '../machine/memoryEntry.ts';
import { type Variant, variant } from '../programs/listing.ts';
import { machineFor } from '../programs/run.ts';
import type { Plan, Routine } from './kernel.ts';
import type { Box } from './picture.ts';

/** Runs one routine on tile after tile, on one machine. */
export class Runner {
  readonly machine: Machine;
  readonly memory: Uint8Array;
  private readonly plan: Plan;
  private readonly routine: Routine;

  constructor(plan: Plan, routine: Routine) {
    this.machine = machineFor(routine.isa, variant('', routine.lines, routine.constants ?? {}));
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
