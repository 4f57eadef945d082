import { cellTarget } from '../../drawing/bitRow.ts';
import type { Target } from '../../drawing/target.ts';
import { within } from '../../ui/controls/within.ts';
import './word.css';
import { Lock, LockOpen } from 'lucide-react';
import { useStore } from 'zustand';
import { type Clock, stepAt } from '../../browser/clock.ts';
import { Handle } from '../../drawing/Handle.tsx';
import { TargetGrid } from '../../drawing/TargetGrid.tsx';
import { ValueField } from '../../drawing/ValueField.tsx';
import { field, range } from '../../engine/bits/word.ts';
import type { RowName } from '../../engine/lanes/options.ts';
import { typeText } from '../../engine/subwords/fieldValues.ts';
import { boundariesOf, type LaneType, typesFor, withType } from '../../engine/subwords/laneEdits.ts';
import { gatesOf, laneTitle, parseLane } from '../../engine/subwords/lanes.ts';
import { laneOf, type Span } from '../../engine/subwords/layout.ts';
import { detailAt } from './bits.ts';
import { linesInView } from './formula.ts';
import { edgeOf, type FormulaPlace, middleOf, type WordLayout } from './layout.ts';
import { ROW_NAMES } from './rows.ts';
import { CAPTION_RISE, splitsOf } from './ruler.ts';
import { gateOf } from './shapes.ts';

export interface WordEdits {
  setLane: (row: RowName, lane: Span, value: bigint) => void;
  flipBit: (row: RowName, bit: number) => void;
  /** Adds a boundary at a bit, or takes away the one that is there. */
  toggleBoundary: (bit: number) => void;
  /** `index` counts boundaries from the left. */
  moveBoundary: (index: number, bit: number) => void;
  setType: (lane: number, type: LaneType) => void;
  toggleGate: (bit: number) => void;
}

interface ControlsProps {
  layout: WordLayout;
  edits: WordEdits;
}

function Boundaries({ layout, edits }: ControlsProps) {
  const { view, rulerY, right, pitch } = layout;
  const splits = splitsOf(layout)
    .reverse()
    .map(
      (bit): Target => ({
        centre: { x: edgeOf(layout, bit), y: rulerY },
        width: within(pitch, 7 / layout.magnification, 24),
        height: 24,
        className: 'is-round',
        'aria-label': `Split between bits ${bit} and ${bit - 1}`,
        onClick: () => edits.toggleBoundary(bit),
      }),
    );
  const handles = boundariesOf(view).map(({ bit: from, min, max, upper, lower }, index) => {
    const moveTo = (bit: number) => edits.moveBoundary(index, within(bit, min, max));
    const hasPadding = upper === undefined || lower === undefined;
    const sides = [upper, lower].map((lane) => (lane === undefined ? 'padding' : `lane ${lane}`));
    return (
      <Handle
        // biome-ignore lint/suspicious/noArrayIndexKey: a boundary keeps its place in the list while it is dragged
        key={index}
        at={{ x: edgeOf(layout, from), y: rulerY }}
        label={`Boundary between ${hasPadding ? sides.join(' and ') : `lanes ${upper} and ${lower}`}`}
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
      {handles}
    </>
  );
}

function Gates({ layout, edits }: ControlsProps) {
  const { carries, lanes } = layout.view;
  const size = Math.min(
    26,
    Math.min(...lanes.map(({ bits }) => bits)) * layout.pitch * (lanes.length > 16 ? 0.7 : 1),
  );
  return gatesOf(lanes)
    .reverse()
    .map((from) => {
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

/** A menu lies unseen over each lane's caption. */
function Types({ layout, edits }: ControlsProps) {
  const menus = layout.view.lanes.map((lane, index) => {
    const types = typesFor(lane).map((type) => ({ type, title: typeText(withType(lane, type)) }));
    const own = typeText(lane);
    const width = Math.min(180, lane.bits * layout.pitch - 2);
    return (
      <div
        // biome-ignore lint/suspicious/noArrayIndexKey: a lane is its number
        key={index}
        className="lane-type"
        style={{ left: middleOf(layout, lane) - width / 2, top: layout.rulerY - CAPTION_RISE - 15, width }}
      >
        <select
          aria-label={`Type of lane ${index}`}
          title={`${laneTitle(lane, index)}: ${own}`}
          data-draggable
          value={own}
          onChange={({ target }) => edits.setType(index, types[target.selectedIndex].type)}
        >
          {types.map(({ title }) => (
            <option key={title}>{title}</option>
          ))}
          {!types.some(({ title }) => title === own) && <option disabled>{own}</option>}
        </select>
      </div>
    );
  });
  return menus.reverse();
}

function FormulaLines({ layout, place, clock }: { layout: WordLayout; place: FormulaPlace; clock: Clock }) {
  const step = useStore(clock, ({ time }) => stepAt(time));
  const targets = linesInView(place, step).map(({ line, index, y }) => ({
    centre: { x: (place.left + layout.right) / 2, y },
    width: layout.right - place.left,
    height: place.rowHeight,
    className: 'is-still',
    'aria-label': `Line ${index + 1} of the formula: ${line.code}`,
    'data-bit': index,
  }));
  return <TargetGrid label="Lines of the formula" targets={targets} />;
}

export function Controls({ layout, edits, clock }: ControlsProps & { clock: Clock }) {
  const { view, rows, pitch, left, right, formula } = layout;
  const litBy = (lane: number) => (view.moves || formula ? undefined : lane);
  const hasBits = detailAt(pitch * layout.magnification) !== 'hex';
  const bits = (hasBits ? view.operands : []).flatMap(({ name, value }) =>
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
    'data-bit': formula ? undefined : lane,
  }));
  return (
    <>
      <Types layout={layout} edits={edits} />
      <Boundaries layout={layout} edits={edits} />
      {view.operands.flatMap(({ name, value: word, cells }) =>
        cells
          .map((cell, lane) => (
            <ValueField
              key={`${name} ${cell.from} ${cell.bits} ${typeText(cell)}`}
              label={`Lane ${lane} of ${ROW_NAMES[name]}`}
              value={laneOf(word, cell)}
              shown={cell.text}
              parse={(typed) => parseLane(cell, typed)}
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
      {hasBits && <TargetGrid label="Bits: press one to flip it" targets={bits} />}
      {formula && <FormulaLines layout={layout} place={formula} clock={clock} />}
      {view.carries && !formula && <Gates layout={layout} edits={edits} />}
      {results.length > 0 && <TargetGrid label="Lanes of the result" targets={results.reverse()} />}
    </>
  );
}
