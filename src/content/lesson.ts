import type { Kind, Level } from '../engine/exercises/setup.ts';
import { MAX_RECORDED_STEPS } from '../engine/limits.ts';
import { cipherGather } from '../engine/permutation/catalogue.ts';
import type { PageState, SavedState } from '../state/savedPage.ts';

/** Text here is plain. A blank line ends a paragraph, and backticks mark code. */

/** A state of one of the explorer's pages, with the fields that a link to it would have. */
export interface Scene extends PageState {
  /** It opens at the first step and plays to the second. */
  steps?: [from: number, to: number];
  /** Words that the picture then shows and that the prose relies on. The browser tests look for them. */
  evidence?: string;
}

export interface Question {
  ask: string;
  choices: string[];
  answer: string;
  /** Shown, with its scene, once the reader has chosen. */
  why: string;
  scene: Scene;
}

export interface Part {
  title: string;
  text: string;
  scene: Scene;
  question?: Question;
}

export interface LessonExercise {
  kind: Kind;
  level: Level;
  seed: number;
  text: string;
}

export interface Lesson {
  /** Links and saved progress name it, so it never changes. */
  id: string;
  title: string;
  summary: string;
  parts: Part[];
  exercises: LessonExercise[];
}

/** The last step of any picture. */
export const END = MAX_RECORDED_STEPS;

export const DES_INITIAL = cipherGather('des-ip').join(',');

function sceneOn(page: string) {
  return (state: SavedState, more?: Omit<Scene, keyof PageState>): Scene => ({ page, state, ...more });
}

export const networks = sceneOn('networks');
export const compiler = sceneOn('compiler');
export const stepper = sceneOn('stepper');
export const lanes = sceneOn('lanes');
export const operators = sceneOn('operators');
export const packing = sceneOn('packing');
export const media = sceneOn('media');
export const vectoriser = sceneOn('vectoriser');
const exercises = sceneOn('exercises');

export function sceneOf({ kind, level, seed }: LessonExercise): Scene {
  return exercises({ kind, level, practice: seed });
}
