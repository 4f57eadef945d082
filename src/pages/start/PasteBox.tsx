import { useId, useState } from 'react';
import { reportFailure } from '../../browser/loadFailure.ts';
import { expectOwnWork } from '../../browser/storage/broughtWork.ts';
import { MAX_TEXT_LENGTH } from '../../engine/limits.ts';
import type { Destinations } from '../../present/start/destinations.ts';
import { Button } from '../../ui/controls/Button.tsx';
import { currentAddressOf } from '../../ui/page/StepperLink.tsx';
import { engineFor } from '../../worker/client.ts';

const askEngine = engineFor('start');

/** What was typed stays for the visit, so that Back finds it again. */
let kept = '';

/** Takes any text, and opens the page that reads it. Where several do, it asks. */
export function PasteBox() {
  const id = useId();
  const [text, setText] = useState(kept);
  const [found, setFound] = useState<Destinations>();

  function enter(typed: string): void {
    kept = typed;
    setText(typed);
    setFound(undefined);
  }

  async function open(given: string): Promise<void> {
    const link = /^\s*(?:\S*\/\S*)?(#\/\w+\S*)\s*$/.exec(given);
    if (link) return location.assign(link[1]);
    if (given.length > MAX_TEXT_LENGTH)
      return setFound({ choices: [], problem: 'This text is past the limit of 1 MB.' });
    const answer = await askEngine('destinationsOf', given);
    if (given !== kept) return;
    if (answer.choices.length !== 1 || answer.remark) return setFound(answer);
    expectOwnWork(answer.choices[0].state);
    location.assign(currentAddressOf(answer.choices[0].page, answer.choices[0].state));
  }

  return (
    <form
      className="paste-box"
      onSubmit={(event) => {
        event.preventDefault();
        open(text).catch(reportFailure);
      }}
    >
      <label htmlFor={id}>Paste anything, and it opens on the right page</label>
      <textarea
        id={id}
        className="input mono"
        rows={4}
        spellCheck={false}
        autoCapitalize="off"
        placeholder={
          'A permutation or a cipher’s table\nA compiler’s listing, or a line of C\nA struct, or an RFC’s diagram'
        }
        aria-invalid={found?.problem !== undefined}
        value={text}
        onChange={({ target, nativeEvent }) => {
          const isPasted = text.trim() === '' && (nativeEvent as InputEvent).inputType === 'insertFromPaste';
          enter(target.value);
          if (isPasted) open(target.value).catch(reportFailure);
        }}
      />
      <div className="button-row" role="status">
        {found?.remark && <p className="paste-remark">{found.remark}</p>}
        {!found?.choices.length && (
          <Button type="submit" isPrimary disabled={text.trim() === ''}>
            Open it
          </Button>
        )}
        {found?.choices.map(({ label, page, state }) => (
          <a
            key={label}
            className="button"
            href={currentAddressOf(page, state)}
            onClick={() => expectOwnWork(state)}
          >
            {label}
          </a>
        ))}
      </div>
      {found?.problem && (
        <p className="problem" role="alert">
          {found.problem}
        </p>
      )}
    </form>
  );
}
