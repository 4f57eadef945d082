import type { PictureId } from '../setup.ts';
import type { Picture } from '../types.ts';
import { generate } from './generated.ts';
import { offsetOf, resampled } from './picture.ts';

/** A picture, and a key that changes whenever its pixels do. */
export interface Keyed extends Picture {
  key: string;
}

/** Pictures made from others can be large, so only the latest few are kept. */
const MOST_DERIVED = 4;

export class Shelf {
  own?: Keyed;
  private readonly generated = new Map<string, Keyed>();
  private readonly made = new Map<string, Keyed>();

  /** With no picture of the user's own, the first of ours stands in. */
  get(id: PictureId): Keyed {
    if (id === 'own') return this.own ?? this.get('sunset');
    const picture = this.generated.get(id) ?? { ...generate(id), key: id };
    this.generated.set(id, picture);
    return picture;
  }

  derived(source: Keyed, how: string, make: (source: Picture) => Picture): Keyed {
    const key = `${source.key}/${how}`;
    const picture = this.made.get(key) ?? { ...make(source), key };
    this.made.delete(key);
    this.made.set(key, picture);
    if (this.made.size > MOST_DERIVED) this.made.delete(this.made.keys().next().value as string);
    return picture;
  }

  stretched(id: PictureId, { width, height }: Picture): Keyed {
    const source = this.get(id);
    if (source.width === width && source.height === height) return source;
    const from = (x: number, y: number) =>
      offsetOf(source, Math.floor((x * source.width) / width), Math.floor((y * source.height) / height));
    return this.derived(source, `${width}x${height}`, () => resampled(source, width, height, from));
  }
}
