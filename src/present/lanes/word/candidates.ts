import { assemble } from '../../../engine/assembler/assemble.ts';
import type { Dialect, Instruction } from '../../../engine/assembler/dialect.ts';
import { written } from '../../../engine/assembler/forms.ts';
import { attempt } from '../../../engine/errors.ts';
import type { Assignment } from '../../../engine/machine/operation.ts';
import type { LaneMeaning, LaneOperation, LaneParameters } from '../../../engine/subwords/meaning.ts';

/** Finds a dialect's instructions for a job by assembling every spelling in its table, and asking what each means. */

export interface Candidate {
  text: string;
  assignment: Assignment;
  meaning: LaneMeaning;
}

function candidateOf(dialect: Dialect, instruction: Instruction, texts: string[]): Candidate | undefined {
  const text = written(instruction, texts);
  const program = attempt('source', () => assemble(text, dialect));
  const assignment = program.ok ? program.value.packets[0].assignments[0] : undefined;
  const meaning = assignment?.operation.meaning;
  return meaning && { text, assignment, meaning };
}

const jobs = new Map<Instruction, LaneOperation | undefined>();

function jobOf(dialect: Dialect, instruction: Instruction): LaneOperation | undefined {
  if (!jobs.has(instruction))
    jobs.set(instruction, candidateOf(dialect, instruction, instruction.example.fields)?.meaning.job);
  return jobs.get(instruction);
}

function spellingsOf(
  { fields, example }: Instruction,
  parameters: LaneParameters,
  laneBits: number,
): string[][] {
  return fields.reduce<string[][]>(
    (spellings, { textFor, choices, isSuffix }, index) => {
      const texts = (textFor && [textFor(parameters, laneBits)]) ||
        (isSuffix && choices) || [example.fields[index]];
      return spellings.flatMap((before) => texts.map((text) => [...before, text]));
    },
    [[]],
  );
}

/** Values change far more often than the job does. */
let latest = { key: '', found: new Map<Dialect, Candidate[]>() };

export function candidatesIn(
  dialect: Dialect,
  job: LaneOperation,
  parameters: LaneParameters,
  laneBits: number,
): Candidate[] {
  const key = [job, laneBits, parameters.amount, ...parameters.picks].join();
  if (key !== latest.key) latest = { key, found: new Map() };
  const found =
    latest.found.get(dialect) ??
    dialect.instructions
      .filter((instruction) => jobOf(dialect, instruction) === job)
      .flatMap((instruction) =>
        spellingsOf(instruction, parameters, laneBits).flatMap(
          (texts) => candidateOf(dialect, instruction, texts) ?? [],
        ),
      );
  latest.found.set(dialect, found);
  return found;
}
