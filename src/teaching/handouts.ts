import type { PageState, SavedState } from '../browser/savedPage.ts';
import { BitloomError } from '../engine/errors.ts';
import { type Assignment, assignmentIn, type ExerciseDrawing } from '../engine/exercises/ids.ts';
import { FORMAT_VERSION } from '../engine/format.ts';
import { type Course, courseLessonId } from '../engine/lessons/course.ts';
import { studentsLesson } from '../engine/lessons/handOut.ts';
import { titleIn } from '../engine/lessons/options.ts';
import { engineFor } from '../worker/client.ts';

const askEngine = engineFor('exercises');

/** A lesson's Markdown, or an assignment. */
export type Handout = { text: string } | (Assignment & { drawing: ExerciseDrawing });

export const isLesson = (handout: Handout) => 'text' in handout;

export const nameOf = (handout: Handout) =>
  isLesson(handout) ? titleIn(handout.text) : handout.title || 'Assignment';

/** Without the teacher's solutions and notes. It throws a BitloomError if an exercise cannot be handed out. */
export async function studentsCopyOf(handout: Handout): Promise<Handout> {
  if (isLesson(handout)) {
    const { text, problems } = await studentsLesson(handout.text, (exercises) =>
      askEngine('checkExercises', exercises),
    );
    if (text !== undefined) return { text };
    const [{ line, message }] = problems.filter(({ isInExercise }) => isInExercise);
    throw new BitloomError(`“${nameOf(handout)}” cannot be handed out. Line ${line}: ${message}`);
  }
  const { value, problems } = await askEngine('copyOfAssignment', assignmentIn(handout));
  if (!value) throw new BitloomError(`“${nameOf(handout)}”: ${problems[0].message}`);
  return { ...value, drawing: handout.drawing };
}

/** Where a student opens it. */
export function pageStateOf(handout: Handout): PageState {
  if (isLesson(handout)) return { page: 'lessons', state: { text: handout.text } };
  return { page: 'exercises', state: { view: 'assignment', ...handout } as SavedState };
}

export function fileOf(handout: Handout): string {
  const saved = { format: 'bitloom', version: FORMAT_VERSION, ...pageStateOf(handout) };
  return `${JSON.stringify(saved, undefined, 2)}\n`;
}

export function courseOf(title: string, handouts: Handout[]): Course {
  const course: Course = { title, lessons: [], assignments: [] };
  for (const handout of handouts) {
    const taken = course.lessons.map(({ id }) => id);
    if (isLesson(handout))
      course.lessons.push({ id: courseLessonId(nameOf(handout), taken), section: '', text: handout.text });
    else course.assignments.push(handout);
  }
  return course;
}

/** The teacher's other lessons and assignments: the newest of each title. */
export async function othersBeside(
  own: Handout,
  savedStates: (page: string) => Promise<SavedState[]>,
): Promise<Handout[]> {
  const [lessons, assignments] = await Promise.all([savedStates('write'), savedStates('exercises')]);
  const all: Handout[] = [
    own,
    ...lessons.filter(({ text }) => text !== '').map(({ text }) => ({ text: String(text) })),
    ...assignments
      .filter(({ title, items }) => title !== '' && items !== '')
      .map((state) => ({
        ...assignmentIn(state as unknown as Assignment),
        drawing: state.drawing as ExerciseDrawing,
      })),
  ];
  const isSame = (one: Handout, other: Handout) =>
    isLesson(one) === isLesson(other) && nameOf(one) === nameOf(other);
  return all.filter((each, index) => index > 0 && all.findIndex((other) => isSame(each, other)) === index);
}
