import { Rng } from '../bits/rng.ts';
import { fromLanes, ones, range } from '../bits/word.ts';
import { attempt } from '../errors.ts';
import { Machine } from '../machine/machine.ts';
import type { Register } from '../machine/operation.ts';
import type { Program } from '../machine/program.ts';
import type { Work } from '../turns.ts';
import { Diagrams, FALSE, TRUE, Unproved } from './diagrams.ts';
import { resultForAll } from './symbolicRun.ts';
import { bitsOf } from './words.ts';

/** What a function of whole numbers does for every input, and whether two do the same. */

export interface PureFunction {
  /** It starts at the function. */
  program: Program;
  parameters: Register[];
  result: Register;
}

/** Where a bit of the result comes from. */
export type ResultBit = 0 | 1 | { parameter: number; bit: number };

/**
 * Bits of one significance are neighbours in the order of variables, the most significant first. That keeps sums and
 * comparisons small.
 */
class Variables {
  readonly diagrams = new Diagrams();
  private readonly count: number;
  private readonly widest: number;

  constructor(parameters: Register[]) {
    this.count = parameters.length;
    this.widest = Math.max(0, ...parameters.map(({ width }) => width));
  }

  sourceOf(variable: number) {
    return { parameter: variable % this.count, bit: this.widest - 1 - Math.floor(variable / this.count) };
  }

  *resultOf({ program, parameters, result }: PureFunction): Work<number[]> {
    const wordFor = (width: number, parameter: number) =>
      range(width).map((bit) => this.diagrams.variable((this.widest - 1 - bit) * this.count + parameter));
    const inputs = parameters.map((register, index): [Register, number[]] => [
      register,
      wordFor(register.width, index),
    ]);
    return bitsOf(yield* resultForAll(program, this.diagrams, inputs, result), result.width);
  }
}

function* orReason<Value>(work: Work<Value>): Work<Value | { reason: string }> {
  try {
    return yield* work;
  } catch (error) {
    if (error instanceof Unproved) return { reason: error.message };
    throw error;
  }
}

export type Behaviour =
  /** Proved for all inputs. */
  | { moves: ResultBit[] }
  /** Proved not only to move bits. This is the lowest bit of the result that is no copy and no constant. */
  | { computedBit: number }
  | { reason: string };

export function behaviourOf(pure: PureFunction): Work<Behaviour> {
  function* prove(): Work<Behaviour> {
    const variables = new Variables(pure.parameters);
    const moves = (yield* variables.resultOf(pure)).map((bit): ResultBit | undefined => {
      if (bit === FALSE || bit === TRUE) return bit === TRUE ? 1 : 0;
      const variable = variables.diagrams.copiedBy(bit);
      return variable === undefined ? undefined : variables.sourceOf(variable);
    });
    return moves.includes(undefined)
      ? { computedBit: moves.indexOf(undefined) }
      : { moves: moves as ResultBit[] };
  }
  return orReason(prove());
}

const MAX_STEPS_IN_A_TRIAL = 100_000;
const MAX_STEPS_IN_ALL = 2_000_000;
const MAX_TRIALS = 10_000;

/** Undefined if the function faults or does not end. */
export function resultFor(
  { program, parameters, result }: PureFunction,
  values: bigint[],
): { result?: bigint; steps: number } {
  const machine = new Machine(
    program,
    parameters.map((register, index) => ({ step: 0, register, value: values[index] })),
  );
  attempt('source', () => {
    while (!machine.isHalted && machine.steps < MAX_STEPS_IN_A_TRIAL) machine.step();
  });
  return { result: machine.isHalted ? machine.read(result) : undefined, steps: machine.steps };
}

/** Random words seldom have few ones or many, and those are where tricks go wrong. */
function trialWord(width: number, rng: Rng): bigint {
  const random = () =>
    fromLanes(
      range(Math.ceil(width / 16)).map(() => BigInt(rng.between(0, 0xffff))),
      16,
    );
  const power = 1n << BigInt(rng.between(0, width - 1));
  const kinds = [
    random,
    random,
    random,
    () => random() & random() & random(),
    () => random() | random() | random(),
    () => power,
    () => power - 1n,
    () => -power,
    () => BigInt(rng.between(-2, 9)),
  ];
  return rng.pick(kinds)() & ones(width);
}

export type Comparison =
  | { verdict: 'equal' }
  /** A result is absent where that function faults or does not end. */
  | { verdict: 'different'; values: bigint[]; results: (bigint | undefined)[] }
  /** `reason` says why there is no proof. */
  | { verdict: 'untold'; trials: number; reason: string };

function* byTrials(both: PureFunction[], reason: string): Work<Comparison> {
  const rng = new Rng(1);
  const tried = new Set<string>();
  for (let [trial, steps] = [0, 0]; trial < MAX_TRIALS && steps < MAX_STEPS_IN_ALL; trial++) {
    const values = both[0].parameters.map(({ width }) => trialWord(width, rng));
    const runs = both.map((pure) => resultFor(pure, values));
    if (runs[0].result !== runs[1].result)
      return { verdict: 'different', values, results: runs.map(({ result }) => result) };
    if (runs[0].result !== undefined) tried.add(String(values));
    steps += runs[0].steps + runs[1].steps;
    yield { task: 'Trying inputs', done: trial, unit: 'input' };
  }
  return { verdict: 'untold', trials: tried.size, reason };
}

/** The two must have parameters of the same sizes. Results are compared as unsigned numbers. */
export function* compared(one: PureFunction, other: PureFunction): Work<Comparison> {
  function* prove(): Work<Comparison> {
    const variables = new Variables(one.parameters);
    const results = [yield* variables.resultOf(one), yield* variables.resultOf(other)];
    const [first, second] = results.map((bits) =>
      bitsOf(bits, Math.max(one.result.width, other.result.width)),
    );
    const bit = first.findIndex((own, place) => own !== second[place]);
    if (bit < 0) return { verdict: 'equal' };
    const values = one.parameters.map(() => 0n);
    for (const variable of variables.diagrams.satisfying(variables.diagrams.xor(first[bit], second[bit]))) {
      const source = variables.sourceOf(variable);
      values[source.parameter] |= 1n << BigInt(source.bit);
    }
    return {
      verdict: 'different',
      values,
      results: [one, other].map((pure) => resultFor(pure, values).result),
    };
  }
  const proof = yield* orReason(prove());
  return 'verdict' in proof ? proof : yield* byTrials([one, other], proof.reason);
}
