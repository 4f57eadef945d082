import { generate } from './generated.ts';
import type { PictureId } from './options.ts';
import { offsetOf, type Picture, resampled } from './picture.ts';

/** A picture, and a key that changes whenever its pixels do. */
export interface KeyedPicture extends Picture {
  key: string;
}

/** Pictures made from others can be large, so only the latest few are kept. */
const MAX_DERIVED = 4;

export class PictureCache {
  own?: KeyedPicture;
  private readonly generated = new Map<string, KeyedPicture>();
  private readonly made = new Map<string, KeyedPicture>();

  /** With no picture of the user's own, the first of ours stands in. */
  get(id: PictureId): KeyedPicture {
    if (id === 'own') return this.own ?? this.get('sunset');
    const picture = this.generated.get(id) ?? { ...generate(id), key: id };
    this.generated.set(id, picture);
    return picture;
  }

  derived(source: KeyedPicture, how: string, make: (source: Picture) => Picture): KeyedPicture {
    const key = `${source.key}/${how}`;
    const picture = this.made.get(key) ?? { ...make(source), key };
    this.made.delete(key);
    this.made.set(key, picture);
    if (this.made.size > MAX_DERIVED) this.made.delete(this.made.keys().next().value as string);
    return picture;
  }

  stretched(id: PictureId, { width, height }: Picture): KeyedPicture {
    const source = this.get(id);
    if (source.width === width && source.height === height) return source;
    const from = (x: number, y: number) =>
      offsetOf(source, Math.floor((x * source.width) / width), Math.floor((y * source.height) / height));
    return this.derived(source, `${width}x${height}`, () => resampled(source, width, height, from));
  }
}
