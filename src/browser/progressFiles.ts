import * as v from 'valibot';
import { BitloomError } from '../engine/errors.ts';
import { counted } from '../engine/text/phrases.ts';
import { notify } from './notices.ts';
import {
  offerStudent,
  PROGRESS_FORMAT,
  PROGRESS_VERSION,
  type Progress,
  recordFor,
  switchStudent,
  useStudents,
} from './progress.ts';
import { newId } from './storage/database.ts';

/** Opening a student's file. It never replaces an answer, and never mixes two students' answers. */

export const sameName = (one = '', other = '') => one.trim().toLowerCase() === other.trim().toLowerCase();

export function answersIn(progress: Progress): [key: string, answer: string][] {
  return Object.entries(progress).flatMap(([key, answer = '']) =>
    key.startsWith('answer:') && answer.trim() !== '' ? [[key, answer]] : [],
  );
}

/** How many of a file's answers differ from ones that the student has already given. */
function countClashes(own: Progress, incoming: Progress): number {
  // The first release's keys lack the name of the assignment, which follows the @.
  const ownAt = (key: string) => own[key] ?? own[key.split('@')[0]];
  return answersIn(incoming).filter(([key, answer]) => ownAt(key)?.trim() && ownAt(key) !== answer).length;
}

/** Whether a file can be added to a student's record. Without a name, only an equal answer shows whose it is. */
function belongsTo(own: Progress, incoming: Progress): boolean {
  if (!own.name?.trim() && answersIn(own).length === 0) return true;
  if (!sameName(own.name, incoming.name) || countClashes(own, incoming) > 0) return false;
  return Boolean(own.name?.trim()) || answersIn(incoming).every(([key, answer]) => own[key] === answer);
}

export function studentLabel({ name, file }: Progress = {}): string {
  return `${name?.trim() || 'No name yet'}${file ? ` (from ${file})` : ''}`;
}

/** Adds entries to the student whose they are, or else to a new one. */
export async function importProgress(
  incoming: Progress,
  file: string,
): Promise<{ student: string; isStored: boolean }> {
  const { current, all } = useStudents.getState();
  const isNamesake = (id: string) => sameName(all[id]?.name, incoming.name);
  const namesakes = [current, ...Object.keys(all)].filter(isNamesake);
  const found = [...namesakes, current].find((id) => belongsTo(all[id] ?? {}, incoming));
  const student = found ?? newId();
  const added = Object.entries(incoming).filter(([key]) => key !== 'file' && !all[student]?.[key]?.trim());
  const origin = !found && namesakes.length > 0 ? { file } : {};
  return { student, isStored: await recordFor(student, { ...Object.fromEntries(added), ...origin }) };
}

/** Shows a file's work, and says what became of the work that was here. */
export async function openProgress(incoming: Progress, file: string): Promise<void> {
  const { current: before, all } = useStudents.getState();
  const own = all[before] ?? {};
  const { student } = await importProgress(incoming, file);
  await switchStudent(student);
  const answers = counted(answersIn(incoming).length, 'answer');
  if (student === before || answersIn(own).length === 0)
    return notify(`Opened ${file}, with ${answers}. Nothing here was replaced.`);
  const clashes = sameName(own.name, incoming.name) ? countClashes(own, incoming) : 0;
  const text =
    clashes > 0
      ? `${file} differs from your work here in ${counted(clashes, 'answer')}. You now see the file’s answers. Both sets are kept.`
      : `You now see the work in ${file}. The work that was here is kept apart, under “${studentLabel(own)}”.`;
  offerStudent(text, before);
}

const SavedProgress = v.object({
  format: v.literal(PROGRESS_FORMAT),
  version: v.number(),
  entries: v.record(v.string(), v.string()),
});

export function parseProgress(json: string, what: string): Progress {
  const read = v.safeParse(v.pipe(v.string(), v.parseJson(), SavedProgress), json);
  if (!read.success) throw new BitloomError(`${what} is damaged or cut off.`);
  if (read.output.version > PROGRESS_VERSION)
    throw new BitloomError(`${what} was made by a newer Bitloom. Update Bitloom to open it.`);
  return read.output.entries;
}
