import { Check, Lightbulb } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import { useStore } from 'zustand';
import { record, useProgress } from '../../browser/progress.ts';
import { useUndoable } from '../../browser/undoTarget.ts';
import { withBitFlipped } from '../../engine/exercises/bitAnswers.ts';
import { hasTwoDrawings, itemsIn, MAX_ANSWER_LENGTH, MAX_NAME_LENGTH } from '../../engine/exercises/ids.ts';
import { isVaried } from '../../engine/exercises/own/options.ts';
import { withNextMiddle, withNextPass } from '../../engine/exercises/requestAnswers.ts';
import { withNextState, withPlaceToggled } from '../../engine/exercises/switchAnswers.ts';
import type { Verdict } from '../../engine/exercises/types.ts';
import { FigurePane } from '../../figures/FigureView.tsx';
import { lastStepOf } from '../../figures/picture.ts';
import type { ExerciseView } from '../../present/exercises/types.ts';
import { entryIn, replacedRightAnswer, type Slot } from '../../teaching/answers.ts';
import { Button } from '../../ui/controls/Button.tsx';
import { TableToggle } from '../../ui/controls/TableView.tsx';
import { TextField } from '../../ui/controls/TextField.tsx';
import CodeField from '../../ui/editor/CodeField.tsx';
import { PageStage, PictureArea } from '../../ui/page/PageLayout.tsx';
import { Transport } from '../../ui/page/Transport.tsx';
import { DrawingChoice } from './DrawingChoice.tsx';
import { Prompt } from './Prompt.tsx';
import { exercisePicture } from './picture.ts';
import {
  answerDocument,
  check,
  clock,
  currentAnswer,
  goBackTo,
  setAnswer,
  turnTo,
  useIsStale,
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
  if (form.kind === 'states' || form.kind === 'places') {
    const [answer, place] = [currentAnswer(), { stage, index }];
    setAnswer(
      form.kind === 'states' ? withNextState(answer, place, form) : withPlaceToggled(answer, place, form),
    );
    return;
  }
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

function clickingIn({ form, figure }: ExerciseView): string {
  if (form.kind === 'passes') return 'Click a source to move it to the next pass.';
  if (form.kind === 'middles') return 'Click a source to move its call to the next middle switch.';
  if (figure.kind !== 'networkExercise') return '';
  return `Click a switch to ${figure.task === 'switches' ? 'change' : 'choose'} it.`;
}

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

function RightAnswerButton({ slot }: { slot: Slot }) {
  const { view } = useSetup('view');
  const saved = useProgress((progress) => replacedRightAnswer(progress, slot));
  if (view !== 'assignment' || saved === undefined) return null;
  return <Button onClick={() => goBackTo(slot, saved)}>Back to my right answer</Button>;
}

function Answer({
  slot,
  view: { form, marking, hints },
  hint,
}: {
  slot: Slot;
  view: ExerciseView;
  hint: ReactNode;
}) {
  const answer = useStore(answerDocument, ({ value }) => value.answer);
  const isProgram = form.kind === 'program';
  const problem =
    marking?.verdict === 'unreadable' ? { ...marking.place, message: marking.sentence } : undefined;
  const field = {
    label: form.label,
    limit: MAX_ANSWER_LENGTH,
    onChange: (text: string) => setAnswer(text, 'typing'),
  };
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
      {isProgram ? (
        <CodeField
          {...field}
          text={answer}
          fewestLines={8}
          problem={problem && { ...problem, field: 'answer' }}
        />
      ) : (
        <TextField {...field} value={answer} problem={problem} />
      )}
      <div className="button-row">
        <Button type="submit" isPrimary icon={Check}>
          Check
        </Button>
        {hints.length > 0 && hint}
        <RightAnswerButton slot={slot} />
        <NextButton />
      </div>
    </form>
  );
}

/** An exercise that varies cannot be answered until there is a name to take its numbers from. */
function NameForm() {
  const [name, setName] = useState('');
  return (
    <form
      className="answer"
      onSubmit={(event) => {
        event.preventDefault();
        record('name', name.trim());
      }}
    >
      <TextField
        label="Your name, from which you get your own numbers"
        isProse
        value={name}
        limit={MAX_NAME_LENGTH}
        onChange={setName}
      />
      <div className="button-row">
        <Button type="submit" isPrimary>
          Start
        </Button>
      </div>
    </form>
  );
}

export function ExerciseScreen({ slot, view }: { slot: Slot; view: ExerciseView }) {
  const { title, prompt, question, listing, hints, figure, marking, form } = view;
  const isStale = useIsStale();
  const needsName = 'own' in slot.id && isVaried(slot.id.own) && slot.id.variant === undefined;
  const [showsTable, setShowsTable] = useState(false);
  const hintsShown = useProgress((progress) => Number(entryIn(progress, 'hints', slot)) || 0);
  useUndoable(answerDocument);
  const picture = exercisePicture(figure, needsName ? undefined : HANDLERS);
  // On a phone the verdict can be below the edge of the screen.
  const verdict = useRef<HTMLParagraphElement>(null);
  useEffect(() => {
    if (marking && answerDocument.getState().cause !== 'open')
      verdict.current?.scrollIntoView({ block: 'nearest' });
  }, [marking]);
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
      <p ref={verdict} className="narration" aria-live="polite" aria-atomic data-verdict={marking?.verdict}>
        <strong>{marking && OPENINGS[marking.verdict]}</strong>{' '}
        {needsName
          ? 'These numbers are only an example. Enter your name to get your own.'
          : marking
            ? marking.verdict !== 'unreadable' && marking.sentence
            : `Give your answer, then press Check. ${clickingIn(view)}`}
      </p>
    </>
  );
  return (
    <PageStage
      hint={title}
      tools={
        <>
          {hasTwoDrawings(slot.id) && <DrawingChoice />}
          <TableToggle isOn={showsTable} onChange={setShowsTable} />
        </>
      }
      footer={footer}
    >
      <PictureArea isStale={isStale}>
        {prompt && <Prompt className="question" text={prompt} />}
        <p className={prompt ? 'instruction' : 'question'}>{question}</p>
        <ol className="hints" aria-label="Hints" aria-live="polite">
          {hints.slice(0, hintsShown).map((text) => (
            <li key={text}>{text}</li>
          ))}
        </ol>
        <div
          className={`working ${form.kind === 'program' ? 'is-side-by-side' : ''} ${listing ? 'has-listing' : ''} ${hasManyPorts(figure) ? 'has-many-ports' : ''}`}
        >
          {listing && (
            // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it
            <pre className="mono given-code" tabIndex={0} data-scrolls>
              {listing}
            </pre>
          )}
          <FigurePane
            picture={picture}
            clock={clock}
            showsTable={showsTable}
            resetKey={`${title} ${figure.kind === 'networkExercise' ? figure.drawing : ''}`}
            designHeight={DESIGN_HEIGHT}
          />
          {needsName ? <NameForm /> : <Answer slot={slot} view={view} hint={hint} />}
        </div>
      </PictureArea>
    </PageStage>
  );
}
