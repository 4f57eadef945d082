import { type ComponentType, createContext, use } from 'react';
import type { PageState, SavedState } from '../../browser/savedPage.ts';
import type { Course } from '../../engine/lessons/course.ts';
import type { LessonPicture, StateReader } from '../../engine/lessons/types.ts';
import type { Showing, Snapshot } from './framing.ts';

/** What the pages for teaching need of the other pages. The shell provides it, since no page knows another. */
export interface Shell {
  /** A picture that does not move, for a thumbnail or for paper. Any number can be shown at once. */
  Still: ComponentType<{ showing: Showing }>;
  /** Throws a BitloomError for a broken link. */
  showingOf: (picture: LessonPicture) => Showing;
  stateOfPicture: StateReader;
  /** The Markdown that shows a picture in a lesson. */
  pictureBlock: (picture: PageState, steps: [number, number]) => string;
  /** The pages that have a picture, with the one last visited first. */
  picturePages: () => { id: string; title: string }[];
  /** A page as the user left it. */
  ownPicture: (page: string) => Snapshot;
  linkTo: (state: PageState) => string;
  open: (state: PageState) => void;
  /** The documents and drafts of a page, the newest first. */
  savedStates: (page: string) => Promise<SavedState[]>;
  addToLesson: (markdown: string) => Promise<void>;
  /** The whole explorer as one file, with a course inside. */
  downloadCourse: (course: Course) => Promise<void>;
}

/** It is fetched when a page first needs it. */
export const ShellContext = createContext<() => Promise<Shell>>(() =>
  Promise.reject(new Error('There is no shell.')),
);

export const useShell = () => use(use(ShellContext)());
