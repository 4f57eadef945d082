import { create } from 'zustand';
import { warn } from '../../browser/notices.ts';
import { recordQuietly, useProgress, useStudents } from '../../browser/progress.ts';
import type { Lesson } from '../../content/lesson.ts';
import { LESSONS } from '../../content/lessons.ts';
import { quoted } from '../../engine/text/phrases.ts';
import { type LessonsState, lessonsDocument } from './saved.ts';

/** The reader's choice in each question, by its wording. It lasts for the visit, so a lesson can be taught twice. */
export const usePredictions = create<Record<string, string | undefined>>(() => ({}));

/** A prediction by nobody: the answer was shown without a choice. */
export const PASSED = '';

export function lengthOf({ parts, exercises }: Lesson): number {
  return parts.length + exercises.length + 1;
}

export function placeIn(state: LessonsState): { lesson: Lesson; part: number } {
  const lesson = LESSONS.find(({ id }) => id === state.lesson) ?? LESSONS[0];
  return { lesson, part: Math.min(state.part, lengthOf(lesson)) };
}

function partReachedIn(lesson: string): number {
  return Math.max(1, Math.floor(Number(useProgress.getState()[`lesson:${lesson}`])) || 1);
}

export function goTo(lesson: Lesson, part = partReachedIn(lesson.id)): void {
  lessonsDocument.getState().open({ lesson: lesson.id, part: Math.max(1, Math.min(part, lengthOf(lesson))) });
}

export function startAgain(lesson: Lesson): void {
  usePredictions.setState({}, true);
  goTo(lesson, 1);
}

function noteVisit({ lesson, part }: LessonsState): void {
  if (!LESSONS.some(({ id }) => id === lesson)) {
    warn(`This link names a lesson, ${quoted(lesson)}, that this Bitloom does not have.`);
    return;
  }
  recordQuietly(`lesson:${lesson}`, String(part));
  recordQuietly('lesson', lesson);
}

// A reader who comes by the page bar, and not by a link to some part, goes on from where they were.
const { value: opening, openings } = lessonsDocument.getState();
const lastRead = LESSONS.find(({ id }) => id === useProgress.getState().lesson);
if (openings === 0 && !location.hash.includes('?') && lastRead) {
  // This is no step of the reader's, so it makes no entry for the Back button.
  lessonsDocument.setState({
    value: { lesson: lastRead.id, part: partReachedIn(lastRead.id) },
    cause: 'history',
  });
} else noteVisit(opening);
lessonsDocument.subscribe(({ value }) => noteVisit(value));
useStudents.subscribe(
  ({ current }, before) => current !== before.current && usePredictions.setState({}, true),
);
