import { least, sum } from 'd3-array';
import type { Dialect } from '../../../engine/assembler/dialect.ts';
import { formatWord, ones } from '../../../engine/bits/word.ts';
import { DIALECTS } from '../../../engine/dialects/dialects.ts';
import { isMapped } from '../../../engine/machine/operation.ts';
import { formatNumber, numberIn, roundingName } from '../../../engine/subwords/arithmetic.ts';
import { isEven, laneOf } from '../../../engine/subwords/layout.ts';
import type { EquivalentInstruction } from '../types.ts';
import { type Candidate, candidatesIn } from './candidates.ts';
import type { ResultLane } from './computing.ts';
import type { Task } from './task.ts';

/** How each machine says a job: its nearest instruction, and how that differs. */

interface Difference {
  sentence: string;
  /** The candidate whose differences weigh least is chosen. */
  weight: number;
}

function valuesFor({ assignment: { sources, operation }, meaning }: Candidate, task: Task): bigint[] {
  return sources.map((source, index) => {
    if (source.kind === 'literal') return source.value;
    if (operation.controls?.includes(index)) return meaning.control?.(task) ?? 0n;
    return ([task.a, task.b][index] ?? 0n) & ones(source.width);
  });
}

/** Runs the instruction on the user's own words. */
function disagreement(candidate: Candidate, task: Task, made: ResultLane[]): Difference[] {
  const { job, way, width } = task;
  const { operation, target } = candidate.assignment;
  const dependsOnWidth = job === 'pack' || (job === 'unpack' && way === 'high');
  if (dependsOnWidth ? width !== target.width : width > target.width)
    return [{ sentence: `Its word has ${target.width} bits.`, weight: 0 }];
  if (isMapped(operation.flow) && job !== 'pack') return [];
  const result = operation.compute(...valuesFor(candidate, task)) & ones(target.width);
  const gives = made.map((lane) => numberIn(laneOf(result, lane), lane.bits, lane.sign));
  const lane = made.findIndex(({ value }, at) => value !== gives[at]);
  if (lane < 0) return [];
  const [its, ours] = made[lane].text
    ? [gives[lane] !== 0n, made[lane].text]
    : [formatNumber(gives[lane]), formatNumber(made[lane].value)];
  return [{ sentence: `Here lane ${lane} gives ${its}, not ${ours}.`, weight: 1 }];
}

function differencesOf(candidate: Candidate, task: Task, made: ResultLane[]): Difference[] {
  const { laneBits, sign, overflow, way, caveat } = candidate.meaning;
  const expected = task.lanes[0].bits;
  const differences: (Difference | false | undefined | '')[] = [
    laneBits !== expected && {
      sentence: `The nearest has ${laneBits}-bit lanes.`,
      weight: 16 + Math.abs(Math.log2(laneBits / expected)),
    },
    overflow &&
      overflow !== task.overflow && {
        sentence: overflow === 'wrap' ? 'It cannot saturate.' : 'It always saturates.',
        weight: 4,
      },
    sign && sign !== task.sign && { sentence: `It is ${sign}.`, weight: 3 },
    way && way !== task.way && { sentence: `It rounds ${roundingName(way)}.`, weight: 2 },
    caveat && { sentence: caveat, weight: 0.5 },
  ];
  const known = differences.filter((difference) => typeof difference === 'object');
  return laneBits === expected ? [...known, ...disagreement(candidate, task, made)] : known;
}

function equivalentInstructionOf(dialect: Dialect, task: Task, made: ResultLane[]): EquivalentInstruction {
  const { id: isa, name } = dialect;
  const rated = candidatesIn(dialect, task.job, task, task.lanes[0].bits)
    .filter(({ meaning }) => task.job === 'average' || meaning.way === task.way)
    .map((candidate) => ({ candidate, differences: differencesOf(candidate, task, made) }));
  // Of two that do the job, the one that needs no register set up is simpler.
  const best = least(rated, ({ candidate, differences }) => {
    const registers = candidate.assignment.sources.filter(({ kind }) => kind === 'register');
    return sum([registers.length / 10, ...differences.map(({ weight }) => weight)]);
  });
  if (!best) return { isa, name, differences: [] };

  const { text, assignment, meaning } = best.candidate;
  const values = valuesFor(best.candidate, task);
  const inputs = assignment.sources.flatMap((source, index) =>
    source.kind === 'register'
      ? `${source.name} = ${formatWord(values[index], Math.min(64, source.width), 'hex')}`
      : [],
  );
  return {
    isa,
    name,
    text,
    differences: best.differences.map(({ sentence }) => sentence),
    run: { isa, source: `${text}\n`, inputs: inputs.join('\n'), shownAs: task.sign, lane: meaning.laneBits },
  };
}

/** No machine here has uneven lanes. */
export function equivalentInstructionsOf(task: Task, made: ResultLane[]): EquivalentInstruction[] {
  return DIALECTS.map((dialect) =>
    isEven(task.lanes)
      ? equivalentInstructionOf(dialect, task, made)
      : { isa: dialect.id, name: dialect.name, differences: [] },
  );
}
