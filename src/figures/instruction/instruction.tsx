import { memo } from 'react';
import { bitTargets } from '../../drawing/bitRow.ts';
import { TargetGrid } from '../../drawing/TargetGrid.tsx';
import { useAfterPaint } from '../../drawing/useAfterPaint.ts';
import type { Area, Moment } from '../data.ts';
import type { Drawing, FigureKind } from '../kind.ts';
import { type Picture, pictureOf } from '../picture.ts';
import type { BitName, InstructionFigure, InstructionView } from './data.ts';
import { type InstructionLayout, layOutInstruction } from './layout.ts';
import { movingShapes, type Pointed, stillShapes } from './shapes.ts';
import { instructionTables } from './tables.ts';

/** Packs a word's index and a cell's into the one number that a target can carry. */
const CELLS_IN_A_WORD = 1024;

export type OnTrace = (bit: BitName) => void;

const Targets = memo(function Targets({ layout, onTrace }: { layout: InstructionLayout; onTrace: OnTrace }) {
  const targets = [...layout.sources, ...layout.results].flatMap(({ word, bits }, index) => {
    const { at } = word;
    if (!at) return [];
    const name = index < layout.sources.length ? word.name : `the new ${word.name}`;
    const cellBits = word.bits.length / word.cells.length;
    return bitTargets(bits, name, word.bits, (bit) => onTrace({ ...at, bit })).map((target, bit) => ({
      ...target,
      'data-bit': word.isControl ? undefined : index * CELLS_IN_A_WORD + Math.floor(bit / cellBits),
    }));
  });
  return <TargetGrid label="Bits: press one to trace it" targets={targets} />;
});

/** The invisible buttons can follow a frame later, which gets a step on the screen sooner. */
function Controls({ layout, onTrace }: { layout: InstructionLayout; onTrace: OnTrace }) {
  return <Targets layout={useAfterPaint(layout)} onTrace={onTrace} />;
}

function pointedIn({ pointed }: Moment): Pointed | undefined {
  return pointed === undefined
    ? undefined
    : { word: Math.floor(pointed / CELLS_IN_A_WORD), cell: pointed % CELLS_IN_A_WORD };
}

function drawInstruction({ view, step }: InstructionFigure, area: Area): Drawing<OnTrace> {
  const layout = layOutInstruction(view, area);
  /** A picture that is about to be replaced stays finished, and at time 0 the first has not begun. */
  function ownProgress(moment: Moment, progress: number): number {
    if (area.isPaper) return 1;
    if (moment.step === step) return progress;
    return moment.step === 0 && step === 1 ? 0 : 1;
  }
  const hasArrived = (moment: Moment) => ownProgress(moment, Number(moment.isOver)) === 1;
  return {
    still: (moment) => stillShapes(layout, hasArrived(moment), pointedIn(moment)),
    stillKey: hasArrived,
    moving: (moment, progress) => movingShapes(layout, ownProgress(moment, progress)),
    controls: (onTrace) => <Controls layout={layout} onTrace={onTrace} />,
  };
}

export const instructionKind: FigureKind<InstructionFigure, OnTrace> = {
  draw: drawInstruction,
  tables: instructionTables,
  label: ({ view }) => view.title,
  lastStep: ({ step }) => step,
  paper({ view: { title, sources, results } }) {
    const bits = [...sources, ...results].map((word) => word.bits.length);
    return { title, width: Math.max(760, 120 + 14 * Math.max(0, ...bits)), height: 220 + 60 * bits.length };
  },
};

export function instructionPicture(view: InstructionView, step: number, onTrace?: OnTrace): Picture {
  return pictureOf(instructionKind, { kind: 'instruction', view, step: Math.max(1, step) }, onTrace);
}
