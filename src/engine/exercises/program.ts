import { Dice } from '../bits/dice.ts';
import { field, fromBits, fromLanes, hexDigits, range, toLanes } from '../bits/word.ts';
import { dialectById } from '../dialects/dialects.ts';
import { BitloomError } from '../errors.ts';
import { assemble, type Program } from '../machine/assembler/assemble.ts';
import { History } from '../machine/history.ts';
import { Machine } from '../machine/machine.ts';
import { Origins } from '../machine/origins.ts';
import { expandSubwords } from '../permutation/permutation.ts';
import { counted } from '../text/phrases.ts';
import { PROGRAM_TASKS, type ProgramTask } from './programTasks.ts';
import type { Level } from './setup.ts';
import type { Exercise, Marking, StripRow, StripsSketch } from './types.ts';

/** A run that goes past this is taken never to end. */
const STEP_LIMIT = 2000;
const MOST_BITS_TRIED_WHOLLY = 8;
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
  const origins = new Origins(history, registersOf(task.inputs));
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
  const dice = new Dice(bits);
  if (bits <= MOST_BITS_TRIED_WHOLLY) yield* range(2 ** bits).map(BigInt);
  else for (let trial = 0; trial < RANDOM_TRIALS; trial++) yield fromBits(dice.bits(bits));
}

/** The words of one side, a row each, from units listed from the right. */
function rowsOf(
  names: string[],
  cells: StripRow['cells'],
  look: StripRow['look'],
  marked?: number,
  suffix = '',
): StripRow[] {
  const across = cells.length / names.length;
  return names.map((name, row) => {
    const first = (names.length - 1 - row) * across;
    const isHere = marked !== undefined && marked >= first && marked < first + across;
    return {
      name: name + suffix,
      cells: cells.slice(first, first + across),
      look,
      marked: isHere ? marked - first : undefined,
    };
  });
}

const unitNameOf = ({ unit }: ProgramTask) => (unit === 1 ? 'bit' : 'byte');

function taskSketch(task: ProgramTask): StripsSketch {
  const { inputs, outputs, gather, names } = task;
  const cell = (unit: number) => ({ text: names[unit], hue: unit / names.length });
  const rows = [
    ...rowsOf(inputs, range(names.length).map(cell), 'given'),
    ...rowsOf(outputs, gather.map(cell), 'wanted'),
  ];
  return {
    kind: 'strips',
    unit: unitNameOf(task),
    lines: [],
    rows,
    wires: inputs.length > 1 ? [] : gather.map((from, to) => ({ source: 0, from, result: 1, to })),
  };
}

function counterExample(task: ProgramTask, input: bigint, made: bigint, wanted: bigint): Marking {
  const { inputs, outputs, gather, unit } = task;
  const cellsOf = (value: bigint) =>
    toLanes(value, unit * gather.length, unit).map((lane) => ({ text: hexDigits(lane, unit) }));
  const wrong = gather.findIndex((_, at) => field(made ^ wanted, at * unit, unit) !== 0n);
  const across = gather.length / outputs.length;
  const place = `${unitNameOf(task)} ${wrong % across} of ${outputs[outputs.length - 1 - Math.floor(wrong / across)]}`;
  const [has, needs] = [made, wanted].map((value) => cellsOf(value)[wrong].text);
  const given =
    unit === 1 ? `r1 = ${input.toString(2).padStart(gather.length, '0')}` : 'the bytes in the picture';
  const rows = [
    ...rowsOf(inputs, cellsOf(input), 'given', gather[wrong]),
    ...rowsOf(outputs, cellsOf(wanted), 'wanted', wrong, ' wanted'),
    ...rowsOf(outputs, cellsOf(made), 'given', wrong, ' yours'),
  ];
  const wires = inputs.length > 1 ? [] : [{ source: 0, from: gather[wrong], result: 1, to: wrong }];
  return {
    verdict: 'wrong',
    sentence: `Given ${given}, your program leaves ${has} in ${place}, where it should leave ${needs}.`,
    sketch: () => ({ kind: 'strips', unit: unitNameOf(task), lines: [], rows, wires }),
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
    const wanted = fromLanes(
      gather.map((source) => field(input, source * unit, unit)),
      unit,
    );
    if (made !== wanted) return counterExample(task, input, made, wanted);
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
export function programExercise(level: Level, dice: Dice): Exercise {
  const task = PROGRAM_TASKS[level](dice);
  return {
    question: `${task.question}, with at most ${counted(task.budget, 'instruction')}. Other registers start at 0.`,
    form: { kind: 'program', label: `A ${task.isa} program, with lines like “${task.example}”` },
    hints: task.hints,
    solution: task.solution.join('\n'),
    sketch: () => taskSketch(task),
    mark: (answer) => markProgram(answer, task),
  };
}
