import type { Machine } from '../../machine/machine.ts';

export interface Counts {
  /** In slots, as the paper counts them. */
  operations: number;
  words: number;
}

/** Runs on until the long word at `end` or a later one is next. */
export function runUpTo(machine: Machine, end = Infinity): Counts {
  const counts = { operations: 0, words: 0 };
  while (!machine.isHalted && machine.next < end) {
    counts.operations += machine.program.packets[machine.next].slots;
    counts.words++;
    machine.step();
  }
  return counts;
}
