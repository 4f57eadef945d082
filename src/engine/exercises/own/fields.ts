import { BitloomError, errorIn, inField } from '../../errors.ts';
import { didYouMean } from '../../text/nearest.ts';
import { eitherOf, listed, quoted, withCommas } from '../../text/phrases.ts';
import {
  fieldIn,
  fieldsOf,
  MAX_OWN_FIELD_LENGTH,
  OWN_FIELDS,
  OWN_TASK_IDS,
  type OwnExercise,
  type OwnField,
  taskOf,
} from './options.ts';

/** Reading the fields of a teacher's exercise. Each error names its field. */

export function checkFields(own: OwnExercise): void {
  if (!taskOf(own))
    throw errorIn('task', `The task is ${eitherOf(OWN_TASK_IDS)}, not ${quoted(own.task ?? '')}.`);
  for (const field of fieldsOf(own)) {
    const [text, { choices }] = [fieldIn(own, field), OWN_FIELDS[field]];
    if (text.length > MAX_OWN_FIELD_LENGTH)
      throw errorIn(field, `This is past the limit of ${withCommas(MAX_OWN_FIELD_LENGTH)} characters.`);
    if (choices && !choices.includes(text))
      throw errorIn(field, `“${field}” is ${eitherOf(choices)}, not ${quoted(text)}.`);
  }
}

/** For fields that were typed by name, where an unknown one is a slip. */
export function checkNames(own: OwnExercise): void {
  const known: string[] = fieldsOf(own);
  const stray = Object.keys(own).find((field) => field !== 'task' && !known.includes(field));
  if (stray === undefined || !taskOf(own)) return;
  const advice = didYouMean(stray, known) || ` It has ${listed(known, Infinity)}.`;
  throw errorIn(stray, `This task has no field ${quoted(stray)}.${advice}`);
}

export function neededIn(own: OwnExercise, field: OwnField): string {
  const text = fieldIn(own, field);
  if (text.trim() === '') throw errorIn(field, `This exercise needs its “${field}”.`);
  return text;
}

/** Undefined if the field is empty. */
export function numberIn(own: OwnExercise, field: OwnField, min: number, max: number): number | undefined {
  const text = fieldIn(own, field).trim();
  if (text === '') return undefined;
  if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
  throw errorIn(
    field,
    `“${field}” is a whole number from ${min} to ${withCommas(max)}, not ${quoted(text)}.`,
  );
}

export const namesIn = (own: OwnExercise, field: OwnField) =>
  fieldIn(own, field)
    .split(/[\s,]+/)
    .filter(Boolean);

/** The mistake is in this field, whichever one the reader blames. */
export function readField<Value>(own: OwnExercise, field: OwnField, read: (text: string) => Value): Value {
  try {
    return inField(field, () => read(fieldIn(own, field)));
  } catch (error) {
    if (error instanceof BitloomError) error.field = field;
    throw error;
  }
}
