import { within } from '../../ui/controls/within.ts';
import '../../figures/word/word.css';
import { type KeyboardEvent, type MouseEvent, useLayoutEffect, useRef } from 'react';
import type { Point } from '../../drawing/shapes.ts';
import { DIRECTIONS } from '../../drawing/TargetGrid.tsx';
import type { Picture } from '../../engine/images/picture.ts';
import { isKeyboardFocus } from '../../ui/controls/shortcuts.ts';

const LONG_STEP = 8;

interface PixelPictureProps {
  title: string;
  picture: Picture;
  /** For a picture that is still being made: which making this is, and the rows that are done. */
  progress?: { run: number; rows: number };
  /** The most room that it may take. */
  size: number;
  pixel?: Point;
  tile: { width: number; height: number };
  onPick: (pixel: Point) => void;
  /** Makes it a picture to paint on. */
  onPaint?: (pixel: Point) => void;
}

/** A picture whose pixels can be picked, by the pointer or the arrow keys. */
export function PixelPicture({
  title,
  picture,
  progress,
  size,
  pixel,
  tile,
  onPick,
  onPaint,
}: PixelPictureProps) {
  const { width, height } = picture;
  const canvas = useRef<HTMLCanvasElement>(null);
  const drawn = useRef<{ picture?: Picture; run?: number; rows: number }>({ rows: 0 });
  const { run, rows = height } = progress ?? {};
  useLayoutEffect(() => {
    const from = drawn.current.picture === picture && drawn.current.run === run ? drawn.current.rows : 0;
    if (rows > from)
      canvas.current
        ?.getContext('2d')
        ?.putImageData(new ImageData(picture.data, picture.width), 0, 0, 0, from, picture.width, rows - from);
    drawn.current = { picture, run, rows };
  }, [picture, run, rows]);

  const scale = size / Math.max(width, height);
  const inside = ({ x, y }: Point) => ({ x: within(x, 0, width - 1), y: within(y, 0, height - 1) });
  function pixelUnder({ clientX, clientY, currentTarget }: MouseEvent<HTMLElement>): Point {
    const box = currentTarget.getBoundingClientRect();
    return inside({
      x: Math.floor(((clientX - box.left) / box.width) * width),
      y: Math.floor(((clientY - box.top) / box.height) * height),
    });
  }
  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const direction = DIRECTIONS[event.key];
    if (!direction || !pixel || event.altKey || !isKeyboardFocus(event.currentTarget)) return;
    event.preventDefault();
    const length = event.shiftKey ? LONG_STEP : 1;
    onPick(inside({ x: pixel.x + direction.x * length, y: pixel.y + direction.y * length }));
  }
  function onClick(event: MouseEvent<HTMLElement>): void {
    const at = event.detail > 0 ? pixelUnder(event) : pixel;
    if (!at) return;
    onPaint?.(at);
    onPick(at);
  }

  return (
    <figure className="pixel-picture" style={{ width: size }}>
      <figcaption>{title}</figcaption>
      <button
        type="button"
        aria-label={`${title}. The arrow keys choose a pixel${onPaint ? ', and Enter paints it' : ''}.`}
        data-draggable={onPaint && true}
        style={{
          width: Math.max(1, width * scale),
          height: Math.max(1, height * scale),
          imageRendering: scale > 0.5 ? 'pixelated' : undefined,
        }}
        onClick={onClick}
        onPointerMove={(event) => event.buttons === 1 && onPaint?.(pixelUnder(event))}
        onKeyDown={onKeyDown}
      >
        <canvas ref={canvas} width={width} height={height} />
        {rows < height && <span className="unmade" style={{ top: `${(100 * rows) / height}%` }} />}
        {pixel && (
          <>
            <span
              className="picked-tile"
              style={{
                left: (pixel.x - (pixel.x % tile.width)) * scale,
                top: (pixel.y - (pixel.y % tile.height)) * scale,
                width: tile.width * scale,
                height: tile.height * scale,
              }}
            />
            <span
              className="picked-ring"
              style={{ left: (pixel.x + 0.5) * scale, top: (pixel.y + 0.5) * scale }}
            />
          </>
        )}
      </button>
    </figure>
  );
}
