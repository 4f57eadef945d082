import { imageDimensionsFromData } from 'image-dimensions';
import { BitloomError } from '../engine/errors.ts';
import type { Picture } from '../engine/images/picture.ts';
import { MAX_PICTURE_BYTES, MAX_PICTURE_PIXELS, MAX_PICTURE_SIDE } from '../engine/limits.ts';
import { withCommas } from '../engine/text/phrases.ts';

function sizeIn(bytes: Uint8Array): { width: number; height: number } | undefined {
  try {
    return imageDimensionsFromData(bytes);
  } catch {
    // A header that is cut short is read past its end.
    return undefined;
  }
}

/** The size is read from the header first, so that a huge picture is refused before it is unpacked. */
export async function decodePicture(file: Blob, name: string): Promise<Picture> {
  const refuse = (why: string): never => {
    throw new BitloomError(`${name} ${why}.`);
  };
  if (file.size > MAX_PICTURE_BYTES) refuse('is larger than the limit of 64 MB for a picture');
  const bytes = await file.arrayBuffer().catch(() => refuse('could not be read'));
  const size = sizeIn(new Uint8Array(bytes)) ?? refuse('is not a PNG or JPEG picture');
  const measures = `is ${withCommas(size.width)} × ${withCommas(size.height)} pixels`;
  if (size.width * size.height > MAX_PICTURE_PIXELS) refuse(`${measures}, past the limit of 16 megapixels`);
  if (Math.max(size.width, size.height) > MAX_PICTURE_SIDE)
    refuse(`${measures}, past the limit of ${withCommas(MAX_PICTURE_SIDE)} on a side`);

  const options: ImageBitmapOptions = { colorSpaceConversion: 'none', premultiplyAlpha: 'none' };
  const bitmap = await createImageBitmap(new Blob([bytes]), options).catch(() =>
    refuse('is damaged, and could not be read as a picture'),
  );
  const { width, height } = bitmap;
  const context =
    new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true }) ??
    refuse('is too large for this browser');
  context.drawImage(bitmap, 0, 0);
  bitmap.close();
  return { width, height, data: context.getImageData(0, 0, width, height).data };
}

export function encodePicture({ width, height, data }: Picture): Promise<Blob> {
  const canvas = new OffscreenCanvas(width, height);
  canvas.getContext('2d')?.putImageData(new ImageData(data, width), 0, 0);
  return canvas.convertToBlob({ type: 'image/png' });
}
