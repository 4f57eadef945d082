import { useProgress } from '../../browser/progress.ts';
import type { Lesson } from '../../content/lesson.ts';
import { isFinished, isSolved, LESSONS } from '../../content/lessons.ts';
import { KIND_FACTS } from '../../engine/exercises/ids.ts';
import { Button } from '../../ui/controls/Button.tsx';
import { PickList, PickStage } from '../../ui/page/PickList.tsx';
import { goTo, startAgain } from './store.ts';

export function Ending({ lesson }: { lesson: Lesson }) {
  const progress = useProgress();
  const exercises = lesson.exercises.map((exercise, index) => ({
    title: KIND_FACTS[exercise.kind].name,
    detail: isSolved(exercise, progress) ? 'Solved' : 'Still to solve',
    isDone: isSolved(exercise, progress),
    isCurrent: false,
    onPick: () => goTo(lesson, lesson.parts.length + index + 1),
  }));
  return (
    <>
      <h2>
        {isFinished(lesson, progress) ? 'You have finished this lesson' : 'Solve these to finish the lesson'}
      </h2>
      <PickList label="This lesson’s exercises" items={exercises} />
      <p className="prose">
        The <a href="#/exercises">Exercises page</a> has as many more as you like, at three levels.
      </p>
      <Button onClick={() => startAgain(lesson)}>Start this lesson again</Button>
    </>
  );
}

/** Every lesson, in the picture's place. */
export function Course({ current }: { current: Lesson }) {
  const progress = useProgress();
  const lessons = LESSONS.map((lesson, index) => ({
    title: `${index + 1}. ${lesson.title}`,
    detail: lesson.summary,
    isDone: isFinished(lesson, progress),
    isCurrent: lesson === current,
    onPick: () => goTo(lesson, 1),
  }));
  return <PickStage title="The lessons" items={lessons} />;
}
