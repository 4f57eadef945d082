import { useMemo } from 'react';
import type { Problem } from '../../engine/errors.ts';
import { MAX_TEXT_LENGTH } from '../../engine/limits.ts';
import { countMidRunEdits, lettersNote, withoutMidRunEdits } from '../../engine/machine/inputText.ts';
import { counted } from '../../engine/text/phrases.ts';
import { TextField } from '../../ui/controls/TextField.tsx';
import { within } from '../../ui/controls/within.ts';
import { Advice } from '../../ui/page/PageLayout.tsx';
import { hasOnlyExampleInputs } from './functions.ts';
import { change, currentSetup, useDialect, useProblem, useResults, useSetup } from './store.ts';

const [MIN_ROWS, MAX_ROWS] = [2, 4];

function RemovedInputs() {
  const removed = useResults((results) => results.removedInputs);
  if (!removed) return null;
  function putBack(): void {
    change({ inputs: `${removed?.entries}\n${hasOnlyExampleInputs() ? '' : currentSetup().inputs}`.trim() });
    useResults.setState({ removedInputs: undefined });
  }
  return (
    <Advice action="Put back" onAct={putBack}>
      {removed.why}
    </Advice>
  );
}

export function InputsText({ problem }: { problem?: Problem }) {
  const { inputs } = useSetup('inputs');
  const { exampleInputs } = useDialect();
  const lines = useMemo(() => inputs.split('\n').length, [inputs]);
  return (
    <TextField
      label={lines > MAX_ROWS ? `Inputs, ${counted(lines, 'line')}` : `Inputs, like ${exampleInputs}`}
      rows={within(lines, MIN_ROWS, MAX_ROWS)}
      value={inputs}
      limit={MAX_TEXT_LENGTH}
      problem={problem}
      onChange={(text) => change({ inputs: text }, 'inputs')}
    />
  );
}

export function InputsAdvice() {
  const { inputs, shownAs, sample } = useSetup('inputs', 'shownAs', 'sample');
  const edits = useMemo(() => countMidRunEdits(inputs), [inputs]);
  // In the Letters view, the registers themselves show how a value was read.
  const note = useMemo(
    () => (shownAs === 'letters' || sample !== '' ? undefined : lettersNote(inputs)),
    [inputs, shownAs, sample],
  );
  return (
    <>
      {note && <p className="advice">{note}</p>}
      <RemovedInputs />
      {edits > 0 && (
        <Advice action="Remove" onAct={() => change({ inputs: withoutMidRunEdits(inputs) })}>
          This run has {counted(edits, 'edit')} of yours in mid-run.
        </Advice>
      )}
    </>
  );
}

/** A run depends on its inputs as much as on its program, so they are never folded away. */
export function InputsField() {
  return (
    <>
      <InputsText problem={useProblem('inputs')} />
      <InputsAdvice />
    </>
  );
}
