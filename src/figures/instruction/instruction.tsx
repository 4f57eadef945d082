import { range, sum } from 'd3-array';
import { memo } from 'react';
import { bitTarget } from '../../drawing/bitRow.ts';
import { TargetGrid } from '../../drawing/TargetGrid.tsx';
import type { Target } from '../../drawing/target.ts';
import { useAfterPaint } from '../../drawing/useAfterPaint.ts';
import type { Area, Moment } from '../data.ts';
import type { Drawing, FigureKind } from '../kind.ts';
import { type Picture, pictureOf } from '../picture.ts';
import type { BitName, InstructionFigure, InstructionView } from './data.ts';
import { type InstructionLayout, layOutInstruction } from './layout.ts';
import { movingShapes, type Pointed, stillShapes } from './shapes.ts';
import { layOutSum, movingSumShapes, type SumLayout, stillSumShapes } from './sum.ts';
import { instructionTables } from './tables.ts';

/** Packs a word's index and a cell's into the one number that a target can carry. */
const CELLS_IN_A_WORD = 1024;

const WIDEST_EXPORTED_ROW = 128;

export type OnTrace = (bit: BitName) => void;

/** With more bits than this, a button stands for a whole cell, and the Trace view offers the cell's other bits. */
const MAX_BIT_BUTTONS = 1200;

function wordTargets({ view, bands }: InstructionLayout, onTrace: OnTrace): Target[] {
  const places = bands.flatMap(({ sources, results }) => [...sources, ...results]);
  const isCoarse = sum(places, ({ bitCount }) => bitCount) > MAX_BIT_BUTTONS;
  return places.flatMap(({ word, index, bits, cells, firstBit, bitCount, cellCount }) => {
    const { at } = word;
    if (!at) return [];
    const name = index < view.sources.length ? word.name : `the new ${word.name}`;
    const cellBits = bitCount / cellCount;
    const stride = isCoarse ? cellBits : 1;
    // A button covers its bit and the part of the cell beside it.
    const height = bits === cells ? bits.height : bits.height + cells.height + 2;
    const middle = cells.middle + (Math.sign(bits.middle - cells.middle) * (height - cells.height)) / 2;
    return range(firstBit, firstBit + bitCount, stride).map((bit, place) => ({
      ...bitTarget({ ...bits, pitch: bits.pitch * stride, middle, height }, place, name, bit, word.bits[bit]),
      onClick: () => onTrace({ ...at, bit }),
      'data-bit': word.isControl ? undefined : index * CELLS_IN_A_WORD + Math.floor(bit / cellBits),
    }));
  });
}

function sumTargets({ factors, addends, result }: SumLayout, onTrace: OnTrace): Target[] {
  const places = [...factors, ...addends.filter(({ row }) => row.shift === undefined), result];
  return places.flatMap(({ row: { origin, name, bits }, strip }, index) =>
    (origin?.bits ?? []).flatMap((bit, column) => {
      if (!origin || bit === undefined) return [];
      const word = index < places.length - 1 ? name.split(' ')[0] : `the new ${name}`;
      return {
        ...bitTarget(strip, column, word, bit, bits[column]),
        onClick: () => onTrace({ ...origin.at, bit }),
      };
    }),
  );
}

type Layout = InstructionLayout | SumLayout;

const Targets = memo(function Targets({ layout, onTrace }: { layout: Layout; onTrace: OnTrace }) {
  const targets = 'sum' in layout ? sumTargets(layout, onTrace) : wordTargets(layout, onTrace);
  return <TargetGrid label="Bits: press one to trace it" targets={targets} />;
});

/** The invisible buttons can follow a frame later, which gets a step on the screen sooner. */
function Controls({ layout, onTrace }: { layout: Layout; onTrace: OnTrace }) {
  return <Targets layout={useAfterPaint(layout)} onTrace={onTrace} />;
}

function pointedIn({ pointed }: Moment): Pointed | undefined {
  return pointed === undefined
    ? undefined
    : { word: Math.floor(pointed / CELLS_IN_A_WORD), cell: pointed % CELLS_IN_A_WORD };
}

function drawInstruction({ view, step }: InstructionFigure, area: Area): Drawing<OnTrace> {
  const layout = view.sum ? layOutSum(view.title, view.sum, area) : layOutInstruction(view, area);
  /** A picture that is about to be replaced stays finished, and at time 0 the first has not begun. */
  function ownProgress(moment: Moment, progress: number): number {
    if (area.isPaper && !area.isAnimated) return 1;
    if (moment.step === step) return progress;
    return moment.step === 0 && step === 1 ? 0 : 1;
  }
  const hasArrived = (moment: Moment) => ownProgress(moment, Number(moment.isOver)) === 1;
  return {
    still: (moment) =>
      'sum' in layout
        ? stillSumShapes(layout, hasArrived(moment))
        : stillShapes(layout, hasArrived(moment), pointedIn(moment)),
    stillKey: hasArrived,
    moving: (moment, progress) =>
      'sum' in layout
        ? movingSumShapes(layout, ownProgress(moment, progress))
        : movingShapes(layout, ownProgress(moment, progress)),
    controls: (onTrace) => <Controls layout={layout} onTrace={onTrace} />,
  };
}

export const instructionKind: FigureKind<InstructionFigure, OnTrace> = {
  draw: drawInstruction,
  tables: instructionTables,
  label: ({ view }) => view.title,
  lastStep: ({ step }) => step,
  paper({ view: { title, sources, results, sum: written, cellBits, canFold } }) {
    const bits = [...sources, ...results].map((word) => word.bits.length);
    const foldBits = canFold && cellBits > 1 ? WIDEST_EXPORTED_ROW : Infinity;
    const rows = written
      ? 4 + written.addends.length / 2
      : sum(bits, (count) => Math.ceil(count / foldBits) || 1);
    const width =
      canFold && cellBits > 1 ? Math.min(1100, 14 * Math.max(0, ...bits)) : 14 * Math.max(0, ...bits);
    return { title, width: Math.max(760, (written ? 220 : 120) + width), height: 220 + 60 * rows };
  },
};

export function instructionPicture(view: InstructionView, step: number, onTrace?: OnTrace): Picture {
  return pictureOf(instructionKind, { kind: 'instruction', view, step: Math.max(1, step) }, onTrace);
}
