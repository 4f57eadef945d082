import type { Problem } from '../errors.ts';
import type { BoardsPanel, SpansPanel } from './boards.ts';

/** A sheet is rows of panels, and the steps that they go through together. */

/** Changes to a page's saved fields. */
export type Edit = Partial<Record<string, string | number>>;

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
  /** For one that opens another page: `edit` is then that page's state. */
  page?: string;
  isOn?: boolean;
}

/** Something that is dragged along a row of places, with the edit for each place that it can take. */
export interface Sliding {
  label: string;
  now: number;
  least: number;
  edits: Edit[];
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
  /** `digits` has a 0, 1 or T for each bit, lowest first, or a dash for one that is switched off. With none, the lanes are drawn as plain boxes. */
  frames: { digits: string; lanes: LaneBox[] }[];
  /** Whether the lanes' values are written above the bits. */
  showsValues?: boolean;
  times?: number[];
  marks?: (Mark | undefined)[];
  presses?: (Press | undefined)[];
  locks?: { at: number; isOpen: boolean; isForced: boolean; press: Press }[];
  /** Each sits at the right edge of a bit. */
  handles?: Sliding[];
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
  levels: {
    name: string;
    rows: string[];
    marked?: string[];
    hues?: (number | undefined)[][];
    labels?: string[];
  }[];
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
  /** Set for a small one, which takes only the height that it needs. */
  isShort?: boolean;
  /** Whether a curve has a point for each frame, and is drawn only as far as the current one. */
  isStepped?: boolean;
}

export interface GridCell {
  text: string;
  hue?: number;
  isDashed?: boolean;
}

export interface GridPanel {
  kind: 'grid';
  title: string;
  headings: string[];
  frames: { name: string; cells: (GridCell | undefined)[] }[][];
  /** Whether each column is a frame, and the current one is lit. */
  isTimeline?: boolean;
}

export interface MapPanel {
  kind: 'map';
  title: string;
  side: number;
  /** Row by row, from 0 for black to 255 for white. */
  shades: Uint8Array;
  /** A square that can be dragged: its edit is its corner's `x` and `y`, or the two `fields`, within `reach`. */
  dragged?: { x: number; y: number; side: number; fields?: [string, string]; reach?: [number, number] };
  /** For a map of two operands, where `dragged` is the pair in hand: the value at its top left. Its shades run from blue to red. */
  operandsFrom?: number;
  /** The same key has the same shades, so their drawing can be kept. */
  key?: string;
  /** For each frame, the square that is being tried. */
  tried?: { side: number; corners: [number, number][] };
  paths?: { name: string; points: [number, number][]; isChosen: boolean; stops: number[] }[];
}

export interface HistogramPanel {
  kind: 'histogram';
  title: string;
  across: string;
  /** The first is for 1. */
  counts: number[];
  /** Names for some of the bars, where they are not numbered from 1. */
  names?: [bar: number, name: string][];
  /** Each stands after the bar that it names. */
  boundaries: Sliding[];
  /** For each frame, the bar that is pointed out. */
  current: number[];
}

export interface ListingPanel {
  kind: 'listing';
  title: string;
  /** `around` is the line to keep in view, where none is marked. */
  frames: { lines: string[]; marked: number[]; around?: number }[];
  isOneColumn?: boolean;
  /** A limit on the size of its type, for listings that stand side by side. */
  largest?: number;
  /** Set for one that is only as tall as this many lines. */
  rows?: number;
  /** For each line. They are offered only when the whole listing is in view. */
  presses?: (Press | undefined)[];
}

export interface GraphFrame {
  /** `turn` is a node's place on the ring, from 0 to below 1. */
  nodes: {
    name: string;
    detail: string;
    turn: number;
    hue?: number;
    isDashed?: boolean;
    isCurrent?: boolean;
  }[];
  edges: { from: number; to: number; text?: string; isStrong?: boolean; press?: Press }[];
}

export interface GraphPanel {
  kind: 'graph';
  title: string;
  /** What can be pressed or dragged is taken from the first. */
  frames: GraphFrame[];
  /** The edit for dropping one node on another. */
  joins?: Edit[][];
}

/** An operation that waits in a window, or has gone into a lane. */
export interface Chip {
  id: number;
  text: string;
  /** Left out for one that cannot share. */
  hue?: number;
  result?: string;
  fails?: boolean;
}

export interface IssuePanel {
  kind: 'issue';
  title: string;
  /** In each unit, lane 0 first. */
  frames: { waiting: Chip[]; units: { name: string; lanes: number; chips: Chip[] }[] }[];
}

export interface SchedulePanel {
  kind: 'schedule';
  title: string;
  rows: { name: string; spans: { from: number; to: number; hue: number; isWaiting?: boolean }[] }[];
  /** Stretches in which everything rests. */
  dark: [from: number, to: number][];
  gauge: { name: string; levels: [time: number, level: number][]; marks: { name: string; level: number }[] };
  /** The time that is in view at once, and for each frame the present. */
  window: number;
  times: number[];
}

export interface FabricBlock {
  hue?: number;
  /** As in a `DotsPanel`, a row for each bit of b, with a's lowest bit first. */
  cells: string[];
  /** Whether each correction bit enters here, and its value: those of a, of b and of both. */
  corrections: (number | undefined)[];
  /** In the order Ma, Mb, Cl, Cr, Ct, Cb. */
  bits: { name: string; isOn: boolean; isWrong: boolean; press: Press }[];
  /** The stage of its multiplier that its first column of cells is. */
  firstStage: number;
  output: string;
}

export interface FabricPanel {
  kind: 'fabric';
  title: string;
  side: number;
  /** Row by row. */
  blocks: FabricBlock[];
  areas: { left: number; top: number; across: number; down: number; hue?: number; isRefused: boolean }[];
  /** The edit for a drag from one block to another. */
  joins: Edit[][];
}

interface TreeNode {
  text: string;
  note?: string;
  hue?: number;
  look?: 'tried' | 'wrong';
  children: TreeNode[];
}

export interface TreeFrame {
  caption: string;
  root: TreeNode;
}

export interface TreePanel {
  kind: 'tree';
  title: string;
  frames: TreeFrame[];
}

type AnyPanel =
  | BoardsPanel
  | SpansPanel
  | TreePanel
  | FabricPanel
  | BitsPanel
  | DotsPanel
  | DiagramPanel
  | BarsPanel
  | PlotPanel
  | GridPanel
  | MapPanel
  | HistogramPanel
  | ListingPanel
  | GraphPanel
  | IssuePanel
  | SchedulePanel;

/** An extra is left out of a phone's picture. Its table is still there. */
export type Panel = AnyPanel & { isExtra?: boolean };

export interface Sheet {
  panels: Panel[][];
  /** A column of panels beside the first row, which must be one that takes any height. */
  aside?: Panel[];
  steps: Step[];
  /** The step that it opens at, if not the last. */
  opensAt?: number;
  hint: string;
  /** What is wrong with the picture, or was refused. */
  warning?: string;
  /** The shares of the first row's width, where they are not equal. */
  shares?: number[];
}

/** An advanced one stays folded away until it is wanted. */
export type Field = { label: string; isAdvanced?: boolean } & (
  | {
      kind: 'choice';
      name: string;
      value: string | number;
      options: { value: string | number; label: string }[];
      resets?: Edit;
    }
  | { kind: 'text'; name: string; usual: string; limit: number; rows?: number; hint?: string }
  | {
      kind: 'slider';
      name: string;
      value: number;
      least: number;
      most: number;
      shown?: string;
      isShort?: boolean;
    }
);

export interface Findings {
  sheet: Sheet;
  /** Fields that can only be made once the input has been read. */
  fields?: Field[];
  actions?: Press[];
  /** Programs that can be opened in the Stepper. */
  runs?: {
    label: string;
    run: { isa: string; source: string; inputs: string; shownAs: string; lane: number };
  }[];
}

/** All that a page shows of one subject. With a `problem`, it has no findings. */
export interface SheetView extends Partial<Findings> {
  subject: string;
  title: string;
  summary: string;
  fields: Field[];
  examples: { title: string; edit: Edit }[];
  problem?: Problem;
}
