import { assembleListing } from '../../../engine/assembler/listing/assembleListing.ts';
import type { Form, FormExample, InstructionSet } from '../../../engine/assembler/listing/instructionSet.ts';
import { attempt } from '../../../engine/errors.ts';
import { Machine } from '../../../engine/machine/machine.ts';
import type { Assignment } from '../../../engine/machine/operation.ts';
import { MAX_WORD_BITS } from '../../../engine/subwords/layout.ts';
import type { LaneParameters } from '../../../engine/subwords/meaning.ts';
import type { Candidate, Search } from './candidates.ts';
import { likelyNames } from './likelyNames.ts';

/** Finds the instructions for a job in one of today's sets, by assembling its forms' examples and asking what each means. */

/** Each set has its own way to name a vector operand. */
const VECTOR_OPERAND = /mm|^V|^vd$/;

function lastAssignmentOf(
  set: InstructionSet,
  { source, width }: FormExample,
  vlen?: number,
): Assignment | undefined {
  const program = assembleListing(source, set, { width, parameters: { vlen } });
  const last = program.packets.length - 1;
  if (!program.packets[last].dynamic) return program.packets[last].assignments[0];
  // The lines before it set the vector's length and type.
  const machine = new Machine(program, []);
  while (machine.next < last) machine.step();
  return machine.upcoming().assignments[0];
}

/** An example with an amount that its instruction cannot hold is no candidate. */
function candidateOf(set: InstructionSet, example: FormExample, vlen?: number): Candidate | undefined {
  const found = attempt('source', () => lastAssignmentOf(set, example, vlen));
  const assignment = found.ok ? found.value : undefined;
  const meaning = assignment?.operation.meaning;
  if (!meaning || assignment.sources.some(({ kind }) => kind === 'memory')) return undefined;
  const lines = example.source.trim().split('\n');
  return { text: lines[lines.length - 1], before: lines.slice(0, -1), assignment, meaning, vlen };
}

/** By source. Most examples are the same for every amount and pattern. */
const known = new Map<string, Candidate | undefined>();

export function candidatesAmong(
  set: InstructionSet,
  forms: readonly Form[],
  parameters: LaneParameters & Pick<Search, 'isWide'>,
): Candidate[] {
  const vlen = parameters.isWide && set.parameters?.vlen ? MAX_WORD_BITS : undefined;
  return forms
    .flatMap((form) => set.examplesOf(form, parameters))
    .flatMap((example) => {
      // The examples fill 128 bits. This fills a longer register.
      const source = vlen ? example.source.replace(/vsetivli zero, \d+/, 'vsetvli t0, zero') : example.source;
      const key = `${set.id} ${source}`;
      if (!known.has(key)) known.set(key, candidateOf(set, { ...example, source }, vlen));
      return known.get(key) ?? [];
    });
}

export function listingCandidates(set: InstructionSet, search: Search): Candidate[] {
  const names = likelyNames(search.job, search.way);
  const isLikely = ({ name, operands }: Form) =>
    search.isWide && set.id === 'x86-64'
      ? names.test(name.replace(/^v/, '')) && operands[0].name === 'ymm'
      : names.test(name) && VECTOR_OPERAND.test(operands[0].name);
  const likely = set.forms.filter(isLikely);
  return candidatesAmong(set, likely, search).filter(({ meaning }) => meaning.job === search.job);
}
