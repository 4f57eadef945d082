import { useCallback } from 'react';
import { Handle } from '../../drawing/Handle.tsx';
import type { Point } from '../../drawing/shapes.ts';
import { TargetGrid } from '../../drawing/TargetGrid.tsx';
import { useSwapDrag } from '../../drawing/useSwapDrag.ts';
import { within } from '../../ui/controls/within.ts';
import type { Edit } from '../../ui/form/data.ts';
import { addressOf } from '../../ui/page/StepperLink.tsx';
import type { Drawing, Slider } from '../kind.ts';

/** The parts of a panel that are pressed or dragged. */

export type OnEdit = (edit: Edit, merge?: string) => void;

function BlockHandle({
  dragged: { centre, corner, min = 0, max, fields = ['x', 'y'], cornerAt, operands },
  onEdit,
}: {
  dragged: NonNullable<Drawing['dragged']>;
  onEdit: OnEdit;
}) {
  function moveTo(to: Point): void {
    const [x, y] = [within(to.x, min, max.x), within(to.y, min, max.y)];
    onEdit(
      operands
        ? { a: String(x + operands.from), b: String(y + operands.from), flipped: '' }
        : { [fields[0]]: x, [fields[1]]: y },
      'block',
    );
  }
  const text = operands
    ? `${corner.x + operands.from} times ${corner.y + operands.from}`
    : `${corner.x} from the left, ${corner.y} from the top`;
  return (
    <Handle
      at={centre}
      size={operands?.size}
      label={operands ? 'The pair of operands' : 'The block'}
      range={{ min, max: max.x, now: corner.x, text }}
      cursor={operands ? 'crosshair' : 'move'}
      onDrag={(to) => moveTo(cornerAt(to))}
      onNudge={({ x, y }) => moveTo({ x: corner.x + x, y: corner.y + y })}
    />
  );
}

function SliderHandle({ slider: { sliding, centre, placeAt }, onEdit }: { slider: Slider; onEdit: OnEdit }) {
  const { label, now, min, edits } = sliding;
  const max = min + edits.length - 1;
  const moveTo = (place: number) => onEdit(edits[within(place, min, max) - min], label);
  // Bits are numbered from the right, and widths from the left.
  const rightwards = Math.sign(placeAt(centre.x + 1) - placeAt(centre.x));
  return (
    <Handle
      at={centre}
      label={label}
      range={{ min, max, now }}
      onDrag={({ x }) => moveTo(placeAt(x))}
      onNudge={({ x, y }) => moveTo(now + x * rightwards - y)}
    />
  );
}

function JoinableNodes({
  joinable: { nodes, joins, width, height, isGrid },
  onEdit,
}: {
  joinable: NonNullable<Drawing['joinable']>;
  onEdit: OnEdit;
}) {
  const findTarget = useCallback(
    ({ x, y }: Point) => {
      const index = nodes.findIndex(
        ({ centre }) => Math.abs(centre.x - x) < width * 0.55 && Math.abs(centre.y - y) < height * 0.55,
      );
      return index < 0 ? undefined : index;
    },
    [nodes, width, height],
  );
  const { held, handlersFor } = useSwapDrag(
    findTarget,
    (one, other) => joins[one]?.[other] && onEdit(joins[one][other]),
    isGrid,
  );
  const targets = nodes.map(({ name, centre }, index) => ({
    centre,
    width,
    height,
    className: 'is-node',
    'aria-label': isGrid ? `Block ${name}` : `Merge ${name}`,
    'aria-pressed': held?.position === index || held?.over === index,
    'data-draggable': true,
    ...handlersFor(index),
  }));
  const [from, to] = [held?.position, held?.over].map((index) => nodes[index ?? -1]?.centre);
  return (
    <>
      <TargetGrid
        label={
          isGrid ? 'Blocks: press two corners to make a multiplier' : 'Variables: press two to merge them'
        }
        targets={targets}
      />
      {isGrid && from && to && (
        <span
          className="held-area"
          style={{
            left: Math.min(from.x, to.x) - width / 2,
            top: Math.min(from.y, to.y) - height / 2,
            width: Math.abs(from.x - to.x) + width,
            height: Math.abs(from.y - to.y) + height,
          }}
        />
      )}
      {!isGrid && held?.at && (
        <span className="held-node mono" style={{ left: held.at.x, top: held.at.y }}>
          {nodes[held.position]?.name}
        </span>
      )}
    </>
  );
}

export function PanelControls({ drawings, onEdit }: { drawings: Drawing[]; onEdit: OnEdit }) {
  const targets = drawings
    .flatMap(({ actionTargets = [] }) => actionTargets)
    .map(({ action: { label, edit, page, isOn }, ...place }) => ({
      ...place,
      'aria-label': label,
      'aria-pressed': isOn,
      className: 'is-boxy',
      onClick: () => (page ? location.assign(addressOf(page, edit)) : onEdit(edit)),
    }));
  const dragged = drawings.find((drawing) => drawing.dragged)?.dragged;
  const joinable = drawings.find((drawing) => drawing.joinable)?.joinable;
  return (
    <>
      {joinable && <JoinableNodes joinable={joinable} onEdit={onEdit} />}
      {targets.length > 0 && <TargetGrid label="Parts of the picture" targets={targets} />}
      {drawings
        .flatMap(({ sliders = [] }) => sliders)
        .map((slider) => (
          <SliderHandle key={slider.sliding.label} slider={slider} onEdit={onEdit} />
        ))}
      {dragged && <BlockHandle dragged={dragged} onEdit={onEdit} />}
    </>
  );
}
