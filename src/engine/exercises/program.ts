import { assemble } from '../assembler/assemble.ts';
import { Rng } from '../bits/rng.ts';
import { field, fromBits, fromLanes, hexDigits, range, toLanes } from '../bits/word.ts';
import { dialectById } from '../dialects/dialects.ts';
import { BitloomError } from '../errors.ts';
import { History } from '../machine/history.ts';
import { Machine } from '../machine/machine.ts';
import { Origins } from '../machine/origins.ts';
import type { Program } from '../machine/program.ts';
import { expandSubwords } from '../permutation/permutation.ts';
import { counted } from '../text/phrases.ts';
import { toEnd } from '../turns.ts';
import type { Level } from './ids.ts';
import { PROGRAM_TASKS, type ProgramTask } from './programTasks.ts';
import type { Exercise, Marking } from './types.ts';

/** A run that goes past this is taken never to end. */
const STEP_LIMIT = 2000;
const MAX_BITS_TRIED_WHOLLY = 8;
const RANDOM_TRIALS = 64;

function assembled(answer: string, { isa, width }: ProgramTask): Program {
  const dialect = dialectById(isa);
  const program = assemble(answer, dialect, width);
  const { settings, data } = program;
  if (data.length > 0 || settings.width !== width || settings.core !== dialect.cores[0])
    throw new BitloomError(
      `Leave the machine as it is: ${width} bits, its usual core, and nothing in memory.`,
    );
  return program;
}

function inputsFor(program: Program, { inputs, width }: ProgramTask, value: bigint) {
  return toLanes(value, width * inputs.length, width)
    .reverse()
    .map((word, at) => ({ step: 0, register: program.registers.named(inputs[at]), value: word }));
}

/** Running it on labelled bits settles most right answers in one go. */
function isProved(program: Program, task: ProgramTask): boolean {
  const registersOf = (names: string[]) => names.toReversed().map((name) => program.registers.named(name));
  const history = new History(program, [], task.budget);
  history.extend(task.budget);
  if (history.end !== 'halted') return false;
  const origins = toEnd(Origins.of(history, registersOf(task.inputs)));
  const made = registersOf(task.outputs).flatMap((register) => origins.at(register, origins.steps));
  return (
    !origins.pathDependsOnData &&
    expandSubwords(task.gather, task.unit).every((source, bit) => made[bit] === source)
  );
}

/** A lone 1 makes the clearest counter-example, so those come first. A byte is then tried with every value. */
function* trials(bits: number, unit: number): Generator<bigint> {
  if (unit > 1)
    yield fromLanes(
      range(bits / unit).map((at) => BigInt(bits / unit - at)),
      unit,
    );
  for (const bit of range(bits)) yield 1n << BigInt(bit);
  const rng = new Rng(bits);
  if (bits <= MAX_BITS_TRIED_WHOLLY) yield* range(2 ** bits).map(BigInt);
  else for (let trial = 0; trial < RANDOM_TRIALS; trial++) yield fromBits(rng.bits(bits));
}

export const unitNameOf = ({ unit }: ProgramTask) => (unit === 1 ? 'bit' : 'byte');

function counterExample(task: ProgramTask, input: bigint, made: bigint, expected: bigint): Marking {
  const { outputs, gather, unit } = task;
  const wrong = gather.findIndex((_, at) => field(made ^ expected, at * unit, unit) !== 0n);
  const across = gather.length / outputs.length;
  const place = `${unitNameOf(task)} ${wrong % across} of ${outputs[outputs.length - 1 - Math.floor(wrong / across)]}`;
  const [has, needs] = [made, expected].map((value) => hexDigits(field(value, wrong * unit, unit), unit));
  const given =
    unit === 1 ? `r1 = ${input.toString(2).padStart(gather.length, '0')}` : 'the bytes in the picture';
  return {
    verdict: 'wrong',
    sentence: `Given ${given}, your program leaves ${has} in ${place}, where it should leave ${needs}.`,
    attempt: () => ({ kind: 'program', task, counterExample: { input, made, expected, wrongUnit: wrong } }),
  };
}

function markProgram(answer: string, task: ProgramTask): Marking {
  const { budget, width, outputs, gather, unit } = task;
  const program = assembled(answer, task);
  let longest = program.packets.length;
  const bits = unit * gather.length;
  for (const input of isProved(program, task) ? [] : trials(bits, unit)) {
    const machine = new Machine(program, inputsFor(program, task, input));
    while (!machine.isHalted && machine.steps < STEP_LIMIT) machine.step();
    if (!machine.isHalted)
      return {
        verdict: 'endless',
        sentence: `The program is still running after ${counted(STEP_LIMIT, 'step')}. Does its loop ever end?`,
      };
    longest = Math.max(longest, machine.instructions);
    const made = fromLanes(
      outputs.toReversed().map((name) => machine.read(program.registers.named(name))),
      width,
    );
    const expected = fromLanes(
      gather.map((source) => field(input, source * unit, unit)),
      unit,
    );
    if (made !== expected) return counterExample(task, input, made, expected);
    // Past the budget it is wrong anyway, and a slow program need not be run on every input.
    if (machine.instructions > 4 * budget) break;
  }
  if (longest > budget)
    return {
      verdict: 'wrong',
      sentence: `It takes ${counted(longest, 'instruction')}, and the budget is ${budget}.`,
    };
  return {
    verdict: 'right',
    sentence: `It moves every ${unitNameOf(task)} to its place, in ${counted(longest, 'instruction')}.`,
  };
}

/** Any program that does the job within the budget is right. */
export function programExercise(level: Level, rng: Rng): Exercise {
  const task = PROGRAM_TASKS[level](rng);
  return {
    question: `${task.question}, with at most ${counted(task.budget, 'instruction')}. Other registers start at 0.`,
    form: { kind: 'program', label: `A ${task.isa} program, with lines like “${task.example}”` },
    hints: task.hints,
    solution: task.solution.join('\n'),
    attemptAt: () => ({ kind: 'program', task }),
    mark: (answer) => markProgram(answer, task),
  };
}
