import { useId } from 'react';
import { attempt } from '../engine/errors.ts';
import { useDraft } from '../ui/controls/useDraft.ts';
import type { Point } from './shapes.ts';
import './valueField.css';

const MIN_TYPING_WIDTH = 64;

interface ValueFieldProps {
  label: string;
  /** Its bits, and their text. */
  value: bigint;
  shown: string;
  /** Throws a BitloomError for text that cannot be used. */
  parse: (typed: string) => bigint;
  centre: Point;
  width: number;
  height: number;
  /** What pointing at it lights up. */
  lights?: number;
  /** Which way its message opens, to stay inside the picture. */
  isOnTheRight: boolean;
  onChange: (value: bigint) => void;
}

/** Lies over a drawn value, unseen until it has the focus. Text that does not fit stays, with its message. */
export function ValueField({
  label,
  value,
  shown,
  parse,
  centre,
  width,
  height,
  lights,
  isOnTheRight,
  onChange,
}: ValueFieldProps) {
  const id = useId();
  const outcomeOf = (typed: string) => attempt(label, () => parse(typed));
  const {
    text: draft,
    enter,
    handlers,
  } = useDraft({ value, read: (typed) => outcomeOf(typed).value, onChange });
  const problem = draft === undefined ? undefined : outcomeOf(draft).problems.at(0)?.message;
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
        data-bit={lights}
        data-draggable
        spellCheck={false}
        autoComplete="off"
        maxLength={400}
        value={draft ?? shown.replace('−', '-')}
        onFocus={({ target }) => target.select()}
        onChange={({ target }) => enter(target.value)}
        {...handlers}
      />
      {problem && (
        <p id={id} className="problem" role="alert" style={isOnTheRight ? { right: 0 } : { left: 0 }}>
          {problem} The picture still uses {shown}.
        </p>
      )}
    </div>
  );
}
