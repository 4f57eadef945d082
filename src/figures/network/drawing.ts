import type { Shape } from '../../drawing/shapes.ts';
import type { Area, Moment, Rectangle } from '../data.ts';
import { graphShapes } from './constraintGraph.ts';
import type { Diagram, DrawingStyle, Flow, NetworkFigure } from './data.ts';
import { portRing } from './ends.ts';
import type { Layout } from './layout.ts';
import { longestLabel, NARROW_SCREEN } from './layout.ts';
import { morphShapes } from './morph.ts';
import { hasDrawnMatrix, matrixShapes } from './paullMatrix.ts';
import { layOutRegister } from './register/layout.ts';
import { movingShapes, stillShapes } from './shapes.ts';
import { hasRegisterDrawing } from './states.ts';
import { isCrossbar, layOutTextbook } from './textbook/layout.ts';
import { foldedIn } from './textbook/subnetworks.ts';

/** The network as shapes alone. It needs no browser, so the command draws with it too. */

export type DrawnNetwork = Omit<NetworkFigure, 'kind'>;

const ASIDE_PAPER_WIDTH = 210;

/** On paper, the room beside a register drawing for the longest control word. */
function wordRoomOf({ lanes, width }: Diagram): number {
  const laneCount = Math.max(...lanes);
  return Math.max(106, Math.ceil(6 * (3 + laneCount / 8 + (laneCount > width ? 3 : 0))));
}

export function styleOf({ trace, drawing }: Pick<DrawnNetwork, 'trace' | 'drawing'>): DrawingStyle {
  return hasRegisterDrawing(trace.diagram) ? drawing : 'textbook';
}

function registerPaper(diagram: Diagram, flow: Flow): [width: number, height: number] {
  const labelWidth = 7 * longestLabel(diagram);
  const laneCount = Math.max(...diagram.lanes);
  const pitch = Math.max(laneCount <= 16 ? 60 : 20, flow === 'down' ? labelWidth + 4 : 0);
  const wordRoom = wordRoomOf(diagram);
  const breadth = Math.max(laneCount * pitch + wordRoom + 50, flow === 'down' ? 560 : 0);
  const length =
    diagram.sections.length * (flow === 'down' ? 84 : Math.max(wordRoom + 10, 2 * labelWidth + 8)) + 160;
  return flow === 'down' ? [breadth, length] : [length, breadth - wordRoom];
}

function textbookPaper(diagram: Diagram): [width: number, height: number] {
  const laneCount = Math.max(...diagram.lanes);
  const breadth = laneCount * Math.max(15, Math.min(54, 576 / laneCount));
  const column = isCrossbar(diagram) ? 1.8 * breadth : Math.max(150, 22 * longestLabel(diagram), breadth / 8);
  return [
    Math.max(NARROW_SCREEN, Math.round(diagram.sections.length * column + 240)),
    Math.round(breadth + 58),
  ];
}

/** The size at which every label and control word is whole and legible. */
export function networkPaper(figure: Pick<DrawnNetwork, 'trace' | 'drawing' | 'flow'>) {
  const { title, diagram } = figure.trace;
  const [width, height] =
    styleOf(figure) === 'textbook' ? textbookPaper(diagram) : registerPaper(diagram, figure.flow);
  return hasAside(diagram)
    ? { title, width: width + ASIDE_PAPER_WIDTH, height: Math.max(height, 320) }
    : { title, width, height };
}

/** Whether a solver's working stands beside the network: a constraint graph, or Paull's matrix. */
const hasAside = (diagram: Diagram) => diagram.colourings !== undefined || hasDrawnMatrix(diagram);

/** Takes the working's room off the right of the area, or off its foot on a phone. */
function splitForAside(area: Area): [network: Area, aside: Rectangle] {
  const { width, height } = area;
  if (width < NARROW_SCREEN) {
    const top = height - Math.min(150, height * 0.4);
    return [
      { ...area, height: top },
      { left: 8, top, width: width - 52, height: height - top },
    ];
  }
  const left = width - 232;
  // The network's own margin for the zoom buttons is not needed, as those now stand beside the working.
  return [
    { ...area, width: left + 24 },
    { left, top: 8, width: 196, height: height - 16 },
  ];
}

export interface NetworkDrawing {
  still: (moment: Moment) => Shape[];
  stillKey?: (moment: Moment) => number;
  moving?: (moment: Moment, progress: number) => Shape[];
  layout: Layout;
  /** Where the constraint graph stands, if there is one. */
  graphRoom?: Rectangle;
}

/** `overlay` gives further marks, which are drawn over everything. */
export function drawNetwork(
  figure: DrawnNetwork,
  whole: Area,
  overlay?: (layout: Layout) => Shape[],
): NetworkDrawing {
  const { trace, flow, follow, folds, picked, morph } = figure;
  const { diagram, steps } = trace;
  // On a phone, Paull's matrix is left to the table view.
  const isAsideShown = whole.width < NARROW_SCREEN ? diagram.colourings !== undefined : hasAside(diagram);
  const [area, aside] = isAsideShown ? splitForAside(whole) : [whole];
  const inPlace = (way: Flow) =>
    layOutRegister(diagram, way, area, area.isPaper ? wordRoomOf(diagram) + 12 : undefined);
  function working(layout: Layout, { step }: Moment): Shape[] {
    if (!aside) return [];
    return diagram.colourings
      ? graphShapes(layout, aside, steps[step], step)
      : matrixShapes(layout, aside, steps[step]);
  }

  if (morph !== undefined && hasRegisterDrawing(diagram)) {
    const layouts = [...new Set<Flow>([flow, 'across'])].map(inPlace).concat(layOutTextbook(diagram, area));
    const [layout] = layouts;
    return {
      layout,
      still: (moment) => [...morphShapes(layouts, morph, steps[moment.step]), ...working(layout, moment)],
    };
  }

  const layout =
    styleOf(figure) === 'textbook'
      ? layOutTextbook(diagram, area, folds === undefined ? [] : foldedIn(diagram, folds))
      : inPlace(flow);
  const marks = [
    ...(overlay?.(layout) ?? []),
    ...(picked !== undefined && picked < diagram.width ? [portRing(layout, 0, picked)] : []),
  ];
  const sources = new Set(diagram.messages.map(({ source }) => source));
  const litAt = ({ pointed }: Moment) =>
    [pointed, follow].find((bit) => bit !== undefined && sources.has(bit));
  const look = { hasFrames: folds !== undefined, areaWidth: area.width };
  return {
    layout,
    graphRoom: diagram.colourings && aside,
    still: (moment) => stillShapes(layout, steps[moment.step].settled, { ...look, lit: litAt(moment) }),
    stillKey: ({ step }) => steps[step].settled,
    moving: (moment, progress) => [
      ...movingShapes(layout, trace, moment.step, progress, litAt(moment)),
      ...working(layout, moment),
      ...marks,
    ],
  };
}
