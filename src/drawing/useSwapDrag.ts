import { type ComponentProps, type PointerEvent, useCallback, useRef, useState } from 'react';
import type { Point } from './shapes.ts';

const DRAG_STARTS_AT = 5;

/** A target that has been picked up. While it is dragged, `at` is the pointer and `over` the target beneath. */
export interface Held {
  position: number;
  at?: Point;
  over?: number;
}

/** The pointer in the picture's own coordinates, whatever the zoom. */
export function pointerInPicture({ clientX, clientY, currentTarget }: PointerEvent<HTMLElement>): Point {
  const picture = currentTarget.offsetParent as HTMLElement;
  const { left, top, width } = picture.getBoundingClientRect();
  const zoom = width / picture.offsetWidth;
  return { x: (clientX - left) / zoom, y: (clientY - top) / zoom };
}

/** Swaps two targets by a drag from one to the other, or by a press on each. */
export function useSwapDrag(
  findTarget: (at: Point) => number | undefined,
  onSwap?: (first: number, second: number) => void,
  takesItself = false,
) {
  const [held, setHeldState] = useState<Held>();
  // Handlers read these refs, so that hundreds of buttons are not rebuilt for each move of the pointer.
  const latest = useRef<Held>(undefined);
  const press = useRef<{ x: number; y: number; isDrag: boolean }>(undefined);

  const handlersFor = useCallback(
    (position: number): ComponentProps<'button'> => {
      function hold(next?: Held): void {
        latest.current = next;
        setHeldState(next);
      }
      function dropOn(target?: number): void {
        const source = latest.current?.position;
        hold(undefined);
        if (source !== undefined && target !== undefined && (takesItself || source !== target))
          onSwap?.(source, target);
      }
      return {
        onPointerDown(event) {
          press.current = { x: event.clientX, y: event.clientY, isDrag: false };
          event.currentTarget.setPointerCapture(event.pointerId);
        },
        onPointerMove(event) {
          const start = press.current;
          if (!start || !event.currentTarget.hasPointerCapture(event.pointerId)) return;
          start.isDrag ||= Math.hypot(event.clientX - start.x, event.clientY - start.y) >= DRAG_STARTS_AT;
          const at = pointerInPicture(event);
          if (start.isDrag) hold({ position, at, over: findTarget(at) });
        },
        onPointerUp: () => press.current?.isDrag && dropOn(latest.current?.over),
        onPointerCancel: () => hold(undefined),
        onClick({ detail }) {
          const endsDrag = detail > 0 && press.current?.isDrag;
          if (endsDrag) return;
          if (latest.current) dropOn(position);
          else hold({ position });
        },
        onKeyDown: ({ key }) => key === 'Escape' && hold(undefined),
      };
    },
    [findTarget, onSwap, takesItself],
  );

  return { held, handlersFor };
}
