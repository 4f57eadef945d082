import type { SavedState } from '../browser/savedPage.ts';
import { attempt, type Outcome } from '../engine/errors.ts';
import type { LessonExercise, Part } from '../engine/lessons/types.ts';
import type { Showing } from '../ui/page/framing.ts';
import type { Shell } from '../ui/page/shell.ts';

function exerciseShowing({ id, drawing }: LessonExercise): Showing {
  const state: SavedState =
    'own' in id
      ? { view: 'assignment', items: 'own-1', own: [id.own] }
      : { kind: id.kind, level: id.level, practice: id.seed, drawing };
  return { page: 'exercises', state, cue: { from: 0, to: 0 }, introduced: {}, hidesPage: 'own' in id };
}

/** What stands beside a part's text, if anything does. A question's own picture comes once it is answered. */
export function showingIn(
  part: Part,
  isAnswered: boolean,
  { showingOf }: Shell,
): Outcome<Showing> | undefined {
  const { exercise, question } = part;
  const picture = (isAnswered && question?.picture) || part.picture;
  if (exercise) return { ok: true, value: exerciseShowing(exercise), problems: [] };
  if (!picture) return undefined;
  const outcome = attempt('link', () => showingOf(picture));
  const problems = outcome.problems.map((problem) => ({
    ...problem,
    line: picture.lineOf[problem.field] ?? picture.line,
  }));
  return { ...outcome, problems };
}
