import { memo } from 'react';
import type { Sheet } from '../../engine/sheets/types.ts';
import { ShapeList } from '../figure/ShapeList.tsx';
import { drawSheet, sheetScene } from './sheetScene.ts';

const SIZE = { width: 720, height: 300 };

/** A sheet's main picture, without its words. */
export const Thumbnail = memo(function Thumbnail({ sheet }: { sheet: Sheet }) {
  const main = sheet.panels.find(([{ kind }]) => kind === 'dots' || kind === 'diagram');
  // An error map has too many pixels for a card.
  const shown = main ? { ...sheet, panels: [main.slice(0, 1)], shares: undefined } : sheet;
  const { still, moving } = sheetScene(shown, drawSheet(shown, SIZE), 1);
  const step = sheet.opensAt ?? sheet.steps.length - 1;
  const shapes = [...still(step), ...(moving?.(step, 1) ?? [])].filter(({ kind }) => kind !== 'label');
  return (
    <svg viewBox={`0 0 ${SIZE.width} ${SIZE.height}`} aria-hidden="true">
      <ShapeList shapes={shapes} />
    </svg>
  );
});
