import * as v from 'valibot';
import type { Direction, Order } from '../engine/permutation/convention.ts';
import type { DocumentStore } from './document.ts';

const SUMMARY_LENGTH = 80;

export type SavedState = Record<string, string | number | object>;

/** Some fields of a page's state. The rest take their defaults. */
export interface PageState {
  page: string;
  state: SavedState;
}

/** The permutation that follows the user from page to page. */
export interface SharedInput {
  perm: string;
  direction: Direction;
  order: Order;
  subword: number;
  /** Which reading of the text is meant: the `id` of one, `FORMAT_1_READING`, or empty for the likeliest. */
  reading: string;
}

export function sharedInputOf({ perm, direction, order, subword, reading }: SharedInput): SharedInput {
  return { perm, direction, order, subword, reading };
}

/** What the shell needs from a page to give it links, drafts, files and undo. */
export interface SavedPage<State extends object = SavedState> {
  id: string;
  title: string;
  /** A link leaves out the fields that have these values. */
  defaults: State;
  /** What format 1 meant by leaving a field out, where that is not its default now. */
  format1Defaults?: Partial<State>;
  schema: v.GenericSchema<unknown, State>;
  document: DocumentStore<State>;
  /** Set for a page that is read and not worked on. It keeps no drafts, and a lesson or a slide cannot show it. */
  isOnlyRead?: boolean;
  /** Set where all tabs work on one document, as they do on a deck, even if it has no name. */
  isShared?: boolean;
  /** Whether a state is saved as soon as it is opened, and not only once it is edited. */
  savesWhenOpened?: (state: State) => boolean;
  /** The fields that say where on the page the user is. A change in one is a step for the browser's Back button. */
  places?: string[];
  /** For a page whose state holds the states of others, which are then checked along with it. */
  statesIn?: (state: State) => PageState[];
  /** A line that tells one draft from another. */
  describe: (state: State) => string;
  /** The state after a text file is dropped on the page. */
  withText?: (state: State, text: string) => State;
  /** A text file with such a name opens on this page, whichever page is in view. */
  fileNames?: RegExp;
  /** For a page that takes files other than text. It gets every file that is not one of Bitloom's own. */
  takeFile?: (file: File) => Promise<void>;
  /** A `format` of file that opens on this page, whichever page is in view. Gives the state to show, if that changes. */
  ownFiles?: { format: string; open: (files: File[], isInView: boolean) => Promise<State | undefined> };
  /** For a page whose input is a wiring. `read` gives nothing while the page holds something else. */
  sharing?: {
    read: (state: State) => SharedInput | undefined;
    write: (state: State, input: SharedInput) => State;
  };
}

/** Lets pages with different states stand in one list. A page is only ever handed what its own schema passed. */
export function definePage<State extends object>(page: SavedPage<State>): SavedPage {
  return page as unknown as SavedPage;
}

export const text = (max: number) => v.pipe(v.string(), v.maxLength(max));
export const whole = (min: number, max: number) =>
  v.pipe(v.number(), v.integer(), v.minValue(min), v.maxValue(max));

/** The start of a text, on one line. */
export function summaryOf(text: string): string {
  return text.slice(0, SUMMARY_LENGTH).replace(/\s+/g, ' ');
}
