import { attempt, BitloomError } from '../errors.ts';
import { exerciseFor, markAnswer } from './exercises.ts';
import { parseAnswers } from './files.ts';
import { type Assignment, exercisesIn } from './setup.ts';
import type { Marks } from './types.ts';

/** Returns a function that marks one file, whose text `read` gives. A bad file is reported in its marks, and never throws. */
export function graderFor(assignment: Assignment): (file: string, read: () => string) => Marks {
  const exercises = exercisesIn(assignment).map(exerciseFor);
  const total = exercises.length;
  return (file, read) => {
    let name = '';
    const submitted = attempt(file, () => {
      const submission = parseAnswers(read(), 'The file');
      name = submission.name;
      const { seed, items } = submission.assignment;
      if (seed !== assignment.seed || items !== assignment.items)
        throw new BitloomError('These answers are for another assignment.');
      return submission.answers;
    });
    if (!submitted.ok)
      return { file, name, score: null, total, verdicts: [], problems: [submitted.problem.message] };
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
