import type { Shape } from '../../drawing/shapes.ts';
import type { Area } from '../data.ts';
import type { FigureKind } from '../kind.ts';
import type { NetworkTrace, StageSection } from '../network/data.ts';
import { drawNetwork, networkPaper } from '../network/drawing.ts';
import { type Layout, NARROW_SCREEN } from '../network/layout.ts';
import { withControls } from '../network/network.tsx';
import { matrixTable } from '../network/paullMatrix.ts';
import { switchRing } from '../network/switches.ts';
import { type NetworkExerciseHandlers, sourceButtons, switchChoice } from './controls.tsx';
import type { NetworkExerciseFigure } from './data.ts';
import { pathMarks, sourceRing, strayMarks, wantedHeading, withoutQuestionMarks } from './marks.ts';

function marksOn(layout: Layout, { chosen = [], stray, calls }: NetworkExerciseFigure): Shape[] {
  return [
    ...chosen.flatMap((place) => switchRing(layout, place, 'accent')),
    ...(stray === undefined ? [] : strayMarks(layout, stray)),
    ...(calls?.missing.map((call) => sourceRing(layout, calls.requests[call][0])) ?? []),
  ];
}

/** A phone has no room for Paull's matrix beside the network. The table view still has it. */
function fitted(trace: NetworkTrace, { width }: Area): NetworkTrace {
  if (width >= NARROW_SCREEN) return trace;
  const messages = trace.diagram.messages.map((message) => ({ ...message, lasts: undefined }));
  return { ...trace, diagram: { ...trace.diagram, messages } };
}

const middleName = (middle?: number) => (middle === undefined ? 'no middle switch' : `M${middle}`);

function rowsOfNetwork({
  trace: { diagram, words },
  task,
  drawing,
  calls,
}: NetworkExerciseFigure): string[][] {
  const { messages, bits, outputs, sections, width } = diagram;
  if (calls) {
    const n = width / (sections[0] as StageSection).switches.length;
    return [
      ['Call', 'Input switch', 'Middle switch', 'Output switch'],
      ...calls.requests.map(([source, destination], call) => [
        `${source}→${destination}`,
        `I${Math.floor(source / n)}`,
        middleName(calls.middles[call]),
        `O${Math.floor(destination / n)}`,
      ]),
    ];
  }
  if (drawing === 'textbook') {
    const last = task === 'conflict' ? 'Tag' : 'Destination reached';
    return [
      ['Source', 'Destination wanted', last],
      ...messages.map(({ source, tag, track }) =>
        [
          source,
          outputs.flatMap((wanted, port) => (wanted === source ? port : [])).join(', '),
          tag ?? track[sections.length] ?? '?',
        ].map(String),
      ),
    ];
  }
  if (task === 'conflict')
    return [
      ['Input', 'Bit', 'Tag'],
      ...messages.map(({ source, tag = '' }) => [String(source), bits[source].label, tag]),
    ];
  return [
    ['After', 'Word'],
    ...words.map((word, stage) => [stage === 0 ? 'No stage' : `Stage ${stage}`, word]),
  ];
}

export const networkExerciseKind: FigureKind<NetworkExerciseFigure, NetworkExerciseHandlers> = {
  draw(figure, area) {
    const { task, drawing, chosen, paths, stray = -1, calls } = figure;
    const trace = fitted(figure.trace, area);
    const network = { trace, drawing, flow: 'down', follow: stray } as const;
    const drawn = drawNetwork(network, area, (layout) => marksOn(layout, figure));
    const { layout } = drawn;
    const { controls, stillKey } = withControls(drawn, network);
    const isEmptied = area.isPaper || paths?.length;
    const hasArrived = (step: number) => trace.steps[step].front === trace.diagram.sections.length;
    return {
      stillKey,
      still: (moment) => (isEmptied ? withoutQuestionMarks(drawn.still(moment)) : drawn.still(moment)),
      moving: (moment, progress) => [
        ...pathMarks(layout, paths),
        ...(drawn.moving?.(moment, progress) ?? []),
        ...(task === 'conflict' || hasArrived(moment.step) ? [] : [wantedHeading(layout)]),
      ],
      controls(handlers, clock) {
        if (calls) return sourceButtons(layout, handlers, calls.requests, calls.middles.map(middleName));
        return task === 'conflict' ? switchChoice(layout, handlers, chosen) : controls?.(handlers, clock);
      },
    };
  },
  tables: (figure) => [
    { caption: figure.trace.title, rows: rowsOfNetwork(figure), monoFrom: 0 },
    ...(figure.calls ? [matrixTable(figure.trace.diagram, 0)] : []),
  ],
  label: ({ trace }) => trace.title,
  lastStep: ({ trace }) => trace.steps.length - 1,
  paper: ({ trace, drawing }) => networkPaper({ trace, drawing, flow: 'down' }),
};
