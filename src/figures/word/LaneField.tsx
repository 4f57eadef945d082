import { useId } from 'react';
import type { Point } from '../../drawing/shapes.ts';
import { attempt } from '../../engine/errors.ts';
import { parseLaneValue } from '../../engine/subwords/layout.ts';
import type { Sign } from '../../engine/subwords/meaning.ts';
import { useDraft } from '../../ui/controls/useDraft.ts';
import type { LaneCell } from './data.ts';

const MIN_TYPING_WIDTH = 64;

interface LaneFieldProps {
  label: string;
  cell: LaneCell;
  sign: Sign;
  centre: Point;
  width: number;
  height: number;
  /** The result lane that it lights up. */
  lane?: number;
  /** Which way its message opens, to stay inside the picture. */
  isOnTheRight: boolean;
  onChange: (value: bigint) => void;
}

/** Lies over a lane's drawn value, unseen until it has the focus. Text that does not fit stays, with its message. */
export function LaneField({
  label,
  cell,
  sign,
  centre,
  width,
  height,
  lane,
  isOnTheRight,
  onChange,
}: LaneFieldProps) {
  const id = useId();
  const shown = cell.text.replace('−', '-');
  const parse = (typed: string) =>
    attempt(label, () => BigInt.asUintN(cell.bits, parseLaneValue(typed, cell.bits, sign)));
  const value = BigInt.asUintN(cell.bits, BigInt(shown));
  const { text: draft, enter, handlers } = useDraft({ value, read: (typed) => parse(typed).value, onChange });
  const problem = draft === undefined ? undefined : parse(draft).problems.at(0)?.message;
  const breadth = draft === undefined ? width : Math.max(width, MIN_TYPING_WIDTH);

  return (
    <div
      className="lane-field"
      style={{ left: centre.x - breadth / 2, top: centre.y - height / 2, width: breadth, height }}
    >
      <input
        type="text"
        className="mono"
        aria-label={label}
        aria-invalid={problem !== undefined}
        aria-describedby={problem && id}
        data-bit={lane}
        data-draggable
        spellCheck={false}
        autoComplete="off"
        maxLength={80}
        value={draft ?? shown}
        onFocus={({ target }) => target.select()}
        onChange={({ target }) => enter(target.value)}
        {...handlers}
      />
      {problem && (
        <p id={id} className="problem" role="alert" style={isOnTheRight ? { right: 0 } : { left: 0 }}>
          {problem} The picture still uses {cell.text}.
        </p>
      )}
    </div>
  );
}
