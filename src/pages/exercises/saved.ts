import * as v from 'valibot';
import { createDocument } from '../../browser/document.ts';
import { definePage, text, whole } from '../../browser/savedPage.ts';
import {
  type Assignment,
  ITEMS,
  KIND_FACTS,
  KINDS,
  type Kind,
  LEVELS,
  type Level,
  MAX_EXERCISE_SEED,
  MAX_ITEMS,
  MAX_NAME_LENGTH,
  OwnExercises,
  POINTS,
} from '../../engine/exercises/ids.ts';
import type { DrawingStyle } from '../../figures/network/data.ts';
import { DRAWINGS } from '../../figures/network/data.ts';

export const VIEWS = ['practice', 'assignment', 'teacher', 'key', 'edit'] as const;

/** Answers are not here, but in the learner's progress: opening a link again must not clear them, nor sharing one give them away. */
export interface ExercisesState extends Required<Assignment> {
  view: (typeof VIEWS)[number];
  kind: Kind;
  level: Level;
  /** The seed of the practice exercise. `seed` is the assignment's. */
  practice: number;
  /** The assignment's exercise in hand, from 1. */
  number: number;
  drawing: DrawingStyle;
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
  own: [],
  points: '',
  number: 1,
  drawing: 'textbook',
};

const schema = v.strictObject({
  view: v.picklist(VIEWS),
  kind: v.picklist(KINDS),
  level: v.picklist(LEVELS),
  practice: whole(0, MAX_EXERCISE_SEED),
  title: text(MAX_NAME_LENGTH),
  seed: whole(0, MAX_EXERCISE_SEED),
  items: v.pipe(v.string(), v.regex(ITEMS)),
  own: OwnExercises,
  points: v.pipe(v.string(), v.regex(POINTS)),
  number: whole(1, MAX_ITEMS),
  drawing: v.picklist(DRAWINGS),
});

/** Answers to an assignment with no title are saved under its items, so this list must not grow with `KINDS`. */
export const SAMPLE_ITEMS = 'switches-1,conflict-1,predict-1,mask-1,program-1,product-1,pack-1';
export const exercisesDocument = createDocument({ ...defaults, items: SAMPLE_ITEMS });

export const savedExercises = definePage<ExercisesState>({
  id: 'exercises',
  title: 'Exercises',
  defaults,
  format1Defaults: { drawing: 'register' },
  schema,
  document: exercisesDocument,
  describe: ({ view, kind, level, title, seed }) =>
    view === 'practice'
      ? `${KIND_FACTS[kind].name}, level ${level}`
      : `${title || 'An assignment'}, seed ${seed}`,
  savesWhenOpened: ({ view, items }) => view !== 'practice' && items !== '',
  places: ['view', 'number'],
  ownFiles: {
    format: 'bitloom-answers',
    open: async (files, isInView) => (await import('./answersFile.ts')).openAnswers(files, isInView),
  },
});

export const isTeacherView = (view: ExercisesState['view']) => view !== 'practice' && view !== 'assignment';
