import { create } from 'zustand';
import { during } from '../browser/activity.ts';
import { readText } from '../browser/readText.ts';
import { BitloomError } from '../engine/errors.ts';
import { type Assignment, assignmentIn } from '../engine/exercises/ids.ts';
import type { MarkedFile } from '../present/exercises/types.ts';
import { engineFor } from '../worker/client.ts';

const askEngine = engineFor('exercises');

/** The files that were last given to be marked. `marks` grows until it has all `count` of them. */
export const useMarks = create<{ marked?: { assignment: Assignment; marks: MarkedFile[]; count: number } }>(
  () => ({}),
);

/** The marks are shown after every so many files. */
const BATCH = 25;

async function marksOf(assignment: Assignment, file: File): Promise<MarkedFile> {
  const read = await readText(file).catch((error) =>
    error instanceof BitloomError ? error : Promise.reject(error),
  );
  const { value, problems } = await askEngine(
    'markFile',
    assignment,
    file.name,
    typeof read === 'string' ? read : '',
  );
  if (!value) throw new BitloomError(problems[0].message);
  return typeof read === 'string' ? value : { ...value, problems: [read.message] };
}

async function markInBatches(assignment: Assignment, files: File[]): Promise<void> {
  const marks: MarkedFile[] = [];
  for (let first = 0; first < files.length; first += BATCH) {
    for (const file of files.slice(first, first + BATCH)) marks.push(await marksOf(assignment, file));
    // Closing the marks stops the marking.
    if (first > 0 && useMarks.getState().marked?.assignment !== assignment) return;
    useMarks.setState({ marked: { assignment, marks: [...marks], count: files.length } });
  }
}

/** Throws a BitloomError if the assignment itself has a mistake. */
export const markFiles = (assignment: Assignment, files: File[]) =>
  during('working', markInBatches(assignmentIn(assignment), files));
