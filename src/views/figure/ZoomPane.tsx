import './figure.css';
import { select } from 'd3-selection';
import { zoom, zoomIdentity, zoomTransform } from 'd3-zoom';
import { Maximize, Minus, Plus } from 'lucide-react';
import { type FocusEvent, type ReactNode, useEffect, useLayoutEffect, useRef, useState } from 'react';
import { useIsPresenting } from '../../state/presenting.ts';
import { IconButton } from '../controls/Button.tsx';
import { useShortcuts } from '../controls/shortcuts.ts';

const MOST_ZOOM = 16;
/** Pictures are designed for this much room. On a larger screen they are enlarged whole, for the back row. */
const DESIGN_WIDTH = 1054;
const FULL_HEIGHT = 590;
/** While presenting, a picture is laid out in less room and enlarged, so that its type and wires are too. */
const PRESENTED_SHARE = 0.8;
const ZOOM_STEP = Math.SQRT2;

export interface Viewport {
  width: number;
  height: number;
  /** The zoom in coarse steps, so that a picture changes its detail now and then, not in every frame. */
  zoom: number;
  /** Screen pixels to each of the picture's, before any zoom. */
  scale: number;
}

/** Leaves drags to things that can be dragged, and one-finger swipes to the page until the user zooms in. */
function isZoomGesture(this: HTMLDivElement, event: MouseEvent | TouchEvent): boolean {
  if (event.type === 'wheel') return true;
  if ('touches' in event && event.touches.length > 1) return true;
  if (event.type === 'dblclick' || ('button' in event && event.button !== 0)) return false;
  return zoomTransform(this).k > 1 && !(event.target as Element).closest('[data-draggable]');
}

/** Gives a picture all the room there is, and zooms and pans it. A new `resetKey` fits it again. */
export function ZoomPane({
  resetKey,
  designHeight = FULL_HEIGHT,
  children,
}: {
  resetKey: string;
  /** For a picture that shares the stage with something else. */
  designHeight?: number;
  children: (viewport: Viewport) => ReactNode;
}) {
  const frame = useRef<HTMLDivElement>(null);
  const content = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState<Omit<Viewport, 'zoom'>>();
  const [coarseZoom, setCoarseZoom] = useState(1);
  const [behaviour] = useState(() =>
    zoom<HTMLDivElement, unknown>().scaleExtent([1, MOST_ZOOM]).clickDistance(4).filter(isZoomGesture),
  );
  const share = useIsPresenting() ? PRESENTED_SHARE : 1;
  const pane = () => select(frame.current as HTMLDivElement);

  useLayoutEffect(() => {
    const element = frame.current as HTMLDivElement;
    behaviour.on('zoom', ({ transform: { x, y, k } }) => {
      content.current?.style.setProperty('transform', `translate(${x}px, ${y}px) scale(${k})`);
      element.classList.toggle('is-zoomed', k > 1);
      setCoarseZoom(2 ** (Math.floor(2 * Math.log2(k) + 1e-6) / 2));
    });
    select(element).call(behaviour);
    const observer = new ResizeObserver(() => {
      const { clientWidth: width, clientHeight: height } = element;
      behaviour.translateExtent([
        [0, 0],
        [width, height],
      ]);
      behaviour.translateBy(select(element), 0, 0);
      const scale = Math.max(1, Math.min(width / DESIGN_WIDTH, height / designHeight) / share);
      setSize({ width: width / scale, height: height / scale, scale });
    });
    observer.observe(element);
    return () => observer.disconnect();
  }, [behaviour, designHeight, share]);

  const actions = {
    zoomIn: () => behaviour.scaleBy(pane(), ZOOM_STEP),
    zoomOut: () => behaviour.scaleBy(pane(), 1 / ZOOM_STEP),
    fit: () => behaviour.transform(pane(), zoomIdentity),
  };
  useShortcuts(actions);
  // biome-ignore lint/correctness/useExhaustiveDependencies: the key is the trigger
  useEffect(actions.fit, [resetKey]);

  function bringIntoView({ target }: FocusEvent): void {
    const element = frame.current as HTMLDivElement;
    const [outer, inner] = [element, target].map((box) => box.getBoundingClientRect());
    const dx = Math.max(0, outer.left - inner.left) + Math.min(0, outer.right - inner.right);
    const dy = Math.max(0, outer.top - inner.top) + Math.min(0, outer.bottom - inner.bottom);
    const { k } = zoomTransform(element);
    if (k > 1 && (dx !== 0 || dy !== 0)) behaviour.translateBy(pane(), dx / k, dy / k);
  }

  return (
    <div className="zoom-pane">
      <div ref={frame} className="zoom-frame" onFocusCapture={bringIntoView}>
        <div ref={content} className="zoom-content">
          {size && (
            <div className="zoom-content" style={size}>
              {children({ ...size, zoom: coarseZoom })}
            </div>
          )}
        </div>
      </div>
      <div className="zoom-buttons">
        <IconButton label="Zoom in" icon={Plus} onClick={actions.zoomIn} />
        <IconButton label="Zoom out" icon={Minus} onClick={actions.zoomOut} />
        <IconButton label="Fit the picture" icon={Maximize} onClick={actions.fit} />
      </div>
    </div>
  );
}
