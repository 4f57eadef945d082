import { Printer } from 'lucide-react';
import { useEffect, useState } from 'react';
import { ShapeList } from '../../drawing/ShapeList.tsx';
import { exercisesIn, hasTwoDrawings } from '../../engine/exercises/ids.ts';
import { counted } from '../../engine/text/phrases.ts';
import { imageOf } from '../../figures/picture.ts';
import type { ExerciseFigure, ExerciseView } from '../../present/exercises/types.ts';
import { Button } from '../../ui/controls/Button.tsx';
import { TableView } from '../../ui/controls/TableView.tsx';
import { Sentence } from '../../ui/page/Narration.tsx';
import { PageStage } from '../../ui/page/PageLayout.tsx';
import { DrawingChoice } from './DrawingChoice.tsx';
import { exercisePicture } from './picture.ts';
import { askEngine, fail, useSetup } from './store.ts';

function Drawing({ figure }: { figure: ExerciseFigure }) {
  const { title, width, height, shapes } = imageOf(exercisePicture(figure), 0);
  return (
    <svg viewBox={`0 0 ${width} ${height}`} role="img" aria-label={title} style={{ maxWidth: 0.8 * width }}>
      <ShapeList shapes={shapes} />
    </svg>
  );
}

/** The worksheet or its key, as it will be printed. */
export function Worksheet({ isKey }: { isKey: boolean }) {
  const { title, seed, items, drawing } = useSetup('title', 'seed', 'items', 'drawing');
  const [exercises, setExercises] = useState<{ set: ExerciseView; solved: ExerciseView }[]>([]);
  useEffect(() => {
    let isCurrent = true;
    askEngine('worksheetFor', { seed, items }, drawing).then((made) => isCurrent && setExercises(made), fail);
    return () => {
      isCurrent = false;
    };
  }, [seed, items, drawing]);

  const print = (
    <Button icon={Printer} disabled={items === ''} onClick={() => window.print()}>
      Print
    </Button>
  );
  const summary =
    items === ''
      ? 'Choose how many exercises of each kind and size.'
      : `${counted(exercises.length, 'exercise')} from seed ${seed}. The same seed always gives the same ones.`;
  return (
    <PageStage
      hint={
        isKey ? 'One right answer to each. Others may be right too.' : 'The worksheet, as it will be printed.'
      }
      tools={
        <>
          {exercisesIn({ seed, items }).some(({ kind }) => hasTwoDrawings(kind)) && <DrawingChoice />}
          {print}
        </>
      }
      footer={<Sentence>{summary}</Sentence>}
    >
      <TableView label={isKey ? 'Key' : 'Worksheet'} className="sheet-frame">
        <article className="sheet" data-theme="light">
          <h2>
            {title || 'Assignment'}
            {isKey && ': key'}
          </h2>
          <p className="sheet-name">{isKey ? `Seed ${seed}` : `Seed ${seed}. Name:`}</p>
          {exercises.map(({ set, solved }, index) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: an exercise is its number
            <section key={index}>
              <h3>
                {index + 1}. {set.title}
              </h3>
              <p>{set.question}</p>
              <Drawing figure={isKey ? solved.figure : set.figure} />
              <p className="hint">{set.form.label}:</p>
              {isKey ? (
                <pre className="mono">{set.solution}</pre>
              ) : (
                <div className={`sheet-blank ${set.form.kind === 'program' ? 'is-tall' : ''}`} />
              )}
              {isKey && <p>{solved.marking?.sentence}</p>}
            </section>
          ))}
        </article>
      </TableView>
    </PageStage>
  );
}
