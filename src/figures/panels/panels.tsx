import type { Moment } from '../data.ts';
import type { FigureKind } from '../kind.ts';
import type { PanelFigure, PanelsFigure } from './data.ts';
import { type OnEdit, PanelControls } from './Handles.tsx';
import { drawPanels, type KindOf } from './layout.ts';

/** The moment as the panels see it: each step names a frame and a time. */
function inPanels({ steps }: PanelFigure, moment: Moment): Moment {
  const { frame, time } = steps[moment.step];
  return { ...moment, frame, time, before: steps[moment.step - 1] };
}

export function panelsKindFor(kindOf: KindOf): FigureKind<PanelsFigure, OnEdit> {
  return {
    draw(figure, area) {
      const drawings = drawPanels(kindOf, figure, area);
      return {
        still: (moment) => drawings.flatMap(({ still }) => still(inPanels(figure, moment))),
        moving: (moment, progress) =>
          drawings.flatMap(({ moving }) => moving?.(inPanels(figure, moment), progress) ?? []),
        controls: (onEdit) => <PanelControls drawings={drawings} onEdit={onEdit} />,
      };
    },
    tables: (figure, moment) =>
      [...figure.panels.flat(), ...(figure.sidePanels ?? [])].flatMap((panel) =>
        kindOf(panel).tables(panel, inPanels(figure, moment)),
      ),
    lastStep: ({ steps }) => steps.length - 1,
    ignoresZoom: true,
  };
}
