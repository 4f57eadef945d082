import { useState } from 'react';
import type { Drawing, FigureKind } from '../kind.ts';
import type { Picture } from '../picture.ts';
import { pictureOf } from '../picture.ts';
import type { NetworkFigure, NetworkTrace } from './data.ts';
import type { DrawnNetwork, NetworkDrawing } from './drawing.ts';
import { drawNetwork, networkPaper, styleOf } from './drawing.ts';
import type { NetworkHandlers } from './NetworkControls.tsx';
import { ChainControls, NetworkControls } from './NetworkControls.tsx';
import { networkTables } from './tables.ts';

/** A drawing with its buttons. */
export function withControls(
  { layout, graphRoom, ...drawing }: NetworkDrawing,
  { trace, follow, morph }: DrawnNetwork,
): Drawing<NetworkHandlers> {
  if (morph !== undefined) return drawing;
  return {
    ...drawing,
    controls: (handlers, clock) => (
      <>
        <NetworkControls layout={layout} follow={follow} handlers={handlers} />
        {graphRoom && handlers.onFlipChain && (
          <ChainControls
            layout={layout}
            room={graphRoom}
            steps={trace.steps}
            clock={clock}
            onFlip={handlers.onFlipChain}
          />
        )}
      </>
    ),
  };
}

export const networkKind: FigureKind<NetworkFigure, NetworkHandlers> = {
  draw: (figure, area) => withControls(drawNetwork(figure, area), figure),
  tables: (figure, moment) => networkTables({ ...figure, drawing: styleOf(figure) }, moment),
  label: ({ trace }) => trace.title,
  lastStep: ({ trace }) => trace.steps.length - 1,
  paper: networkPaper,
};

/** Stages that a program has set. A bit can be followed, but no switch can be changed. */
export function useStagesPicture(trace: NetworkTrace | undefined): Picture | undefined {
  const [follow, setFollow] = useState(-1);
  const [handlers] = useState({
    onPressInput: (bit: number) => setFollow((followed) => (followed === bit ? -1 : bit)),
  });
  if (!trace && follow !== -1) setFollow(-1);
  return (
    trace &&
    pictureOf(networkKind, { kind: 'network', trace, drawing: 'register', flow: 'down', follow }, handlers)
  );
}
