import { type ComponentType, createContext, type ReactNode, use } from 'react';
import type { Cue } from '../../browser/clock.ts';
import type { PageState } from '../../browser/savedPage.ts';

/** The parts of a picture that a lesson has introduced so far. */
export interface Introduced {
  /** Of the parts that stand beside a main picture, those that are shown. */
  shows?: ('registers' | 'overflow' | 'memory')[];
  /** For a figure of panels: the beginnings of the titles of those that are shown. The default is all. */
  panels?: string[];
}

/** How a page is being shown. */
export interface Framing {
  /** Whether it stands inside a lesson, a slide or an embed. `corner` then takes the place of its choice of view. */
  isInner: boolean;
  corner?: ReactNode;
  showsPanel: boolean;
  /** Without this, the whole picture is shown. */
  introduced?: Introduced;
  /** Set while it is drawn once, for a thumbnail or for paper. */
  isStill?: boolean;
  /** The steps that the keys go through before they leave, if not all. */
  range?: Cue;
  /** When the keys that step go on to another picture instead: never, if they are a clicker's, at the end, or always. */
  keys: 'step' | 'step-or-page' | 'step-then-leave' | 'leave';
}

export const WHOLE_PAGE: Framing = { isInner: false, showsPanel: true, keys: 'step' };
export const PRESENTED: Framing = { ...WHOLE_PAGE, showsPanel: false };
export const FramingContext = createContext(WHOLE_PAGE);

export function useIsShown(part: NonNullable<Introduced['shows']>[number]): boolean {
  const { introduced } = use(FramingContext);
  return !introduced || introduced.shows?.includes(part) === true;
}

export interface Showing extends PageState {
  cue: Cue;
  introduced?: Introduced;
  /** Set for a lesson's own exercise. Its page would offer an answers file for it alone, which the teacher could not mark. */
  hidesPage?: boolean;
}

/** The picture as the user has left it. */
export interface Snapshot extends PageState {
  step: number;
}

export interface LiveViewProps {
  /** Keep the object stable between renders: a new one starts the picture afresh. */
  showing: Showing;
  keys: Framing['keys'];
  range?: Cue;
  /** Offers to keep the picture as it now is. */
  onKeep?: (snapshot: Snapshot) => void;
}

/** Another page's picture, live. The shell provides it, since no page knows another. */
export const LiveViewContext = createContext<ComponentType<LiveViewProps>>(() => null);

/** Opens a saved document on its own page. The shell provides this too. */
export const DocumentOpenerContext = createContext<(id: string) => void>(() => undefined);

/** More steps than this are too many to click through in a lecture, so one click plays them. */
export const MAX_STEPS_CLICKED = 12;
