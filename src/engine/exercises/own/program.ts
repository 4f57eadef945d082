import { field, onesIn } from '../../bits/word.ts';
import { shortNameOf } from '../../dialects/catalogue.ts';
import { attempt, BitloomError, errorIn } from '../../errors.ts';
import { entriesOf } from '../../machine/inputText.ts';
import type { Program } from '../../machine/program.ts';
import { hashOf } from '../../text/hash.ts';
import { counted, listed, quoted, withCommas } from '../../text/phrases.ts';
import { MAX_ANSWER_LENGTH } from '../ids.ts';
import type { Exercise, Marking, Word, WordsAttempt } from '../types.ts';
import { isAllowed, usedIn } from './counting.ts';
import { namesIn, neededIn, numberIn, readField } from './fields.ts';
import { fieldIn, type OwnExercise } from './options.ts';
import {
  assignmentsPhrase,
  compiled,
  Harness,
  hexOf,
  isaIn,
  RESULT,
  type Values,
  wordOf,
} from './running.ts';
import {
  hasEveryInput,
  proofOf,
  readSpecification,
  type Specification,
  specify,
  type Trial,
  trialsOf,
} from './specification.ts';

/** A student's program must give the results of the teacher's solution. */

const FEWEST_STEPS_ALLOWED = 2000;
/** A failed trial is a clearer counter-example than a proof finds, and is found sooner. */
const TRIALS_BEFORE_PROOF = 6;

/** With another `seed`, it has other trials. */
export function specificationOf(own: OwnExercise, seed?: number): Specification {
  if (!own.solution?.trim() && own.tests) return readSpecification(own.tests);
  const source = neededIn(own, 'solution');
  if (source.length > MAX_ANSWER_LENGTH)
    throw errorIn(
      'solution',
      `An answer has at most ${withCommas(MAX_ANSWER_LENGTH)} characters, and your solution has more.`,
    );
  const program = readField(own, 'solution', () => compiled(own, source));
  const harness = readField(own, 'inputs', (text) => new Harness(program, text));
  const [free, outputs] = (['free', 'outputs'] as const).map((field) => {
    neededIn(own, field);
    return readField(own, field, () =>
      [...new Set(namesIn(own, field))].map((name) => harness.shapeOf(name)),
    );
  });
  return specify(harness, free, outputs, seed);
}

const unitOf = (own: OwnExercise) => (isaIn(own) === 'c' ? 'operation' : 'instruction');

function questionOf(own: OwnExercise, { free, outputs, width }: Specification, budget?: number): string {
  const [isa, allowed] = [isaIn(own), namesIn(own, 'allowed')];
  const language = isa === 'c' ? 'C' : `assembly (${shortNameOf(isa)}, ${width} bits)`;
  const names = (shapes: typeof free) =>
    listed(
      shapes.map(({ name }) => name),
      Infinity,
    );
  const isReturned = outputs.length === 1 && outputs[0].name === RESULT;
  const giving = isReturned ? 'returns the result' : `leaves the result in ${names(outputs)}`;
  const limits = [
    ...(budget === undefined ? [] : [`at most ${counted(budget, unitOf(own))}`]),
    ...(allowed.length > 0 ? [`only these: ${allowed.join(' ')}`] : []),
  ];
  const rule = limits.length > 0 ? ` Use ${limits.join(', and ')}` : '';
  return `Write ${language} that reads ${names(free)}, and ${giving}.${rule}${rule && allowed.length === 0 ? '.' : ''}`;
}

/** The inputs that every trial shares, as the teacher wrote them. */
function fixedInputs(own: OwnExercise, { free }: Specification): string | undefined {
  const isFree = (name = '') => free.some((shape) => shape.name.toLowerCase() === name);
  const lines = entriesOf(fieldIn(own, 'inputs')).flatMap(({ name, text }) => (isFree(name) ? [] : text));
  return lines.length > 0 ? ['These inputs are always set:', ...lines].join('\n') : undefined;
}

export function ownProgram(own: OwnExercise): Exercise {
  const specification = specificationOf(own);
  const { free, outputs } = specification;
  const [allowed, budget] = [namesIn(own, 'allowed'), numberIn(own, 'budget', 0, MAX_ANSWER_LENGTH)];
  const maxSteps = Math.max(FEWEST_STEPS_ALLOWED, 10 * specification.steps);
  const trials = trialsOf(specification);
  const hasSolution = Boolean(own.solution?.trim());
  let unseen: Trial[] | undefined;

  /** The teacher's copy also has trials that no student has seen, so that a table of the known results fails. */
  function allTrials(): Trial[] {
    if (!hasSolution || hasEveryInput(specification)) return trials;
    const seed = hashOf(own.solution);
    unseen ??= attempt('free', () => trialsOf(specificationOf(own, seed), seed).slice(3)).value ?? [];
    return [...trials, ...unseen];
  }

  function attemptOf(
    { values, results }: Trial,
    made?: Values,
    wrong?: [output: number, at: Word['wrong']],
  ): WordsAttempt {
    const rowsOf = (all: Values, role: Word['role'], suffix: string) =>
      outputs.map((shape, at) => ({
        ...wordOf({ ...shape, name: `${shape.name} ${suffix}`.replace(`${RESULT} `, '') }, role, all[at]),
        wrong: at === wrong?.[0] ? wrong[1] : undefined,
      }));
    return {
      kind: 'words',
      caption: made ? 'A counter-example' : 'An example',
      words: [
        ...free.map((shape, at) => wordOf(shape, 'given', values[at])),
        ...rowsOf(results, 'wanted', 'wanted'),
        ...(made ? rowsOf(made, 'given', 'yours') : []),
      ],
    };
  }

  function failureOn(harness: Harness, trial: Trial): Marking | undefined {
    const { values, results } = trial;
    const given = () => `With ${assignmentsPhrase(free, values)},`;
    const shown = () => attemptOf(trial);
    const { value: machine, problems } = attempt('answer', () =>
      harness.run(harness.inputsWith(free, values), maxSteps),
    );
    if (!machine)
      return {
        verdict: 'wrong',
        sentence: `${given()} it stops at line ${problems[0].line}. ${problems[0].message}`,
        attempt: shown,
      };
    if (!machine.isHalted)
      return {
        verdict: 'endless',
        sentence: `${given()} it is still running after ${counted(maxSteps, 'step')}.`,
        attempt: shown,
      };
    if (machine.warnings.length > 0)
      return {
        verdict: 'wrong',
        sentence: `${given()} its result is undefined. ${machine.warnings[0].message}`,
        attempt: shown,
      };
    const made = outputs.map((shape) => harness.read(machine, shape));
    const output = made.findIndex((elements, at) => String(elements) !== String(results[at]));
    if (output < 0) return undefined;
    const { name, bits, isArray } = outputs[output];
    const element = made[output].findIndex((value, at) => value !== results[output][at]);
    const [has, needs] = [made, results].map((all) => all[output][element]);
    const place = name === RESULT ? 'the result' : `${name}${isArray ? `[${element}]` : ''}`;
    const [bit] = onesIn(has ^ needs);
    // Whole vectors are too long for a sentence, and the picture has them.
    const byteIn = (value: bigint) => hexOf(field(value, bit & -8, 8), 8);
    const sentence =
      bits > 64
        ? `With the inputs in the picture, byte ${bit >> 3} of ${place} is ${byteIn(has)}, and should be ${byteIn(needs)}.`
        : `${given()} ${place} is ${hexOf(has, bits)}, and should be ${hexOf(needs, bits)}.`;
    return { verdict: 'wrong', sentence, attempt: () => attemptOf(trial, made, [output, { element, bit }]) };
  }

  function firstFailure(harness: Harness, some: Trial[]): Marking | undefined {
    for (const trial of some) {
      const failure = failureOn(harness, trial);
      if (failure) return failure;
    }
    return undefined;
  }

  function harnessFor(program: Program): Harness {
    if (program.settings.width !== specification.width)
      throw new BitloomError(`Leave the registers at ${specification.width} bits.`);
    const harness = attempt('answer', () => new Harness(program, fieldIn(own, 'inputs')));
    // Its place is in the teacher's text, not in the answer.
    if (!harness.ok)
      throw new BitloomError(`The code must take the inputs of the exercise. ${harness.problems[0].message}`);
    for (const { name } of outputs) harness.value.shapeOf(name);
    const changed = free.find(({ name, bits }) => harness.value.shapeOf(name).bits !== bits);
    if (changed) throw new BitloomError(`${quoted(changed.name)} must have ${changed.bits} bits.`);
    return harness.value;
  }

  function mark(answer: string): Marking {
    const program = compiled(own, answer, isaIn(own) === 'c' ? undefined : specification.width);
    const harness = harnessFor(program);
    const used = usedIn(harness);
    const barred = used.find((each) => !isAllowed(each, allowed, program.source !== undefined));
    if (barred)
      return {
        verdict: 'wrong',
        sentence: `Line ${barred.statement.place.line} uses ${quoted(barred.name)}, which is not allowed here.`,
      };
    const early = firstFailure(harness, trials.slice(0, TRIALS_BEFORE_PROOF));
    if (early) return early;
    const proof = proofOf(harness, specification);
    const rest =
      proof === 'proved' ? [] : [...(proof ? [proof] : []), ...allTrials().slice(TRIALS_BEFORE_PROOF)];
    const failure = firstFailure(harness, rest);
    if (failure) return failure;
    const size = counted(used.length, unitOf(own));
    if (used.length > (budget ?? Infinity))
      return {
        verdict: 'wrong',
        sentence: `Its results are right, but it has ${size}, and the budget is ${budget}.`,
      };
    const isWhole = proof === 'proved' || hasEveryInput(specification);
    const more = hasSolution ? '' : ' Your teacher’s marking tries more.';
    const sentence = isWhole
      ? `It is right for every input, with ${size}.`
      : `It is right for all ${allTrials().length} inputs that were tried, with ${size}.${more}`;
    return { verdict: 'right', sentence };
  }

  return {
    question: questionOf(own, specification, budget),
    listing: fixedInputs(own, specification),
    form: { kind: 'program', label: 'Your program', starter: own.starter },
    hints: [],
    solution: fieldIn(own, 'solution'),
    attemptAt: () => attemptOf(trials[0]),
    mark,
  };
}
