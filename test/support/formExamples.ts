import { assembleListing } from '../../src/engine/assembler/listing/assembleListing.ts';
import { parseInputs } from '../../src/engine/machine/inputs.ts';
import { Machine } from '../../src/engine/machine/machine.ts';

/** Runs an example up to its last instruction. `step` runs that one, and gives its record. */
export function startExample(set, { source, inputs, width }) {
  const program = assembleListing(source, set, { width });
  const machine = new Machine(program, parseInputs(inputs, program));
  const last = program.packets.length - 1;
  while (machine.next < last) machine.step();
  return {
    form: program.packets[last].statements[0].instruction,
    machine,
    step: () => machine.stepRecorded(),
  };
}
