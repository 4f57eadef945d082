import { useState } from 'react';
import { useStep } from '../../browser/clock.ts';
import { FigureStage } from '../../figures/FigureStage.tsx';
import type { FormatFigure } from '../../figures/format/data.ts';
import { formatKind } from '../../figures/format/format.tsx';
import { pictureOf } from '../../figures/picture.ts';
import type { FormatsView } from '../../present/formats/types.ts';
import { Sentence, STALE_SENTENCE } from '../../ui/page/Narration.tsx';
import { FORMAT_EDITS } from './edits.ts';
import { clock, useIsStale } from './store.ts';

function hintFor({ editable }: FormatFigure): string {
  if (editable?.canDrag) return 'Type a value, flip a bit, or drag a name or a dot.';
  return editable ? 'Type a value, or flip a bit.' : 'Point at a field to read about it.';
}

function Narration({ figure, pointed }: { figure: FormatFigure; pointed?: number }) {
  const { sentence } = useStep(clock, figure.steps);
  const isStale = useIsStale();
  return <Sentence>{isStale ? STALE_SENTENCE : (figure.fields[pointed ?? -1]?.about ?? sentence)}</Sentence>;
}

export function FormatScreen({ view, figure }: { view: FormatsView; figure: FormatFigure }) {
  const [pointed, setPointed] = useState<number>();
  return (
    <FigureStage
      name="format"
      resetKey={view.view}
      picture={pictureOf(formatKind, figure, FORMAT_EDITS)}
      clock={clock}
      hasTransport={figure.steps.length > 1}
      isStale={useIsStale()}
      onPoint={setPointed}
      hint={hintFor(figure)}
      narration={<Narration figure={figure} pointed={pointed} />}
    />
  );
}
