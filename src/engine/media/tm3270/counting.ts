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
    const { slots, statements } = machine.program.packets[machine.next];
    if (statements[0].instruction.name !== 'NOP') counts.operations += slots;
    counts.words++;
    machine.step();
  }
  return counts;
}
