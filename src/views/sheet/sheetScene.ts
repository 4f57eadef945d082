import type { Panel, Sheet } from '../../engine/sheets/types.ts';
import type { Scene } from '../figure/scene.ts';
import type { Viewport } from '../figure/ZoomPane.tsx';
import { bitsHeight, drawBits } from './bits.ts';
import { drawBoards } from './boards.ts';
import { barsHeight, drawBars, drawGrid, drawPlot, gridHeight } from './charts.ts';
import { drawDiagram } from './diagram.ts';
import { drawDots } from './dots.ts';
import { type Area, type Drawing, legible } from './drawing.ts';
import { drawFabric } from './fabric.ts';
import { drawGraph } from './graph.ts';
import { drawHistogram } from './histogram.ts';
import { drawIssue } from './issue.ts';
import { drawListing, listingHeight } from './listing.ts';
import { drawMap } from './map.ts';
import { drawSchedule } from './schedule.ts';
import { drawSpans, spansHeight } from './spans.ts';
import { drawTree } from './tree.ts';

const [MARGIN, ROOM_FOR_ZOOM, GAP] = [14, 40, 10];
const NARROW = 640;
/** A panel that can take any height gets at least this share, together with the others that can. */
const FLEXIBLE_SHARE = 0.45;
const MOST_STRETCH = 1.45;
const SHORT_PLOT = 116;
const ASIDE_SHARE = 0.36;

/** Nothing, for a panel that takes whatever is left. */
function heightOf(panel: Panel): number | undefined {
  if (panel.kind === 'bits') return bitsHeight(panel);
  if (panel.kind === 'bars') return barsHeight(panel);
  if (panel.kind === 'plot') return panel.isShort ? SHORT_PLOT : undefined;
  if (panel.kind === 'spans') return spansHeight(panel);
  if (panel.kind === 'listing') return listingHeight(panel);
  return panel.kind === 'grid' ? gridHeight(panel) : undefined;
}

function draw(panel: Panel, area: Area): Drawing {
  switch (panel.kind) {
    case 'bits':
      return drawBits(panel, area);
    case 'boards':
      return drawBoards(panel, area);
    case 'spans':
      return drawSpans(panel, area);
    case 'dots':
      return drawDots(panel, area);
    case 'diagram':
      return drawDiagram(panel, area);
    case 'bars':
      return drawBars(panel, area);
    case 'plot':
      return drawPlot(panel, area);
    case 'grid':
      return drawGrid(panel, area);
    case 'fabric':
      return drawFabric(panel, area);
    case 'tree':
      return drawTree(panel, area);
    case 'map':
      return drawMap(panel, area);
    case 'histogram':
      return drawHistogram(panel, area);
    case 'listing':
      return drawListing(panel, area);
    case 'graph':
      return drawGraph(panel, area);
    case 'issue':
      return drawIssue(panel, area);
    case 'schedule':
      return drawSchedule(panel, area);
  }
}

function drawColumn(panels: Panel[], area: Area): Drawing[] {
  const heights = panels.map((panel) => (heightOf(panel) ?? 0) * MOST_STRETCH);
  const gap = (area.height - heights.reduce((sum, height) => sum + height, 0)) / (panels.length + 1);
  let top = area.top;
  return panels.map((panel, index) => {
    top += gap + (heights[index - 1] ?? 0);
    return draw(panel, { ...area, top, height: heights[index] });
  });
}

/** Rows share the height, and a row's panels share its width. On a phone each panel has a row. */
export function drawSheet(
  { panels, aside = [], shares }: Sheet,
  { width, height }: Pick<Viewport, 'width' | 'height'>,
): Drawing[] {
  const isNarrow = width < NARROW;
  const rows = isNarrow
    ? [...panels.flat(), ...aside].filter(({ isExtra }) => !isExtra).map((panel) => [panel])
    : panels;
  const margin = isNarrow ? MARGIN / 2 : MARGIN;
  const [across, room] = [width - margin - ROOM_FOR_ZOOM, height - MARGIN - GAP * (rows.length - 1)];
  const wanted = rows.map((row) =>
    row.some((panel) => heightOf(panel) === undefined)
      ? undefined
      : Math.max(...row.map((panel) => heightOf(panel) ?? 0)),
  );
  const fixed = wanted.reduce((sum: number, own) => sum + (own ?? 0), 0);
  const flexible = wanted.filter((own) => own === undefined).length;
  const stretch =
    flexible > 0 ? Math.min(1, (room * (1 - FLEXIBLE_SHARE)) / fixed) : Math.min(MOST_STRETCH, room / fixed);
  const spare = room - fixed * stretch;
  let top = MARGIN / 2 + (flexible > 0 ? 0 : spare / 2);
  return rows.flatMap((row, index) => {
    const own = wanted[index];
    const rowHeight = own === undefined ? spare / flexible : own * stretch;
    const beside = index === 0 && !isNarrow ? aside : [];
    const asideWidth = beside.length > 0 ? across * ASIDE_SHARE : 0;
    const free = across - asideWidth - 2 * GAP * (row.length - 1);
    const widths = row.map(
      (_, place) => free * ((index === 0 && !isNarrow && shares?.[place]) || 1 / row.length),
    );
    const column = drawColumn(beside, {
      left: margin + across - asideWidth + GAP,
      top,
      width: asideWidth - GAP,
      height: rowHeight,
    });
    const drawings = row.map((panel, place) => {
      const panelHeight = Math.min(
        rowHeight,
        (heightOf(panel) ?? Infinity) * Math.max(stretch, own === undefined ? MOST_STRETCH : 0),
      );
      return draw(panel, {
        left: widths.slice(0, place).reduce((sum, earlier) => sum + earlier + 2 * GAP, margin),
        top: own === undefined ? top + (rowHeight - panelHeight) / 2 : top,
        width: widths[place],
        height: panelHeight,
      });
    });
    top += rowHeight + GAP;
    return [...drawings, ...column];
  });
}

export function sheetScene({ steps }: Sheet, drawings: Drawing[], zoom: number): Scene {
  const momentAt = (step: number) => ({
    ...steps[Math.min(step, steps.length - 1)],
    before: steps[step - 1],
  });
  return {
    still: (step) =>
      legible(
        drawings.flatMap(({ still }) => still(momentAt(step))),
        zoom,
      ),
    moving: (step, progress) => drawings.flatMap(({ moving }) => moving?.(momentAt(step), progress) ?? []),
  };
}

export function hidesLabels({ steps }: Sheet, drawings: Drawing[]): boolean {
  const shapes = drawings.flatMap(({ still }) => still(steps[steps.length - 1]));
  return legible(shapes, 1).length < shapes.length;
}
