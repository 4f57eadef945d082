import { useEffect, useState } from 'react';
import { shallow } from 'zustand/shallow';
import { prefersLessMotion } from '../../drawing/Canvas.tsx';
import type { Diagram } from '../../figures/network/data.ts';
import { hasRegisterDrawing } from '../../figures/network/states.ts';
import { networksDocument } from './saved.ts';

const MORPH_MS = 1800;

/** A larger network would turn too slowly to follow. */
const MAX_PORTS = 64;

/** While the user changes the drawing: how far it is from the register drawing to the textbook's. */
export function useMorph(diagram: Diagram): number | undefined {
  const [morph, setMorph] = useState<number>();
  const isWorthIt = diagram.width <= MAX_PORTS && hasRegisterDrawing(diagram);

  useEffect(() => {
    let now: number | undefined;
    let frame = 0;
    function show(value?: number): void {
      now = value;
      setMorph(value);
    }
    function stop(): void {
      cancelAnimationFrame(frame);
      show(undefined);
    }

    const unsubscribe = networksDocument.subscribe(({ value, cause }, { value: before }) => {
      if (value === before) return;
      const from = now ?? Number(before.drawing === 'textbook');
      stop();
      const isOnlyChange =
        value.drawing !== before.drawing && shallow({ ...value, drawing: before.drawing }, before);
      if (!isOnlyChange || cause === 'open' || !isWorthIt || prefersLessMotion()) return;

      const direction = value.drawing === 'textbook' ? 1 : -1;
      let start: number | undefined;
      function advance(time: number): void {
        start ??= time;
        const next = from + (direction * (time - start)) / MORPH_MS;
        const isOver = next < 0 || next > 1;
        show(isOver ? undefined : next);
        if (!isOver) frame = requestAnimationFrame(advance);
      }
      show(from);
      frame = requestAnimationFrame(advance);
    });
    return () => {
      unsubscribe();
      stop();
    };
  }, [isWorthIt]);
  return morph;
}
