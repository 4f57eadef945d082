import type { Viewport } from '../drawing/data.ts';
import type { Place } from '../engine/errors.ts';
import type { Edit } from '../ui/form/data.ts';

export interface Step {
  sentence: string;
  /** Which of a panel's frames is shown: the clock cycle, in a circuit that has a clock. */
  frame: number;
  /** What is known only at a later time is not yet shown. */
  time: number;
  /** For each field of code, the part that this step is about. */
  lit?: Record<string, Place | undefined>;
}

export interface Action {
  label: string;
  edit: Edit;
  /** For one that opens another page: `edit` is then that page's state. */
  page?: string;
  isOn?: boolean;
}

/** Something that is dragged along a row of places, with the edit for each place that it can take. */
export interface Sliding {
  label: string;
  now: number;
  min: number;
  edits: Edit[];
}

/** `wired`: it can reach the traced bit. `decisive`: flipping it changes that bit. `changed`: by the last flip. */
export type Mark = 'wired' | 'decisive' | 'changed';

export interface Rectangle {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** The room that a figure has. */
export interface Area extends Rectangle, Viewport {
  /** Set for an export, in which nothing can be zoomed and nothing is under way. */
  isPaper?: boolean;
  /** Set besides for an exported animation, in which a step may be under way. */
  isAnimated?: boolean;
}

/** The point in time that is drawn. Only in a figure of panels do `frame` and `time` differ from `step`. */
export interface Moment {
  step: number;
  frame: number;
  time: number;
  before?: { frame: number; time: number };
  /** Whether the step's movement has ended. */
  isOver: boolean;
  /** The `bit` of the shape or button that is pointed at. */
  pointed?: number;
}
