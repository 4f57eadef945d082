import { create } from 'zustand';
import { readText } from '../../browser/readText.ts';
import { BitloomError } from '../../engine/errors.ts';
import { type Assignment, itemsIn } from '../../engine/exercises/ids.ts';
import type { Marks } from '../../engine/exercises/types.ts';
import { engineFor } from '../../worker/client.ts';

const askEngine = engineFor('exercises');

/** The marks of the files that were last given to the Teacher tab. */
export const useMarks = create<{ marks?: Marks[] }>(() => ({}));

async function marksOf(assignment: Assignment, file: File): Promise<Marks> {
  try {
    return await askEngine('markFile', assignment, file.name, await readText(file));
  } catch (error) {
    if (!(error instanceof BitloomError)) throw error;
    return {
      file: file.name,
      name: '',
      score: null,
      total: itemsIn(assignment.items).length,
      verdicts: [],
      problems: [error.message],
    };
  }
}

export async function markFiles({ title, seed, items }: Assignment, files: File[]): Promise<void> {
  const marks: Marks[] = [];
  for (const file of files) marks.push(await marksOf({ title, seed, items }, file));
  if (marks.length > 0) useMarks.setState({ marks });
}
