import { sCurve } from '../../drawing/bitRow.ts';
import { arrow, hop, rectangle, stroked, text } from '../../drawing/marks.ts';
import { axisShapes, markerShapes, pathShapes } from '../../drawing/numberLine.ts';
import { originColours } from '../../drawing/paint.ts';
import { type Curve, endOf, faded, leadingPart, type Point, type Shape } from '../../drawing/shapes.ts';
import type { RowName } from '../../engine/lanes/options.ts';
import type { Moment } from '../data.ts';
import type { Drawing } from '../kind.ts';
import { detailAt } from './bits.ts';
import type { LaneCell, WordLanes } from './data.ts';
import { formulaShapes } from './formula.ts';
import { edgeOf, middleOf, type WordLayout } from './layout.ts';
import { legendShapes } from './legend.ts';
import { memoryShapes } from './memory.ts';
import { neighbourShapes, neighboursTitle } from './neighbours.ts';
import { rowShapes, valueShapes } from './rows.ts';
import { rulerShapes } from './ruler.ts';

/** Step 0 shows the whole word, and step k works through lane k − 1. */
export function laneInFocus(
  { exampleLane, descriptions }: WordLanes,
  step: number,
  pointed?: number,
): number {
  return Math.min(descriptions.length - 1, pointed ?? (step === 0 ? exampleLane : step - 1));
}

export function gateOf(layout: WordLayout, bit: number): Point {
  return { x: edgeOf(layout, bit), y: layout.gap.bottom - 18 };
}

/** A hop for each carry. One that leaves its lane ends at the boundary, unless that is open. */
function carryShapes(layout: WordLayout, bits: number[]): Shape[] {
  const { view, gap, pitch } = layout;
  const y = gap.top + 20;
  const isCrowded = detailAt(pitch * layout.magnification) === 'hex';
  // Where bits are too small to see, only a carry that leaves its lane is drawn, and larger than a bit.
  const reach = isCrowded ? 8 / layout.magnification : 0.45 * pitch;
  const size = Math.min(6, reach * 0.9);
  return bits.flatMap((bit) => {
    const leaves = view.lanes.some(({ from, bits: own }) => from + own === bit + 1);
    if (isCrowded && !leaves) return [];
    const x = edgeOf(layout, bit + 1);
    const isStopped = leaves && !view.carries?.open.includes(bit + 1);
    const curve = hop({ x: x + reach, y }, { x: x - reach, y }, 11);
    return stroked(
      arrow(isStopped ? leadingPart(curve, 0.46) : curve, size),
      leaves ? 'danger' : 'accent',
      leaves ? 2.6 : 1.8,
    );
  });
}

function pathsInto(layout: WordLayout, lane: number): { curve: Curve; cell: LaneCell; row: RowName }[] {
  const { view, rows } = layout;
  const { from, bits, extended = bits } = (view.result?.cells ?? [])[lane];
  const target = { x: middleOf(layout, { from, bits: extended }), y: rows.result.top };
  return view.descriptions[lane].sources.map(({ row, lane: at }) => {
    const cell = view.operands[row === 'a' ? 0 : 1].cells[at];
    const x =
      middleOf(layout, cell) + (row === 'a' && view.operands.length > 1 ? cell.bits * layout.pitch * 0.2 : 0);
    // A's paths run straight down behind B, so that none seems to start there.
    const bend = sCurve({ x, y: layout.gap.top }, target);
    const lead = rows[row].bottom < layout.gap.top ? [{ to: bend.from }] : [];
    return { cell, row, curve: { from: { x, y: rows[row].bottom }, segments: [...lead, ...bend.segments] } };
  });
}

function wireShapes(layout: WordLayout, lit?: number): Shape[] {
  return layout.view.descriptions.flatMap((_, lane) =>
    pathsInto(layout, lane).flatMap(({ curve, cell }) =>
      faded(
        [stroked([curve], originColours(cell.hue).wire, lane === lit ? 4 : 2.2)],
        lit === undefined || lane === lit ? 1 : 0.25,
      ),
    ),
  );
}

function lineShapes({ view, line: axis }: WordLayout, lane: number): Shape[] {
  const { line, neighbours } = view.descriptions[lane];
  const { hue } = (view.result?.cells ?? [])[lane];
  const titled = (title: string) =>
    text(axis.left, axis.titleY, title, 13, { anchor: 'start', isBold: true });
  if (neighbours)
    return [
      titled(`Lane ${lane}: ${neighboursTitle(neighbours)}`),
      ...neighbourShapes(axis, neighbours, hue),
    ];
  if (!line) return [];
  const ending =
    line.overflow === 'wrap'
      ? 'it wraps round from one end to the other'
      : 'it stops at the saturation limit';
  const title = line.exact === line.kept ? `Lane ${lane} on its number line` : `Lane ${lane}: ${ending}`;
  return [titled(title), ...axisShapes(axis, line), ...pathShapes(axis, line, hue)];
}

/** The lane's result is uncovered from the right as its carries ripple, or once its value has travelled there. */
function workingShapes(layout: WordLayout, lane: number, progress: number): Shape[] {
  const { view, rows } = layout;
  const { from, bits } = (view.result?.cells ?? [])[lane];
  const done = view.moves ? 0 : Math.floor(progress * bits);
  const cover = (top: number, bottom: number, first: number) =>
    rectangle(edgeOf(layout, from + bits) + 1, top, edgeOf(layout, first) - 1, bottom, { fill: 'sunken' });
  const { values, top, bottom } = rows.result;
  const tokens = view.moves
    ? pathsInto(layout, lane).flatMap(({ curve, cell, row }) =>
        valueShapes(rows[row].values, cell, endOf(leadingPart(curve, progress))),
      )
    : [];
  return [
    cover(top, bottom, from + done),
    cover(values.middle - values.height / 2 - 1, bottom, from),
    ...tokens,
  ];
}

export function wordShapes(layout: WordLayout, stored: RowName): Drawing {
  const { view, rows, rulerY, formula } = layout;
  const words = view.result ? [...view.operands, view.result] : view.operands;
  const isIn = (lane: number) => (bit: number) =>
    bit >= view.lanes[lane].from && bit < view.lanes[lane].from + view.lanes[lane].bits;
  const carries = view.carries?.outOf ?? [];
  const fixed = [
    ...words.flatMap((row) => rowShapes(layout, row)),
    ...rulerShapes(layout),
    ...legendShapes(layout),
    ...(layout.hasMemory ? memoryShapes(layout, words.find(({ name }) => name === stored) ?? words[0]) : []),
  ];
  if (formula)
    return { still: ({ step, pointed }) => [...formulaShapes(layout, formula, step, pointed), ...fixed] };

  function still({ step, pointed }: Moment): Shape[] {
    if (!view.result) return fixed;
    const lane = laneInFocus(view, step, pointed);
    const isSingledOut = step > 0 || pointed !== undefined;
    const { from, bits } = view.result.cells[lane];
    const top = view.moves ? rows.result.top - 4 : rulerY - 30;
    const band = rectangle(edgeOf(layout, from + bits), top, edgeOf(layout, from), rows.result.bottom + 18, {
      fill: 'sunken',
      radius: 6,
      opacity: isSingledOut ? 1 : 0,
    });
    return [
      band,
      ...(view.moves ? wireShapes(layout, isSingledOut ? lane : undefined) : []),
      ...fixed,
      ...carryShapes(
        layout,
        step === 0 || view.moves ? carries : carries.filter((bit) => !isIn(step - 1)(bit)),
      ),
      ...(layout.hasLine ? lineShapes(layout, lane) : []),
    ];
  }

  function moving({ step, pointed }: Moment, progress: number): Shape[] {
    if (!view.result) return [];
    const lane = laneInFocus(view, step, pointed);
    const { line } = view.descriptions[lane];
    const marker =
      line && layout.hasLine
        ? markerShapes(layout.line, line, view.result.cells[lane].hue, lane === step - 1 ? progress : 1)
        : [];
    if (step === 0) return marker;
    const { from, bits } = view.result.cells[step - 1];
    const rippled = carries.filter((bit) => bit >= from && bit < from + Math.floor(progress * bits));
    return [
      ...(progress < 1 ? workingShapes(layout, step - 1, progress) : []),
      ...carryShapes(layout, rippled),
      ...marker,
    ];
  }
  return { still, moving };
}
