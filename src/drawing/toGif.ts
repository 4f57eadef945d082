import { max } from 'd3-array';
import { applyPalette, GIFEncoder, quantize } from 'gifenc';
import type { Palette } from './paint.ts';
import type { VectorImage } from './shapes.ts';
import { toBitmap } from './toPng.ts';

export interface Frame {
  image: () => VectorImage;
  milliseconds: number;
}

const LARGEST = { width: 1280, height: 960 };
const TRANSPARENT = 255;
/** A frame is drawn over the one before it. */
const LEAVE_IN_PLACE = 1;

/** The pixels of a frame that differ from the one before, and their places. */
function changesIn(
  pixels: Uint32Array,
  before?: Uint32Array,
): { colours: Uint8ClampedArray; places: number[] } {
  const places: number[] = [];
  for (let place = 0; place < pixels.length; place++)
    if (pixels[place] !== before?.[place]) places.push(place);
  return {
    places,
    colours: new Uint8ClampedArray(Uint32Array.from(places, (place) => pixels[place]).buffer),
  };
}

/** Each frame holds only what has changed, which keeps the file small. `goesOn` hears of each frame, and may stop the work. */
export async function toGif(
  frames: Frame[],
  sizes: { width: number; height: number }[],
  palette: Palette,
  goesOn: (done: number) => boolean,
): Promise<Blob | undefined> {
  const [widest = 1, tallest = 1] = [max(sizes, (size) => size.width), max(sizes, (size) => size.height)];
  const scale = Math.min(2, LARGEST.width / widest, LARGEST.height / tallest);
  const [width, height] = [widest, tallest].map((length) => Math.round(length * scale));
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('This browser cannot draw it.');
  const encoder = GIFEncoder();
  let before: Uint32Array | undefined;
  for (const [done, frame] of frames.entries()) {
    if (!goesOn(done)) return undefined;
    const image = frame.image();
    const [across, down] = [image.width * scale, image.height * scale];
    const bitmap = await toBitmap(image, palette);
    context.fillStyle = palette('paper');
    context.fillRect(0, 0, width, height);
    context.drawImage(bitmap, (width - across) / 2, (height - down) / 2, across, down);
    const pixels = new Uint32Array(context.getImageData(0, 0, width, height).data.buffer);
    const { colours, places } = changesIn(pixels, before);
    const own = places.length > 0 ? quantize(colours, TRANSPARENT) : [];
    const indices = new Uint8Array(pixels.length).fill(TRANSPARENT);
    if (places.length > 0)
      applyPalette(colours, own).forEach((index, at) => {
        indices[places[at]] = index;
      });
    encoder.writeFrame(indices, width, height, {
      palette: Array.from({ length: TRANSPARENT + 1 }, (_, index) => own[index] ?? [0, 0, 0]),
      delay: frame.milliseconds,
      transparent: before !== undefined,
      transparentIndex: TRANSPARENT,
      dispose: LEAVE_IN_PLACE,
    });
    before = pixels;
  }
  encoder.finish();
  return new Blob([encoder.bytes()], { type: 'image/gif' });
}
