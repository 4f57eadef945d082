import { note, text } from '../../drawing/marks.ts';
import type { Shape } from '../../drawing/shapes.ts';
import type { Area } from '../data.ts';
import type { FigureKind } from '../kind.ts';
import type { Diagram } from '../network/data.ts';
import { networkPaper } from '../network/drawing.ts';
import { lanePoint, type Stretch, type TextbookLayout } from '../network/layout.ts';
import { movingShapes, stillShapes } from '../network/shapes.ts';
import { layOutTextbook } from '../network/textbook/layout.ts';
import { type NetworkExerciseHandlers, sourceButtons } from '../networkExercise/controls.tsx';
import { addressRoom, sourceRing, wantedHeading, withoutQuestionMarks } from '../networkExercise/marks.ts';
import type { PassesExerciseFigure } from './data.ts';

/** Left of the network, a column holds the pass of each source. */
const PASS_COLUMN = 38;
const CAPTION = 16;
const CELL_WIDTH = 24;

function layOutBesideColumn(diagram: Diagram, area: Area): TextbookLayout {
  const layout = layOutTextbook(diagram, {
    ...area,
    width: area.width - PASS_COLUMN,
    height: area.height - CAPTION,
  });
  const shifted = ([start, end]: Stretch): Stretch => [start + PASS_COLUMN, end + PASS_COLUMN];
  return {
    ...layout,
    boundaries: layout.boundaries.map((along) => along + PASS_COLUMN),
    columns: layout.columns.map((column) => ({
      ...column,
      wiring: shifted(column.wiring),
      box: shifted(column.box),
      exit: shifted(column.exit),
    })),
  };
}

function columnCentre(layout: TextbookLayout): number {
  return layout.boundaries[0] - layout.token.width / 2 - addressRoom(layout) - CELL_WIDTH / 2 - 4;
}

/** The cells of the requests in `members` are filled, once they have a pass. */
function passColumn(
  layout: TextbookLayout,
  { requests, passes }: PassesExerciseFigure,
  members: number[],
): Shape[] {
  const x = columnCentre(layout);
  const cells = requests.flatMap(([source], request): Shape[] => {
    const { y } = lanePoint(layout, 0, source);
    const pass = passes[request];
    const cell = {
      kind: 'box',
      centre: { x, y },
      width: CELL_WIDTH,
      height: layout.token.height,
      radius: 4,
    } as const;
    if (pass === undefined) return [{ ...cell, fill: 'paper', stroke: 'muted' }];
    const isLit = members.includes(request);
    const size = Math.max(11, layout.token.fontSize);
    return [
      { ...cell, fill: isLit ? 'accent' : 'sunken' },
      text(x, y, String(pass + 1), size, { fill: isLit ? 'paper' : 'muted', isMono: true, isBold: true }),
    ];
  });
  return [text(x, layout.point(0, -layout.halfBreadth).y - 26, 'Pass', 12, { isBold: true }), ...cells];
}

const passName = (pass?: number) => (pass === undefined ? 'no pass' : `pass ${pass + 1}`);

export const passesExerciseKind: FigureKind<PassesExerciseFigure, NetworkExerciseHandlers> = {
  draw(figure, area) {
    const { requests, passes, missing, frames } = figure;
    const layouts = frames.map(({ trace }) => layOutBesideColumn(trace.diagram, area));
    const [first] = layouts;
    return {
      still({ step, pointed }) {
        const [layout, { members, caption }] = [layouts[step], frames[step]];
        const lit = members.some((request) => requests[request][0] === pointed) ? pointed : undefined;
        const { boundaries, halfBreadth } = layout;
        const foot = layout.point((boundaries[0] + boundaries[boundaries.length - 1]) / 2, halfBreadth + 33);
        return [
          ...withoutQuestionMarks(stillShapes(layout, 0, { lit, hasFrames: false, areaWidth: area.width })),
          ...passColumn(layout, figure, members),
          ...(caption ? [{ ...note(foot.x, foot.y, caption), fill: 'ink', isBold: true } as const] : []),
          ...(step === 0 ? [wantedHeading(layout)] : []),
        ];
      },
      moving({ step }, progress) {
        const { trace } = frames[step];
        return [
          ...movingShapes(layouts[step], trace, trace.steps.length - 1, progress),
          ...missing.map((request) => sourceRing(first, requests[request][0])),
        ];
      },
      controls: (handlers) =>
        sourceButtons(first, handlers, requests, passes.map(passName), columnCentre(first) - CELL_WIDTH / 2),
    };
  },
  tables({ requests, passes, frames: [{ trace }] }) {
    const port = (number: number) => `${number} (${trace.diagram.addresses[number]})`;
    const rows = requests.map((ends, request) => [...ends.map(port), passName(passes[request])]);
    return [{ caption: trace.title, rows: [['Source', 'Destination', 'Pass'], ...rows], monoFrom: 0 }];
  },
  label: ({ frames }) => frames[0].trace.title,
  lastStep: ({ frames }) => frames.length - 1,
  paper({ frames: [{ trace }] }) {
    const { title, width, height } = networkPaper({ trace, drawing: 'textbook', flow: 'across' });
    return { title, width: width + PASS_COLUMN, height: height + CAPTION };
  },
};
