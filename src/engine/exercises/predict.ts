import type { Rng } from '../bits/rng.ts';
import { field, formatWord, onesIn, range } from '../bits/word.ts';
import { traceBack } from '../machine/backtrace.ts';
import type { History } from '../machine/history.ts';
import { variant } from '../programs/listing.ts';
import { runToEnd } from '../programs/run.ts';
import { counted } from '../text/phrases.ts';
import { bitsSoFar, readBits, writeBits } from './bitAnswers.ts';
import type { Level } from './ids.ts';
import { predictLanes } from './predictLanes.ts';
import type { Exercise, Marking } from './types.ts';

/** Each reads `data` and writes r3. r2 holds a mask. */
function steps(rng: Rng, data: string): string[] {
  return [
    `pex.v r3, ${data}, r2`,
    `pdep.v r3, ${data}, r2`,
    `grp r3, ${data}, r2`,
    `rotl r3, ${data}, ${rng.between(2, 6)}`,
    `shr r3, ${data}, ${rng.between(1, 3)}`,
  ];
}

/** The bit of r1 that a bit of r3 is a copy of, if it is one. */
function originOf(history: History, bit: number): number | undefined {
  const walk = traceBack(history, history.machine.program.registers.named('r3'), bit, history.totals.steps);
  let next = walk.next();
  while (!next.done) next = walk.next();
  return next.value.inputs.flatMap(({ data }) => onesIn(data))[0];
}

function predictBits(width: number, count: number, rng: Rng): Exercise {
  function make() {
    const choices = rng.permutation(5);
    const lines = range(count).map((step) => steps(rng, step === 0 ? 'r1' : 'r3')[choices[step]]);
    const registers = { r1: rng.mask(width), r2: rng.mask(width) };
    const history = runToEnd('perm', variant('', [`.width ${width}`, ...lines], registers));
    return {
      lines,
      registers,
      history,
      values: range(count).map((step) => history.record(step + 1).executed[0].result),
    };
  }
  const { lines, registers, history, values } = rng.until(
    make,
    (made) => onesIn(made.values[count - 1]).length > 1 && made.values[count - 1] !== made.registers.r1,
  );
  const result = values[count - 1];
  const mask = lines.some((line) => line.endsWith('r2')) ? registers.r2 : undefined;
  const given = { kind: 'predict', lines, width, data: registers.r1, mask } as const;

  function mark(answer: string): Marking {
    const tried = readBits(answer, width, 1);
    const [wrong] = onesIn(tried ^ result);
    if (wrong === undefined)
      return {
        verdict: 'right',
        sentence: `r3 is ${writeBits(result, width)}, or ${formatWord(result, width, 'hex')}.`,
      };
    const from = originOf(history, wrong);
    const why = from === undefined ? 'no bit of r1 ends there' : `it comes from bit ${from} of r1`;
    return {
      verdict: 'wrong',
      sentence: `Bit ${wrong} of r3 is ${field(result, wrong, 1)}, since ${why}.`,
      attempt: () => ({ ...given, tried, wrongBit: wrong, origin: from }),
    };
  }

  const [{ instruction }] = history.machine.program.packets[0].statements;
  const later = values
    .slice(0, -1)
    .map((value, step) => `After instruction ${step + 1}, r3 is ${writeBits(value, width)}.`);
  const alone = [
    `r3 has ${counted(onesIn(result).length, 'one')}.`,
    `Its right half is ${writeBits(field(result, 0, width / 2), width / 2)}.`,
  ];
  return {
    question: `What does r3 hold after ${count === 1 ? 'this instruction' : 'these instructions'}? Registers have ${width} bits, and the destination comes first.`,
    form: {
      kind: 'bits',
      label: 'r3 in binary, with bit 0 on the right, or as a number',
      digits: width,
      group: 4,
      lanes: 1,
    },
    hints: [`${instruction.name}: ${instruction.summary}`, ...(count === 1 ? alone : later)],
    solution: writeBits(result, width),
    attemptAt: (answer) => ({ ...given, tried: bitsSoFar(answer, width, 1) }),
    mark,
  };
}

export function predictExercise(level: Level, rng: Rng): Exercise {
  if (level === 2) return predictLanes(rng);
  return level === 1 ? predictBits(8, 1, rng) : predictBits(16, 3, rng);
}
