import './permutation.css';
import { useId } from 'react';
import type { Reading } from '../../engine/permutation/reading.ts';
import { capitalised } from '../../engine/text/phrases.ts';

type ReadingChoicesProps = NonNullable<Reading['choices']> & {
  /** The saved choice, which is ahead of `chosen` until the engine answers. */
  picked: string;
  onPick: (id: string) => void;
};

/** The fair readings of a text, each with its example bit. */
export function ReadingChoices({ all, chosen, picked, onPick }: ReadingChoicesProps) {
  const name = useId();
  const current = all.some(({ id }) => id === picked) ? picked : chosen;
  return (
    <fieldset className="field reading-choices">
      <legend className="field-label">This text has {all.length} readings. Which do you mean?</legend>
      {all.map(({ id, label, example }) => (
        <label key={id}>
          <input type="radio" name={name} checked={id === current} onChange={() => onPick(id)} />
          <span>
            {label}
            <small>{/^(?:in|out)put /.test(example) ? capitalised(example) : example}</small>
          </span>
        </label>
      ))}
    </fieldset>
  );
}
