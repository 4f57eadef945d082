import { useState } from 'react';
import { useStore } from 'zustand';
import { stepAt } from '../../browser/clock.ts';
import { FigureStage } from '../../figures/FigureStage.tsx';
import { pictureOf } from '../../figures/picture.ts';
import { laneInFocus } from '../../figures/word/shapes.ts';
import { wordKind } from '../../figures/word/word.tsx';
import type { WordView } from '../../present/lanes/types.ts';
import { Sentence, STALE_SENTENCE } from '../../ui/page/Narration.tsx';
import { clock, useIsStale, useSetup } from './store.ts';
import { WORD_EDITS } from './wordEdits.ts';

function hintFor({ carries }: WordView): string {
  return `Type in a lane, flip a bit, drag a boundary or click a dot to add one.${carries ? ` Open a lock to let a ${carries.word} through.` : ''}`;
}

export function WordScreen({ view }: { view: WordView }) {
  const { sign, stored } = useSetup('sign', 'stored');
  const [pointed, setPointed] = useState<number>();
  const isStale = useIsStale();
  const step = useStore(clock, ({ time }) => stepAt(time));
  const isWhole = !view.result || (step === 0 && pointed === undefined);
  const sentence = isWhole ? view.summary : view.descriptions[laneInFocus(view, step, pointed)].sentence;
  return (
    <FigureStage
      name="lanes"
      picture={pictureOf(wordKind, { kind: 'word', view, sign, stored }, WORD_EDITS)}
      clock={clock}
      isStale={isStale}
      onPoint={setPointed}
      hint={hintFor(view)}
      narration={<Sentence>{isStale ? STALE_SENTENCE : sentence}</Sentence>}
    />
  );
}
