import { useMemo } from 'react';
import type { Sheet } from '../../engine/sheets/types.ts';
import type { Clock } from '../../state/clock.ts';
import { ScenePicture } from '../figure/ScenePicture.tsx';
import { TargetGrid } from '../figure/TargetGrid.tsx';
import type { Viewport } from '../figure/ZoomPane.tsx';
import { addressOf } from '../page/StepperLink.tsx';
import { BlockHandle, JoinableNodes, type OnEdit, SliderHandle } from './SheetHandles.tsx';
import { drawSheet, hidesLabels, sheetScene } from './sheetScene.ts';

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
      .map(({ press: { label: name, edit, page, isOn }, ...place }) => ({
        ...place,
        'aria-label': name,
        'aria-pressed': isOn,
        className: 'is-boxy',
        onClick: () => (page ? location.assign(addressOf(page, edit)) : onEdit(edit)),
      }));
    return targets.length > 0 && <TargetGrid label="Parts of the picture" targets={targets} />;
  }, [drawings, onEdit]);
  const dragged = drawings.find((drawing) => drawing.dragged)?.dragged;
  const joinable = drawings.find((drawing) => drawing.joinable)?.joinable;
  return (
    <ScenePicture label={label} scene={scene} clock={clock} last={sheet.steps.length - 1} zoom={zoom}>
      {joinable && <JoinableNodes joinable={joinable} onEdit={onEdit} />}
      {buttons}
      {drawings
        .flatMap(({ sliders = [] }) => sliders)
        .map((slider) => (
          <SliderHandle key={slider.sliding.label} slider={slider} onEdit={onEdit} />
        ))}
      {dragged && <BlockHandle dragged={dragged} onEdit={onEdit} />}
    </ScenePicture>
  );
}
