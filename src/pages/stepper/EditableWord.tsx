import type { CSSProperties } from 'react';
import type { Display } from '../../engine/samples/sample.ts';
import '../../figures/pipeline/pipeline.css';
import { type KeyboardEvent, useRef, useState } from 'react';
import { originColours, TOKEN_INK } from '../../drawing/paint.ts';
import { attempt } from '../../engine/errors.ts';
import type { LaneView } from '../../present/stepper/types.ts';

const HOW_READ: Record<Display['shownAs'], string> = {
  letters: 'One number is decimal, unless it starts with 0x. Several are hex.',
  hex: 'Numbers are hex.',
  binary: 'Numbers are binary.',
  unsigned: 'Numbers are decimal.',
  signed: 'Numbers are decimal.',
};

interface EditableWordProps {
  name: string;
  /** In the order that they are written. */
  lanes: LaneView[];
  shownAs: Display['shownAs'];
  /** The type that the lanes are shown in, and are read in. */
  type?: string;
  /** What an edit starts from, if not the lanes as they are shown. */
  start?: string;
  /** The characters to leave room for in each lane, so that it lines up with the lanes of other words. */
  laneLength?: number;
  /** May throw a BitloomError, which is shown at the field. */
  onEdit: (text: string) => void;
}

/** A word in lanes. Pressing it turns it into a field: Enter keeps the edit, and Escape drops it. */
export function EditableWord({
  name,
  lanes,
  shownAs,
  type,
  start,
  laneLength = 0,
  onEdit,
}: EditableWordProps) {
  const [draft, setDraft] = useState<string>();
  const [error, setError] = useState<string>();
  const button = useRef<HTMLButtonElement>(null);
  const written = lanes.map(({ text }) => text).join(' ');

  // One lane of hex digits would be read back as a decimal number.
  const needsPrefix = shownAs === 'letters' && !type && lanes.length === 1 && /^\d\w+$/.test(written);
  const firstDraft = start ?? (needsPrefix ? `0x${written}` : written);

  function close(): void {
    setDraft(undefined);
    setError(undefined);
  }

  /** False if the text was refused. */
  function commit(): boolean {
    const outcome = attempt(name, () => draft !== undefined && draft !== firstDraft && onEdit(draft));
    if (outcome.ok) close();
    else setError(outcome.problems[0].message);
    return outcome.ok;
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' && event.key !== 'Escape') return;
    event.preventDefault();
    if (event.key === 'Escape') close();
    if (event.key === 'Escape' || commit()) requestAnimationFrame(() => button.current?.focus());
  }

  if (draft !== undefined) {
    return (
      <span className="word-editor">
        <input
          // biome-ignore lint/a11y/noAutofocus: it replaces the button that was just pressed
          autoFocus
          type="text"
          className="input mono"
          aria-label={`New value of ${name}`}
          aria-invalid={error !== undefined}
          spellCheck={false}
          maxLength={4000}
          value={draft}
          onFocus={({ target }) => target.select()}
          onChange={({ target }) => setDraft(target.value)}
          onBlur={commit}
          onKeyDown={onKeyDown}
        />
        {error ? (
          <span className="problem" role="alert">
            {error}
          </span>
        ) : (
          <span className="hint">{type ? `Each lane is read as ${type}.` : HOW_READ[shownAs]}</span>
        )}
      </span>
    );
  }
  const longest = Math.max(laneLength, ...lanes.map(({ text }) => text.length));
  const changed = lanes.some((lane) => lane.isChanged) ? ', just changed' : '';
  return (
    <button
      ref={button}
      type="button"
      className="word"
      style={{ '--lane': `${longest}ch`, '--per-line': longest <= 3 ? 32 : 16 } as CSSProperties}
      aria-label={`${name}: ${written}${changed}. Edit`}
      onClick={() => setDraft(firstDraft)}
    >
      {lanes.map(({ text, hue, isChanged }, index) => (
        <span
          // biome-ignore lint/suspicious/noArrayIndexKey: a lane is its place
          key={index}
          className={isChanged ? 'is-changed' : undefined}
          style={hue === undefined ? undefined : { background: originColours(hue).fill, color: TOKEN_INK }}
        >
          {text}{' '}
        </span>
      ))}
    </button>
  );
}
