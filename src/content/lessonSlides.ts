import { END, type Lesson, type Scene, sceneOf } from './lesson.ts';

/** A scene that plays to its end is clicked through, unless it is `still`. Any other shows where it stops. */
function slideOf({ page, state, steps: [from, to] = [0, 0] }: Scene, caption: string, pace?: 'still') {
  const isStepped = to === END && from < to && pace !== 'still';
  return { page, state, step: isStepped ? from : to, caption: caption.replaceAll('`', ''), isStepped };
}

/** A lesson's pictures as a deck. A question has one slide that asks it, and one that answers it. */
export function slidesOf({ parts, exercises }: Lesson) {
  const taught = parts.flatMap(({ title, scene, question }) =>
    question
      ? [
          slideOf(scene, question.ask, 'still'),
          slideOf(question.scene, `${question.ask} ${question.answer}.`),
        ]
      : [slideOf(scene, title)],
  );
  return [...taught, ...exercises.map((exercise) => slideOf(sceneOf(exercise), 'Your turn'))];
}
