import { sum } from 'd3-array';
import * as v from 'valibot';
import { attempt, BitloomError, checkArgument, checkString, isRecord } from '../errors.ts';
import { eitherOf, quoted, withCommas } from '../text/phrases.ts';
import { exerciseFor } from './exercises.ts';
import { parseAnswers } from './files.ts';
import {
  type Assignment,
  type ExerciseId,
  exercisesIn,
  ITEMS,
  KINDS,
  LEVELS,
  MAX_EXERCISE_SEED,
  MAX_ITEMS,
  OwnExercises,
  POINTS,
  plainTitle,
  pointsIn,
} from './ids.ts';
import { markAnswer } from './marking.ts';
import { fingerprintOf } from './own/options.ts';
import type { Marking, Marks } from './types.ts';

function checkAssignment(assignment: Assignment): void {
  checkArgument('assignment', assignment, isRecord(assignment), 'an object with a seed and items');
  const { seed, items, own = [], points = '' } = assignment;
  checkArgument(
    'assignment.seed',
    seed,
    Number.isInteger(seed) && seed >= 0 && seed <= MAX_EXERCISE_SEED,
    `a whole number from 0 to ${withCommas(MAX_EXERCISE_SEED)}`,
  );
  const expected = `a list such as switches-1,mask-2, of up to ${MAX_ITEMS} items. Each is a kind (${eitherOf(KINDS)}) and a level of ${eitherOf(LEVELS)}`;
  checkArgument('assignment.items', items, typeof items === 'string' && ITEMS.test(items), expected);
  checkArgument(
    'assignment.own',
    own,
    v.is(OwnExercises, own),
    'an array of exercises, each an object of strings',
  );
  checkArgument(
    'assignment.points',
    points,
    typeof points === 'string' && POINTS.test(points),
    'a list such as 2,1,5',
  );
}

function checkBelongs({ title, seed, items, own = [] }: Assignment, assignment: Assignment): void {
  if (seed !== assignment.seed || items !== assignment.items)
    throw new BitloomError('These answers are for another assignment.');
  // Two assignments may share a seed and their exercises. An assignment with no title cannot be told from either.
  const titles = [title, assignment.title ?? ''].map(plainTitle);
  if (titles.every(Boolean) && titles[0] !== titles[1])
    throw new BitloomError(
      `These answers are for another assignment, called ${quoted(title)}. If you have only renamed it, give it that title again.`,
    );
  const theirs = exercisesIn({ seed, items, own });
  const changed = exercisesIn(assignment).findIndex((id, index) => {
    const other = theirs[index];
    return 'own' in id && 'own' in other && fingerprintOf(id.own) !== fingerprintOf(other.own);
  });
  if (changed >= 0)
    throw new BitloomError(
      `These answers are for another version of the assignment: exercise ${changed + 1} differs.`,
    );
}

/** Marks answers to one exercise. Many students give the same answer, and a program is slow to mark. */
function markerFor(id: ExerciseId, index: number): (answer: string) => Marking {
  const { value: exercise, problems } = attempt('task', () => exerciseFor(id));
  if (!exercise)
    throw new BitloomError(`Exercise ${index + 1} of the assignment has a mistake. ${problems[0].message}`);
  const known = new Map<string, Marking>();
  return (answer) => {
    if (!known.has(answer)) known.set(answer, markAnswer(exercise, answer));
    return known.get(answer) as Marking;
  };
}

/** Returns a function that marks one file, whose text `read` gives. A bad file is reported in its marks, and never throws. */
export function graderFor(assignment: Assignment): (file: string, read: () => string) => Marks {
  checkAssignment(assignment);
  const markers = exercisesIn(assignment).map(markerFor);
  const points = pointsIn(assignment);
  const total = sum(points);
  const worth = { total, ...(points.some((each) => each !== 1) && { points }) };
  return (file, read) => {
    checkString('file', file);
    checkArgument('read', read, typeof read === 'function', 'a function that returns the file’s text');
    let name = '';
    const marked = attempt(file, () => {
      const submission = parseAnswers(read(), 'The file');
      name = submission.name;
      checkBelongs(submission.assignment, assignment);
      // The exercises are always the teacher's own, whatever the file says of them.
      return exercisesIn(assignment, name).map((id, index) => {
        const mark = 'own' in id && id.variant !== undefined ? markerFor(id, index) : markers[index];
        return mark(submission.answers[index]);
      });
    });
    if (!marked.ok)
      return { file, name, score: null, ...worth, verdicts: [], problems: [marked.problems[0].message] };
    const verdicts = marked.value.map(({ verdict }) => verdict);
    const problems = marked.value.flatMap(({ verdict, sentence }, index) =>
      verdict === 'unreadable' || verdict === 'endless' ? `Exercise ${index + 1}: ${sentence}` : [],
    );
    const score = sum(points, (each, index) => (verdicts[index] === 'right' ? each : 0));
    return { file, name, score, ...worth, verdicts, problems };
  };
}
