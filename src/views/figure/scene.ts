import type { Figure, Shape } from './shapes.ts';
import type { Viewport } from './ZoomPane.tsx';

/** A picture at one size. What stands still changes only from step to step. */
export interface Scene {
  still: (step: number) => Shape[];
  moving?: (step: number, progress: number) => Shape[];
}

const EXPORTED: Viewport = { width: 1040, height: 560, zoom: 1, scale: 1 };

/** The scene as it is when a step has ended. */
export function figureOf(title: string, sceneIn: (viewport: Viewport) => Scene, step: number): Figure {
  const { still, moving } = sceneIn(EXPORTED);
  return {
    title,
    width: EXPORTED.width,
    height: EXPORTED.height,
    shapes: [...still(step), ...(moving?.(step, 1) ?? [])],
  };
}
