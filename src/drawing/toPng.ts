import type { Palette } from './paint.ts';
import type { VectorImage } from './shapes.ts';
import { toSvg } from './toSvg.ts';

const SHARPNESS = 2;
/** The largest canvas that every browser will make. */
const MAX_PIXELS = 16_000_000;

export async function toBitmap(image: VectorImage, palette: Palette): Promise<HTMLImageElement> {
  const bitmap = new Image();
  bitmap.src = `data:image/svg+xml,${encodeURIComponent(toSvg(image, palette).toWellFormed())}`;
  await bitmap.decode();
  return bitmap;
}

export async function toPng(image: VectorImage, palette: Palette): Promise<Blob> {
  const bitmap = await toBitmap(image, palette);
  const scale = Math.min(SHARPNESS, Math.sqrt(MAX_PIXELS / (image.width * image.height)));
  const canvas = new OffscreenCanvas(image.width * scale, image.height * scale);
  canvas.getContext('2d')?.drawImage(bitmap, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: 'image/png' });
}
