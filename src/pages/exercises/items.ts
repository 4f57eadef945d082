import { BitloomError } from '../../engine/errors.ts';
import {
  type Assignment,
  type ExerciseId,
  exercisesIn,
  itemsIn,
  keyOf,
  MAX_ITEMS,
  pointsIn,
} from '../../engine/exercises/ids.ts';
import type { OwnExercise } from '../../engine/exercises/own/options.ts';
import { freshSeed } from '../../teaching/drafts.ts';
import { defaults, type ExercisesState, SAMPLE_ITEMS } from './saved.ts';

/** An assignment as a list to add to and reorder. */

export interface Item {
  id: ExerciseId;
  points: number;
}

type List = Pick<ExercisesState, 'items' | 'own' | 'points'>;

export function listOf(assignment: Omit<Assignment, 'title'>): Item[] {
  const points = pointsIn(assignment);
  return exercisesIn(assignment).map((id, index) => ({ id, points: points[index] }));
}

/** A generated exercise whose place no longer gives its seed is written with that seed, so it keeps its numbers. */
export function fieldsOf(list: Item[], seed: number): List {
  if (list.length > MAX_ITEMS) throw new BitloomError(`An assignment has at most ${MAX_ITEMS} exercises.`);
  const own: OwnExercise[] = [];
  const short = list.map(({ id }) => ('own' in id ? `own-${own.push(id.own)}` : `${id.kind}-${id.level}`));
  const byPlace = exercisesIn({ seed, items: short.join(','), own });
  const items = list.map(({ id }, index) =>
    'own' in id || keyOf(id) === keyOf(byPlace[index]) ? short[index] : keyOf(id),
  );
  const points = list.map((item) => item.points);
  return { items: items.join(','), own, points: points.every((each) => each === 1) ? '' : points.join(',') };
}

/** Every generated exercise takes its numbers from the new seed. */
export function withSeed({ items }: List, seed: number): Partial<ExercisesState> {
  return {
    seed,
    items: itemsIn(items)
      .map((item) => item.split('-', 2).join('-'))
      .join(','),
  };
}

/** A teacher who has yet to touch the assignment starts a new one. */
export function asOwn(state: ExercisesState): ExercisesState {
  const isUntouched =
    state.seed === defaults.seed && state.title === '' && ['', SAMPLE_ITEMS].includes(state.items);
  return isUntouched ? { ...state, seed: freshSeed(), items: '', points: '' } : state;
}

export function withOwnExercise(given: ExercisesState, own: OwnExercise): ExercisesState {
  const state = asOwn(given);
  const list = [...listOf(state), { id: { own }, points: 1 }];
  return { ...state, ...fieldsOf(list, state.seed), view: 'edit', number: list.length };
}
