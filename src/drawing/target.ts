import type { ComponentProps } from 'react';
import type { Point } from './shapes.ts';

/** A place in a picture that can be pressed. The picture draws it; this is its invisible button. */
export interface Target extends Omit<ComponentProps<'button'>, 'style' | 'children'> {
  centre: Point;
  width: number;
  height: number;
}
