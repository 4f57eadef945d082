import { create } from 'zustand';
import { warn } from '../../browser/notices.ts';
import { recordQuietly, useProgress, useStudents } from '../../browser/progress.ts';
import { LESSONS } from '../../content/lessons.ts';
import { memoizeLast } from '../../engine/cache.ts';
import { readLesson } from '../../engine/lessons/readLesson.ts';
import type { Lesson, ListedLesson } from '../../engine/lessons/types.ts';
import { hashOf } from '../../engine/text/hash.ts';
import { quoted } from '../../engine/text/phrases.ts';
import { COURSE_LESSONS } from '../../teaching/ownCourse.ts';
import { type LessonsState, lessonsDocument } from './saved.ts';

/** The reader's choice in each question, by its lesson and line. It lasts for the visit, so a lesson can be taught twice. */
export const usePredictions = create<Record<string, string | undefined>>(() => ({}));

const LISTED = [...COURSE_LESSONS, ...LESSONS];

const linkedLesson = memoizeLast((text: string): ListedLesson => {
  const lesson = readLesson(text);
  return { ...lesson, id: `linked-${hashOf(lesson.title).toString(36)}`, section: '', text };
});

/** The lessons that are numbered together with this one. */
export const seriesOf = (lesson: ListedLesson) =>
  [COURSE_LESSONS, LESSONS].find((series) => series.includes(lesson)) ?? [lesson];

export const lengthOf = ({ parts }: Lesson) => parts.length + 1;

export function placeIn(state: LessonsState): { lesson: ListedLesson; part: number } {
  const lesson = state.text
    ? linkedLesson(state.text)
    : (LISTED.find(({ id }) => id === state.lesson) ?? LISTED[0]);
  return { lesson, part: Math.min(state.part, lengthOf(lesson)) };
}

function partReachedIn(lesson: string): number {
  return Math.max(1, Math.floor(Number(useProgress.getState()[`lesson:${lesson}`])) || 1);
}

export function goTo(lesson: ListedLesson, part = partReachedIn(lesson.id)): void {
  lessonsDocument.getState().open({
    lesson: lesson.id,
    part: Math.max(1, Math.min(part, lengthOf(lesson))),
    text: LISTED.includes(lesson) ? '' : lesson.text,
  });
}

export function startAgain(lesson: ListedLesson): void {
  usePredictions.setState({}, true);
  goTo(lesson, 1);
}

function noteVisit({ lesson, part, text }: LessonsState): void {
  if (text) return;
  if (!LISTED.some(({ id }) => id === lesson)) {
    warn(`This link names a lesson, ${quoted(lesson)}, that this Bitloom does not have.`);
    return;
  }
  recordQuietly(`lesson:${lesson}`, String(part));
  recordQuietly('lesson', lesson);
}

// A reader who comes by the page bar, and not by a link to some part, goes on from where they were.
const { value: opening, openings } = lessonsDocument.getState();
const lastRead = LISTED.find(({ id }) => id === useProgress.getState().lesson) ?? COURSE_LESSONS[0];
if (openings === 0 && !location.hash.includes('?') && lastRead) {
  // This is no step of the reader's, so it makes no entry for the Back button.
  lessonsDocument.setState({
    value: { lesson: lastRead.id, part: partReachedIn(lastRead.id), text: '' },
    cause: 'history',
  });
} else noteVisit(opening);
lessonsDocument.subscribe(({ value }) => noteVisit(value));
useStudents.subscribe(
  ({ current }, before) => current !== before.current && usePredictions.setState({}, true),
);
