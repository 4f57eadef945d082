import { least, sum } from 'd3-array';
import { type Isa, readsListings } from '../../../engine/assembler/isa.ts';
import { formatWord, ones, range } from '../../../engine/bits/word.ts';
import { shortNameOf } from '../../../engine/dialects/catalogue.ts';
import { DIALECTS } from '../../../engine/dialects/dialects.ts';
import { INSTRUCTION_SETS } from '../../../engine/dialects/instructionSets.ts';
import type { ResultLane } from '../../../engine/lanes/computing.ts';
import { OPERATION_FACTS } from '../../../engine/lanes/operations.ts';
import type { Task } from '../../../engine/lanes/task.ts';
import { isMapped } from '../../../engine/machine/operation.ts';
import { roundingName } from '../../../engine/subwords/arithmetic.ts';
import { commonFloatOf, commonSignOf, floatIn, hasPadding } from '../../../engine/subwords/lanes.ts';
import { isEven } from '../../../engine/subwords/layout.ts';
import type { LaneMeaning, LaneOperation } from '../../../engine/subwords/meaning.ts';
import type { EquivalentInstruction, WordView } from '../types.ts';
import { type Candidate, candidatesIn } from './candidates.ts';
import { firstDifference, spelledInstructionOf } from './spelledInstructions.ts';

/** How each machine says a job: its nearest instruction, and how that differs. */

interface Difference {
  sentence: string;
  /** The candidate whose differences weigh least is chosen. */
  weight: number;
}

/** A permutation of narrow lanes under a control can move wider ones in parts. Gives the parts in a lane, or else 1. */
function partsIn({ job, control, laneBits }: LaneMeaning, { lanes }: Task): number {
  const parts = lanes[0].bits / laneBits;
  return job === 'permute' && control && Number.isInteger(parts) ? parts : 1;
}

function valuesFor({ assignment: { sources, operation }, meaning }: Candidate, task: Task): bigint[] {
  const parts = partsIn(meaning, task);
  const picks = task.picks.flatMap((pick) => range(parts).map((part) => pick * parts + part));
  const words = meaning.joinsWords ? [task.a | (task.b << BigInt(task.width))] : [task.a, task.b];
  const data = range(sources.length).filter((index) => !operation.controls?.includes(index));
  return sources.map((source, index) => {
    if (source.kind === 'literal') return source.value;
    const value = data.includes(index) ? words[data.indexOf(index)] : meaning.control?.({ ...task, picks });
    return (value ?? 0n) & ones(source.width);
  });
}

/** Runs the instruction on the user's own words. */
function disagreement(candidate: Candidate, task: Task, made: ResultLane[]): Difference[] {
  const { job, way, width } = task;
  const { operation, target } = candidate.assignment;
  const { joinsWords, laneBits } = candidate.meaning;
  const dependsOnWidth = (job === 'pack' && !joinsWords) || (job === 'unpack' && way === 'high');
  if (dependsOnWidth ? width !== target.width : width > target.width) {
    const isLaneByLane = !OPERATION_FACTS[job].onlyMoves && job !== 'pack';
    const times = isLaneByLane ? `, so it must run ${Math.ceil(width / target.width)} times` : '';
    return [{ sentence: `Its word has ${target.width} bits${times}.`, weight: 0.25 }];
  }
  // A sum of all the lanes, or a bit for each, has no lanes to compare with ours.
  if (isMapped(operation.flow) && operation.flow.laneBits !== laneBits && job !== 'pack') return [];
  const result = operation.compute(...valuesFor(candidate, task)) & ones(target.width);
  return firstDifference(result, made).map((sentence) => ({ sentence, weight: 1 }));
}

function differencesOf(candidate: Candidate, task: Task, made: ResultLane[]): Difference[] {
  const { laneBits, sign, overflow, way, caveat } = candidate.meaning;
  const expected = task.lanes[0].bits;
  const ourSign = commonSignOf(task.lanes);
  const hasOurLanes = laneBits * partsIn(candidate.meaning, task) === expected;
  const differences: (Difference | false | undefined | '')[] = [
    !hasOurLanes && {
      sentence: `The nearest has ${laneBits}-bit lanes.`,
      weight: 16 + Math.abs(Math.log2(laneBits / expected)),
    },
    overflow &&
      overflow !== task.overflow && {
        sentence: overflow === 'wrap' ? 'It cannot saturate.' : 'It always saturates.',
        weight: 4,
      },
    sign &&
      sign !== ourSign && { sentence: ourSign ? `It is ${sign}.` : `All its lanes are ${sign}.`, weight: 3 },
    way && way !== task.way && { sentence: `It rounds ${roundingName(way)}.`, weight: 2 },
    caveat && { sentence: caveat, weight: 0.5 },
  ];
  const known = differences.filter((difference) => typeof difference === 'object');
  return hasOurLanes ? [...known, ...disagreement(candidate, task, made)] : known;
}

/** Of two that do the job, the simpler needs less set up, has the job's own lanes, and in today's sets the usual 128 bits. */
function complexityOf(
  { assignment: { sources, target }, meaning }: Candidate,
  machine: Isa,
  task: Task,
): number {
  const registers = sources.filter(({ kind }) => kind === 'register');
  const isUnusual = readsListings(machine) && target.width !== 128;
  return registers.length / 10 + (partsIn(meaning, task) > 1 ? 0.05 : 0) + (isUnusual ? 0.01 : 0);
}

function lacking(machine: Isa): EquivalentInstruction {
  const { id: isa, name } = machine;
  return { isa, name, label: shortNameOf(isa), before: [], differences: [] };
}

function equivalentInstructionOf(machine: Isa, task: Task, made: ResultLane[]): EquivalentInstruction {
  const search = {
    ...task,
    job: task.job as LaneOperation,
    laneBits: task.lanes[0].bits,
    isWide: task.width > 128,
  };
  const rated = candidatesIn(machine, search)
    .filter(({ meaning }) => task.job === 'average' || meaning.way === task.way)
    .map((candidate) => ({ candidate, differences: differencesOf(candidate, task, made) }));
  const best = least(
    rated,
    ({ candidate, differences }) =>
      complexityOf(candidate, machine, task) + sum(differences, ({ weight }) => weight),
  );
  if (!best) return lacking(machine);

  const { text, before, assignment, meaning, vlen } = best.candidate;
  const values = valuesFor(best.candidate, task);
  const inputs = assignment.sources.flatMap((source, index) => {
    if (source.kind !== 'register') return [];
    const width = values[index] >> 64n === 0n ? Math.min(64, source.width) : source.width;
    return `${source.name} = ${formatWord(values[index], width, 'hex')}`;
  });
  return {
    ...lacking(machine),
    text,
    before,
    vlen,
    differences: best.differences.map(({ sentence }) => sentence),
    run: {
      isa: machine.id,
      source: `${[...before, text].join('\n')}\n`,
      inputs: inputs.join('\n'),
      shownAs: commonSignOf(task.lanes) ?? 'hex',
      ...(vlen && { vlen }),
      lane: meaning.laneBits * partsIn(meaning, task),
    },
  };
}

function whyNoMachine(task: Task): string | undefined {
  const { job, lanes } = task;
  if (job === 'expand') return undefined;
  if (!isEven(lanes)) return 'None of the machines has uneven lanes.';
  if (hasPadding(task)) return 'None of the machines has padding among its lanes.';
  const isMixed = lanes.some(floatIn) && !commonFloatOf(lanes) && !OPERATION_FACTS[job].onlyMoves;
  return isMixed ? 'None of the machines has a float beside a lane of another type.' : undefined;
}

/** Today's sets come first. */
export function instructionsFor(
  task: Task,
  made: ResultLane[],
): Pick<WordView, 'equivalentInstructions' | 'lackingNote'> {
  const { job, lanes } = task;
  const machines = [...INSTRUCTION_SETS, ...DIALECTS];
  const reason = whyNoMachine(task);
  if (reason) return { equivalentInstructions: machines.map(lacking), lackingNote: reason };

  const isSpelled =
    job === 'widen' || job === 'expand' || (lanes.some(floatIn) && !OPERATION_FACTS[job].onlyMoves);
  const equivalentInstructions = isSpelled
    ? INSTRUCTION_SETS.map((set) => ({ ...lacking(set), ...spelledInstructionOf(set.id, task, made) }))
    : machines.map((machine) => equivalentInstructionOf(machine, task, made));
  const without = equivalentInstructions.filter(({ run }) => !run).map(({ label }) => label);
  // The real machines have more float instructions than our tables do.
  const opening = isSpelled
    ? 'Bitloom has no single instruction for this'
    : 'No single instruction does this';
  return {
    equivalentInstructions,
    lackingNote:
      without.length > 0 ? `${opening} in these instruction sets: ${without.join(', ')}.` : undefined,
  };
}
