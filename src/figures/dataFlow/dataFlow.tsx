import { group } from 'd3-array';
import { cellCentre, cellShapes, cellTarget, sCurve, stripShapes } from '../../drawing/bitRow.ts';
import { note, rectangle, stroked, text } from '../../drawing/marks.ts';
import { originColours } from '../../drawing/paint.ts';
import {
  CHARACTER_WIDTH,
  type Curve,
  endOf,
  faded,
  LETTER_WIDTH,
  leadingPart,
  READABLE_TEXT,
  type Shape,
} from '../../drawing/shapes.ts';
import { TargetGrid } from '../../drawing/TargetGrid.tsx';
import type { Area, Moment } from '../data.ts';
import type { OnTrace } from '../instruction/instruction.tsx';
import type { Drawing, FigureKind } from '../kind.ts';
import type { DataFlowView, FlowRow, FlowWire } from './data.ts';
import { CAPTION_HEIGHT, type FlowLayout, layOutFlow, type RowPlace } from './layout.ts';

/** Packs a row's index and a cell's into the one number that a target can carry. */
const CELLS_IN_A_ROW = 1024;
const keyOf = (row: number, cell: number) => row * CELLS_IN_A_ROW + cell;

function curveOf({ places }: FlowLayout, { source, from, result, to }: FlowWire): Curve {
  const [start, end] = [cellCentre(places[source].strip, from), cellCentre(places[result].strip, to)];
  const { height, pitch } = places[source].strip;
  const [top, bottom] = [
    { ...start, y: start.y + height / 2 },
    { ...end, y: end.y - height / 2 },
  ];
  const isBehindRows =
    places[result].row.line - places[source].row.line > 1 && Math.abs(end.x - start.x) < pitch / 2;
  if (!isBehindRows) return sCurve(top, bottom);
  // Straight down, it would seem to end at each row on the way. So it runs between their cells.
  const [x, bend] = [start.x - pitch / 2, Math.min(20, (bottom.y - top.y) / 4)];
  const leaving = sCurve(top, { x, y: top.y + bend });
  const arriving = sCurve({ x, y: bottom.y - bend }, bottom);
  return { from: top, segments: [...leaving.segments, { to: arriving.from }, ...arriving.segments] };
}

/** The wires that lead to a cell, and those that lead on from it. Wires are in the order of their steps. */
function pathThrough(wires: FlowWire[], pointed: number): FlowWire[] {
  const [before, after] = [new Set([pointed]), new Set([pointed])];
  const leading = wires
    .toReversed()
    .filter((wire) => before.has(keyOf(wire.result, wire.to)) && before.add(keyOf(wire.source, wire.from)));
  const following = wires.filter(
    (wire) => after.has(keyOf(wire.source, wire.from)) && after.add(keyOf(wire.result, wire.to)),
  );
  return [...leading, ...following];
}

function wireShapes({ rows }: DataFlowView, layout: FlowLayout, wires: FlowWire[], weight = 1): Shape[] {
  const strokeWidth = weight * Math.min(1.8, ...layout.places.map(({ strip }) => strip.pitch * 0.06 + 0.3));
  return Array.from(
    group(wires, ({ source, from }) => rows[source].cells[from].hue),
    ([hue, own]) =>
      stroked(
        own.map((wire) => curveOf(layout, wire)),
        hue === undefined ? 'edge' : originColours(hue).wire,
        strokeWidth,
      ),
  );
}

/** Cut short, not shrunk, since the table has it whole. */
function fitted(words: string, room: number): string {
  const length = Math.floor(room / (READABLE_TEXT * CHARACTER_WIDTH));
  return words.length <= length ? words : `${words.slice(0, Math.max(0, length - 1))}…`;
}

function captionShapes({ row, strip, room }: RowPlace, isColumn: boolean, isCurrent: boolean): Shape[] {
  const style = {
    fill: isCurrent ? 'accent' : 'ink',
    isMono: true,
    isBold: isCurrent,
    anchor: 'end',
  } as const;
  const words = fitted(row.caption, room);
  if (isColumn) {
    const type = row.type
      ? [
          text(strip.right + 5, strip.middle, row.type, READABLE_TEXT, {
            fill: 'muted',
            isMono: true,
            anchor: 'start',
          }),
        ]
      : [];
    return [text(room + 8, strip.middle, words, READABLE_TEXT, style), ...type];
  }
  const y = strip.middle - strip.height / 2 - CAPTION_HEIGHT / 2;
  const length = words.length * READABLE_TEXT * CHARACTER_WIDTH;
  const right = strip.right + Math.min(0, (length - strip.pitch * row.cells.length) / 2);
  return [
    rectangle(right - length - 3, y - 6.5, right + 3, y + 6.5, { fill: 'paper', opacity: 0.88, radius: 3 }),
    text(right, y, words, READABLE_TEXT, style),
  ];
}

function draw(view: DataFlowView, area: Area): Drawing<OnTrace> {
  const layout = layOutFlow(view, area);
  const { places, isColumn } = layout;
  const isWhole = area.isPaper === true && !area.isAnimated;
  const isMade = ({ step = 0 }: FlowRow, moment: Moment) =>
    isWhole || step < moment.step || (step === moment.step && (moment.isOver || step === 0));

  function still(moment: Moment): Shape[] {
    const isRun = (wire: FlowWire) => isWhole || (view.rows[wire.result].step ?? 0) <= moment.step;
    const lit = moment.pointed === undefined ? undefined : pathThrough(view.wires, moment.pointed);
    return [
      ...faded(
        wireShapes(
          view,
          layout,
          view.wires.filter((wire) => !isRun(wire)),
        ),
        lit ? 0.12 : 0.3,
      ),
      ...faded(wireShapes(view, layout, view.wires.filter(isRun)), lit ? 0.12 : 1),
      ...wireShapes(view, layout, lit ?? [], 1.8),
      ...places.flatMap((place) => [
        ...stripShapes(place.strip, place.row.cells, () => (isMade(place.row, moment) ? 'solid' : 'quiet')),
        ...captionShapes(place, isColumn, !isWhole && place.row.step === moment.step),
      ]),
      note(area.width / 2, layout.bottom + 10, `${view.title} Lane 0 is on the right.`),
      note(
        area.width / 2,
        layout.bottom + 26,
        view.note,
        'middle',
        Math.min(12, area.width / (LETTER_WIDTH * view.note.length)),
      ),
    ];
  }

  function moving({ step }: Moment, progress: number): Shape[] {
    const arriving = progress < 1 ? view.wires.filter(({ result }) => view.rows[result].step === step) : [];
    return arriving.flatMap((wire) => {
      const centre = endOf(leadingPart(curveOf(layout, wire), progress));
      const token = cellShapes(
        places[wire.source].strip,
        centre,
        view.rows[wire.source].cells[wire.from],
        'solid',
      );
      return faded(token, wire.isCopy ? 1 : 1 - progress ** 4);
    });
  }

  function controls(onTrace: OnTrace) {
    const targets = places.flatMap(({ row: { name, cells, cellBits, at }, strip }, index) =>
      cells.map((view, cell) => ({
        ...cellTarget(strip, cell),
        'aria-label': `Trace ${cellBits === 1 ? 'bit' : 'lane'} ${cell} of ${name} after step ${at.step}: ${view.text}`,
        'data-bit': keyOf(index, cell),
        onClick: () => onTrace({ ...at, bit: cell * cellBits }),
      })),
    );
    return <TargetGrid label="Lanes: press one to trace it" targets={targets} />;
  }

  return { still, stillKey: ({ step, isOver }) => `${step} ${isOver}`, moving, controls };
}

export const dataFlowKind: FigureKind<DataFlowView, OnTrace> = {
  draw,
  tables({ title, note: leftOut, rows, wires }) {
    const body = rows.map(({ step, caption, name, cells }, index) => [
      String(step ?? ''),
      caption,
      name,
      cells
        .map((cell) => cell.text)
        .reverse()
        .join(' '),
      [
        ...new Set(wires.filter(({ result }) => result === index).map(({ source }) => rows[source].name)),
      ].join(', '),
    ]);
    return [
      {
        caption: `${title} ${leftOut}`,
        rows: [['Step', 'Made by', 'Word', 'Contents, lane 0 last', 'From'], ...body],
        monoFrom: 0,
      },
    ];
  },
  label: ({ title }) => `The flow of data. ${title}`,
  lastStep: ({ lastStep }) => lastStep,
  paper: ({ title, rows }) => ({
    title,
    width: 1100,
    height:
      60 +
      (rows.some(({ line }, index) => line === rows[index - 1]?.line) ? 125 : 64) *
        new Set(rows.map(({ line }) => line)).size,
  }),
};
