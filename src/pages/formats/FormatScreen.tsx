import { useState } from 'react';
import { useStep } from '../../browser/clock.ts';
import { download } from '../../browser/download.ts';
import { FigureStage } from '../../figures/FigureStage.tsx';
import type { FormatFigure } from '../../figures/format/data.ts';
import { formatKind } from '../../figures/format/format.tsx';
import { pictureOf } from '../../figures/picture.ts';
import type { FormatsView } from '../../present/formats/types.ts';
import { MenuItem } from '../../ui/controls/Menu.tsx';
import { Sentence, STALE_SENTENCE } from '../../ui/page/Narration.tsx';
import { FORMAT_EDITS } from './edits.ts';
import { askEngine, clock, fail, useIsStale } from './store.ts';

function hintFor({ editable }: FormatFigure): string {
  if (editable?.canDrag) return 'Type a value, flip a bit, or drag a name or a dot.';
  return editable ? 'Type a value, or flip a bit.' : 'Point at a field to read about it.';
}

function Narration({ figure, pointed }: { figure: FormatFigure; pointed?: number }) {
  const { sentence } = useStep(clock, figure.steps);
  const isStale = useIsStale();
  return <Sentence>{isStale ? STALE_SENTENCE : (figure.fields[pointed ?? -1]?.about ?? sentence)}</Sentence>;
}

const TEXT_EXPORTS = [
  { label: 'Format as WaveDrom JSON', job: 'formatAsWaveDrom', fileName: 'format.json' },
  { label: 'Format as RFC-style text', job: 'formatAsRfc', fileName: 'format.txt' },
] as const;

function TextExports({ format }: Pick<FormatsView, 'format'>) {
  return TEXT_EXPORTS.map(({ label, job, fileName }) => (
    <MenuItem
      key={job}
      onSelect={() => askEngine(job, format).then((text) => download(fileName, text), fail)}
    >
      {label}
    </MenuItem>
  ));
}

export function FormatScreen({ view, figure }: { view: FormatsView; figure: FormatFigure }) {
  const [pointed, setPointed] = useState<number>();
  return (
    <FigureStage
      name="format"
      resetKey={view.view}
      picture={pictureOf(formatKind, figure, FORMAT_EDITS)}
      clock={clock}
      isStale={useIsStale()}
      onPoint={setPointed}
      exports={view.view !== 'arrays' && <TextExports format={view.format} />}
      hint={hintFor(figure)}
      narration={<Narration figure={figure} pointed={pointed} />}
    />
  );
}
