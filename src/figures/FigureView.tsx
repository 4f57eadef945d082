import { useMemo, useState } from 'react';
import { useStore } from 'zustand';
import { useShallow } from 'zustand/react/shallow';
import { type Clock, type ClockState, progressAt, stepAt } from '../browser/clock.ts';
import { Canvas, Layer, shownTime, useTime } from '../drawing/Canvas.tsx';
import type { Viewport } from '../drawing/data.ts';
import { ShapeList } from '../drawing/ShapeList.tsx';
import { ZoomPane } from '../drawing/ZoomPane.tsx';
import { PlainTable, TableView } from '../ui/controls/TableView.tsx';
import { type Drawing, legible } from './kind.ts';
import { lastStepOf, momentAt, type Picture } from './picture.ts';

interface FigureViewProps {
  picture: Picture;
  clock: Clock;
  viewport: Viewport;
  onPoint?: (bit: number | undefined) => void;
}

/** The only part that is drawn again in every frame. */
function Moving({
  moving,
  clock,
  last,
  pointed,
  zoom,
}: Pick<Drawing, 'moving'> & { clock: Clock; last: number; pointed?: number; zoom?: number }) {
  const time = Math.min(useTime(clock), last);
  const shapes = moving?.(momentAt(time, pointed), progressAt(time)) ?? [];
  return <ShapeList shapes={zoom === undefined ? shapes : legible(shapes, zoom)} />;
}

/** Draws a figure of any kind at the clock's time. */
export function FigureView({ picture, clock, viewport, onPoint }: FigureViewProps) {
  const { kind, handlers } = picture;
  // A page may put a figure together anew in each render, so figures are compared field by field.
  const figure = useShallow((own: object) => own)(picture.figure);
  const { width, height, scale } = viewport;
  const zoom = kind.ignoresZoom ? 1 : viewport.zoom;
  const drawing = useMemo(
    () => kind.draw(figure, { left: 0, top: 0, width, height, zoom, scale }),
    [kind, figure, width, height, zoom, scale],
  );

  const [pointed, setPointed] = useState<number>();
  const last = lastStepOf(picture);
  const momentOf = ({ time }: ClockState) => momentAt(Math.min(shownTime(time), last), pointed);
  const { stillKey = ({ step }) => step } = drawing;
  const key = useStore(clock, (state) => stillKey(momentOf(state)));
  // biome-ignore lint/correctness/useExhaustiveDependencies: the key stands for the clock's time
  const still = useMemo(() => drawing.still(momentOf(clock.getState())), [drawing, key, pointed]);
  const shown = useMemo(
    () => (kind.ignoresZoom ? legible(still, viewport.zoom) : still),
    [kind, still, viewport.zoom],
  );
  const controls = useMemo(
    () => handlers !== undefined && drawing.controls?.(handlers, clock),
    [drawing, handlers, clock],
  );

  function point(bit: number | undefined): void {
    setPointed(bit);
    onPoint?.(bit);
  }
  return (
    <Canvas label={kind.label?.(figure) ?? Reflect.get(figure, 'title')} zoom={viewport.zoom} onPoint={point}>
      <Layer>
        <ShapeList shapes={shown} />
      </Layer>
      <Layer isMoving>
        <Moving
          moving={drawing.moving}
          clock={clock}
          last={last}
          pointed={pointed}
          zoom={kind.ignoresZoom ? viewport.zoom : undefined}
        />
      </Layer>
      {controls}
    </Canvas>
  );
}

function FigureTables({ picture, clock }: Pick<FigureViewProps, 'picture' | 'clock'>) {
  const { kind, figure, handlers } = picture;
  const moment = momentAt(useStore(clock, ({ time }) => Math.min(stepAt(time), lastStepOf(picture))));
  return (
    kind.tableView?.(figure, moment, handlers) ?? (
      <TableView>
        {kind.tables(figure, moment).map((table) => (
          <PlainTable key={table.caption} {...table} />
        ))}
      </TableView>
    )
  );
}

export interface FigurePaneProps extends Omit<FigureViewProps, 'viewport'> {
  showsTable?: boolean;
  /** A new one fits the picture again. */
  resetKey: string;
  /** For a picture that shares the stage with something else. */
  designHeight?: number;
}

/** A figure in a pane that zooms, or its tables. */
export function FigurePane({ showsTable, resetKey, designHeight, ...view }: FigurePaneProps) {
  if (showsTable) return <FigureTables {...view} />;
  return (
    <ZoomPane resetKey={resetKey} designHeight={designHeight}>
      {(viewport) => <FigureView {...view} viewport={viewport} />}
    </ZoomPane>
  );
}
