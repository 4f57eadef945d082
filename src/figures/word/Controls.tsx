import { cellTarget } from '../../drawing/bitRow.ts';
import type { Target } from '../../drawing/target.ts';
import { within } from '../../ui/controls/within.ts';
import './word.css';
import { Lock, LockOpen } from 'lucide-react';
import { Handle } from '../../drawing/Handle.tsx';
import { TargetGrid } from '../../drawing/TargetGrid.tsx';
import { ValueField } from '../../drawing/ValueField.tsx';
import { field, range } from '../../engine/bits/word.ts';
import { parseLaneValue, type Span } from '../../engine/subwords/layout.ts';
import type { Sign } from '../../engine/subwords/meaning.ts';
import type { RowName } from './data.ts';
import { edgeOf, middleOf, type WordLayout } from './layout.ts';
import { ROW_NAMES } from './rows.ts';
import { gateOf } from './shapes.ts';

export interface WordEdits {
  setLane: (row: RowName, lane: Span, value: bigint) => void;
  flipBit: (row: RowName, bit: number) => void;
  /** Adds a boundary at a bit, or takes away the one that is there. */
  toggleBoundary: (bit: number) => void;
  /** Moves the boundary on the right of a lane. */
  moveBoundary: (lane: number, bit: number) => void;
  toggleGate: (bit: number) => void;
}

interface ControlsProps {
  layout: WordLayout;
  edits: WordEdits;
}

function Boundaries({ layout, edits }: ControlsProps) {
  const { view, rulerY, right, pitch } = layout;
  const spare = range(view.width).filter((bit) => bit > 0 && !view.lanes.some(({ from }) => from === bit));
  const splits = spare.reverse().map(
    (bit): Target => ({
      centre: { x: edgeOf(layout, bit), y: rulerY },
      width: Math.min(pitch, 24),
      height: 24,
      className: 'is-round',
      'aria-label': `Split between bits ${bit} and ${bit - 1}`,
      onClick: () => edits.toggleBoundary(bit),
    }),
  );
  const handles = view.lanes.map(({ from, bits }, lane) => {
    if (lane === 0) return undefined;
    const [min, max] = [view.lanes[lane - 1].from + 1, from + bits - 1];
    const moveTo = (bit: number) => edits.moveBoundary(lane, within(bit, min, max));
    return (
      <Handle
        // biome-ignore lint/suspicious/noArrayIndexKey: a boundary keeps its lane while it is dragged
        key={lane}
        at={{ x: edgeOf(layout, from), y: rulerY }}
        label={`Boundary between lanes ${lane} and ${lane - 1}`}
        range={{ min, max, now: from, text: `at bit ${from}` }}
        onDrag={({ x }) => moveTo((right - x) / pitch)}
        onNudge={({ x, y }) => moveTo(from - x - y)}
        onRemove={() => edits.toggleBoundary(from)}
      />
    );
  });
  return (
    <>
      {splits.length > 0 && <TargetGrid label="Places for a new boundary" targets={splits} />}
      {handles.reverse()}
    </>
  );
}

function Gates({ layout, edits }: ControlsProps) {
  const { carries, lanes } = layout.view;
  const size = Math.min(26, Math.min(...lanes.map(({ bits }) => bits)) * layout.pitch);
  return lanes
    .slice(1)
    .reverse()
    .map(({ from }) => {
      const isOpen = carries?.open.includes(from) ?? false;
      const { x, y } = gateOf(layout, from);
      const Icon = isOpen ? LockOpen : Lock;
      const label = `Let a ${carries?.word} into bit ${from}`;
      return (
        <button
          key={from}
          type="button"
          className="gate"
          aria-label={label}
          title={label}
          aria-pressed={isOpen}
          style={{ left: x - size / 2, top: y - size / 2, width: size, height: size }}
          onClick={() => edits.toggleGate(from)}
        >
          <Icon size={size * 0.55} aria-hidden />
        </button>
      );
    });
}

export function Controls({ layout, edits, sign }: ControlsProps & { sign: Sign }) {
  const { view, rows, pitch, left, right } = layout;
  const litBy = (lane: number) => (view.moves ? undefined : lane);
  const bits = view.operands.flatMap(({ name, value }) =>
    range(view.width)
      .reverse()
      .map(
        (bit): Target => ({
          ...cellTarget(rows[name].bits, bit),
          'aria-label': `Bit ${bit} of ${ROW_NAMES[name]}`,
          'aria-pressed': field(value, bit, 1) === 1n,
          onClick: () => edits.flipBit(name, bit),
        }),
      ),
  );
  const results = (view.result?.cells ?? []).map((cell, lane) => ({
    centre: { x: middleOf(layout, cell), y: rows.result.values.middle },
    width: cell.bits * pitch,
    height: rows.result.values.height,
    className: 'is-still',
    'aria-label': `Lane ${lane} of the result: ${cell.text}${cell.mark ? `, ${cell.mark}` : ''}`,
    'data-bit': lane,
  }));
  return (
    <>
      <Boundaries layout={layout} edits={edits} />
      {view.operands.flatMap(({ name, cells }) =>
        cells
          .map((cell, lane) => (
            <ValueField
              key={`${name} ${cell.from} ${cell.bits} ${sign}`}
              label={`Lane ${lane} of ${ROW_NAMES[name]}`}
              value={BigInt.asUintN(cell.bits, BigInt(cell.text.replace('−', '-')))}
              shown={cell.text}
              parse={(typed) => BigInt.asUintN(cell.bits, parseLaneValue(typed, cell.bits, sign))}
              centre={{ x: middleOf(layout, cell), y: rows[name].values.middle }}
              width={cell.bits * pitch - 2}
              height={rows[name].values.height}
              lights={litBy(lane)}
              isOnTheRight={middleOf(layout, cell) > (left + right) / 2}
              onChange={(value) => edits.setLane(name, cell, value)}
            />
          ))
          .reverse(),
      )}
      <TargetGrid label="Bits: press one to flip it" targets={bits} />
      {view.carries && <Gates layout={layout} edits={edits} />}
      {results.length > 0 && <TargetGrid label="Lanes of the result" targets={results.reverse()} />}
    </>
  );
}
