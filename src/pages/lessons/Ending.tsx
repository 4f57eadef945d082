import { useProgress } from '../../browser/progress.ts';
import { LESSONS } from '../../content/lessons.ts';
import { titleOf } from '../../engine/exercises/ids.ts';
import { assignmentOf, exercisesOf } from '../../engine/lessons/contents.ts';
import type { ListedLesson } from '../../engine/lessons/types.ts';
import { counted } from '../../engine/text/phrases.ts';
import { replacedRightAnswer, slotsIn } from '../../teaching/answers.ts';
import { HandIn } from '../../teaching/HandIn.tsx';
import { isFinished, solvedIn } from '../../teaching/lessonProgress.ts';
import { StudentChoice } from '../../teaching/StudentChoice.tsx';
import { Button } from '../../ui/controls/Button.tsx';
import { PickList, PickStage } from '../../ui/page/PickList.tsx';
import { goTo, seriesOf, startAgain } from './store.ts';

export function Ending({ lesson }: { lesson: ListedLesson }) {
  const progress = useProgress();
  const assignment = assignmentOf(lesson);
  const isOurs = LESSONS.includes(lesson);
  // Our own lessons are not handed in, so there an exercise stays solved.
  const changed = slotsIn(assignment, progress.name).map(
    (slot) => !isOurs && replacedRightAnswer(progress, slot) !== undefined,
  );
  const solved = solvedIn(lesson, progress);
  const unsolved = (index: number) => (changed[index] ? 'You changed your right answer' : 'Still to solve');
  const exercises = exercisesOf(lesson).map((exercise, index) => ({
    title: titleOf(exercise.id),
    detail: `${solved[index] ? 'Solved' : unsolved(index)}${assignment.points ? `, ${counted(exercise.points, 'point')}` : ''}`,
    isDone: solved[index],
    isCurrent: false,
    onPick: () => goTo(lesson, lesson.parts.findIndex((part) => part.exercise === exercise) + 1),
  }));
  return (
    <>
      <h2>{solved.every(Boolean) ? 'You have finished this lesson' : 'Solve these to finish the lesson'}</h2>
      {exercises.length > 0 && <PickList label="This lesson’s exercises" items={exercises} />}
      {isOurs && (
        <p className="prose">
          The <a href="#/exercises">Exercises page</a> has as many more as you like, at three levels.
        </p>
      )}
      {!isOurs && exercises.length > 0 && (
        <>
          <StudentChoice assignment={assignment} />
          <HandIn assignment={assignment} />
        </>
      )}
      <Button onClick={() => startAgain(lesson)}>Start this lesson again</Button>
    </>
  );
}

/** Every lesson of the series, in the picture's place. */
export function Series({ current }: { current: ListedLesson }) {
  const progress = useProgress();
  const lessons = seriesOf(current).map((lesson, index) => ({
    title: `${index + 1}. ${lesson.title}`,
    detail: lesson.summary,
    isDone: isFinished(lesson, progress),
    isCurrent: lesson === current,
    onPick: () => goTo(lesson, 1),
  }));
  return <PickStage title="The lessons" items={lessons} />;
}
