import { type ReactNode, useMemo } from 'react';
import { useStore } from 'zustand';
import { type Clock, progressAt, stepAt } from '../../state/clock.ts';
import { Canvas, Layer, useTime } from './Canvas.tsx';
import { ShapeList } from './ShapeList.tsx';
import type { Scene } from './scene.ts';

interface ScenePictureProps {
  label: string;
  scene: Scene;
  clock: Clock;
  /** The scene's last step. The clock may still be at a later one of the scene before. */
  last: number;
  zoom: number;
  onPoint?: (bit: number | undefined) => void;
  /** Its handles, buttons and fields. */
  children?: ReactNode;
}

function Moving({ scene, clock, last }: Pick<ScenePictureProps, 'scene' | 'clock' | 'last'>) {
  const time = Math.min(useTime(clock), last);
  return <ShapeList shapes={scene.moving?.(stepAt(time), progressAt(time)) ?? []} />;
}

export function ScenePicture({ label, scene, clock, last, zoom, onPoint, children }: ScenePictureProps) {
  const step = useStore(clock, ({ time }) => Math.min(stepAt(time), last));
  const still = useMemo(() => scene.still(step), [scene, step]);
  return (
    <Canvas label={label} zoom={zoom} onPoint={onPoint}>
      <Layer>
        <ShapeList shapes={still} />
      </Layer>
      <Layer isMoving>
        <Moving scene={scene} clock={clock} last={last} />
      </Layer>
      {children}
    </Canvas>
  );
}
