import type { KeyboardEvent, PointerEvent } from 'react';
import { isKeyboardFocus } from '../controls/shortcuts.ts';
import type { Point } from './shapes.ts';
import { DIRECTIONS } from './TargetGrid.tsx';
import { pointerInPicture } from './useSwapDrag.ts';

const SIZE = 26;
const LONG_STEP = 10;

interface HandleProps {
  at: Point;
  label: string;
  range: { least: number; most: number; now: number; text?: string };
  cursor?: 'ew-resize' | 'ns-resize' | 'move';
  onDrag: (to: Point) => void;
  /** An arrow key's direction on the screen, ten times as long with Shift. */
  onNudge: (by: Point) => void;
  onRemove?: () => void;
}

/** Something in a picture that can be dragged, or moved with the arrow keys. The picture draws it. */
export function Handle({ at, label, range, cursor = 'ew-resize', onDrag, onNudge, onRemove }: HandleProps) {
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
  return (
    <button
      type="button"
      role="slider"
      className="target is-round"
      aria-label={label}
      aria-valuemin={range.least}
      aria-valuemax={range.most}
      aria-valuenow={range.now}
      aria-valuetext={range.text}
      data-draggable
      style={{ left: at.x - SIZE / 2, top: at.y - SIZE / 2, width: SIZE, height: SIZE, cursor }}
      onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
      onPointerMove={follow}
      onDoubleClick={onRemove}
      onKeyDown={onKeyDown}
    />
  );
}

export function within(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, Math.round(value)));
}
