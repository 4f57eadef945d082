import { useEffect, useState } from 'react';
import { during } from '../../browser/activity.ts';
import { reportFailure } from '../../browser/loadFailure.ts';
import { inputProblemsOf } from '../../engine/lessons/contents.ts';
import type { Lesson, LessonProblem } from '../../engine/lessons/types.ts';
import { useShell } from '../../ui/page/shell.ts';
import { engineFor } from '../../worker/client.ts';

const askEngine = engineFor('pictures');

/** What the engine says of the inputs of the lesson's pictures. */
export function useInputProblems(lesson: Lesson): LessonProblem[] {
  const { stateOfPicture } = useShell();
  const [problems, setProblems] = useState<LessonProblem[]>([]);
  useEffect(() => {
    let isCurrent = true;
    // After another edit, the rest of the pictures are left to the next check.
    const check = async (state: object, page: string) =>
      isCurrent ? askEngine('problemInState', state, page) : undefined;
    during('working', inputProblemsOf(lesson, stateOfPicture, check))
      .then((found) => {
        if (isCurrent) setProblems((last) => (JSON.stringify(last) === JSON.stringify(found) ? last : found));
      })
      .catch(reportFailure);
    return () => {
      isCurrent = false;
    };
  }, [lesson, stateOfPicture]);
  return problems;
}
