import * as v from 'valibot';
import { hashOf } from '../text/hash.ts';
import { fingerprintOf, isVaried, MAX_OWN_FIELD_LENGTH, type OwnExercise, taskOf } from './own/options.ts';

/** What names an exercise or an assignment. The same name gives the same exercise in every release. */

/** A new kind goes at the end, since a kind's place here is part of its seed. The seeds have room for 16 kinds. */
export const KINDS = [
  'switches',
  'conflict',
  'predict',
  'mask',
  'program',
  'product',
  'pack',
  'passes',
  'clos',
  'c',
  'format',
] as const;
export const LEVELS = [1, 2, 3] as const;
export type Kind = (typeof KINDS)[number];
export type Level = (typeof LEVELS)[number];

/** The drawing that an exercise speaks of. It changes the words, and never the exercise. */
export type ExerciseDrawing = 'textbook' | 'register';

/** The other kinds have one picture only. */
export const hasTwoDrawings = (id: ExerciseId) => 'kind' in id && ['switches', 'conflict'].includes(id.kind);

export const MAX_EXERCISE_SEED = 999_999;
export const MAX_ITEMS = 30;
export const MAX_ANSWER_LENGTH = 2000;
export const MAX_NAME_LENGTH = 100;

export const MAX_POINTS = 100;

export interface GeneratedId {
  kind: Kind;
  level: Level;
  seed: number;
}

/** `variant` chooses one student's numbers. Without it, the exercise has the teacher's. */
export interface OwnId {
  own: OwnExercise;
  variant?: number;
}

export type ExerciseId = GeneratedId | OwnId;

export interface Assignment {
  title: string;
  seed: number;
  /**
   * The exercises in order, as in `switches-1,own-1,mask-2-40`. A generated one has a kind and a level, and may have a seed
   * of its own. `own-1` is the first of `own`.
   */
  items: string;
  own?: OwnExercise[];
  /** What each exercise is worth, with commas between. One that is left out is worth 1. */
  points?: string;
}

export const KIND_FACTS: Record<Kind, { name: string; sizes: [string, string, string] }> = {
  switches: { name: 'Set the switches', sizes: ['Butterfly, 4 bits', 'Butterfly, 8 bits', 'Beneš, 8 bits'] },
  conflict: {
    name: 'Find the conflict',
    sizes: ['Butterfly, 8 bits', 'Omega, 8 bits', 'Butterfly, 16 bits'],
  },
  predict: {
    name: 'Predict a register',
    sizes: ['One step, 8 bits', 'Lanes, 32 bits', 'Three steps, 16 bits'],
  },
  mask: { name: 'Find the mask', sizes: ['pex, 8 bits', 'pdep, 16 bits', 'grp, 16 bits'] },
  program: {
    name: 'Write a program',
    sizes: ['Swap fields, 8 bits', '2 × 2 blocks, 64 bits', 'Any order, 8 bits'],
  },
  product: { name: 'Be the multiplier', sizes: ['Unsigned', 'Signed', 'With a third word'] },
  pack: { name: 'Pack these variables', sizes: ['4 variables', '6 variables', '7, of mixed widths'] },
  passes: {
    name: 'Split into passes',
    sizes: ['5 requests, 8 ports', 'A permutation, 8 ports', '10 requests, 16 ports'],
  },
  clos: {
    name: 'Connect Clos calls',
    sizes: ['5 calls, 6 ports', '9 calls, 9 ports', 'Rearrange, 12 ports'],
  },
  c: {
    name: 'Write C with few operators',
    sizes: ['A bit field', 'Arithmetic in lanes', 'Compare in lanes'],
  },
  format: { name: 'Pack or unpack a format', sizes: ['Pack a word', 'Unpack bytes', 'A field in pieces'] },
};

const ITEM = String.raw`(?:(?:${KINDS.join('|')})-[123](?:-\d{1,8})?|own-[1-9]\d?)`;
export const POINTS = /^(?:(?:100|\d{1,2})(?:,(?:100|\d{1,2}))*)?$/;
export const ITEMS = new RegExp(`^(?:${ITEM}(?:,${ITEM}){0,${MAX_ITEMS - 1}})?$`);

export const OwnExercises = v.pipe(
  v.array(v.record(v.string(), v.pipe(v.string(), v.maxLength(MAX_OWN_FIELD_LENGTH)))),
  v.maxLength(MAX_ITEMS),
);

export function itemsIn(items: string): string[] {
  return items.split(',').filter(Boolean);
}

export function pointsIn({ items, points = '' }: Pick<Assignment, 'items' | 'points'>): number[] {
  const given = itemsIn(points);
  return itemsIn(items).map((_, index) => Number(given[index] ?? 1));
}

/** Case, accents, spacing and the order of the words make no difference, so that a name is easy to type the same way again. */
function variantFor(own: OwnExercise, student: string): number | undefined {
  const words = student
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .split(/[\s,.]+/)
    .filter(Boolean);
  return isVaried(own) && words.length > 0
    ? hashOf(`${words.sort().join(' ')} ${fingerprintOf(own)}`)
    : undefined;
}

/** `student` is a name, which chooses the numbers of an exercise that varies. */
export function exercisesIn(
  { seed, items, own = [] }: Omit<Assignment, 'title'>,
  student = '',
): ExerciseId[] {
  return itemsIn(items).map((item, index) => {
    const [kind, number, ownSeed] = item.split('-');
    if (kind === 'own') {
      const exercise = own[Number(number) - 1] ?? { task: '' };
      return { own: exercise, variant: variantFor(exercise, student) };
    }
    // Seeds above those of practice, so that no two items of one assignment, or of two, are given the same one.
    const given = ownSeed === undefined ? (index + 1) * (MAX_EXERCISE_SEED + 1) + seed : Number(ownSeed);
    return { kind: kind as Kind, level: Number(number) as Level, seed: given };
  });
}

/** Names an exercise in a student's saved progress. */
export function keyOf(id: ExerciseId): string {
  if (!('own' in id)) return `${id.kind}-${id.level}-${id.seed}`;
  // Two programs may have the same inputs and outputs, and then only their prompts tell them apart.
  const detail = id.own.task === 'program' ? hashOf(id.own.prompt?.trim() ?? '') : (id.variant ?? 0);
  return `own-${fingerprintOf(id.own)}-${detail.toString(36)}`;
}

export function titleOf(id: ExerciseId): string {
  return 'own' in id ? (taskOf(id.own)?.name ?? 'An exercise') : KIND_FACTS[id.kind].name;
}

/** A line that tells an exercise from others of its kind. */
export function detailOf(id: ExerciseId): string {
  if (!('own' in id)) return KIND_FACTS[id.kind].sizes[id.level - 1];
  const [line] = (id.own.prompt ?? '').replaceAll('`', '').trim().split('\n');
  return line.length > 60 ? `${line.slice(0, 59)}…` : line;
}

/** Only what is handed out, and only the later fields that it uses. */
export function assignmentIn({ title, seed, items, own = [], points = '' }: Assignment): Assignment {
  return { title, seed, items, ...(own.length > 0 && { own }), ...(points && { points }) };
}

/** Titles that differ only in case or spacing are the same. */
export const plainTitle = (title: string) => title.trim().replace(/\s+/g, ' ').toLowerCase();
