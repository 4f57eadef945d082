import * as v from 'valibot';
import type { NetworkSetup } from '../engine/networks/setup.ts';
import type { DocumentStore } from './document.ts';

const SUMMARY_LENGTH = 80;

export type SavedState = Record<string, string | number | object>;

/** Some fields of a page's state. The rest take their defaults. */
export interface PageState {
  page: string;
  state: SavedState;
}

/** The permutation that follows the user from page to page. */
export type SharedInput = Pick<NetworkSetup, 'perm' | 'direction' | 'order' | 'subword'>;

export function sharedInputOf({ perm, direction, order, subword }: SharedInput): SharedInput {
  return { perm, direction, order, subword };
}

/** What the shell needs from a page to give it links, drafts, files and undo. */
export interface SavedPage<State extends object = SavedState> {
  id: string;
  title: string;
  /** A link leaves out the fields that have these values. */
  defaults: State;
  schema: v.GenericSchema<unknown, State>;
  document: DocumentStore<State>;
  /** Set for a page that is read and not worked on. It keeps no drafts, and a lesson or a slide cannot show it. */
  isOnlyRead?: boolean;
  /** For a page whose state holds the states of others, which are then checked along with it. */
  statesIn?: (state: State) => PageState[];
  /** A line that tells one draft from another. */
  describe: (state: State) => string;
  /** The state after a text file is dropped on the page. */
  withText?: (state: State, text: string) => State;
  /** For a page that takes files other than text. It gets every file but a saved workspace. */
  takeFile?: (file: File) => Promise<void>;
  /** For a page whose input is a permutation. `read` gives nothing while the page holds something else. */
  sharing?: {
    read: (state: State) => SharedInput | undefined;
    write: (state: State, input: SharedInput) => State;
  };
}

/** Lets pages with different states stand in one list. A page is only ever handed what its own schema passed. */
export function definePage<State extends object>(page: SavedPage<State>): SavedPage {
  return page as unknown as SavedPage;
}

export const text = (most: number) => v.pipe(v.string(), v.maxLength(most));
export const whole = (least: number, most: number) =>
  v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));

/** The start of a text, on one line. */
export function summaryOf(text: string): string {
  return text.slice(0, SUMMARY_LENGTH).replace(/\s+/g, ' ');
}
