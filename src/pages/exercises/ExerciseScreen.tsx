import { Check, Lightbulb } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useState } from 'react';
import { useStore } from 'zustand';
import { withBitFlipped } from '../../engine/exercises/bitAnswers.ts';
import { itemsIn, MAX_ANSWER_LENGTH } from '../../engine/exercises/setup.ts';
import type { ExerciseView, SwitchPlace, Verdict } from '../../engine/exercises/types.ts';
import { record, useProgress } from '../../state/progress.ts';
import { useUndoable } from '../../state/undoTarget.ts';
import { Button } from '../../views/controls/Button.tsx';
import { TextField } from '../../views/controls/TextField.tsx';
import { SketchPicture } from '../../views/exercises/SketchPicture.tsx';
import { TableToggle } from '../../views/figure/TableView.tsx';
import { PageStage } from '../../views/page/PageLayout.tsx';
import { Transport } from '../../views/page/Transport.tsx';
import {
  answerDocument,
  check,
  clock,
  currentAnswer,
  setAnswer,
  turnTo,
  useResults,
  useSetup,
} from './store.ts';

const OPENINGS: Partial<Record<Verdict, string>> = {
  right: 'Right.',
  wrong: 'Not yet.',
  endless: 'Not yet.',
  unreadable: 'That cannot be read.',
};

const shownView = () => useResults.getState().shown?.view as ExerciseView;

function flipBit(bit: number): void {
  const { form } = shownView();
  if (form.kind === 'bits') setAnswer(withBitFlipped(currentAnswer(), bit, form));
}

function pressSwitch({ stage, index }: SwitchPlace): void {
  const { form } = shownView();
  if (form.kind === 'bits') flipBit(form.digits - (stage + 1) * form.group + index);
  else setAnswer(`stage ${stage + 1}, switch ${index}`);
}

function NextButton() {
  const { view, items, number } = useSetup('view', 'items', 'number');
  if (view !== 'assignment' || number >= itemsIn(items).length) return null;
  return <Button onClick={() => turnTo({ number: number + 1 })}>Next exercise</Button>;
}

function Answer({ view: { form, marking }, hint }: { view: ExerciseView; hint: ReactNode }) {
  const answer = useStore(answerDocument, ({ value }) => value.answer);
  const isProgram = form.kind === 'program';
  const problem =
    marking?.verdict === 'unreadable' ? { ...marking.place, message: marking.sentence } : undefined;
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    check();
  }
  return (
    <form
      className={`answer ${isProgram ? 'is-program' : ''}`}
      onKeyDown={onKeyDown}
      onSubmit={(event) => {
        event.preventDefault();
        check();
      }}
    >
      <TextField
        label={form.label}
        value={answer}
        limit={MAX_ANSWER_LENGTH}
        rows={isProgram ? 8 : undefined}
        problem={problem}
        onChange={(text) => setAnswer(text, 'typing')}
      />
      <div className="button-row">
        <Button type="submit" isPrimary icon={Check}>
          Check
        </Button>
        {hint}
        <NextButton />
      </div>
    </form>
  );
}

export function ExerciseScreen({ exerciseKey, view }: { exerciseKey: string; view: ExerciseView }) {
  const { title, question, hints, sketch, marking, form } = view;
  const [showsTable, setShowsTable] = useState(false);
  const hintsShown = useProgress((progress) => Number(progress[`hints:${exerciseKey}`]) || 0);
  useUndoable(answerDocument);
  const left = hints.length - hintsShown;
  const hint = (
    <Button
      icon={Lightbulb}
      aria-disabled={left <= 0}
      onClick={() => left > 0 && record(`hints:${exerciseKey}`, String(hintsShown + 1))}
    >
      {left > 0 ? `Hint (${left} left)` : 'No more hints'}
    </Button>
  );
  const footer = (
    <>
      {sketch.kind === 'network' && !sketch.isChoice && <Transport clock={clock} />}
      <p className="narration" aria-live="polite" aria-atomic data-verdict={marking?.verdict}>
        <strong>{marking && OPENINGS[marking.verdict]}</strong>{' '}
        {marking
          ? marking.verdict !== 'unreadable' && marking.sentence
          : 'Give your answer, then press Check.'}
      </p>
    </>
  );
  return (
    <PageStage
      hint={title}
      tools={<TableToggle isOn={showsTable} onChange={setShowsTable} />}
      footer={footer}
    >
      <p className="question">{question}</p>
      <ol className="hints" aria-label="Hints" aria-live="polite">
        {hints.slice(0, hintsShown).map((text) => (
          <li key={text}>{text}</li>
        ))}
      </ol>
      <div className={`working ${form.kind === 'program' ? 'is-side-by-side' : ''}`}>
        <SketchPicture
          sketch={sketch}
          clock={clock}
          showsTable={showsTable}
          onPressSwitch={pressSwitch}
          onFlipBit={flipBit}
        />
        <Answer view={view} hint={hint} />
      </div>
    </PageStage>
  );
}
