import type { PageState, SavedState } from '../browser/savedPage.ts';
import type { Kind, Level } from '../engine/exercises/ids.ts';
import { MAX_RECORDED_STEPS } from '../engine/limits.ts';
import { cipherGather } from '../engine/permutation/catalogue.ts';
import type { DrawingStyle } from '../figures/network/data.ts';
import { REGISTER_EXAMPLE } from '../present/networks/setup.ts';
import type { Introduced } from '../ui/page/framing.ts';

/** Text here is plain. A blank line ends a paragraph, and backticks mark code. */

/** A state of one of the explorer's pages, with the fields that a link to it would have. */
export interface Scene extends PageState, Introduced {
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
  /** For a kind that has two. It should be the one that the lesson teaches in. */
  drawing?: DrawingStyle;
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

/** The Networks page in the register drawing, on the example of the papers unless the state has another. */
export const wordNetworks: typeof networks = (state, more) =>
  networks({ ...REGISTER_EXAMPLE, ...state }, more);
export const compiler = sceneOn('compiler');
export const stepper = sceneOn('stepper');
export const formats = sceneOn('formats');
export const lanes = sceneOn('lanes');
export const operators = sceneOn('operators');
export const packing = sceneOn('packing');
export const media = sceneOn('media');
export const vectoriser = sceneOn('vectoriser');
const exercises = sceneOn('exercises');

export function sceneOf({ kind, level, seed, drawing = 'textbook' }: LessonExercise): Scene {
  return exercises({ kind, level, practice: seed, drawing });
}
