import { attempt, BitloomError, checkArgument, checkString, isRecord } from '../errors.ts';
import { eitherOf, quoted, withCommas } from '../text/phrases.ts';
import { exerciseFor, markAnswer } from './exercises.ts';
import { parseAnswers } from './files.ts';
import {
  type Assignment,
  exercisesIn,
  ITEMS,
  KINDS,
  LEVELS,
  MAX_EXERCISE_SEED,
  MAX_ITEMS,
  plainTitle,
} from './ids.ts';
import type { Marks } from './types.ts';

function checkAssignment(assignment: Assignment): void {
  checkArgument('assignment', assignment, isRecord(assignment), 'an object with a seed and items');
  const { seed, items } = assignment;
  checkArgument(
    'assignment.seed',
    seed,
    Number.isInteger(seed) && seed >= 0 && seed <= MAX_EXERCISE_SEED,
    `a whole number from 0 to ${withCommas(MAX_EXERCISE_SEED)}`,
  );
  const expected = `a list such as switches-1,mask-2, of up to ${MAX_ITEMS} items. Each is a kind (${eitherOf(KINDS)}) and a level of ${eitherOf(LEVELS)}`;
  checkArgument('assignment.items', items, typeof items === 'string' && ITEMS.test(items), expected);
}

/** Returns a function that marks one file, whose text `read` gives. A bad file is reported in its marks, and never throws. */
export function graderFor(assignment: Assignment): (file: string, read: () => string) => Marks {
  checkAssignment(assignment);
  const exercises = exercisesIn(assignment).map((id) => exerciseFor(id));
  const total = exercises.length;
  return (file, read) => {
    checkString('file', file);
    checkArgument('read', read, typeof read === 'function', 'a function that returns the file’s text');
    let name = '';
    const submitted = attempt(file, () => {
      const submission = parseAnswers(read(), 'The file');
      name = submission.name;
      const { title, seed, items } = submission.assignment;
      if (seed !== assignment.seed || items !== assignment.items)
        throw new BitloomError('These answers are for another assignment.');
      // Two assignments may share a seed and their exercises. An assignment with no title cannot be told from either.
      const titles = [title, assignment.title ?? ''].map(plainTitle);
      if (titles.every(Boolean) && titles[0] !== titles[1])
        throw new BitloomError(`These answers are for another assignment, called ${quoted(title)}.`);
      return submission.answers;
    });
    if (!submitted.ok)
      return { file, name, score: null, total, verdicts: [], problems: [submitted.problems[0].message] };
    const markings = exercises.map((exercise, index) => markAnswer(exercise, submitted.value[index]));
    const verdicts = markings.map(({ verdict }) => verdict);
    const problems = markings.flatMap(({ verdict, sentence }, index) =>
      verdict === 'unreadable' || verdict === 'endless' ? `Exercise ${index + 1}: ${sentence}` : [],
    );
    return {
      file,
      name,
      score: verdicts.filter((verdict) => verdict === 'right').length,
      total,
      verdicts,
      problems,
    };
  };
}
