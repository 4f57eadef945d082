import { partAt } from '../engine/lessons/contents.ts';
import type { Lesson } from '../engine/lessons/types.ts';

/** A reader is told where something is missing. The first part also has the problems that come before it. */
export function PartProblems({ lesson, index }: { lesson: Lesson; index: number }) {
  const problems = lesson.problems.filter(({ line }) => Math.max(0, partAt(lesson, line)) === index);
  return problems.map(({ line, message }) => (
    <p key={`${line} ${message}`} className="problem">
      Line {line} of this lesson has a mistake. {message}
    </p>
  ));
}
