import { sum } from 'd3-array';
import { Printer } from 'lucide-react';
import { memo, useEffect, useState } from 'react';
import { create } from 'zustand';
import { ShapeList } from '../../drawing/ShapeList.tsx';
import type { Outcome } from '../../engine/errors.ts';
import {
  type ExerciseDrawing,
  exercisesIn,
  hasTwoDrawings,
  pointsIn,
  titleOf,
} from '../../engine/exercises/ids.ts';
import { isVaried } from '../../engine/exercises/own/options.ts';
import { counted } from '../../engine/text/phrases.ts';
import { imageOf } from '../../figures/picture.ts';
import type { ExerciseFigure, ExerciseView } from '../../present/exercises/types.ts';
import { Button } from '../../ui/controls/Button.tsx';
import { TableView } from '../../ui/controls/TableView.tsx';
import { Sentence } from '../../ui/page/Narration.tsx';
import { PageStage } from '../../ui/page/PageLayout.tsx';
import { DrawingChoice } from './DrawingChoice.tsx';
import { Prompt } from './Prompt.tsx';
import { exercisePicture } from './picture.ts';
import { askEngine, fail, useSetup } from './store.ts';

const MAX_SHEETS = 100;

/** The names to print a sheet for, one on each line. They are not saved, so no link or file has them. */
export const useClassList = create(() => ({ names: '' }));

/** A format has no size of its own, and a short one would leave much of the sheet empty. */
function paperFor(figure: ExerciseFigure) {
  const isShort =
    figure.kind === 'format' &&
    figure.blocks.every((block) => block.kind !== 'word' || block.bits <= block.rowBits);
  return isShort ? { width: 800, height: 30 + 130 * figure.blocks.length } : {};
}

function Drawing({ figure }: { figure: ExerciseFigure }) {
  const { title, width, height, shapes } = imageOf(exercisePicture(figure), 0, paperFor(figure));
  return (
    <svg viewBox={`0 0 ${width} ${height}`} role="img" aria-label={title} style={{ maxWidth: 0.8 * width }}>
      <ShapeList shapes={shapes} />
    </svg>
  );
}

interface ProblemProps {
  /** An `ExerciseId` as JSON, so that an exercise is drawn again only when it changes. */
  id: string;
  drawing: ExerciseDrawing;
  isKey?: boolean;
}

export const OnPaper = memo(function OnPaper({ id, drawing, isKey }: ProblemProps) {
  const [sheet, setSheet] = useState<Outcome<{ set: ExerciseView; solved: ExerciseView }>>();
  useEffect(() => {
    let isCurrent = true;
    askEngine('sheetFor', JSON.parse(id), drawing).then((made) => isCurrent && setSheet(made), fail);
    return () => {
      isCurrent = false;
    };
  }, [id, drawing]);
  const problem = sheet?.problems[0] && (
    <p className="problem">This cannot be handed out. {sheet.problems[0].message}</p>
  );
  if (!sheet?.ok) return problem;
  const { set, solved } = sheet.value;
  return (
    <>
      {problem}
      {set.prompt && <Prompt text={set.prompt} />}
      <p>{set.question}</p>
      {set.listing && <pre className="mono given-code">{set.listing}</pre>}
      <Drawing figure={isKey ? solved.figure : set.figure} />
      <p className="hint">{set.form.label}:</p>
      {isKey ? (
        <pre className="mono">{set.solution || 'The solution is only in the teacher’s copy.'}</pre>
      ) : (
        <pre className={`mono sheet-blank ${set.form.kind === 'program' ? 'is-tall' : ''}`}>
          {set.form.kind === 'program' && set.form.starter}
        </pre>
      )}
      {isKey && set.solution && <p>{solved.marking?.sentence}</p>}
    </>
  );
});

/** The worksheet or its key, as it will be printed. */
export function Worksheet({ isKey }: { isKey: boolean }) {
  const assignment = useSetup('title', 'seed', 'items', 'own', 'points', 'drawing');
  const { title, seed, items, own, drawing } = assignment;
  const points = pointsIn(assignment);
  const typed = useClassList(({ names }) => names)
    .split('\n')
    .map((name) => name.trim());
  const names = own.some(isVaried) ? [...new Set(typed.filter(Boolean))] : [];
  const print = (
    <Button icon={Printer} disabled={items === ''} onClick={() => window.print()}>
      Print
    </Button>
  );
  const sheets =
    names.length > MAX_SHEETS ? ` Only the first ${MAX_SHEETS} of ${names.length} names have a sheet.` : '';
  const summary =
    items === ''
      ? 'Add some exercises: your own, or ones that Bitloom generates.'
      : `${counted(points.length, 'exercise')}, worth ${counted(sum(points), 'point')}.${sheets}`;
  return (
    <PageStage
      hint={
        isKey ? 'One right answer to each. Others may be right too.' : 'The worksheet, as it will be printed.'
      }
      tools={
        <>
          {exercisesIn(assignment).some(hasTwoDrawings) && <DrawingChoice />}
          {print}
        </>
      }
      footer={<Sentence>{summary}</Sentence>}
    >
      <TableView label={isKey ? 'Key' : 'Worksheet'} className="sheet-frame">
        {(names.length > 0 ? names.slice(0, MAX_SHEETS) : ['']).map((name, sheet) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: a sheet is its place, and keeps what no name changes
          <article key={sheet} className="sheet" data-theme="light">
            <h2>
              {title || 'Assignment'}
              {isKey && ': key'}
            </h2>
            <p className="sheet-name">
              Seed {seed}
              {(name || !isKey) && `. Name: ${name}`}
            </p>
            {exercisesIn(assignment, name).map((id, index) => (
              // biome-ignore lint/suspicious/noArrayIndexKey: an exercise is its number
              <section key={index}>
                <h3>
                  {index + 1}. {titleOf(id)}
                  {assignment.points && ` (${counted(points[index], 'point')})`}
                </h3>
                <OnPaper id={JSON.stringify(id)} drawing={drawing} isKey={isKey} />
              </section>
            ))}
          </article>
        ))}
      </TableView>
    </PageStage>
  );
}
