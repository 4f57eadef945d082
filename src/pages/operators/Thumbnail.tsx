import { memo } from 'react';
import { ShapeList } from '../../drawing/ShapeList.tsx';
import { READABLE_TEXT } from '../../drawing/shapes.ts';
import type { Panel } from '../../figures/panels/data.ts';
import { kindOf } from '../../figures/registry.ts';

const SHAPE = 5 / 3;
/** The width that a kind of panel is drawn in, before it is shrunk to its card. */
const WIDTHS: Partial<Record<Panel['kind'], number>> = { diagram: 760, grid: 280, map: 280 };
const CARD_WIDTH = 280;
const MOMENT = { step: 0, frame: 0, time: Infinity, isOver: true };

/** A panel without its words. Single digits stay, where they are large enough to read. */
export const Thumbnail = memo(function Thumbnail({ panel }: { panel: Panel }) {
  const width = WIDTHS[panel.kind] ?? (panel.kind === 'bits' ? 44 + Math.max(236, 12 * panel.columns) : 480);
  const height = width / SHAPE;
  const { still, moving } = kindOf(panel).draw(panel, { left: 0, top: 0, width, height, zoom: 1, scale: 1 });
  const shapes = [...still(MOMENT), ...(moving?.(MOMENT, 1) ?? [])].filter(
    (shape) =>
      shape.kind !== 'label' ||
      (/^[\dT]$/.test(shape.text) && (shape.size * CARD_WIDTH) / width >= READABLE_TEXT),
  );
  return (
    <svg viewBox={`0 0 ${width} ${height}`} aria-hidden="true">
      <ShapeList shapes={shapes} />
    </svg>
  );
});
