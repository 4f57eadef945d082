import * as v from 'valibot';
import { BitloomError, checkString } from '../errors.ts';
import { FORMAT_VERSION } from '../format.ts';
import { quoted } from '../text/phrases.ts';
import type { ExerciseDrawing } from './ids.ts';
import {
  type Assignment,
  ITEMS,
  itemsIn,
  MAX_EXERCISE_SEED,
  MAX_NAME_LENGTH,
  OwnExercises,
  POINTS,
} from './ids.ts';

/** The files that pass between a teacher and a class. Neither holds a score. */

const ANSWERS_FORMAT = 'bitloom-answers';
const LATEST_VERSIONS = { bitloom: FORMAT_VERSION, [ANSWERS_FORMAT]: 1 };

const name = v.pipe(v.string(), v.maxLength(MAX_NAME_LENGTH));

/** The defaults are those of the Exercises page, whose links leave them out. */
export const AssignmentFields = v.object({
  title: v.optional(name, ''),
  seed: v.optional(v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(MAX_EXERCISE_SEED)), 1),
  items: v.pipe(v.string(), v.nonEmpty(), v.regex(ITEMS)),
  own: v.optional(OwnExercises),
  points: v.optional(v.pipe(v.string(), v.regex(POINTS))),
});
const SavedAssignment = v.object({ page: v.literal('exercises'), state: AssignmentFields });
const SavedAnswers = v.object({
  assignment: AssignmentFields,
  name,
  answers: v.array(v.string()),
  // It only says how to show the work again, so a bad one must not cost a student their marks.
  drawing: v.fallback(v.optional(v.picklist(['textbook', 'register'])), undefined),
});

export interface Submission {
  assignment: Assignment;
  name: string;
  answers: string[];
  /** The drawing that the student worked in. The answers mean the same whichever it is. */
  drawing?: ExerciseDrawing;
}

function readFile<Schema extends v.GenericSchema>(
  text: string,
  what: string,
  format: keyof typeof LATEST_VERSIONS,
  kind: string,
  schema: Schema,
): v.InferOutput<Schema> {
  let saved: { format?: unknown; version?: unknown } | null;
  try {
    saved = JSON.parse(text);
  } catch {
    throw new BitloomError(`${what} is not ${kind}, or is damaged or cut off.`);
  }
  if (saved?.format !== format) throw new BitloomError(`${what} is not ${kind}.`);
  if (typeof saved.version === 'number' && saved.version > LATEST_VERSIONS[format])
    throw new BitloomError(
      `${what} was made by a newer Bitloom (format ${saved.version}). Update Bitloom to open it.`,
    );
  const read = v.safeParse(schema, saved);
  if (read.success && Number.isInteger(saved.version) && Number(saved.version) >= 1) return read.output;
  const field = read.success ? 'version' : (v.getDotPath(read.issues[0]) ?? '');
  throw new BitloomError(
    field === 'page'
      ? `${what} is not ${kind}.`
      : `${what} is damaged: its ${quoted(field)} is missing or wrong.`,
  );
}

/** Reads the file that the Exercises page saves. `what` names it in a message. */
export function parseAssignment(text: string, what = 'This file'): Assignment {
  // JSON.parse also reads a Buffer, and `texts.map(parseAssignment)` gives an index as `what`.
  if (!ArrayBuffer.isView(text)) checkString('text', text);
  if (typeof what !== 'number') checkString('what', what);
  return readFile(text, what, 'bitloom', 'an assignment', SavedAssignment).state;
}

export function parseAnswers(text: string, what = 'This file'): Submission {
  const submission = readFile(text, what, ANSWERS_FORMAT, 'an answers file', SavedAnswers);
  const expected = itemsIn(submission.assignment.items).length;
  if (submission.answers.length === expected) return submission;
  throw new BitloomError(
    `${what} is damaged: it has ${submission.answers.length} answers for ${expected} exercises.`,
  );
}

export function writeAnswers(submission: Submission): string {
  return `${JSON.stringify({ format: ANSWERS_FORMAT, version: LATEST_VERSIONS[ANSWERS_FORMAT], ...submission }, undefined, 2)}\n`;
}
