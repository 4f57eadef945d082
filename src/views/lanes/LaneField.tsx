import { useId, useState } from 'react';
import { attempt } from '../../engine/errors.ts';
import { parseLaneValue } from '../../engine/lanes/layout.ts';
import type { Sign } from '../../engine/lanes/meaning.ts';
import type { LaneCell } from '../../engine/lanes/types.ts';
import type { Point } from '../figure/shapes.ts';

const LEAST_TYPING_WIDTH = 64;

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
  const [draft, setDraft] = useState<string>();
  const read = (typed: string) => attempt(label, () => parseLaneValue(typed, cell.bits, sign));
  const outcome = draft === undefined ? undefined : read(draft);
  const problem = outcome?.ok === false ? outcome.problem.message : undefined;
  const breadth = draft === undefined ? width : Math.max(width, LEAST_TYPING_WIDTH);

  function enter(typed: string): void {
    setDraft(typed);
    const entered = read(typed);
    if (entered.ok) onChange(entered.value);
  }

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
        value={draft ?? cell.text.replace('−', '-')}
        onFocus={({ target }) => target.select()}
        onChange={({ target }) => enter(target.value)}
        onBlur={() => outcome?.ok && setDraft(undefined)}
        onKeyDown={({ key, ctrlKey, metaKey }) =>
          (key === 'Escape' || (key === 'z' && (ctrlKey || metaKey))) && setDraft(undefined)
        }
      />
      {problem && (
        <p id={id} className="problem" role="alert" style={isOnTheRight ? { right: 0 } : { left: 0 }}>
          {problem}
        </p>
      )}
    </div>
  );
}
