import type { Problem } from '../../errors.ts';
import type { Edit, OperatorsSetup } from '../setup.ts';

/** What the Operators page draws: rows of panels, and the steps that they go through together. */

export interface Step {
  sentence: string;
  /** Which of a panel's frames is shown: the clock cycle, in a circuit that has a clock. */
  frame: number;
  /** What is known only at a later time is not yet shown. */
  time: number;
}

export interface Press {
  label: string;
  edit: Edit;
  isOn?: boolean;
}

export interface LaneBox {
  from: number;
  bits: number;
  text: string;
  hue?: number;
  /** Set where the gates do not give what integer arithmetic does. */
  wanted?: string;
  time?: number;
}

export interface BitRow {
  name: string;
  /** `delays` draws each bit's time as a bar. */
  look?: 'carries' | 'guards' | 'delays';
  /** `digits` has a 0, 1 or T for each bit, lowest first. With none, the lanes are drawn as plain boxes. */
  frames: { digits: string; lanes: LaneBox[] }[];
  /** Whether the lanes' values are written above the bits. */
  showsValues?: boolean;
  times?: number[];
  marks?: (Mark | undefined)[];
  presses?: (Press | undefined)[];
  locks?: { at: number; isOpen: boolean; isForced: boolean; press: Press }[];
  /** Extra room above it, for wires. */
  isApart?: boolean;
}

/** `wired`: it can reach the traced bit. `decisive`: flipping it changes that bit. `changed`: by the last flip. */
export type Mark = 'wired' | 'decisive' | 'changed';

export interface BitsPanel {
  kind: 'bits';
  title: string;
  columns: number;
  rows: BitRow[];
  /** Each end is a row and a bit. */
  wires?: { from: [number, number]; to: [number, number]; hue?: number; time?: number }[];
}

export interface DotsPanel {
  kind: 'dots';
  title: string;
  columns: number;
  /** The columns in each lane. */
  laneBits: number;
  /**
   * A character for each cell, lowest first: 0, 1 or T; o or i if it is an inverted 0 or 1; C for a constant 1; a dot
   * for a cell that is switched off; a space for none. `marked` has a * for each cell that is traced or changed.
   */
  levels: { name: string; rows: string[]; marked?: string[] }[];
}

export interface DiagramNode {
  name: string;
  kind: 'port' | 'block' | 'register' | 'gate';
  /** For each frame, its outputs, a line each. */
  texts: string[][];
  /** For each frame, whether it is in use. Absent if it always is. */
  isLit?: boolean[];
  time: number;
  column?: number;
  isControl?: boolean;
  isCritical?: boolean;
  isForced?: boolean;
  mark?: Mark;
  gates?: number;
  press?: Press;
}

export interface DiagramPanel {
  kind: 'diagram';
  title: string;
  /** The same key has the same nodes and edges, so a layout can be kept. */
  key: string;
  /** The block that is open. */
  path: string;
  nodes: DiagramNode[];
  edges: { from: number; to: number; wires: number }[];
}

export interface BarsPanel {
  kind: 'bars';
  title: string;
  frames: { name: string; value: number; text: string; isOurs?: boolean; press?: Press }[][];
  /** The value of a full bar, if not the largest. */
  most?: number;
}

export interface PlotPanel {
  kind: 'plot';
  title: string;
  across: string;
  curves: { name: string; points: [number, number][] }[];
  marked?: [number, number];
  /** Whether a curve has a point for each frame, and is drawn only as far as the current one. */
  isStepped?: boolean;
}

export interface GridPanel {
  kind: 'grid';
  title: string;
  headings: string[];
  frames: { name: string; cells: ({ text: string; hue?: number } | undefined)[] }[][];
  /** Whether each column is a frame, and the current one is lit. */
  isTimeline?: boolean;
}

export interface MapPanel {
  kind: 'map';
  title: string;
  side: number;
  /** Row by row, from 0 for black to 255 for white. */
  shades: Uint8Array;
  /** A square that can be dragged: its edit is its corner's `x` and `y`. */
  dragged?: { x: number; y: number; side: number };
  /** For each frame, the square that is being tried. */
  tried?: { side: number; corners: [number, number][] };
  paths?: { name: string; points: [number, number][]; isChosen: boolean; stops: number[] }[];
}

export type Panel = BitsPanel | DotsPanel | DiagramPanel | BarsPanel | PlotPanel | GridPanel | MapPanel;

export interface Sheet {
  panels: Panel[][];
  /** A column of panels beside the first row, which must be one that takes any height. */
  aside?: Panel[];
  steps: Step[];
  /** The step that it opens at, if not the last. */
  opensAt?: number;
  hint: string;
}

type FieldOf<Value> = {
  [Name in keyof OperatorsSetup]: OperatorsSetup[Name] extends Value ? Name : never;
}[keyof OperatorsSetup];

export type Field = { label: string } & (
  | {
      kind: 'choice';
      name: keyof OperatorsSetup;
      value: string | number;
      options: { value: string | number; label: string }[];
      resets?: Edit;
    }
  | { kind: 'text'; name: FieldOf<string>; usual: string; rows?: number; hint?: string }
  | { kind: 'slider'; name: FieldOf<number>; value: number; least: number; most: number; shown?: string }
);

export interface Card {
  id: string;
  title: string;
  summary: string;
  subject: string;
}

export interface Facts {
  gates: number;
  registers: number;
  depth: number;
  toggles: number;
}

export interface ExhibitView {
  id: string;
  card: Card;
  variants: { id: string; label: string; keepsOperands: boolean }[];
  views: OperatorsSetup['view'][];
  fields: Field[];
  examples: { title: string; edit: Edit }[];
  /** Steps of the design that can be left out. */
  switches: { name: string; does: string }[];
  facts?: Facts;
  /** Synthesis figures from the paper. */
  quoted?: string;
  /** With a `sheet`, these are only warnings. */
  problems: Problem[];
  sheet?: Sheet;
}
