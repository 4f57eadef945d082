import type { Showing } from '../../ui/page/framing.ts';
import { STILLS_ADDRESS } from '../saving/links.ts';

/**
 * A page can show only one state at a time. So still pictures are drawn one by one in a hidden frame, which has pages and a
 * worker of its own, and are sent back as markup.
 */

export interface StillImage {
  html: string;
  /** The classes of the page that it was drawn on. */
  className: string;
  width: number;
  height: number;
}

const FRAME = { width: 1000, height: 640 };
const STILLS_KEPT = 300;
const GIVE_UP_MS = 20_000;
const CLOSE_AFTER_MS = 5000;

const made = new Map<string, StillImage>();
const waiting = new Map<string, Set<(image?: StillImage) => void>>();
let frame: Promise<HTMLIFrameElement> | undefined;
let isDrawing = false;
let closing: number | undefined;

function messageFrom({ contentWindow }: HTMLIFrameElement): Promise<StillImage | undefined> {
  const listening = new AbortController();
  return new Promise<StillImage | undefined>((resolve) => {
    const timer = setTimeout(resolve, GIVE_UP_MS);
    listening.signal.addEventListener('abort', () => clearTimeout(timer));
    window.addEventListener(
      'message',
      ({ source, data }) => source === contentWindow && resolve(data ?? undefined),
      listening,
    );
  }).finally(() => listening.abort());
}

async function openFrame(): Promise<HTMLIFrameElement> {
  const element = Object.assign(document.createElement('iframe'), FRAME, {
    className: 'stills-frame',
    inert: true,
  });
  element.src = new URL(STILLS_ADDRESS, location.href).href;
  element.title = 'Drawing thumbnails';
  document.body.append(element);
  await messageFrom(element);
  return element;
}

function closeFrame(): void {
  void frame?.then((element) => element.remove());
  frame = undefined;
}

async function drawWaiting(): Promise<void> {
  isDrawing = true;
  clearTimeout(closing);
  for (const [key, listeners] of waiting) {
    frame ??= openFrame();
    const element = await frame;
    element.contentWindow?.postMessage(JSON.parse(key), '*');
    const image = await messageFrom(element);
    if (made.size >= STILLS_KEPT) made.clear();
    // A late answer must not be taken for the next picture.
    if (image) made.set(key, image);
    else closeFrame();
    for (const listener of waiting.get(key) ?? listeners) listener(image);
    waiting.delete(key);
  }
  isDrawing = false;
  closing = window.setTimeout(closeFrame, CLOSE_AFTER_MS);
}

/** `onImage` gets nothing if the picture could not be drawn. Returns the function that withdraws the request. */
export function requestStill(showing: Showing, onImage: (image?: StillImage) => void): () => void {
  const key = JSON.stringify(showing);
  if (made.has(key)) onImage(made.get(key));
  else {
    waiting.set(key, (waiting.get(key) ?? new Set()).add(onImage));
    if (!isDrawing) void drawWaiting();
  }
  return () => {
    waiting.get(key)?.delete(onImage);
    if (waiting.get(key)?.size === 0) waiting.delete(key);
  };
}
