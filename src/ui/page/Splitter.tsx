import { type KeyboardEvent, type PointerEvent, useEffect, useRef, useState } from 'react';
import { within } from '../controls/within.ts';
import './splitter.css';

const KEY_STEP = 24;

interface SplitterProps {
  label: string;
  /** The pane is to the left of an upright splitter, and below a level one. */
  isUpright?: boolean;
  /** The CSS variable that holds the pane's size. It is unset until the user moves the splitter, and is remembered. */
  variable: string;
  /** Finds the pane. */
  selector: string;
  min: number;
  /** As a share of the window. */
  maxShare: number;
}

function storedSize(variable: string): number | undefined {
  try {
    return Number(localStorage.getItem(`bitloom:${variable}`)) || undefined;
  } catch {
    return undefined;
  }
}

function store(variable: string, size?: number): void {
  try {
    localStorage.setItem(`bitloom:${variable}`, String(size ?? ''));
  } catch {
    // The size still holds until the page is left.
  }
}

/** The edge of a pane. Dragging it or the arrow keys resize the pane, and a double click or Enter gives back its usual size. */
export function Splitter({ label, isUpright = false, variable, selector, min, maxShare }: SplitterProps) {
  const [size, setSize] = useState(() => storedSize(variable));
  const [measured, setMeasured] = useState(min);
  const drag = useRef<{ from: number; size: number }>(undefined);
  const max = Math.round(maxShare * (isUpright ? innerWidth : innerHeight));

  useEffect(() => {
    const { style } = document.documentElement;
    style.setProperty(
      variable,
      size === undefined ? '' : `min(${size}px, ${100 * maxShare}${isUpright ? 'vw' : 'vh'})`,
    );
    store(variable, size);
  }, [variable, size, maxShare, isUpright]);

  function measure(): number {
    const { width = min, height = min } = document.querySelector(selector)?.getBoundingClientRect() ?? {};
    setMeasured(Math.round(isUpright ? width : height));
    return isUpright ? width : height;
  }

  const resize = (to: number) => setSize(Math.round(within(to, min, max)));
  const placeOf = ({ clientX, clientY }: PointerEvent) => (isUpright ? clientX : -clientY);

  function onKeyDown(event: KeyboardEvent): void {
    const direction = (isUpright ? ['ArrowLeft', '', 'ArrowRight'] : ['ArrowDown', '', 'ArrowUp']).indexOf(
      event.key,
    );
    if (direction < 0 && event.key !== 'Enter') return;
    event.preventDefault();
    if (direction < 0) setSize(undefined);
    else resize(measure() + (direction - 1) * KEY_STEP);
  }

  return (
    <hr
      className="splitter"
      tabIndex={0}
      aria-label={label}
      aria-orientation={isUpright ? 'vertical' : 'horizontal'}
      aria-valuemin={min}
      aria-valuemax={max}
      aria-valuenow={size ?? measured}
      title="Drag to resize. Double-click for the usual size."
      onFocus={measure}
      onKeyDown={onKeyDown}
      onDoubleClick={() => setSize(undefined)}
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        drag.current = { from: placeOf(event), size: measure() };
      }}
      onPointerMove={(event) =>
        drag.current && resize(drag.current.size + placeOf(event) - drag.current.from)
      }
      onLostPointerCapture={() => {
        drag.current = undefined;
      }}
    />
  );
}
