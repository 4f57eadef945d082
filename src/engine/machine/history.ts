import { BitloomError } from '../errors.ts';
import type { Input } from './inputs.ts';
import { Machine, type Snapshot, type StepRecord, type Warning } from './machine.ts';
import type { Program } from './program.ts';

export const SNAPSHOT_INTERVAL = 1024;

/** A run that can be visited at any step: a snapshot now and then, and a short replay from the nearest. */
export class History {
  readonly machine: Machine;
  private readonly maxSteps: number;
  private readonly snapshots: Snapshot[];
  /** The counts at the farthest step reached. */
  totals = { steps: 0, instructions: 0, skipped: 0, cycles: 0 };
  hasPrinted = false;
  /** All the warnings up to the farthest step reached. */
  warnings: readonly Warning[] = [];
  /** Set once the run can go no farther: to the fault or the step limit, or to `halted`. */
  end?: BitloomError | 'halted';

  constructor(program: Program, inputs: readonly Input[], maxSteps: number) {
    this.machine = new Machine(program, inputs);
    this.machine.memory.startJournal();
    this.maxSteps = maxSteps;
    this.snapshots = [this.machine.snapshot()];
    this.extend(0);
  }

  /** Runs on until there are `steps` steps, or the run ends. */
  extend(steps: number): void {
    if (this.end || steps < this.totals.steps) return;
    const machine = this.at(this.totals.steps);
    const stop = Math.min(steps, this.maxSteps);
    try {
      while (machine.steps < stop && !machine.isHalted) {
        machine.step();
        if (machine.steps % SNAPSHOT_INTERVAL === 0) this.snapshots.push(machine.snapshot());
      }
      if (machine.isHalted) this.end = 'halted';
      else if (machine.steps >= this.maxSteps) this.end = machine.stepLimitError(this.maxSteps);
    } catch (error) {
      if (!(error instanceof BitloomError)) throw error;
      this.end = error;
    }
    const { instructions, skipped, cycles } = machine;
    this.hasPrinted = machine.output !== '';
    this.warnings = machine.warnings;
    this.totals = { steps: machine.steps, instructions, skipped, cycles };
  }

  /** The machine once `step` steps have run. It is the same object each time, so use it before asking again. */
  at(step: number): Machine {
    const { machine } = this;
    const snapshot = this.snapshots[Math.floor(step / SNAPSHOT_INTERVAL)];
    if (machine.steps > step || machine.steps < snapshot.steps) machine.restore(snapshot);
    while (machine.steps < step) machine.step();
    return machine;
  }

  /** What step number `step` did. Steps count from 1. */
  record(step: number): StepRecord {
    return this.at(step - 1).stepRecorded();
  }
}
