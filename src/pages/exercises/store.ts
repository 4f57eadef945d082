import { createClock } from '../../browser/clock.ts';
import { createDocument } from '../../browser/document.ts';
import { createPageStore } from '../../browser/pageStore.ts';
import { record, useProgress, useStudents } from '../../browser/progress.ts';
import type { Problem } from '../../engine/errors.ts';
import type { ExerciseId } from '../../engine/exercises/ids.ts';
import { convertAnswer } from '../../engine/exercises/settings.ts';
import { lastStepOf } from '../../figures/picture.ts';
import type { ExerciseView } from '../../present/exercises/types.ts';
import { entryIn, practiceSlot, type Slot, slotsIn } from '../../teaching/answers.ts';
import { engineFor } from '../../worker/client.ts';
import { exercisePicture } from './picture.ts';
import { type ExercisesState, exercisesDocument } from './saved.ts';

export const askEngine = engineFor('exercises');
export const clock = createClock();

/** The answer in hand as it is typed, with an undo history of its own. */
export const answerDocument = createDocument({ answer: '' });
export const currentAnswer = () => answerDocument.getState().value.answer;

/** Whether the answer in hand is to be shown with its mark. */
let isMarked = false;

const currentState = () => exercisesDocument.getState().value;

/** A teacher tries her exercise while she writes it. Those answers are not kept. */
const isTrying = () => currentState().view === 'edit';

function currentSlot(): Slot | undefined {
  const state = currentState();
  if (state.view === 'practice')
    return practiceSlot({ kind: state.kind, level: state.level, seed: state.practice });
  const student = isTrying() ? `Student ${state.practice}` : useProgress.getState().name;
  const slots = state.view === 'assignment' || isTrying() ? slotsIn(state, student) : [];
  return slots[Math.min(state.number, slots.length) - 1];
}

const savedForm = ({ id }: Slot, typed: string) => convertAnswer(id, currentState().drawing, typed);
const typedForm = savedForm;

let keyInHand: string | undefined;

function showAnswer(answer: string): void {
  answerDocument.setState({ value: { answer }, past: [], future: [], cause: 'open' });
}

function takeUpExercise(): void {
  const slot = currentSlot();
  keyInHand = slot?.key;
  if (!slot) return;
  const progress = isTrying() ? {} : useProgress.getState();
  const answer = entryIn(progress, 'answer', slot);
  const starter = ('own' in slot.id && slot.id.own.task === 'program' && slot.id.own.starter) || '';
  showAnswer(answer === undefined ? starter : typedForm(slot, answer));
  isMarked = answer !== undefined && entryIn(progress, 'solved', slot) === answer;
}

// This comes before the store's own subscription, so that the engine is asked about the right answer.
exercisesDocument.subscribe(takeUpExercise);
takeUpExercise();

/** The teacher tries the very copy that students get. While there is none, she sees as much as can be made, and the reason. */
async function triedAs(id: ExerciseId): Promise<{ id: ExerciseId; problems: Problem[] }> {
  if (!isTrying() || !('own' in id)) return { id, problems: [] };
  const { value: own = id.own, problems } = await askEngine('copyOfExercise', id.own);
  return { id: { ...id, own }, problems };
}

type View = ExerciseView & { slot: Slot; saved: string; isKept: boolean; number: number };

const store = createPageStore<ExercisesState, View>({
  document: exercisesDocument,
  clock,
  async compute({ drawing, number }) {
    const [slot, answer, isKept] = [currentSlot(), currentAnswer(), !isTrying()];
    if (!slot) return undefined;
    const saved = savedForm(slot, answer);
    const tried = await triedAs(slot.id);
    // An answer that cannot be read gets a mark too, so only a mistake in the exercise leaves the view stale.
    const { value, problems } = await askEngine('viewExercise', tried.id, answer, isMarked, drawing);
    return value
      ? { ok: true, value: { ...value, slot, saved, isKept, number }, problems: tried.problems }
      : { ok: false, problems };
  },
  fits: ({ isKept, number }, state) => !isKept && state.view === 'edit' && number === state.number,
  onView({ slot, saved, figure, marking, isKept }) {
    const { setLast, seek, togglePlay } = clock.getState();
    setLast(lastStepOf(exercisePicture(figure)));
    seek(0);
    // The bits cross the network, to show what the switches do.
    if (marking?.verdict === 'right' || marking?.verdict === 'wrong') togglePlay();
    if (marking?.verdict === 'right' && isKept) record(`solved:${slot.key}`, saved);
  },
});

export const { useResults, useView, useSetup, useIsStale, change, fail } = store;
const { refresh } = store;

export function check(): void {
  isMarked = true;
  refresh();
}

export function setAnswer(answer: string, merge?: string): void {
  answerDocument.getState().edit({ answer }, merge);
}

export function goBackTo(slot: Slot, saved: string): void {
  setAnswer(typedForm(slot, saved));
  check();
}

answerDocument.subscribe(({ value, cause }) => {
  const slot = currentSlot();
  if (cause === 'open' || !slot) return;
  if (!isTrying()) record(`answer:${slot.key}`, savedForm(slot, value.answer));
  isMarked = false;
  refresh();
});
// Another student, another name, an opened file or another tab may change the exercise or its answer.
useStudents.subscribe(({ current }, before) => {
  const slot = currentSlot();
  if (!slot || isTrying()) return;
  const saved = entryIn(useProgress.getState(), 'answer', slot);
  const isInHand =
    saved === undefined ||
    saved === savedForm(slot, currentAnswer()) ||
    typedForm(slot, saved) === currentAnswer();
  if (current === before.current && slot.key === keyInHand && isInHand) return;
  takeUpExercise();
  refresh();
});

/** On a phone the list is below the exercise, which would otherwise change out of sight. */
export function turnTo(exercise: Parameters<typeof change>[0]): void {
  change(exercise);
  window.scrollTo(0, 0);
}
