import * as v from 'valibot';
import { Rng } from '../../bits/rng.ts';
import { field, fromLanes, ones, range, toLanes } from '../../bits/word.ts';
import { attempt, errorIn } from '../../errors.ts';
import type { Register } from '../../machine/operation.ts';
import { Diagrams, Unproved } from '../../proof/diagrams.ts';
import { trialWord, Variables } from '../../proof/functions.ts';
import { bitsOf } from '../../proof/words.ts';
import { withCommas } from '../../text/phrases.ts';
import { toEnd } from '../../turns.ts';
import { assignmentsPhrase, type Harness, type Shape, type Values } from './running.ts';

/**
 * What a teacher's solution does, without saying how: its results for some inputs, and where it is small enough, the whole
 * function as a decision diagram. The students' copy holds this in place of her code.
 */

const TRIALS = 128;
const MAX_BITS_TRIED_WHOLLY = 8;
const MAX_STEPS_IN_A_TRIAL = 10_000;
const MAX_STEPS_IN_ALL = 100_000;
/** These two keep a students' link short enough to send. */
const MAX_DIGITS = 12_000;
const MAX_SAVED_NODES = 1500;
const MAX_VALUE_BITS = 4096;
/** A class is marked in seconds only if a proof that cannot succeed stops early. */
const MAX_NODES = 2 ** 15;

const whole = (max: number) => v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(max));
const SavedShape = v.object({
  name: v.string(),
  bits: whole(MAX_VALUE_BITS),
  count: whole(MAX_VALUE_BITS),
  isArray: v.boolean(),
});
const hex = v.pipe(v.string(), v.regex(/^[\da-f]*$/));

const SavedSpecification = v.object({
  width: whole(1024),
  free: v.array(SavedShape),
  outputs: v.array(SavedShape),
  /** The most steps that the solution took. */
  steps: whole(MAX_STEPS_IN_A_TRIAL),
  /** The free inputs of the teacher's own example, which is trial 0. */
  example: hex,
  /** For each trial. It is empty where C leaves the result undefined. */
  results: v.pipe(v.array(hex), v.nonEmpty()),
  diagram: v.optional(v.object({ roots: v.array(whole(MAX_NODES)), nodes: v.array(whole(MAX_NODES)) })),
});

export type Specification = v.InferOutput<typeof SavedSpecification>;

export function readSpecification(text: string): Specification {
  const read = v.safeParse(v.pipe(v.string(), v.parseJson(), SavedSpecification), text);
  if (read.success) return read.output;
  throw errorIn('tests', 'The expected results are damaged. Hand the exercise out again.');
}

const bitsIn = (shapes: Shape[]) => shapes.reduce((total, { bits, count }) => total + bits * count, 0);

function joined(shapes: Shape[], values: Values): string {
  const words = shapes.map(({ bits }, at) => fromLanes(values[at], bits));
  return words.reduceRight((all, word, at) => (all << BigInt(bitsIn([shapes[at]]))) | word, 0n).toString(16);
}

function parted(shapes: Shape[], all: bigint): Values {
  return shapes.map(({ bits, count }, at) =>
    toLanes(field(all, bitsIn(shapes.slice(0, at)), bits * count), bits * count, bits),
  );
}

const isTriedWholly = (free: Shape[]) => bitsIn(free) <= MAX_BITS_TRIED_WHOLLY;

export const hasEveryInput = ({ free, results }: Specification) =>
  isTriedWholly(free) && results.length > 2 ** bitsIn(free);

/** The same shapes and seed give the same inputs in every release, since only the results are saved. */
function* trialsFor(free: Shape[], seed: number): Generator<Values> {
  if (isTriedWholly(free)) return yield* range(2 ** bitsIn(free)).map((all) => parted(free, BigInt(all)));
  const rng = new Rng(seed);
  yield parted(free, ones(bitsIn(free)));
  yield parted(free, 0n);
  for (let trial = 2; trial < TRIALS; trial++)
    yield free.map(({ bits, count }) => range(count).map(() => trialWord(bits, rng)));
}

export interface Trial {
  values: Values;
  results: Values;
}

export function trialsOf({ free, outputs, example, results }: Specification, seed = 1): Trial[] {
  const inputs = [parted(free, BigInt(`0x0${example}`)), ...trialsFor(free, seed)];
  return results.flatMap((text, at) =>
    text && inputs[at] ? { values: inputs[at], results: parted(outputs, BigInt(`0x${text}`)) } : [],
  );
}

/** The results as functions of the free inputs. Undefined for a program with arrays, or one that is too hard to follow. */
function symbolically<Value>(
  harness: Harness,
  { free, outputs }: Pick<Specification, 'free' | 'outputs'>,
  use: (variables: Variables, bits: number[]) => Value,
): Value | undefined {
  const { program, inputs } = harness;
  if (inputs.some((input) => 'address' in input)) return undefined;
  const parameters = free.map(({ name }) => harness.registerNamed(name));
  const fixed = inputs.flatMap((input): [Register, bigint][] =>
    'register' in input ? [[input.register, input.value]] : [],
  );
  const variables = new Variables(parameters, false, new Diagrams(MAX_NODES));
  try {
    const bits = outputs.flatMap(({ name, bits: wanted }) => {
      const result = harness.registerNamed(name);
      if (result.width > wanted) throw new Unproved('its result is wider');
      return bitsOf(toEnd(variables.resultOf({ program, parameters, fixed, result })), wanted);
    });
    return use(variables, bits);
  } catch (error) {
    if (error instanceof Unproved) return undefined;
    throw error;
  }
}

/** Proves a program right, or finds a trial that it fails. Undefined if it can do neither. */
export function proofOf(harness: Harness, specification: Specification): 'proved' | Trial | undefined {
  const { diagram, outputs } = specification;
  if (!diagram) return undefined;
  return symbolically(harness, specification, (variables, bits) => {
    const wanted = variables.diagrams.restored(diagram);
    const values = variables.differenceOf(bits, wanted);
    if (!values) return 'proved';
    return {
      values: values.map((value) => [value]),
      results: parted(outputs, variables.valueAt(wanted, values)),
    };
  });
}

/** Runs the solution on its example and on the trials. It throws if the solution fails on any of them. */
export function specify(harness: Harness, free: Shape[], outputs: Shape[], seed = 1): Specification {
  if (Math.max(bitsIn(free), bitsIn(outputs)) > MAX_VALUE_BITS)
    throw errorIn(
      'inputs',
      `The inputs and the results may each have ${withCommas(MAX_VALUE_BITS)} bits at most.`,
    );
  const example = harness.valuesAtStart(free);
  const results: string[] = [];
  let [steps, spent, digits] = [0, 0, 0];
  for (const values of [example, ...trialsFor(free, seed)]) {
    const isExample = values === example;
    const { value: machine, problems } = attempt('solution', () =>
      harness.run(harness.inputsWith(free, values), MAX_STEPS_IN_A_TRIAL),
    );
    const warning = machine?.warnings[0];
    if (!machine?.isHalted || (isExample && warning)) {
      const fault =
        problems[0]?.message ??
        (machine?.isHalted
          ? warning?.message
          : `It is still running after ${withCommas(MAX_STEPS_IN_A_TRIAL)} steps.`);
      if (isExample)
        throw errorIn(
          'solution',
          `Your solution fails on its own inputs. ${fault}`,
          problems[0] ?? warning?.place,
        );
      throw errorIn(
        'free',
        `Your solution fails with ${assignmentsPhrase(free, values)}. ${fault} Take an address or a count out of this list.`,
      );
    }
    results.push(
      warning
        ? ''
        : joined(
            outputs,
            outputs.map((shape) => harness.read(machine, shape)),
          ),
    );
    steps = Math.max(steps, machine.steps);
    spent += machine.steps;
    digits += bitsIn(outputs) / 4;
    if (spent > MAX_STEPS_IN_ALL || digits > MAX_DIGITS) break;
  }
  // A proof would hold a student to results that C does not define.
  const diagram = results.includes('')
    ? undefined
    : symbolically(harness, { free, outputs }, (variables, bits) => variables.diagrams.saved(bits));
  return {
    ...{ width: harness.program.settings.width, free, outputs, steps, results },
    example: joined(free, example),
    diagram: diagram && diagram.nodes.length <= 3 * MAX_SAVED_NODES ? diagram : undefined,
  };
}
