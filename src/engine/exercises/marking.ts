import { attempt } from '../errors.ts';
import { withCommas } from '../text/phrases.ts';
import { MAX_ANSWER_LENGTH } from './ids.ts';
import type { Exercise, Marking } from './types.ts';

/** Never throws for a bad answer. */
export function markAnswer(exercise: Exercise, answer: string): Marking {
  if (answer.length > MAX_ANSWER_LENGTH)
    return {
      verdict: 'unreadable',
      sentence: `The answer is past the limit of ${withCommas(MAX_ANSWER_LENGTH)} characters.`,
    };
  if (answer.trim() === '') return { verdict: 'blank', sentence: 'There is no answer yet.' };
  const outcome = attempt('answer', () => exercise.mark(answer));
  if (outcome.ok) return outcome.value;
  const { message, field: _, ...place } = outcome.problems[0];
  return { verdict: 'unreadable', sentence: message, place };
}
