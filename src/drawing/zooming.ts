import { select } from 'd3-selection';
import { type ZoomTransform, zoom, zoomIdentity, zoomTransform } from 'd3-zoom';

const MAX_ZOOM = 16;

/** Leaves drags to things that can be dragged, and one-finger swipes to the page until the user zooms in. */
function isZoomGesture(this: HTMLElement, event: MouseEvent | TouchEvent): boolean {
  if (event.type === 'wheel') return true;
  if ('touches' in event && event.touches.length > 1) return true;
  if (event.type === 'dblclick' || ('button' in event && event.button !== 0)) return false;
  return zoomTransform(this).k > 1 && !(event.target as Element).closest('[data-draggable]');
}

export function attachZoom(frame: HTMLElement, onZoom: (transform: ZoomTransform) => void) {
  const pane = select(frame);
  const behaviour = zoom<HTMLElement, unknown>()
    .scaleExtent([1, MAX_ZOOM])
    .clickDistance(4)
    .filter(isZoomGesture)
    .on('start end', ({ type, sourceEvent }) =>
      frame.classList.toggle('is-zooming', type === 'start' && Boolean(sourceEvent)),
    )
    .on('zoom', ({ transform }) => onZoom(transform));
  pane.call(behaviour);
  return {
    scaleBy: (factor: number) => behaviour.scaleBy(pane, factor),
    fit: () => behaviour.transform(pane, zoomIdentity),
    keepInFrame(): void {
      behaviour.translateExtent([
        [0, 0],
        [frame.clientWidth, frame.clientHeight],
      ]);
      behaviour.translateBy(pane, 0, 0);
    },
    bringIntoView(target: Element): void {
      const [outer, inner] = [frame, target].map((box) => box.getBoundingClientRect());
      const dx = Math.max(0, outer.left - inner.left) + Math.min(0, outer.right - inner.right);
      const dy = Math.max(0, outer.top - inner.top) + Math.min(0, outer.bottom - inner.bottom);
      const { k } = zoomTransform(frame);
      if (k > 1 && (dx !== 0 || dy !== 0)) behaviour.translateBy(pane, dx / k, dy / k);
    },
  };
}

export type Zooming = ReturnType<typeof attachZoom>;
