import { assemble } from '../../../engine/assembler/assemble.ts';
import type { Dialect, Instruction } from '../../../engine/assembler/dialect.ts';
import { written } from '../../../engine/assembler/forms.ts';
import { type Isa, readsListings } from '../../../engine/assembler/isa.ts';
import { attempt } from '../../../engine/errors.ts';
import type { Assignment } from '../../../engine/machine/operation.ts';
import type { LaneMeaning, LaneOperation, LaneParameters } from '../../../engine/subwords/meaning.ts';
import { likelyNames } from './likelyNames.ts';
import { listingCandidates } from './listingCandidates.ts';

/** Finds a dialect's instructions for a job by assembling every spelling in its table, and asking what each means. */

export interface Candidate {
  text: string;
  /** The lines that must run first. */
  before: string[];
  assignment: Assignment;
  meaning: LaneMeaning;
  /** The bits in a RISC-V vector register, if it needs more than usual. */
  vlen?: number;
}

export interface Search extends LaneParameters {
  job: LaneOperation;
  way?: string;
  laneBits: number;
  /** Whether the word has more than 128 bits. */
  isWide?: boolean;
}

function candidateOf(dialect: Dialect, instruction: Instruction, texts: string[]): Candidate | undefined {
  const text = written(instruction, texts);
  const program = attempt('source', () => assemble(text, dialect));
  const assignment = program.ok ? program.value.packets[0].assignments[0] : undefined;
  const meaning = assignment?.operation.meaning;
  return meaning && { text, before: [], assignment, meaning };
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

function dialectCandidates(dialect: Dialect, search: Search): Candidate[] {
  // Only x86 is too large to search whole.
  const names = dialect.id === 'x86' ? likelyNames(search.job, search.way) : /./;
  return dialect.instructions
    .filter((instruction) => names.test(instruction.name) && jobOf(dialect, instruction) === search.job)
    .flatMap((instruction) =>
      spellingsOf(instruction, search, search.laneBits).flatMap(
        (texts) => candidateOf(dialect, instruction, texts) ?? [],
      ),
    );
}

/** For each machine and job. Values change far more often than the rest does. */
const latest = new Map<string, { key: string; found: Candidate[] }>();

export function candidatesIn(isa: Isa, search: Search): Candidate[] {
  const { job, way, laneBits, amount, picks, isWide } = search;
  const takesNumbers = job === 'shift' || job === 'permute';
  const key = [isWide, ...(takesNumbers ? [way, laneBits, amount, ...picks] : [])].join();
  const known = latest.get(`${isa.id} ${job}`);
  if (known?.key === key) return known.found;
  const found = readsListings(isa) ? listingCandidates(isa, search) : dialectCandidates(isa, search);
  latest.set(`${isa.id} ${job}`, { key, found });
  return found;
}
