import * as v from 'valibot';
import { createDocument } from '../../browser/document.ts';
import { definePage, text, whole } from '../../browser/savedPage.ts';

export interface LessonsState {
  lesson: string;
  /** From 1. The exercises follow the parts, and the summing-up follows them. */
  part: number;
}

/** Links leave these values out, so they are part of the saved format: changing one needs a migration. */
const defaults: LessonsState = { lesson: 'slow', part: 1 };

export const lessonsDocument = createDocument(defaults);

export const savedLessons = definePage<LessonsState>({
  id: 'lessons',
  title: 'Lessons',
  defaults,
  schema: v.strictObject({ lesson: text(40), part: whole(1, 99) }),
  document: lessonsDocument,
  isOnlyRead: true,
  places: ['lesson', 'part'],
  describe: ({ lesson }) => lesson,
});
