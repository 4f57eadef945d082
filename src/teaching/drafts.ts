import type { PageState } from '../browser/savedPage.ts';
import { BitloomError } from '../engine/errors.ts';
import { MAX_EXERCISE_SEED } from '../engine/exercises/ids.ts';
import type { OwnExercise } from '../engine/exercises/own/options.ts';
import { engineFor } from '../worker/client.ts';

/** The pages that an exercise can be made from. */
export const EXERCISE_PAGES = {
  networks: 'Networks',
  stepper: 'the Stepper',
  lanes: 'Lanes',
  formats: 'Formats',
};

export async function draftOf({ page, state }: PageState): Promise<OwnExercise> {
  if (!Object.hasOwn(EXERCISE_PAGES, page))
    throw new BitloomError(
      'An exercise is made from Networks, the Stepper, Lanes or Formats. Set it up there first.',
    );
  const { value, problems } = await engineFor('exercises')(
    'draftFrom',
    page as keyof typeof EXERCISE_PAGES,
    state,
  );
  if (value) return value;
  throw new BitloomError(`This cannot be an exercise yet. ${problems[0].message}`);
}

/** Students may have met the default seed's exercises, and an earlier assignment's, so each new one has a seed of its own. */
export const freshSeed = () => 2 + Math.floor(Math.random() * (MAX_EXERCISE_SEED - 1));
