import { assemble } from '../assembler/assemble.ts';
import { Rng } from '../bits/rng.ts';
import { range } from '../bits/word.ts';
import { dialectById } from '../dialects/dialects.ts';
import { attemptWork, errorIn } from '../errors.ts';
import { parseInputs } from '../machine/inputs.ts';
import { Machine } from '../machine/machine.ts';
import { memoryEntry } from '../machine/memoryEntry.ts';
import { runProgress } from '../machine/running.ts';
import { quoted, withCommas } from '../text/phrases.ts';
import { isReportDue, type Work } from '../turns.ts';
import type { Compiled } from './compile.ts';
import { ELEMENTS, fromBytes, toBytes } from './elements.ts';
import { type Arrays, FRAME, type Source, type Variable } from './source.ts';

const MAX_STEPS = 2_000_000;

/** A ramp and a disc in turn, for an array that is a square of bytes. */
function picture({ length }: Variable, index: number): number[] {
  const side = Math.sqrt(length);
  return range(length).map((pixel) => {
    const [x, y] = [(pixel % side) / side, Math.floor(pixel / side) / side];
    return Math.round(
      index % 2 === 0 ? 20 + 200 * x : 180 * Math.max(0, 1 - (Math.hypot(x - 0.55, y - 0.5) / 0.42) ** 3),
    );
  });
}

export const isPicture = ({ element, length }: Variable) =>
  element === 'uint8' && length >= 64 && Number.isInteger(Math.sqrt(length));

export function startingArrays({ variables }: Source, hasPictures = false, seed = 1): Arrays {
  const rng = new Rng(seed);
  function seeded({ element, length }: Variable): number[] {
    const { min, max } = ELEMENTS[element];
    return range(length).map(() => (element === 'ieee32' ? rng.between(1, 80) / 4 : rng.between(min, max)));
  }
  return new Map(
    variables.map((variable, index) => [
      variable,
      hasPictures && isPicture(variable) ? picture(variable, index) : seeded(variable),
    ]),
  );
}

export function inputsFor(arrays: Arrays): string {
  const entries = [...arrays]
    .filter(([{ length }]) => length > 0)
    .map(([{ element, offset }, values]) =>
      memoryEntry({ address: FRAME - offset, bytes: toBytes(element, values) }),
    );
  return [`ebp = 0x${FRAME.toString(16)}`, ...entries].join('\n');
}

/** Gives the machine at its end, or at the step limit. */
function* runLines(lines: string[], start: Arrays): Work<Machine> {
  const program = assemble(lines.join('\n'), dialectById('x86'));
  const machine = new Machine(program, parseInputs(inputsFor(start), program));
  while (!machine.isHalted && machine.steps < MAX_STEPS) {
    if (isReportDue(machine.steps)) yield runProgress(machine);
    machine.step();
  }
  return machine;
}

/** Code that will not assemble, or that faults, can only come from an edited description. */
export function* runCompiled(
  { lines, source }: Compiled,
  start: Arrays,
): Work<{ arrays: Arrays; machine: Machine }> {
  const outcome = yield* attemptWork('description', runLines(lines, start));
  if (!outcome.ok) {
    const { line, message } = outcome.problems[0];
    throw errorIn(
      'description',
      `The code that this gives does not run${line ? `, at ${quoted(lines[line - 1])}` : ''}. ${message}`,
    );
  }
  if (!outcome.value.isHalted)
    throw errorIn(
      'source',
      `The code is still running after ${withCommas(MAX_STEPS)} instructions, which is the limit here. Use shorter arrays, or look for a pattern that loops.`,
    );
  const read = ({ element, offset, length }: Variable) =>
    fromBytes(element, outcome.value.memory.readBytes(FRAME - offset, length * ELEMENTS[element].bytes));
  return {
    machine: outcome.value,
    arrays: new Map(source.variables.map((variable) => [variable, read(variable)])),
  };
}

export function programFor(expression: string, length: number, type: string): string {
  return `program vecadd;\nvar v1, v2, v3:\n  array[1..${length}] of ${type};\nbegin\n  v3 := ${expression}\nend.\n`;
}
