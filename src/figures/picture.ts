import { progressAt, stepAt } from '../browser/clock.ts';
import type { VectorImage } from '../drawing/shapes.ts';
import type { Moment } from './data.ts';
import type { FigureKind } from './kind.ts';
/** A figure with its kind, and with what its controls call. Without `handlers` it has no controls. */
export interface Picture<Data = object, Handlers = unknown> {
  kind: FigureKind<Data, Handlers>;
  figure: Data;
  handlers?: Handlers;
}

/** Checks that the three belong together. Keep `handlers`, and the fields of `figure`, stable between renders. */
export function pictureOf<Data extends object, Handlers>(
  kind: FigureKind<Data, Handlers>,
  figure: Data,
  handlers?: Handlers,
): Picture {
  return { kind, figure, handlers } as unknown as Picture;
}

export const lastStepOf = ({ kind, figure }: Picture) => kind.lastStep?.(figure) ?? 0;

export function momentAt(time: number, pointed?: number): Moment {
  const step = stepAt(time);
  return { step, frame: step, time: step, isOver: progressAt(time) === 1, pointed };
}

const EXPORTED = { width: 1040, height: 560 };

/** The picture at any time, for a file or for paper. It is laid out once. */
export function imagesOf(
  picture: Picture,
  defaults: Partial<VectorImage> = {},
  isAnimated = true,
): (time: number) => VectorImage {
  const { kind, figure } = picture;
  const { title, width, height } = { title: '', ...EXPORTED, ...defaults, ...kind.paper?.(figure) };
  const { still, moving } = kind.draw(figure, {
    left: 0,
    top: 0,
    width,
    height,
    zoom: 1,
    scale: 1,
    isPaper: true,
    isAnimated,
  });
  return (wanted) => {
    const time = Math.min(wanted, lastStepOf(picture));
    const moment = momentAt(time);
    return {
      title,
      width,
      height,
      shapes: [...still(moment), ...(moving?.(moment, progressAt(time)) ?? [])],
    };
  };
}

/** The picture as it is when a step has ended. */
export const imageOf = (picture: Picture, step: number, defaults?: Partial<VectorImage>) =>
  imagesOf(picture, defaults, false)(step);
