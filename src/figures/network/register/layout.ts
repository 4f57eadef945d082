import { sum } from 'd3-array';
import type { Viewport } from '../../../drawing/data.ts';
import { CHARACTER_WIDTH, READABLE_TEXT } from '../../../drawing/shapes.ts';
import type { Diagram, Flow, Section } from '../data.ts';
import type { Layout, TokenSize } from '../layout.ts';
import { callout, enteredIn, longestLabel, NARROW_SCREEN } from '../layout.ts';

const WIDEST_PITCH = 104;
const LONGEST_SECTION = 132;
const LARGEST_TOKEN = 34;
const SHORTEST_TOKEN = 9;

const HEADING_LENGTH: Record<Flow, number> = { down: 28, across: 76 };

/** A token fills its lane where lanes are narrow, and is a square, or as wide as its label, where they are not. */
function sizeToken(characters: number, flow: Flow, pitch: number, sectionLength: number): TokenSize {
  const breadth = pitch * 0.92;
  const length = Math.min(LARGEST_TOKEN, sectionLength * 0.42, Math.max(breadth * 1.45, SHORTEST_TOKEN));
  const height = flow === 'down' ? length : Math.min(length, breadth);
  // In a small token the label takes nearly the whole height, to stay legible for as long as it can.
  const requestedSize = Math.max(height * 0.56, Math.min(height * 0.95, 11));
  const requestedWidth = Math.max(length, requestedSize * (characters * CHARACTER_WIDTH + 0.6));
  const width = Math.min(requestedWidth, flow === 'down' ? breadth : sectionLength * 0.5);
  const fontSize = Math.min(requestedSize, (width * 0.9) / (characters * CHARACTER_WIDTH));
  return { width, height, along: flow === 'down' ? height : width, fontSize };
}

/** The farther a section's wires reach sideways, the more room they need to be told apart. */
function preferredHeight(section: Section): number {
  if (section.type !== 'stage') return section.type === 'mask' ? 8 : 2;
  return section.shape?.wiring === 'exchange' ? 0.2 + Math.log2(section.shape.distance) : 1;
}

/** Each section gets room for its heading, and what is left goes by appetite. */
function sectionLengths(sections: Section[], flow: Flow, room: number): number[] {
  const mean = Math.min(LONGEST_SECTION * (flow === 'down' ? 1 : 1.8), room / sections.length);
  const min = Math.min(mean, Math.max(HEADING_LENGTH[flow], mean * 0.58));
  const spare = (mean - min) * sections.length;
  const preferredHeights = sections.map(preferredHeight);
  return preferredHeights.map((share) => min + (spare * share) / sum(preferredHeights));
}

/** Room around the lanes: for headings and rulers, and for the zoom buttons in the far corner. */
function marginsFor(flow: Flow, width: number, gutter: number) {
  const isNarrow = width < NARROW_SCREEN;
  if (flow === 'across')
    return { gutter: 44, farSide: 8, start: isNarrow ? 40 : 60, end: isNarrow ? 72 : 92 };
  return { gutter: isNarrow ? 70 : gutter, farSide: 38, start: 54, end: 46 };
}

export function layOutRegister(
  diagram: Diagram,
  flow: Flow,
  { width, height, zoom, scale }: Viewport,
  gutter = 124,
): Layout {
  const margins = marginsFor(flow, width, gutter);
  const [alongRoom, breadthRoom] = flow === 'down' ? [height, width] : [width, height];

  const maxLanes = Math.max(...diagram.lanes);
  const bankGap = maxLanes > diagram.width ? Math.max(1, diagram.width / 16) : 0;
  const laneRoom = Math.max(40, breadthRoom - margins.gutter - margins.farSide);
  const pitch = Math.min(WIDEST_PITCH, laneRoom / (maxLanes + bankGap));
  const halfBreadth = (pitch * (maxLanes + bankGap)) / 2;
  const middle = margins.gutter + laneRoom / 2;

  const sectionRoom = Math.max(40, alongRoom - margins.start - margins.end);
  const lengths = sectionLengths(diagram.sections, flow, sectionRoom);
  const sectionLength = sum(lengths) / lengths.length;
  const boundaries = [margins.start + (sectionRoom - sum(lengths)) / 2];
  for (const length of lengths) boundaries.push(boundaries[boundaries.length - 1] + length);

  const sized = sizeToken(longestLabel(diagram), flow, pitch, sectionLength);
  // A label may fill its whole lane to be readable, as two digits must at 64 bits.
  const fillsLane = (flow === 'down' ? longestLabel(diagram) * CHARACTER_WIDTH : 1) * READABLE_TEXT <= pitch;
  const token = fillsLane ? { ...sized, fontSize: Math.max(sized.fontSize, READABLE_TEXT) } : sized;

  return {
    diagram,
    flow,
    boundaries,
    shortestSection: Math.min(...lengths),
    pitch,
    halfBreadth,
    gutter: margins.gutter,
    token,
    litToken: token.fontSize * zoom >= 11 ? token : callout(longestLabel(diagram), flow, 12 / zoom),
    switchRadius: Math.min(12, pitch * 0.3, sectionLength * 0.16),
    wireWidth: Math.min(2.6, pitch * 0.12 + 0.15, 3 / zoom),
    pixel: 1 / zoom,
    entered: enteredIn(diagram),
    offset(boundary, lane) {
      const lanes = diagram.lanes[boundary];
      const apart = lanes > diagram.width ? (Math.sign(lane - (lanes - 1) / 2) * bankGap) / 2 : 0;
      return (lane - (lanes - 1) / 2 + apart) * pitch;
    },
    point: (along, offset) =>
      flow === 'down' ? { x: middle - offset, y: along } : { x: along, y: middle + offset },
    extent: (along, breadth) =>
      flow === 'down' ? { width: breadth, height: along } : { width: along, height: breadth },
    magnification: zoom * scale,
    isLegible: (fontSize) => fontSize * zoom * scale >= READABLE_TEXT,
  };
}
