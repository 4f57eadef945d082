import { useMemo } from 'react';
import type { Edit } from '../../engine/operators/setup.ts';
import type { Sheet } from '../../engine/operators/view/types.ts';
import type { Clock } from '../../state/clock.ts';
import { Handle, within } from '../figure/Handle.tsx';
import { ScenePicture } from '../figure/ScenePicture.tsx';
import type { Point } from '../figure/shapes.ts';
import { TargetGrid } from '../figure/TargetGrid.tsx';
import type { Viewport } from '../figure/ZoomPane.tsx';
import type { Drawing } from './drawing.ts';
import { drawSheet, hidesLabels, sheetScene } from './sheetScene.ts';

type OnEdit = (edit: Edit, merge?: string) => void;

function BlockHandle({
  dragged: { centre, corner, most, cornerAt },
  onEdit,
}: {
  dragged: NonNullable<Drawing['dragged']>;
  onEdit: OnEdit;
}) {
  const moveTo = ({ x, y }: Point) => onEdit({ x: within(x, 0, most), y: within(y, 0, most) }, 'block');
  return (
    <Handle
      at={centre}
      label="The block"
      range={{ least: 0, most, now: corner.x, text: `${corner.x} from the left, ${corner.y} from the top` }}
      cursor="move"
      onDrag={(to) => moveTo(cornerAt(to))}
      onNudge={({ x, y }) => moveTo({ x: corner.x + x, y: corner.y + y })}
    />
  );
}

export function SheetPicture({
  label,
  sheet,
  clock,
  viewport: { width, height, zoom },
  onEdit,
}: {
  label: string;
  sheet: Sheet;
  clock: Clock;
  viewport: Viewport;
  onEdit: OnEdit;
}) {
  const drawings = useMemo(() => drawSheet(sheet, { width, height }), [sheet, width, height]);
  // Zooming only brings out small labels. Where none is hidden, the scene need not be made again.
  const isZoomed = zoom > 1;
  const detail = useMemo(() => isZoomed && hidesLabels(sheet, drawings), [isZoomed, sheet, drawings])
    ? zoom
    : 1;
  const scene = useMemo(() => sheetScene(sheet, drawings, detail), [sheet, drawings, detail]);
  const buttons = useMemo(() => {
    const targets = drawings
      .flatMap(({ pressables = [] }) => pressables)
      .map(({ press: { label: name, edit, isOn }, ...place }) => ({
        ...place,
        'aria-label': name,
        'aria-pressed': isOn,
        className: 'is-boxy',
        onClick: () => onEdit(edit),
      }));
    return targets.length > 0 && <TargetGrid label="Parts of the picture" targets={targets} />;
  }, [drawings, onEdit]);
  const dragged = drawings.find((drawing) => drawing.dragged)?.dragged;
  return (
    <ScenePicture label={label} scene={scene} clock={clock} last={sheet.steps.length - 1} zoom={zoom}>
      {buttons}
      {dragged && <BlockHandle dragged={dragged} onEdit={onEdit} />}
    </ScenePicture>
  );
}
