import * as v from 'valibot';
import { createDocument } from '../../browser/document.ts';
import { definePage, text, whole } from '../../browser/savedPage.ts';
import { MAX_LESSON_LENGTH, MAX_PARTS } from '../../engine/lessons/options.ts';

export interface LessonsState {
  lesson: string;
  /** From 1. The summing-up follows the last part. */
  part: number;
  /** A teacher's own lesson, which then takes the place of the one that is named. */
  text: string;
}

/** Links leave these values out, so they are part of the saved format: changing one needs a migration. */
const defaults: LessonsState = { lesson: 'slow', part: 1, text: '' };

export const lessonsDocument = createDocument(defaults);

export const savedLessons = definePage<LessonsState>({
  id: 'lessons',
  title: 'Lessons',
  defaults,
  schema: v.strictObject({ lesson: text(40), part: whole(1, MAX_PARTS + 1), text: text(MAX_LESSON_LENGTH) }),
  document: lessonsDocument,
  isOnlyRead: true,
  places: ['lesson', 'part'],
  describe: ({ lesson }) => lesson,
});
