import type { Label, Point } from '../../drawing/shapes.ts';
import { CHARACTER_WIDTH } from '../../drawing/shapes.ts';
import type { Subnetwork } from '../../engine/networks/topology.ts';
import { switchesEntered } from '../../engine/networks/topology.ts';
import type { Diagram, Flow, StageSection } from './data.ts';

export interface TokenSize {
  width: number;
  height: number;
  /** Whichever of the two lies along the flow. */
  along: number;
  fontSize: number;
}

/** Pixels along the flow, and pixels from the middle lane towards the high positions. */
export interface Place {
  along: number;
  offset: number;
}

/** Where a drawing puts things. Only `point` and `extent` know which way the picture is turned. */
export interface Layout {
  diagram: Diagram;
  flow: Flow;
  /** Where each boundary lies along the flow. */
  boundaries: number[];
  shortestSection: number;
  /** From one lane to the next. */
  pitch: number;
  /** From the middle to the outer edge of the last lane. */
  halfBreadth: number;
  /** The strip beside the lanes that holds each section's heading. */
  gutter: number;
  token: TokenSize;
  /** For the few bits in the spotlight: legible however narrow the lanes are. */
  litToken: TokenSize;
  switchRadius: number;
  wireWidth: number;
  /** The size of one screen pixel at the current zoom. */
  pixel: number;
  /** For each section, the switch that each lane enters. */
  entered: number[][];
  /** In the textbook drawing only: a column of boxes for each section that is a stage. */
  columns?: Column[];
  offset: (boundary: number, lane: number) => number;
  point: (along: number, offset: number) => Point;
  extent: (along: number, breadth: number) => { width: number; height: number };
  /** Screen pixels to each of the picture's. */
  magnification: number;
  isLegible: (fontSize: number) => boolean;
}

export type Stretch = [start: number, end: number];

export interface Column {
  /** The fixed wiring before the boxes, the boxes, and the wiring back to the ports' order after the last stage. */
  wiring: Stretch;
  box: Stretch;
  exit: Stretch;
  /** The offset at which each link meets its box. */
  inputs: number[];
  outputs: number[];
  boxes: { offset: number; breadth: number }[];
  /** The folded sub-network that hides each switch, if one does. */
  hiddenBy: (Subnetwork | undefined)[];
}

export type TextbookLayout = Layout & { columns: Column[] };

export const isTextbook = (layout: Layout): layout is TextbookLayout => layout.columns !== undefined;

export const NARROW_SCREEN = 560;

export function longestLabel({ bits, messages }: Diagram): number {
  const labels = [...bits.map(({ label }) => label), ...messages.flatMap(({ tag }) => tag ?? [])];
  return labels.reduce((longest, label) => Math.max(longest, [...label].length), 1);
}

export function callout(characters: number, flow: Flow, fontSize: number): TokenSize {
  const [width, height] = [fontSize * (characters * CHARACTER_WIDTH + 0.9), fontSize * 1.7];
  return { width, height, along: flow === 'down' ? height : width, fontSize };
}

export function enteredIn({ sections }: Diagram): number[][] {
  return sections.map((section) => (section.type === 'stage' ? switchesEntered(section) : []));
}

export const stageAt = ({ diagram }: Layout, section: number) => diagram.sections[section] as StageSection;

export function lanePoint(layout: Layout, boundary: number, lane: number): Point {
  return layout.point(layout.boundaries[boundary], layout.offset(boundary, lane));
}

/** A place `share` of the way through a section. */
export function alongSection({ boundaries }: Layout, section: number, share: number): number {
  return boundaries[section] + share * (boundaries[section + 1] - boundaries[section]);
}

export function sectionLength({ boundaries }: Layout, section: number): number {
  return boundaries[section + 1] - boundaries[section];
}

export const pointAt = (layout: Layout, { along, offset }: Place) => layout.point(along, offset);

/** The gutter is left of the lanes, or above them when the picture is turned. */
export function gutterLabel(
  layout: Layout,
  along: number,
  lineOffset: number,
  text: string,
  size: number,
): Label {
  const isDown = layout.flow === 'down';
  const edge = layout.point(along, isDown ? layout.halfBreadth + 8 : -layout.halfBreadth - 22);
  const at = { x: edge.x, y: edge.y + lineOffset };
  return { kind: 'label', at, text, size, fill: 'muted', anchor: isDown ? 'end' : 'middle' };
}
