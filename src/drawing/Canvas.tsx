import './figure.css';
import type { CSSProperties, ReactNode, SyntheticEvent } from 'react';
import { useStore } from 'zustand';
import { type Clock, stepAt } from '../browser/clock.ts';

// Unit tests draw figures with no window.
const reducedMotion = globalThis.matchMedia?.('(prefers-reduced-motion: reduce)');

export const prefersLessMotion = () => reducedMotion?.matches === true;

/** With reduced motion, time jumps from step to step. */
export function shownTime(time: number): number {
  return prefersLessMotion() ? stepAt(time) : time;
}

/** The caller is redrawn in every frame. */
export function useTime(clock: Clock): number {
  return useStore(clock, ({ time }) => shownTime(time));
}

function bitUnder({ target }: SyntheticEvent): number | undefined {
  const bit = (target as Element).getAttribute('data-bit');
  return bit === null ? undefined : Number(bit);
}

interface CanvasProps {
  label: string;
  zoom: number;
  /** Is told the `data-bit` of whatever is pointed at, or has the keyboard's focus. */
  onPoint?: (bit: number | undefined) => void;
  children: ReactNode;
}

/** Holds a picture's layers, and its buttons above them. */
export function Canvas({ label, zoom, onPoint, children }: CanvasProps) {
  return (
    <figure
      className="figure"
      aria-label={label}
      style={{ '--ring-width': `${2 / zoom}px` } as CSSProperties}
      onPointerMove={(event) =>
        event.pointerType === 'mouse' && event.buttons === 0 && onPoint?.(bitUnder(event))
      }
      onPointerLeave={() => onPoint?.(undefined)}
      onFocus={(event) => event.target.matches(':focus-visible') && onPoint?.(bitUnder(event))}
      onBlur={() => onPoint?.(undefined)}
    >
      {children}
    </figure>
  );
}

export function Layer({ isMoving, children }: { isMoving?: boolean; children: ReactNode }) {
  return (
    <svg
      className={`figure-layer ${isMoving ? 'is-moving' : ''}`}
      width="100%"
      height="100%"
      aria-hidden="true"
    >
      {children}
    </svg>
  );
}
