import type { ExerciseDrawing, ExerciseId } from '../exercises/ids.ts';
import type { OwnExercise } from '../exercises/own/options.ts';

/** A lesson as it is read from its Markdown. Each `text` is Markdown too. */

/** Where a block stands in the lesson's text. Lines count from 1. */
export interface Source {
  line: number;
  offsets: [start: number, end: number];
  /** The line of each of its fields. */
  lineOf: Record<string, number>;
}

/** The parts of a picture that can stand beside the main one. */
export const SIDE_PARTS = ['registers', 'overflow', 'memory'] as const;

export interface LessonPicture extends Source {
  link: string;
  /** Fields of the link's page, which take the place of the link's own. */
  fields: Record<string, string>;
  /** It opens at the first step and plays to the second. Without this, it stands at the link's step. */
  steps?: [from: number, to: number];
  /** Without this, all of them are shown. */
  shows?: (typeof SIDE_PARTS)[number][];
  /** The beginnings of the titles of the panels that are shown. */
  panels?: string[];
  /** Words that the picture then shows and that the text relies on. The tests of our own lessons look for them. */
  evidence?: string;
}

export interface Question {
  line: number;
  /** Its last field's. */
  endLine: number;
  ask: string;
  choices: string[];
  answers: string[];
  /** These two are shown once the reader has chosen. */
  why: string;
  picture?: LessonPicture;
}

export interface LessonExercise extends Source {
  id: ExerciseId;
  /** For a generated exercise that has two. */
  drawing: ExerciseDrawing;
  points: number;
}

export interface Part {
  title: string;
  line: number;
  text: string;
  /** For the lecturer alone. */
  notes: string;
  picture?: LessonPicture;
  question?: Question;
  exercise?: LessonExercise;
}

export interface LessonProblem {
  line: number;
  message: string;
  /** Set where an exercise may be at fault. Its solution could then reach the students, so the lesson cannot be handed out. */
  isInExercise?: boolean;
}

export interface CheckedExercises {
  /** The students' copy of each own exercise, at its place among the lesson's exercises. */
  copies: (OwnExercise | undefined)[];
  problems: LessonProblem[];
}

export interface Lesson {
  title: string;
  summary: string;
  /** The notes of its title slide. */
  notes: string;
  parts: Part[];
  problems: LessonProblem[];
  /** Where each block of notes stands in the text. */
  noteOffsets: Source['offsets'][];
}

/** What reads a link needs the pages, which the engine does not know. A problem names a field of the picture, or `link`. */
export type PictureChecker = (picture: LessonPicture) => { field: string; message: string } | undefined;

export interface ListedLesson extends Lesson {
  /** Links and saved progress name it, so it never changes. */
  id: string;
  section: string;
  text: string;
}

/** A picture's page, with every field of its state. A broken link gives nothing. */
export type StateReader = (picture: LessonPicture) => { page: string; state: object } | undefined;
