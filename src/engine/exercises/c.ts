import type { Rng } from '../bits/rng.ts';
import { formatWord, onesIn } from '../bits/word.ts';
import { compilingC } from '../c/compile.ts';
import { BitloomError } from '../errors.ts';
import { compared, type PureFunction, resultFor } from '../proof/functions.ts';
import { pureFunctionOf } from '../proof/pureFunction.ts';
import { counted, listed, quoted } from '../text/phrases.ts';
import { toEnd } from '../turns.ts';
import { C_TASKS, type CTask } from './cTasks.ts';
import type { Level } from './ids.ts';
import type { CAttempt, Exercise, Marking } from './types.ts';

const SHOWN = [0x28c87f05n, 0x0ac8a107n];
const TOKEN = /\w+|<<|>>|&&|\|\||\+\+|--|\S/g;

/** Operators are counted as they are written, so an answer is one expression with nothing else in it. */
function countOperators(answer: string, { variables, operators }: CTask): number {
  const tokens = [...answer.matchAll(TOKEN)];
  const stray = tokens.find(
    ([token]) => !/^[\d()]/.test(token) && !variables.includes(token) && !operators.includes(token),
  );
  if (stray)
    throw new BitloomError(
      `${quoted(stray[0])} is not allowed here. Use ${listed(variables)}, numbers, brackets and ${operators.join(' ')}.`,
    );
  return tokens.filter(([token]) => operators.includes(token)).length;
}

function functionOf(expression: string, { variables }: CTask): PureFunction {
  const parameters = variables.map((name) => `uint32_t ${name}`).join(', ');
  try {
    return pureFunctionOf(
      toEnd(compilingC(`uint32_t f(${parameters}) { return ${expression}\n; }`)),
    ) as PureFunction;
  } catch (error) {
    // Its place is in a text that the student has not seen.
    throw error instanceof BitloomError ? new BitloomError(error.message.replace('“;”', 'the end')) : error;
  }
}

function attemptOn(task: CTask, values: bigint[], made?: bigint): CAttempt {
  const expected = resultFor(functionOf(task.solution, task), values).result ?? 0n;
  return {
    kind: 'c',
    variables: task.variables,
    values,
    expected,
    made,
    wrongBit: made === undefined ? undefined : onesIn(made ^ expected)[0],
  };
}

function mark(text: string, task: CTask): Marking {
  const answer = text.trim().replace(/^return\b|;$/g, '');
  const count = countOperators(answer, task);
  const found = toEnd(compared(functionOf(answer, task), functionOf(task.solution, task)));
  if (found.verdict === 'different') {
    const [made = 0n, expected = 0n] = found.results;
    const hex = (value: bigint) => formatWord(value, 32, 'hex');
    const given = listed(task.variables.map((name, index) => `${name} = ${hex(found.values[index])}`));
    return {
      verdict: 'wrong',
      sentence: `With ${given}, it gives ${hex(made)}, and should give ${hex(expected)}.`,
      attempt: () => attemptOn(task, found.values, made),
    };
  }
  if (count > task.budget)
    return {
      verdict: 'wrong',
      sentence: `It has ${counted(count, 'operator')}, and the budget is ${task.budget}.`,
    };
  const how =
    found.verdict === 'equal'
      ? 'for every input, which is proved'
      : `for all ${found.trials} inputs that were tried`;
  return { verdict: 'right', sentence: `It is right ${how}, with ${counted(count, 'operator')}.` };
}

/** Any expression that does the job within the budget is right. */
export function cExercise(level: Level, rng: Rng): Exercise {
  const task = C_TASKS[level](rng);
  return {
    question: `Write an expression of C that ${task.job}. The variables are uint32_t. Use any numbers, and at most ${task.budget} of the operators ${task.operators.join(' ')}`,
    form: { kind: 'line', label: 'An expression, like (x & 0xFF) | y' },
    hints: task.hints,
    solution: task.solution,
    attemptAt: () => attemptOn(task, SHOWN),
    mark: (answer) => mark(answer, task),
  };
}
