import { useCallback } from 'react';
import type { Edit } from '../../engine/sheets/types.ts';
import { Handle, within } from '../figure/Handle.tsx';
import type { Point } from '../figure/shapes.ts';
import { TargetGrid } from '../figure/TargetGrid.tsx';
import { useSwapDrag } from '../figure/useSwapDrag.ts';
import type { Drawing, Slider } from './drawing.ts';

/** The parts of a sheet that are dragged. */

export type OnEdit = (edit: Edit, merge?: string) => void;

export function BlockHandle({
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

export function SliderHandle({
  slider: { sliding, centre, placeAt },
  onEdit,
}: {
  slider: Slider;
  onEdit: OnEdit;
}) {
  const { label, now, least, edits } = sliding;
  const most = least + edits.length - 1;
  const moveTo = (place: number) => onEdit(edits[within(place, least, most) - least], label);
  // Bits are numbered from the right, and widths from the left.
  const rightwards = Math.sign(placeAt(centre.x + 1) - placeAt(centre.x));
  return (
    <Handle
      at={centre}
      label={label}
      range={{ least, most, now }}
      onDrag={({ x }) => moveTo(placeAt(x))}
      onNudge={({ x, y }) => moveTo(now + x * rightwards - y)}
    />
  );
}

export function JoinableNodes({
  joinable: { nodes, joins, width, height },
  onEdit,
}: {
  joinable: NonNullable<Drawing['joinable']>;
  onEdit: OnEdit;
}) {
  const findTarget = useCallback(
    ({ x, y }: Point) => {
      const index = nodes.findIndex(
        ({ centre }) => Math.abs(centre.x - x) < width * 0.7 && Math.abs(centre.y - y) < height * 0.8,
      );
      return index < 0 ? undefined : index;
    },
    [nodes, width, height],
  );
  const { held, handlersFor } = useSwapDrag(
    findTarget,
    (one, other) => joins[one]?.[other] && onEdit(joins[one][other]),
  );
  const targets = nodes.map(({ name, centre }, index) => ({
    centre,
    width,
    height,
    className: 'is-node',
    'aria-label': `Merge ${name}`,
    'aria-pressed': held?.position === index || held?.over === index,
    'data-draggable': true,
    ...handlersFor(index),
  }));
  return (
    <>
      <TargetGrid label="Variables: press two to merge them" targets={targets} />
      {held?.at && (
        <span className="held-node mono" style={{ left: held.at.x, top: held.at.y }}>
          {nodes[held.position]?.name}
        </span>
      )}
    </>
  );
}
