import { attempt } from '../../errors.ts';
import { assemble } from '../../machine/assembler/assemble.ts';
import { written } from '../../machine/assembler/forms.ts';
import type { Dialect, Instruction } from '../../machine/dialect.ts';
import type { Assignment } from '../../machine/operation.ts';
import type { Job, LaneMeaning, Tuning } from '../meaning.ts';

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

const jobs = new Map<Instruction, Job | undefined>();

function jobOf(dialect: Dialect, instruction: Instruction): Job | undefined {
  if (!jobs.has(instruction))
    jobs.set(instruction, candidateOf(dialect, instruction, instruction.example.fields)?.meaning.job);
  return jobs.get(instruction);
}

function spellingsOf({ fields, example }: Instruction, tuning: Tuning, laneBits: number): string[][] {
  return fields.reduce<string[][]>(
    (spellings, { tuned, choices, isSuffix }, index) => {
      const texts = (tuned && [tuned(tuning, laneBits)]) || (isSuffix && choices) || [example.fields[index]];
      return spellings.flatMap((before) => texts.map((text) => [...before, text]));
    },
    [[]],
  );
}

/** Values change far more often than the job does. */
let latest = { key: '', found: new Map<Dialect, Candidate[]>() };

export function candidatesIn(dialect: Dialect, job: Job, tuning: Tuning, laneBits: number): Candidate[] {
  const key = [job, laneBits, tuning.amount, ...tuning.picks].join();
  if (key !== latest.key) latest = { key, found: new Map() };
  const found =
    latest.found.get(dialect) ??
    dialect.instructions
      .filter((instruction) => jobOf(dialect, instruction) === job)
      .flatMap((instruction) =>
        spellingsOf(instruction, tuning, laneBits).flatMap(
          (texts) => candidateOf(dialect, instruction, texts) ?? [],
        ),
      );
  latest.found.set(dialect, found);
  return found;
}
