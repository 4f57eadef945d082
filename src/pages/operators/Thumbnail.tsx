import { memo } from 'react';
import { ShapeList } from '../../drawing/ShapeList.tsx';
import type { PanelFigure } from '../../figures/panels/data.ts';
import { imageOf, pictureOf } from '../../figures/picture.ts';
import { KINDS } from '../../figures/registry.ts';

const SIZE = { width: 720, height: 300 };

/** A figure's main panel, without its words. */
export const Thumbnail = memo(function Thumbnail({ figure }: { figure: PanelFigure }) {
  const main = figure.panels.find(([{ kind }]) => kind === 'dots' || kind === 'diagram');
  // An error map has too many pixels for a card.
  const shown = main ? { ...figure, panels: [main.slice(0, 1)], shares: undefined } : figure;
  const picture = pictureOf(KINDS.panels, { ...shown, kind: 'panels', title: '' });
  const shapes = imageOf(picture, figure.opensAt ?? Infinity, SIZE).shapes.filter(
    ({ kind }) => kind !== 'label',
  );
  return (
    <svg viewBox={`0 0 ${SIZE.width} ${SIZE.height}`} aria-hidden="true">
      <ShapeList shapes={shapes} />
    </svg>
  );
});
