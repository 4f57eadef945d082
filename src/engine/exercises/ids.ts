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
export const hasTwoDrawings = (kind: Kind) => kind === 'switches' || kind === 'conflict';

export const MAX_EXERCISE_SEED = 999_999;
export const MAX_ITEMS = 30;
export const MAX_ANSWER_LENGTH = 2000;
export const MAX_NAME_LENGTH = 100;

export interface ExerciseId {
  kind: Kind;
  level: Level;
  seed: number;
}

export interface Assignment {
  title: string;
  seed: number;
  /** A kind and a level for each exercise, as in `switches-1,mask-2`. */
  items: string;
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

const ITEM = `(?:${KINDS.join('|')})-[123]`;
export const ITEMS = new RegExp(`^(?:${ITEM}(?:,${ITEM}){0,${MAX_ITEMS - 1}})?$`);

export function itemsIn(items: string): string[] {
  return items.split(',').filter(Boolean);
}

/** Seeds above those of practice, so that no two items of one assignment, or of two, are given the same one. */
export function exercisesIn({ seed, items }: Pick<Assignment, 'seed' | 'items'>): ExerciseId[] {
  return itemsIn(items).map((item, index) => {
    const [kind, level] = item.split('-');
    return {
      kind: kind as Kind,
      level: Number(level) as Level,
      seed: (index + 1) * (MAX_EXERCISE_SEED + 1) + seed,
    };
  });
}

export function keyOf({ kind, level, seed }: ExerciseId): string {
  return `${kind}-${level}-${seed}`;
}

/** Titles that differ only in case or spacing are the same. */
export const plainTitle = (title: string) => title.trim().replace(/\s+/g, ' ').toLowerCase();
