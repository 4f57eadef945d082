import { type ComponentType, createContext, type ReactNode } from 'react';
import type { Cue } from '../../browser/clock.ts';
import type { PageState } from '../../browser/savedPage.ts';

/** How a page is being shown. */
export interface Framing {
  /** Whether it stands inside a lesson, a slide or an embed. `corner` then takes the place of its choice of view. */
  isInner: boolean;
  corner?: ReactNode;
  showsPanel: boolean;
  /** When the keys that step go on to another picture instead: never, if they are a clicker's, at the end, or always. */
  keys: 'step' | 'step-or-page' | 'step-then-leave' | 'leave';
}

export const WHOLE_PAGE: Framing = { isInner: false, showsPanel: true, keys: 'step' };
export const PRESENTED: Framing = { ...WHOLE_PAGE, showsPanel: false };
export const FramingContext = createContext(WHOLE_PAGE);

export interface Showing extends PageState {
  cue: Cue;
}

/** The picture as the user has left it. */
export interface Snapshot extends PageState {
  step: number;
}

export interface LiveViewProps {
  /** Keep the object stable between renders: a new one starts the picture afresh. */
  showing: Showing;
  keys: Framing['keys'];
  /** Offers to keep the picture as it now is. */
  onKeep?: (snapshot: Snapshot) => void;
}

/** Another page's picture, live. The shell provides it, since no page knows another. */
export const LiveViewContext = createContext<ComponentType<LiveViewProps>>(() => null);

/** Opens a saved document on its own page. The shell provides this too. */
export const DocumentOpenerContext = createContext<(id: string) => void>(() => undefined);
