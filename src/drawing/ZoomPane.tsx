import { during } from '../browser/activity.ts';
import { reportFailure } from '../browser/loadFailure.ts';
import type { Viewport } from './data.ts';
import './figure.css';
import { Maximize, Minus, Plus } from 'lucide-react';
import { type ReactNode, useEffect, useLayoutEffect, useRef, useState } from 'react';
import { useIsPresenting } from '../browser/presenting.ts';
import { IconButton } from '../ui/controls/Button.tsx';
import { useShortcuts } from '../ui/controls/shortcuts.ts';
import type { Zooming } from './zooming.ts';

/** Pictures are designed for this much room. On a larger screen they are enlarged whole, for the back row. */
const DESIGN_WIDTH = 1054;
const FULL_HEIGHT = 590;
/** While presenting, a picture is laid out in less room and enlarged, so that its type and wires are too. */
const PRESENTED_SHARE = 0.8;
const ZOOM_STEP = Math.SQRT2;

const ignore = (_failure: unknown) => {};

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
  const share = useIsPresenting() ? PRESENTED_SHARE : 1;
  const zooming = useRef<Promise<Zooming>>(undefined);

  useLayoutEffect(() => {
    const element = frame.current as HTMLDivElement;
    const observer = new ResizeObserver(() => {
      const { clientWidth: width, clientHeight: height } = element;
      const scale = Math.max(1, Math.min(width / DESIGN_WIDTH, height / designHeight) / share);
      setSize({ width: width / scale, height: height / scale, scale });
    });
    observer.observe(element);
    return () => observer.disconnect();
  }, [designHeight, share]);

  // The picture does not need the code that zooms it, so that is fetched once the picture is there.
  useEffect(() => {
    if (!size) return;
    const element = frame.current as HTMLDivElement;
    zooming.current ??= during('loading', import('./zooming.ts')).then(({ attachZoom }) =>
      attachZoom(element, ({ x, y, k }) => {
        content.current?.style.setProperty('transform', `translate(${x}px, ${y}px) scale(${k})`);
        element.classList.toggle('is-zoomed', k > 1);
        setCoarseZoom(2 ** (Math.floor(2 * Math.log2(k) + 1e-6) / 2));
      }),
    );
    // The picture works without zoom, so a failure is reported only when the user asks for it.
    zooming.current.then((zoom) => zoom.keepInFrame(), ignore);
  }, [size]);

  const withZoom = (act: (zoom: Zooming) => void, onFailure = ignore) =>
    void zooming.current?.then(act, onFailure);
  const actions = {
    zoomIn: () => withZoom((zoom) => zoom.scaleBy(ZOOM_STEP), reportFailure),
    zoomOut: () => withZoom((zoom) => zoom.scaleBy(1 / ZOOM_STEP)),
    fit: () => withZoom((zoom) => zoom.fit()),
  };
  useShortcuts(actions);
  // biome-ignore lint/correctness/useExhaustiveDependencies: the key is the trigger
  useEffect(actions.fit, [resetKey]);

  return (
    <div className="zoom-pane">
      <div
        ref={frame}
        className="zoom-frame"
        onFocusCapture={({ target }) => withZoom((zoom) => zoom.bringIntoView(target))}
      >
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
