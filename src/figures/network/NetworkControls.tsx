import type { ComponentProps } from 'react';
import { memo, useCallback } from 'react';
import type { Clock } from '../../browser/clock.ts';
import { useStep } from '../../browser/clock.ts';
import { Layer } from '../../drawing/Canvas.tsx';
import { ShapeList } from '../../drawing/ShapeList.tsx';
import type { Point } from '../../drawing/shapes.ts';
import { TargetGrid } from '../../drawing/TargetGrid.tsx';
import { useAfterPaint } from '../../drawing/useAfterPaint.ts';
import { useSwapDrag } from '../../drawing/useSwapDrag.ts';
import type { Rectangle } from '../data.ts';
import type { Step } from './data.ts';
import type { Layout } from './layout.ts';
import { isTextbook } from './layout.ts';
import {
  chainTargets,
  foldTargets,
  heldShapes,
  inputTargets,
  maskTargets,
  outputNear,
  outputTargets,
  switchTargets,
} from './targets.ts';

/** A part of the picture can be touched only if its handler is given. Keep the object stable between renders. */
export interface NetworkHandlers {
  onPressInput?: (bit: number) => void;
  onPressSwitch?: (stage: number, index: number) => void;
  onSwapOutputs?: (first: number, second: number) => void;
  /** Takes the place of swapping while it is given. */
  onPressOutput?: (position: number) => void;
  onFlipMaskBit?: (position: number) => void;
  onToggleFold?: (id: string) => void;
  onFlipChain?: (id: string) => void;
}

interface TargetsProps {
  layout: Layout;
  follow: number;
  handlers: NetworkHandlers;
}

const Targets = memo(function Targets(
  props: TargetsProps & {
    heldPosition?: number;
    dragHandlers: (position: number) => ComponentProps<'button'>;
  },
) {
  const { layout, follow, heldPosition, dragHandlers } = props;
  const { onPressInput, onPressSwitch, onSwapOutputs, onPressOutput, onFlipMaskBit, onToggleFold } =
    props.handlers;
  const outputBehaviour = (position: number) =>
    onPressOutput
      ? { onClick: () => onPressOutput(position) }
      : { ...dragHandlers(position), 'data-draggable': true, 'aria-pressed': position === heldPosition };
  const folds = onToggleFold && isTextbook(layout) ? foldTargets(layout, onToggleFold) : [];
  return (
    <>
      {onPressInput && <TargetGrid label="Inputs" targets={inputTargets(layout, follow, onPressInput)} />}
      {onFlipMaskBit && <TargetGrid label="Mask bits" targets={maskTargets(layout, onFlipMaskBit)} />}
      {onPressSwitch && <TargetGrid label="Switches" targets={switchTargets(layout, onPressSwitch)} />}
      {folds.length > 0 && <TargetGrid label="Sub-networks" targets={folds} />}
      {(onSwapOutputs || onPressOutput) && (
        <TargetGrid
          label={onPressOutput ? 'Outputs: press the destination' : 'Outputs: press two to swap them'}
          targets={outputTargets(layout, outputBehaviour)}
        />
      )}
    </>
  );
});

export function NetworkControls({ layout, follow, handlers }: TargetsProps) {
  // The invisible buttons can follow a frame later, which gets an edit on the screen sooner.
  const targetLayout = useAfterPaint(layout);
  const findOutput = useCallback((at: Point) => outputNear(targetLayout, at), [targetLayout]);
  const { held, handlersFor } = useSwapDrag(findOutput, handlers.onSwapOutputs);
  return (
    <>
      {held && held.position < layout.diagram.width && (
        <Layer isMoving>
          <ShapeList shapes={heldShapes(layout, held)} />
        </Layer>
      )}
      <Targets
        layout={targetLayout}
        follow={follow}
        handlers={handlers}
        heldPosition={held?.position}
        dragHandlers={handlersFor}
      />
    </>
  );
}

interface ChainControlsProps {
  layout: Layout;
  room: Rectangle;
  steps: Step[];
  clock: Clock;
  onFlip: (id: string) => void;
}

export function ChainControls({ layout, room, steps, clock, onFlip }: ChainControlsProps) {
  const targets = chainTargets(layout, room, useStep(clock, steps), onFlip);
  return targets.length > 0 && <TargetGrid label="Free choices" targets={targets} />;
}
