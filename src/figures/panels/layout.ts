import { sum } from 'd3-array';
import type { Area } from '../data.ts';
import type { Drawing, FigureKind } from '../kind.ts';
import type { Panel, PanelFigure } from './data.ts';

const [MARGIN, ROOM_FOR_ZOOM, GAP] = [14, 40, 10];
const NARROW = 640;
/** A panel that can take any height gets at least this share, together with the others that can. */
const FLEXIBLE_SHARE = 0.45;
const MAX_STRETCH = 1.45;

const SIDE_SHARE = 0.36;

/** The registry is passed in, since it lists the figure of panels too. */
export type KindOf = (panel: Panel) => FigureKind<Panel>;

function drawColumn(kindOf: KindOf, panels: Panel[], area: Area): Drawing[] {
  const preferred = panels.map((panel) => kindOf(panel).height?.(panel) ?? 0);
  const stretch = Math.min(MAX_STRETCH, (area.height - GAP * (panels.length + 1)) / sum(preferred));
  const heights = preferred.map((height) => height * stretch);
  const gap = (area.height - sum(heights)) / (panels.length + 1);
  let top = area.top;
  return panels.map((panel, index) => {
    top += gap + (heights[index - 1] ?? 0);
    return kindOf(panel).draw(panel, { ...area, top, height: heights[index] });
  });
}

/** Rows share the height, and a row's panels share its width. On a phone each panel has a row. */
export function drawPanels(
  kindOf: KindOf,
  { panels, sidePanels = [], shares }: PanelFigure,
  area: Area,
): Drawing[] {
  const { width, height } = area;
  const heightOf = (panel: Panel) => kindOf(panel).height?.(panel);
  const isNarrow = width < NARROW;
  const rows = isNarrow
    ? [...panels.flat(), ...sidePanels].filter(({ isExtra }) => !isExtra).map((panel) => [panel])
    : panels;
  const margin = isNarrow ? MARGIN / 2 : MARGIN;
  const [across, room] = [width - margin - ROOM_FOR_ZOOM, height - MARGIN - GAP * (rows.length - 1)];
  const preferred = rows.map((row) =>
    row.some((panel) => heightOf(panel) === undefined)
      ? undefined
      : Math.max(...row.map((panel) => heightOf(panel) ?? 0)),
  );
  const fixed = sum(preferred, (own) => own ?? 0);
  const flexible = preferred.filter((own) => own === undefined).length;
  const stretch =
    flexible > 0 ? Math.min(1, (room * (1 - FLEXIBLE_SHARE)) / fixed) : Math.min(MAX_STRETCH, room / fixed);
  const spare = room - fixed * stretch;
  let top = MARGIN / 2 + (flexible > 0 ? 0 : spare / 2);
  return rows.flatMap((row, index) => {
    const own = preferred[index];
    const rowHeight = own === undefined ? spare / flexible : own * stretch;
    const beside = index === 0 && !isNarrow ? sidePanels : [];
    const sideWidth = beside.length > 0 ? across * SIDE_SHARE : 0;
    const free = across - sideWidth - 2 * GAP * (row.length - 1);
    const widths = row.map(
      (_, place) => free * ((index === 0 && !isNarrow && shares?.[place]) || 1 / row.length),
    );
    const column = drawColumn(kindOf, beside, {
      ...area,
      left: margin + across - sideWidth + GAP,
      top,
      width: sideWidth - GAP,
      height: rowHeight,
    });
    const drawings = row.map((panel, place) => {
      const panelHeight = Math.min(
        rowHeight,
        (heightOf(panel) ?? Infinity) * Math.max(stretch, own === undefined ? MAX_STRETCH : 0),
      );
      return kindOf(panel).draw(panel, {
        ...area,
        left: margin + sum(widths.slice(0, place), (earlier) => earlier + 2 * GAP),
        top: own === undefined ? top + (rowHeight - panelHeight) / 2 : top,
        width: widths[place],
        height: panelHeight,
      });
    });
    top += rowHeight + GAP;
    return [...drawings, ...column];
  });
}
