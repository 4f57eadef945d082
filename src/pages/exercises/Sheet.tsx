import { Printer } from 'lucide-react';
import { useEffect, useState } from 'react';
import type { ExerciseView, Sketch } from '../../engine/exercises/types.ts';
import { counted } from '../../engine/text/phrases.ts';
import { Button } from '../../views/controls/Button.tsx';
import { sketchFigure } from '../../views/exercises/sketches.ts';
import { ShapeList } from '../../views/figure/ShapeList.tsx';
import { TableView } from '../../views/figure/TableView.tsx';
import { Sentence } from '../../views/page/Narration.tsx';
import { PageStage } from '../../views/page/PageLayout.tsx';
import { askEngine, fail, useSetup } from './store.ts';

function Drawing({ sketch }: { sketch: Sketch }) {
  const { title, width, height, shapes } = sketchFigure(sketch);
  return (
    <svg viewBox={`0 0 ${width} ${height}`} role="img" aria-label={title} style={{ maxWidth: 0.8 * width }}>
      <ShapeList shapes={shapes} />
    </svg>
  );
}

/** The worksheet or its key, as it will be printed. */
export function Sheet({ isKey }: { isKey: boolean }) {
  const { title, seed, items } = useSetup('title', 'seed', 'items');
  const [exercises, setExercises] = useState<{ set: ExerciseView; solved: ExerciseView }[]>([]);
  useEffect(() => {
    let isWanted = true;
    askEngine('sheetFor', { seed, items }).then((made) => isWanted && setExercises(made), fail);
    return () => {
      isWanted = false;
    };
  }, [seed, items]);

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
      tools={print}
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
              <Drawing sketch={isKey ? solved.sketch : set.sketch} />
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
