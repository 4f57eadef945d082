import type { KeyboardEvent, PointerEvent } from 'react';
import { isKeyboardFocus } from '../ui/controls/shortcuts.ts';
import type { Point } from './shapes.ts';
import { DIRECTIONS } from './TargetGrid.tsx';
import { pointerInPicture } from './useSwapDrag.ts';

const SIZE = 26;
const LONG_STEP = 10;

interface HandleProps {
  at: Point;
  label: string;
  range: { min: number; max: number; now: number; text?: string };
  cursor?: 'ew-resize' | 'ns-resize' | 'move' | 'crosshair';
  /** For one that covers a square, where a press anywhere moves it. */
  size?: number;
  onDrag: (to: Point) => void;
  /** An arrow key's direction on the screen, ten times as long with Shift. */
  onNudge: (by: Point) => void;
  onRemove?: () => void;
}

/** Something in a picture that can be dragged, or moved with the arrow keys. The picture draws it. */
export function Handle({
  at,
  label,
  range,
  cursor = 'ew-resize',
  size,
  onDrag,
  onNudge,
  onRemove,
}: HandleProps) {
  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    if (event.key === 'Delete' || event.key === 'Backspace') onRemove?.();
    const direction = DIRECTIONS[event.key];
    if (!direction || event.altKey || !isKeyboardFocus(event.currentTarget)) return;
    event.preventDefault();
    const length = event.shiftKey ? LONG_STEP : 1;
    onNudge({ x: direction.x * length, y: direction.y * length });
  }
  const follow = (event: PointerEvent<HTMLElement>) =>
    event.currentTarget.hasPointerCapture(event.pointerId) && onDrag(pointerInPicture(event));
  const side = size ?? SIZE;
  return (
    <button
      type="button"
      role="slider"
      className={size ? 'target is-surface' : 'target is-round'}
      aria-label={label}
      aria-valuemin={range.min}
      aria-valuemax={range.max}
      aria-valuenow={range.now}
      aria-valuetext={range.text}
      data-draggable
      style={{ left: at.x - side / 2, top: at.y - side / 2, width: side, height: side, cursor }}
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        if (size) follow(event);
      }}
      onPointerMove={follow}
      onDoubleClick={onRemove}
      onKeyDown={onKeyDown}
    />
  );
}

/** A new value, from the document's current one. The picture may be a key press or two behind that. */
export type Update = (now: number) => number;
