import { Rng } from '../../bits/rng.ts';
import { attempt, BitloomError, errorIn, type Outcome } from '../../errors.ts';
import { type Assignment, assignmentIn, exercisesIn } from '../ids.ts';
import { markAnswer } from '../marking.ts';
import type { Exercise } from '../types.ts';
import { ownConflicts, ownPasses } from './conflicts.ts';
import { checkFields } from './fields.ts';
import { ownPack, ownUnpack } from './format.ts';
import { ownLanes } from './lanes.ts';
import { numberingNote } from './network.ts';
import { fieldIn, isVaried, type OwnExercise, type OwnTask, withoutUnused } from './options.ts';
import { ownOutput } from './output.ts';
import { ownPredict } from './predict.ts';
import { ownProgram, specificationOf } from './program.ts';
import { ownSwitches } from './switches.ts';

/** With `rng`, an exercise has other numbers than the teacher's. */
const MAKERS: Record<OwnTask, (own: OwnExercise, rng?: Rng) => Exercise> = {
  switches: ownSwitches,
  conflicts: ownConflicts,
  passes: ownPasses,
  output: ownOutput,
  predict: ownPredict,
  program: ownProgram,
  lanes: ownLanes,
  pack: ownPack,
  unpack: ownUnpack,
};

/** `variant` chooses one student's numbers. A mistake in the exercise throws, and names its field. */
export function ownExercise(own: OwnExercise, variant?: number): Exercise {
  checkFields(own);
  const rng = variant !== undefined && isVaried(own) ? new Rng(variant) : undefined;
  const made = MAKERS[own.task as OwnTask](own, rng);
  const hints = fieldIn(own, 'hints')
    .split('\n')
    .map((hint) => hint.trim())
    .filter(Boolean);
  const question = made.question + (rng && own.task !== 'output' ? '' : numberingNote(own));
  return { ...made, question, prompt: fieldIn(own, 'prompt').trim(), hints: [...new Set(hints)] };
}

function checkSolves(own: OwnExercise, exercise: Exercise, answer: string): void {
  const { verdict, sentence } = markAnswer(exercise, answer);
  if (verdict === 'right') return;
  if (own.task !== 'program') throw errorIn('task', `This exercise is too large to answer. ${sentence}`);
  throw errorIn('solution', `Your own solution would be marked wrong. ${sentence}`);
}

/** The exercise as students get it, with no solution in it. It throws unless the teacher's own answer is marked right there. */
function studentsCopy(given: OwnExercise): OwnExercise {
  const own = withoutUnused(given);
  const exercise = ownExercise(own);
  if (own.task !== 'program') {
    for (const each of isVaried(own) ? [exercise, ownExercise(own, 1)] : [exercise])
      checkSolves(own, each, each.solution);
    return own;
  }
  if (!own.prompt?.trim())
    throw errorIn('prompt', 'Say what the program must do. Students see only an example.');
  const { solution, ...rest } = own;
  if (solution === undefined) return own;
  const copy = { ...rest, tests: JSON.stringify(specificationOf(own)) };
  const handedOut = ownExercise(copy);
  checkSolves(own, handedOut, solution);
  if (markAnswer(handedOut, own.starter ?? '').verdict === 'right')
    throw errorIn('starter', 'This code is already a right answer, and every student would get it.');
  return copy;
}

const COPIES_KEPT = 100;
const copies = new Map<string, Outcome<OwnExercise>>();

/** An editor asks again about every exercise after each edit, and a program is slow to check. */
export function checkedCopy(own: OwnExercise): Outcome<OwnExercise> {
  const key = JSON.stringify(own);
  if (copies.size > COPIES_KEPT) copies.clear();
  if (!copies.has(key))
    copies.set(
      key,
      attempt('task', () => studentsCopy(own)),
    );
  return copies.get(key) as Outcome<OwnExercise>;
}

/** It throws for the first exercise that cannot be handed out. */
export function studentsAssignment(assignment: Assignment): Assignment {
  const own = [...(assignment.own ?? [])];
  for (const [index, id] of exercisesIn(assignment).entries()) {
    if (!('own' in id)) continue;
    const { value, problems } = checkedCopy(id.own);
    if (!value) throw new BitloomError(`Exercise ${index + 1} cannot be handed out. ${problems[0].message}`);
    own[own.indexOf(id.own)] = value;
  }
  // One that is in no item is not checked, and must not carry a solution out.
  return assignmentIn({ ...assignment, own: own.map(({ solution: _, ...fields }) => fields) });
}
