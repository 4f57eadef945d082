import { create } from 'zustand';
import { type ExerciseId, exercisesIn, keyOf } from '../../engine/exercises/setup.ts';
import type { ExerciseView } from '../../engine/exercises/types.ts';
import { createClock } from '../../state/clock.ts';
import { createDocument, useFields } from '../../state/document.ts';
import { record, useProgress } from '../../state/progress.ts';
import { engineFor } from '../../worker/client.ts';
import { latestWins } from '../../worker/latest.ts';
import { type ExercisesState, exercisesDocument } from './saved.ts';

export const askEngine = engineFor('exercises');

interface Results {
  shown?: { key: string; view: ExerciseView };
  /** A fault of ours, not of the input, for the error boundary. */
  failure?: unknown;
}

export const useResults = create<Results>(() => ({}));
export const clock = createClock();
export const change = exercisesDocument.getState().edit;
export const fail = (failure: unknown) => useResults.setState({ failure });

/** The answer in hand, with an undo history of its own. */
export const answerDocument = createDocument({ answer: '' });
export const currentAnswer = () => answerDocument.getState().value.answer;

export function useSetup<Field extends keyof ExercisesState>(...fields: Field[]) {
  return useFields(exercisesDocument, fields);
}

function currentId(): ExerciseId | undefined {
  const state = exercisesDocument.getState().value;
  if (state.view === 'practice') return { kind: state.kind, level: state.level, seed: state.practice };
  const exercises = state.view === 'assignment' ? exercisesIn(state) : [];
  return exercises[Math.min(state.number, exercises.length) - 1];
}

const request = latestWins({
  ask: async ({ id, answer, isMarked }: { id: ExerciseId; answer: string; isMarked: boolean }) => ({
    key: keyOf(id),
    answer,
    view: await askEngine('exerciseView', id, answer, isMarked),
  }),
  onAnswer({ key, answer, view }) {
    const { sketch, marking } = view;
    const { setLast, seek, togglePlay } = clock.getState();
    setLast(sketch.kind === 'network' ? sketch.trace.steps.length - 1 : 0);
    seek(0);
    // The bits cross the network, to show what the switches do.
    if (marking?.verdict === 'right' || marking?.verdict === 'wrong') togglePlay();
    if (marking?.verdict === 'right') record(`solved:${key}`, answer);
    useResults.setState({ shown: { key, view } });
  },
  onFailure: fail,
});

function refresh(isMarked: boolean): void {
  const id = currentId();
  if (id) request({ id, answer: currentAnswer(), isMarked });
}

export const check = () => refresh(true);

export function setAnswer(answer: string, merge?: string): void {
  answerDocument.getState().edit({ answer }, merge);
}

function takeUpExercise(): void {
  const id = currentId();
  if (!id) return;
  const progress = useProgress.getState();
  const answer = progress[`answer:${keyOf(id)}`] ?? '';
  answerDocument.setState({ value: { answer }, past: [], future: [], cause: 'open' });
  refresh(progress[`solved:${keyOf(id)}`] === answer);
}

takeUpExercise();
exercisesDocument.subscribe(takeUpExercise);
answerDocument.subscribe(({ value, cause }) => {
  const id = currentId();
  if (cause === 'open' || !id) return;
  record(`answer:${keyOf(id)}`, value.answer);
  refresh(false);
});
// A restored file, or another tab, may change the answer.
useProgress.subscribe((progress) => {
  const id = currentId();
  if (id && (progress[`answer:${keyOf(id)}`] ?? '') !== currentAnswer()) takeUpExercise();
});

/** On a phone the list is below the exercise, which would otherwise change out of sight. */
export function turnTo(exercise: Parameters<typeof change>[0]): void {
  change(exercise);
  window.scrollTo(0, 0);
}
