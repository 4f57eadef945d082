import { Check, Lightbulb } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useState } from 'react';
import { useStore } from 'zustand';
import { record, useProgress } from '../../browser/progress.ts';
import { useUndoable } from '../../browser/undoTarget.ts';
import { withBitFlipped } from '../../engine/exercises/bitAnswers.ts';
import type { Kind } from '../../engine/exercises/ids.ts';
import { hasTwoDrawings, itemsIn, MAX_ANSWER_LENGTH } from '../../engine/exercises/ids.ts';
import { withNextMiddle, withNextPass } from '../../engine/exercises/requestAnswers.ts';
import type { Verdict } from '../../engine/exercises/types.ts';
import { FigurePane } from '../../figures/FigureView.tsx';
import { lastStepOf } from '../../figures/picture.ts';
import type { ExerciseView } from '../../present/exercises/types.ts';
import { Button } from '../../ui/controls/Button.tsx';
import { TableToggle } from '../../ui/controls/TableView.tsx';
import { TextField } from '../../ui/controls/TextField.tsx';
import { PageStage } from '../../ui/page/PageLayout.tsx';
import { Transport } from '../../ui/page/Transport.tsx';
import { entryIn, type Slot } from './answers.ts';
import { DrawingChoice } from './DrawingChoice.tsx';
import { exercisePicture } from './picture.ts';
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

const DESIGN_HEIGHT = 440;
const FEW_PORTS = 9;
const OPENINGS: Partial<Record<Verdict, string>> = {
  right: 'Right.',
  wrong: 'Not yet.',
  endless: 'Not yet.',
  unreadable: 'That cannot be read.',
};

const shownView = () => useResults.getState().view as ExerciseView;

function flipBit(bit: number): void {
  const { form } = shownView();
  if (form.kind === 'bits') setAnswer(withBitFlipped(currentAnswer(), bit, form));
}

function pressSwitch(stage: number, index: number): void {
  const { form, figure } = shownView();
  if (form.kind !== 'bits') {
    setAnswer(`stage ${stage + 1}, switch ${index}`);
    return;
  }
  const isFromTop = figure.kind === 'networkExercise' && figure.drawing === 'textbook';
  flipBit(form.digits - (stage + 1) * form.group + (isFromTop ? form.group - 1 - index : index));
}

function pressRequest(request: number): void {
  const { form } = shownView();
  if (form.kind === 'passes') setAnswer(withNextPass(currentAnswer(), request, form));
  if (form.kind === 'middles') setAnswer(withNextMiddle(currentAnswer(), request, form));
}

const HANDLERS = { onFlipBit: flipBit, onPressSwitch: pressSwitch, onPressRequest: pressRequest };

const CLICKING: Partial<Record<Kind, string>> = {
  switches: 'Click a switch to change it.',
  conflict: 'Click a switch to choose it.',
  passes: 'Click a source to move it to the next pass.',
  clos: 'Click a source to move its call to the next middle switch.',
};

/** On a phone, the ports of such a picture need more height to be read and pressed. */
function hasManyPorts(figure: ExerciseView['figure']): boolean {
  if (figure.kind === 'registers' || figure.kind === 'format') return false;
  if (figure.kind === 'passesExercise') return figure.frames[0].trace.diagram.width > FEW_PORTS;
  return figure.drawing === 'textbook' && figure.trace.diagram.width > FEW_PORTS;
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

export function ExerciseScreen({ slot, view }: { slot: Slot; view: ExerciseView }) {
  const { title, question, hints, figure, marking, form } = view;
  const [showsTable, setShowsTable] = useState(false);
  const hintsShown = useProgress((progress) => Number(entryIn(progress, 'hints', slot)) || 0);
  useUndoable(answerDocument);
  const picture = exercisePicture(figure, HANDLERS);
  const left = hints.length - hintsShown;
  const hint = (
    <Button
      icon={Lightbulb}
      aria-disabled={left <= 0}
      onClick={() => left > 0 && record(`hints:${slot.key}`, String(hintsShown + 1))}
    >
      {left > 0 ? `Hint (${left} left)` : 'No more hints'}
    </Button>
  );
  const footer = (
    <>
      {lastStepOf(picture) > 0 && <Transport clock={clock} />}
      <p className="narration" aria-live="polite" aria-atomic data-verdict={marking?.verdict}>
        <strong>{marking && OPENINGS[marking.verdict]}</strong>{' '}
        {marking
          ? marking.verdict !== 'unreadable' && marking.sentence
          : `Give your answer, then press Check. ${CLICKING[slot.id.kind] ?? ''}`}
      </p>
    </>
  );
  return (
    <PageStage
      hint={title}
      tools={
        <>
          {hasTwoDrawings(slot.id.kind) && <DrawingChoice />}
          <TableToggle isOn={showsTable} onChange={setShowsTable} />
        </>
      }
      footer={footer}
    >
      <p className="question">{question}</p>
      <ol className="hints" aria-label="Hints" aria-live="polite">
        {hints.slice(0, hintsShown).map((text) => (
          <li key={text}>{text}</li>
        ))}
      </ol>
      <div
        className={`working ${form.kind === 'program' ? 'is-side-by-side' : ''} ${hasManyPorts(figure) ? 'has-many-ports' : ''}`}
      >
        <FigurePane
          picture={picture}
          clock={clock}
          showsTable={showsTable}
          resetKey={`${slot.id.kind} ${figure.kind === 'networkExercise' ? figure.drawing : ''}`}
          designHeight={DESIGN_HEIGHT}
        />
        <Answer view={view} hint={hint} />
      </div>
    </PageStage>
  );
}
