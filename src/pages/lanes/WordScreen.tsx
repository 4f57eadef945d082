import { useState } from 'react';
import { useStore } from 'zustand';
import { stepAt } from '../../browser/clock.ts';
import { FigureStage } from '../../figures/FigureStage.tsx';
import { pictureOf } from '../../figures/picture.ts';
import { laneInFocus } from '../../figures/word/shapes.ts';
import { wordKind } from '../../figures/word/word.tsx';
import type { WordView } from '../../present/lanes/types.ts';
import { Segmented } from '../../ui/controls/Choice.tsx';
import { useIsShown } from '../../ui/page/framing.ts';
import { Sentence, STALE_SENTENCE } from '../../ui/page/Narration.tsx';
import { StepperLink } from '../../ui/page/StepperLink.tsx';
import { change, clock, formulaIn, useIsStale, useSetup } from './store.ts';
import { WORD_EDITS } from './wordEdits.ts';

const WORKING_OPTIONS = [
  { value: 'lanes', label: 'Lanes' },
  { value: 'formula', label: 'SWAR formula' },
] as const;

function hintFor({ carries, lanes }: WordView, hasFormula: boolean): string {
  if (hasFormula) return 'Point at a line, or step through them.';
  return `Type in a lane, flip a bit${carries && lanes.length > 1 ? ', open a lock' : ''} or drag a boundary. A dot splits a lane.`;
}

function sentenceFor(view: WordView, isFormulaWanted: boolean, step: number, pointed?: number): string {
  const { result, plain, summary, descriptions, whyNoFormula } = view;
  const isWhole = !result || (step === 0 && pointed === undefined);
  if (isFormulaWanted && plain) return plain.lines[pointed ?? step - 1]?.sentence ?? plain.summary;
  if (isWhole) return (isFormulaWanted && whyNoFormula) || summary;
  return descriptions[laneInFocus(view, step, pointed)].sentence;
}

export function WordScreen({ view }: { view: WordView }) {
  const { stored, working } = useSetup('stored', 'working');
  const [pointed, setPointed] = useState<number>();
  const isStale = useIsStale();
  const step = useStore(clock, ({ time }) => stepAt(time));
  const hidesLine = !useIsShown('overflow');
  const hidesMemory = !useIsShown('memory');
  const formula = formulaIn(view, working);
  const code = formula && view.plain?.code;
  const tools = (
    <>
      {code && (
        <StepperLink className="button formula-as-c" run={code.run}>
          {code.label}
        </StepperLink>
      )}
      <Segmented
        label="Step through"
        hidesLabel
        options={WORKING_OPTIONS}
        value={working}
        onChange={(chosen) => change({ working: chosen })}
      />
    </>
  );
  return (
    <FigureStage
      name="lanes"
      picture={pictureOf(
        wordKind,
        { kind: 'word', view, formula, stored, hidesLine, hidesMemory },
        WORD_EDITS,
      )}
      clock={clock}
      isStale={isStale}
      onPoint={setPointed}
      tools={tools}
      hint={hintFor(view, formula !== undefined)}
      narration={
        <Sentence>
          {isStale ? STALE_SENTENCE : sentenceFor(view, working === 'formula', step, pointed)}
        </Sentence>
      }
    />
  );
}
