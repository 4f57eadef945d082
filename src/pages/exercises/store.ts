import { createClock } from '../../browser/clock.ts';
import { createDocument } from '../../browser/document.ts';
import { createPageStore } from '../../browser/pageStore.ts';
import { record, useProgress, useStudents } from '../../browser/progress.ts';
import { MAX_EXERCISE_SEED } from '../../engine/exercises/ids.ts';
import { convertAnswer } from '../../engine/exercises/settings.ts';
import { lastStepOf } from '../../figures/picture.ts';
import { engineFor } from '../../worker/client.ts';
import { entryIn, practiceSlot, type Slot, slotsIn } from './answers.ts';
import { exercisePicture } from './picture.ts';
import { exercisesDocument } from './saved.ts';

export const askEngine = engineFor('exercises');
export const clock = createClock();

/** The answer in hand as it is typed, with an undo history of its own. */
export const answerDocument = createDocument({ answer: '' });
export const currentAnswer = () => answerDocument.getState().value.answer;

/** Whether the answer in hand is to be shown with its mark. */
let isMarked = false;

function currentSlot(): Slot | undefined {
  const state = exercisesDocument.getState().value;
  if (state.view === 'practice')
    return practiceSlot({ kind: state.kind, level: state.level, seed: state.practice });
  const slots = state.view === 'assignment' ? slotsIn(state) : [];
  return slots[Math.min(state.number, slots.length) - 1];
}

const currentDrawing = () => exercisesDocument.getState().value.drawing;
const savedForm = ({ id }: Slot, typed: string) => convertAnswer(id, currentDrawing(), typed);
const typedForm = savedForm;

function takeUpExercise(): void {
  const slot = currentSlot();
  if (!slot) return;
  const progress = useProgress.getState();
  const answer = entryIn(progress, 'answer', slot) ?? '';
  answerDocument.setState({
    value: { answer: typedForm(slot, answer) },
    past: [],
    future: [],
    cause: 'open',
  });
  isMarked = entryIn(progress, 'solved', slot) === answer;
}

// This comes before the store's own subscription, so that the engine is asked about the right answer.
exercisesDocument.subscribe(takeUpExercise);
takeUpExercise();

const store = createPageStore({
  document: exercisesDocument,
  clock,
  async compute() {
    const [slot, answer] = [currentSlot(), currentAnswer()];
    if (!slot) return undefined;
    const saved = savedForm(slot, answer);
    const view = await askEngine('exerciseView', slot.id, answer, isMarked, currentDrawing());
    // An answer that cannot be read gets a mark too, so the view is never stale.
    return { ok: true, value: { ...view, slot, saved }, problems: [] };
  },
  onView({ slot, saved, figure, marking }) {
    const { setLast, seek, togglePlay } = clock.getState();
    setLast(lastStepOf(exercisePicture(figure)));
    seek(0);
    // The bits cross the network, to show what the switches do.
    if (marking?.verdict === 'right' || marking?.verdict === 'wrong') togglePlay();
    if (marking?.verdict === 'right') record(`solved:${slot.key}`, saved);
  },
});

export const { useResults, useView, useSetup, change, fail } = store;
const { refresh } = store;

export function check(): void {
  isMarked = true;
  refresh();
}

export function setAnswer(answer: string, merge?: string): void {
  answerDocument.getState().edit({ answer }, merge);
}

answerDocument.subscribe(({ value, cause }) => {
  const slot = currentSlot();
  if (cause === 'open' || !slot) return;
  record(`answer:${slot.key}`, savedForm(slot, value.answer));
  isMarked = false;
  refresh();
});
// Another student, an opened file or another tab may change the answer.
useStudents.subscribe(({ current }, before) => {
  const slot = currentSlot();
  if (!slot) return;
  const saved = entryIn(useProgress.getState(), 'answer', slot) ?? '';
  const isInHand = saved === savedForm(slot, currentAnswer()) || typedForm(slot, saved) === currentAnswer();
  if (current === before.current && isInHand) return;
  takeUpExercise();
  refresh();
});

/** Students may have met the default seed's exercises, and an earlier assignment's, so each new one has a seed of its own. */
export const freshSeed = () => 2 + Math.floor(Math.random() * (MAX_EXERCISE_SEED - 1));

/** On a phone the list is below the exercise, which would otherwise change out of sight. */
export function turnTo(exercise: Parameters<typeof change>[0]): void {
  change(exercise);
  window.scrollTo(0, 0);
}
