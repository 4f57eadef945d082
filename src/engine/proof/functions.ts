import { Rng } from '../bits/rng.ts';
import { field, fromBits, fromLanes, ones, range } from '../bits/word.ts';
import { attempt } from '../errors.ts';
import { Machine } from '../machine/machine.ts';
import type { Register } from '../machine/operation.ts';
import type { Program } from '../machine/program.ts';
import type { Work } from '../turns.ts';
import { type Bit, Diagrams, FALSE, TRUE, Unproved } from './diagrams.ts';
import { resultForAll } from './symbolicRun.ts';
import { bitsOf } from './words.ts';

/** What a function of whole numbers does for every input, and whether two do the same. */

export interface PureFunction {
  /** It starts at the function. */
  program: Program;
  parameters: Register[];
  result: Register;
  /** Registers that always start with one value. */
  fixed?: [Register, bigint][];
}

/** Where a bit of the result comes from. */
export type ResultBit = 0 | 1 | { parameter: number; bit: number };

/**
 * Bits of one significance are neighbours in the order of variables, the most significant first. That keeps sums and
 * comparisons small. A shift by a parameter is small only if that parameter comes first, which `isApart` arranges for the last one.
 */
export class Variables {
  readonly diagrams: Diagrams;
  private readonly count: number;
  private readonly widest: number;
  private readonly isApart: boolean;

  constructor(parameters: Register[], isApart = false, diagrams = new Diagrams()) {
    this.diagrams = diagrams;
    this.isApart = isApart;
    this.count = parameters.length;
    this.widest = Math.max(0, ...parameters.map(({ width }) => width));
  }

  private variableOf(parameter: number, bit: number): number {
    const depth = this.widest - 1 - bit;
    return this.isApart ? (this.count - 1 - parameter) * this.widest + depth : depth * this.count + parameter;
  }

  sourceOf(variable: number) {
    if (this.isApart)
      return {
        parameter: this.count - 1 - Math.floor(variable / this.widest),
        bit: this.widest - 1 - (variable % this.widest),
      };
    return { parameter: variable % this.count, bit: this.widest - 1 - Math.floor(variable / this.count) };
  }

  *resultOf({ program, parameters, result, fixed = [] }: PureFunction): Work<number[]> {
    const wordFor = (width: number, parameter: number) =>
      range(width).map((bit) => this.diagrams.variable(this.variableOf(parameter, bit)));
    const inputs = parameters.map((register, index): [Register, number[]] => [
      register,
      wordFor(register.width, index),
    ]);
    return bitsOf(yield* resultForAll(program, this.diagrams, [...fixed, ...inputs], result), result.width);
  }

  /** The word that some functions give for these values of the parameters. */
  valueAt(bits: Bit[], values: bigint[]): bigint {
    const isSet = (variable: number) => {
      const { parameter, bit } = this.sourceOf(variable);
      return field(values[parameter] ?? 0n, bit, 1) === 1n;
    };
    return fromBits(bits.map((bit) => this.diagrams.evaluate(bit, isSet)));
  }

  /** Values of the parameters for which two functions differ, unless they never do. */
  differenceOf(first: Bit[], second: Bit[]): bigint[] | undefined {
    const bit = first.findIndex((own, place) => own !== second[place]);
    if (bit < 0) return undefined;
    const values = new Array<bigint>(this.count).fill(0n);
    for (const variable of this.diagrams.satisfying(this.diagrams.xor(first[bit], second[bit]))) {
      const source = this.sourceOf(variable);
      values[source.parameter] |= 1n << BigInt(source.bit);
    }
    return values;
  }
}

type Warning = Machine['warnings'][number];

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
): { result?: bigint; steps: number; warning?: Warning } {
  const machine = new Machine(
    program,
    parameters.map((register, index) => ({ step: 0, register, value: values[index] })),
  );
  attempt('source', () => {
    while (!machine.isHalted && machine.steps < MAX_STEPS_IN_A_TRIAL) machine.step();
  });
  return {
    result: machine.isHalted ? machine.read(result) : undefined,
    steps: machine.steps,
    warning: machine.warnings[0],
  };
}

/** Random words seldom have few ones or many, and those are where tricks go wrong. Saved exercises depend on what a seed gives. */
export function trialWord(width: number, rng: Rng): bigint {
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

const SEARCHED_INPUTS = 400;
const MAX_STEPS_IN_A_SEARCH = 100_000;

/** Some seeded inputs, with the ends of the signed and unsigned ranges first. */
export function trialInputs({ parameters }: PureFunction, count: number): bigint[][] {
  const rng = new Rng(2);
  const ends = [() => 0n, ones, (width: number) => ones(width - 1), (width: number) => ones(width - 1) + 1n];
  return range(count).map((trial) =>
    parameters.map(({ width }, index) =>
      trial < ends.length ** 2
        ? ends[(trial >> (2 * (index % 2))) % ends.length](width)
        : trialWord(width, rng),
    ),
  );
}

/** An input on which the function meets undefined behaviour. Finding none proves nothing. */
export function* undefinedCaseOf(
  pure: PureFunction,
): Work<{ values: bigint[]; warning: Warning } | undefined> {
  let spent = 0;
  for (const [done, values] of trialInputs(pure, SEARCHED_INPUTS).entries()) {
    const { warning, steps } = resultFor(pure, values);
    if (warning) return { values, warning };
    spent += steps;
    if (spent > MAX_STEPS_IN_A_SEARCH) break;
    yield { task: 'Trying inputs', done, unit: 'input' };
  }
  return undefined;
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
  function* prove(isApart: boolean): Work<Comparison> {
    const variables = new Variables(one.parameters, isApart);
    const results = [yield* variables.resultOf(one), yield* variables.resultOf(other)];
    const [first, second] = results.map((bits) =>
      bitsOf(bits, Math.max(one.result.width, other.result.width)),
    );
    const values = variables.differenceOf(first, second);
    if (!values) return { verdict: 'equal' };
    return {
      verdict: 'different',
      values,
      results: [one, other].map((pure) => resultFor(pure, values).result),
    };
  }
  const first = yield* orReason(prove(false));
  const proof = 'verdict' in first || one.parameters.length < 2 ? first : yield* orReason(prove(true));
  return 'verdict' in proof ? proof : yield* byTrials([one, other], proof.reason);
}
