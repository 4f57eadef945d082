import { useCallback, useMemo, useState } from 'react';
import type { NetworkTrace } from '../../engine/networks/trace/types.ts';
import { type Clock, useStep } from '../../state/clock.ts';
import { Canvas, Layer, useTime } from '../figure/Canvas.tsx';
import { ShapeList } from '../figure/ShapeList.tsx';
import type { Point, Shape } from '../figure/shapes.ts';
import { useAfterPaint } from '../figure/useAfterPaint.ts';
import { useSwapDrag } from '../figure/useSwapDrag.ts';
import type { Viewport } from '../figure/ZoomPane.tsx';
import { type Flow, type Layout, layOut } from './layout.ts';
import { type NetworkHandlers, NetworkTargets } from './NetworkTargets.tsx';
import { movingShapes, stillShapes } from './scene.ts';
import { heldShapes, outputNear } from './targets.ts';

interface NetworkPictureProps {
  trace: NetworkTrace;
  clock: Clock;
  flow: Flow;
  viewport: Viewport;
  /** The followed input, or −1. */
  follow: number;
  handlers: NetworkHandlers;
  /** Further marks, drawn over everything. */
  overlay?: (layout: Layout) => Shape[];
}

/** The only part that is redrawn in every frame. */
function Moving({
  layout,
  trace,
  clock,
  lit,
}: {
  layout: Layout;
  trace: NetworkTrace;
  clock: Clock;
  lit?: number;
}) {
  const time = useTime(clock);
  return <ShapeList shapes={movingShapes(layout, trace, time, lit)} />;
}

export function NetworkPicture({
  trace,
  clock,
  flow,
  viewport,
  follow,
  handlers,
  overlay,
}: NetworkPictureProps) {
  const { diagram } = trace;
  const { width, height, zoom, scale } = viewport;
  const layout = useMemo(
    () => layOut(diagram, flow, { width, height, zoom, scale }),
    [diagram, flow, width, height, zoom, scale],
  );

  const [pointedAt, setPointedAt] = useState<number>();
  const lit = [pointedAt, follow].find((bit) => bit !== undefined && bit in diagram.bits);
  const { settled } = useStep(clock, trace.steps);
  const still = useMemo(() => stillShapes(layout, settled, lit), [layout, settled, lit]);

  // The invisible buttons can follow a frame later, which gets an edit on the screen sooner.
  const targetLayout = useAfterPaint(layout);
  const findOutput = useCallback((at: Point) => outputNear(targetLayout, at), [targetLayout]);
  const { held, handlersFor } = useSwapDrag(findOutput, handlers.onSwapOutputs);

  return (
    <Canvas label={trace.title} zoom={zoom} onPoint={setPointedAt}>
      <Layer>
        <ShapeList shapes={still} />
      </Layer>
      <Layer isMoving>
        <Moving layout={layout} trace={trace} clock={clock} lit={lit} />
        {overlay && <ShapeList shapes={overlay(layout)} />}
        {held && held.position < diagram.width && <ShapeList shapes={heldShapes(layout, held)} />}
      </Layer>
      <NetworkTargets
        layout={targetLayout}
        follow={follow}
        handlers={handlers}
        heldPosition={held?.position}
        dragHandlers={handlersFor}
      />
    </Canvas>
  );
}
