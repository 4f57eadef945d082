import { courseJson } from '../browser/course.ts';
import { readCourse } from '../engine/lessons/course.ts';
import { readLesson } from '../engine/lessons/readLesson.ts';
import type { ListedLesson } from '../engine/lessons/types.ts';

/** The teacher's course that this copy of Bitloom was made with, if any. */
export const OWN_COURSE = readCourse(courseJson() ?? '');

export const COURSE_LESSONS: ListedLesson[] =
  OWN_COURSE?.lessons.map((lesson) => ({ ...lesson, ...readLesson(lesson.text) })) ?? [];
