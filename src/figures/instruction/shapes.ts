import {
  type CellLook,
  cellCentre,
  cellShapes,
  endNumbers,
  nameLabel,
  sCurve,
  smallPrint,
  stripShapes,
} from '../../drawing/bitRow.ts';
import type { WireView } from '../../drawing/data.ts';
import { originColours } from '../../drawing/paint.ts';
import { CHARACTER_WIDTH, type Curve, endOf, faded, leadingPart, type Shape } from '../../drawing/shapes.ts';
import type { InstructionLayout, WordPlace } from './layout.ts';

/** A cell that is pointed at: its word's index, counting the sources and then the results. */
export interface Pointed {
  word: number;
  cell: number;
}

function curveOf({ sources, results }: InstructionLayout, { source, from, result, to }: WireView): Curve {
  return sCurve(cellCentre(sources[source].cells, from), cellCentre(results[result].cells, to));
}

function isLit({ sources }: InstructionLayout, wire: WireView, { word, cell }: Pointed): boolean {
  return word < sources.length
    ? wire.source === word && wire.from === cell
    : wire.result === word - sources.length && wire.to === cell;
}

function wireShapes(layout: InstructionLayout, pointed?: Pointed): Shape[] {
  const { wires } = layout.view;
  const strokeWidth = Math.min(2.6, ...layout.results.map(({ cells }) => cells.pitch * 0.12 + 0.15));
  const hueOf = ({ source, from }: WireView) => layout.sources[source].word.cells[from].hue;
  const draw = (chosen: WireView[], width: number): Shape[] =>
    Array.from(new Set(chosen.map(hueOf)), (hue) => ({
      kind: 'lines',
      curves: chosen.filter((wire) => hueOf(wire) === hue).map((wire) => curveOf(layout, wire)),
      stroke: hue === undefined ? 'edge' : originColours(hue).wire,
      strokeWidth: width,
    }));
  if (!pointed) return draw(wires, strokeWidth);
  const lit = wires.filter((wire) => isLit(layout, wire, pointed));
  return [...faded(draw(wires, strokeWidth), 0.2), ...draw(lit, Math.max(3, 1.7 * strokeWidth))];
}

function wordShapes(
  { word, bits, cells }: WordPlace,
  gutter: number,
  look: CellLook,
  isBlank = false,
): Shape[] {
  const isKept = (cell: number) => word.kept?.includes(cell);
  const shown = (views: typeof word.cells) =>
    views.map((view, cell) => (isBlank && !isKept(cell) ? { text: '' } : view));
  const lookOf = (cell: number): CellLook => (isKept(cell) ? 'solid' : look);
  const left = cells.right - cells.pitch * word.cells.length;
  const isLaned = bits !== cells;
  return [
    ...stripShapes(cells, shown(word.cells), (cell) =>
      word.isControl && !isLaned ? 'control' : lookOf(cell),
    ),
    ...(isLaned ? smallPrint(bits, shown(word.bits)) : []),
    nameLabel(word.name, { x: left - 8, y: cells.middle }, gutter - 14),
  ];
}

function caption(
  layout: InstructionLayout,
  y: number,
  text: string,
  largest: number,
  isMono: boolean,
): Shape {
  const size = Math.min(largest, (layout.width - 24) / (text.length * CHARACTER_WIDTH));
  return { kind: 'label', at: { x: layout.width / 2, y }, text, size, fill: 'ink', isMono, isBold: isMono };
}

/** All but the travelling cells. The result is blank until they have arrived. */
export function stillShapes(layout: InstructionLayout, hasArrived: boolean, pointed?: Pointed): Shape[] {
  const { view, sources, results, gutter } = layout;
  const last = results.at(-1) ?? sources.at(-1);
  const lowest = last && (last.bits.middle >= last.cells.middle ? last.bits : last.cells);
  return [
    caption(layout, layout.titleY, view.title, 17, true),
    ...wireShapes(layout, pointed),
    ...sources.flatMap((place) =>
      wordShapes(place, gutter, view.isMove && results.length > 0 ? 'outline' : 'solid'),
    ),
    ...results.flatMap((place) => wordShapes(place, gutter, hasArrived ? 'solid' : 'quiet', !hasArrived)),
    ...(last && lowest ? endNumbers({ ...lowest, pitch: last.bits.pitch }, last.word.bits.length) : []),
    ...(view.verdict && hasArrived && results.length === 0
      ? [caption(layout, layout.crossingY, view.verdict, 20, false)]
      : []),
  ];
}

/** Copies keep their contents all the way. Cells that meet to make a new one fade as they do. */
export function movingShapes(layout: InstructionLayout, progress: number): Shape[] {
  if (progress >= 1) return [];
  const tokens = layout.view.wires.flatMap((wire) => {
    const { word, cells } = layout.sources[wire.source];
    const arriving = layout.results[wire.result].cells;
    // In flight a cell is only as wide as its label, so that it hides few others.
    const resting = progress < 0.5 ? cells.pitch : arriving.pitch;
    const flying = Math.min(resting, cells.height * (0.8 + 0.4 * word.cells[wire.from].text.length));
    const strip = { ...cells, pitch: flying + (resting - flying) * Math.abs(2 * progress - 1) ** 6 };
    return cellShapes(
      strip,
      endOf(leadingPart(curveOf(layout, wire), progress)),
      word.cells[wire.from],
      'solid',
    );
  });
  return faded(tokens, layout.view.isMove ? 1 : 1 - progress ** 4);
}
