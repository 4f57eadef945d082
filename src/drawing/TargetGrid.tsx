import { type KeyboardEvent, useState } from 'react';
import { isKeyboardFocus } from '../ui/controls/shortcuts.ts';
import type { Point } from './shapes.ts';
import type { Target } from './target.ts';

export const DIRECTIONS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};
const SIDEWAYS_PENALTY = 1000;

/** The nearest target in a direction, keeping to the same row or column where there is one. */
function neighbour(targets: Target[], from: Point, direction: Point): number | undefined {
  let best: { index: number; cost: number } | undefined;
  for (const [index, { centre }] of targets.entries()) {
    const [dx, dy] = [centre.x - from.x, centre.y - from.y];
    const ahead = dx * direction.x + dy * direction.y;
    const sideways = Math.abs(dx * direction.y + dy * direction.x);
    const cost = sideways < 0.01 ? ahead : ahead * SIDEWAYS_PENALTY + sideways;
    if (ahead > 0.01 && cost < (best?.cost ?? Infinity)) best = { index, cost };
  }
  return best?.index;
}

/** One tab stop for many buttons; the arrow keys move among them as they lie in the picture. */
export function TargetGrid({ label, targets }: { label: string; targets: Target[] }) {
  const [visited, setVisited] = useState(0);
  const current = Math.min(visited, targets.length - 1);

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const direction = DIRECTIONS[event.key];
    if (!direction || event.altKey || !isKeyboardFocus(event.target as Element)) return;
    event.preventDefault();
    const buttons = [...event.currentTarget.children] as HTMLElement[];
    const next = neighbour(targets, targets[buttons.indexOf(event.target as HTMLElement)].centre, direction);
    if (next === undefined) return;
    setVisited(next);
    buttons[next].focus();
  }

  return (
    <div className="target-grid" role="toolbar" aria-label={label} onKeyDown={onKeyDown}>
      {targets.map(({ centre, width, height, className = '', ...button }, index) => (
        <button
          // biome-ignore lint/suspicious/noArrayIndexKey: a target is its place
          key={index}
          type="button"
          className={`target ${className}`}
          tabIndex={index === current ? 0 : -1}
          style={{ left: centre.x - width / 2, top: centre.y - height / 2, width, height }}
          {...button}
        />
      ))}
    </div>
  );
}
