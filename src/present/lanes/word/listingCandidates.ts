import { assembleListing } from '../../../engine/assembler/listing/assembleListing.ts';
import type { Form, FormExample, InstructionSet } from '../../../engine/assembler/listing/instructionSet.ts';
import { attempt } from '../../../engine/errors.ts';
import { Machine } from '../../../engine/machine/machine.ts';
import type { Assignment } from '../../../engine/machine/operation.ts';
import type { LaneParameters } from '../../../engine/subwords/meaning.ts';
import type { Candidate, Search } from './candidates.ts';
import { likelyNames } from './likelyNames.ts';

/** Finds the instructions for a job in one of today's sets, by assembling its forms' examples and asking what each means. */

/** Each set has its own way to name a vector operand. */
const VECTOR_OPERAND = /mm|^V|^vd$/;

function lastAssignmentOf(set: InstructionSet, { source, width }: FormExample): Assignment | undefined {
  const program = assembleListing(source, set, { width });
  const last = program.packets.length - 1;
  if (!program.packets[last].dynamic) return program.packets[last].assignments[0];
  // The lines before it set the vector's length and type.
  const machine = new Machine(program, []);
  while (machine.next < last) machine.step();
  return machine.upcoming().assignments[0];
}

/** An example with an amount that its instruction cannot hold is no candidate. */
function candidateOf(set: InstructionSet, example: FormExample): Candidate | undefined {
  const found = attempt('source', () => lastAssignmentOf(set, example));
  const assignment = found.ok ? found.value : undefined;
  const meaning = assignment?.operation.meaning;
  if (!meaning || assignment.sources.some(({ kind }) => kind === 'memory')) return undefined;
  const lines = example.source.trim().split('\n');
  return { text: lines[lines.length - 1], before: lines.slice(0, -1), assignment, meaning };
}

/** By source. Most examples are the same for every amount and pattern. */
const known = new Map<string, Candidate | undefined>();

export function candidatesAmong(
  set: InstructionSet,
  forms: readonly Form[],
  parameters: LaneParameters,
): Candidate[] {
  return forms
    .flatMap((form) => set.examplesOf(form, parameters))
    .flatMap((example) => {
      const key = `${set.id} ${example.source}`;
      if (!known.has(key)) known.set(key, candidateOf(set, example));
      return known.get(key) ?? [];
    });
}

export function listingCandidates(set: InstructionSet, search: Search): Candidate[] {
  const names = likelyNames(search.job, search.way);
  const likely = set.forms.filter(
    (form) => names.test(form.name) && VECTOR_OPERAND.test(form.operands[0].name),
  );
  return candidatesAmong(set, likely, search).filter(({ meaning }) => meaning.job === search.job);
}
