import * as v from 'valibot';
import {
  type Assignment,
  ITEMS,
  KIND_FACTS,
  KINDS,
  type Kind,
  LEVELS,
  type Level,
  MAX_EXERCISE_SEED,
  MAX_NAME_LENGTH,
  MOST_ITEMS,
} from '../../engine/exercises/setup.ts';
import { createDocument } from '../../state/document.ts';
import { definePage, text, whole } from '../../state/savedPage.ts';

export const VIEWS = ['practice', 'assignment', 'teacher', 'key'] as const;

/** Answers are not here, but in the learner's progress: opening a link again must not clear them, nor sharing one give them away. */
export interface ExercisesState extends Assignment {
  view: (typeof VIEWS)[number];
  kind: Kind;
  level: Level;
  /** The seed of the practice exercise. `seed` is the assignment's. */
  practice: number;
  /** The assignment's exercise in hand, from 1. */
  number: number;
}

/** Links leave these values out, so they are part of the saved format: changing one needs a migration. */
export const defaults: ExercisesState = {
  view: 'practice',
  kind: 'switches',
  level: 1,
  practice: 1,
  title: '',
  seed: 1,
  items: '',
  number: 1,
};

const schema = v.strictObject({
  view: v.picklist(VIEWS),
  kind: v.picklist(KINDS),
  level: v.picklist(LEVELS),
  practice: whole(0, MAX_EXERCISE_SEED),
  title: text(MAX_NAME_LENGTH),
  seed: whole(0, MAX_EXERCISE_SEED),
  items: v.pipe(v.string(), v.regex(ITEMS)),
  number: whole(1, MOST_ITEMS),
});

export const ONE_OF_EACH = KINDS.map((kind) => `${kind}-1`).join(',');
export const exercisesDocument = createDocument({ ...defaults, items: ONE_OF_EACH });

export const savedExercises = definePage<ExercisesState>({
  id: 'exercises',
  title: 'Exercises',
  defaults,
  schema,
  document: exercisesDocument,
  describe: ({ view, kind, level, title, seed }) =>
    view === 'practice'
      ? `${KIND_FACTS[kind].name}, level ${level}`
      : `${title || 'An assignment'}, seed ${seed}`,
  takeFile: async (file) => (await import('./answersFile.ts')).openAnswers(file),
});
