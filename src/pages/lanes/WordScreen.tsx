import { useStore } from 'zustand';
import type { WordView } from '../../engine/lanes/types.ts';
import { stepAt } from '../../state/clock.ts';
import { PlainTable } from '../../views/figure/TableView.tsx';
import { WordPicture } from '../../views/lanes/WordPicture.tsx';
import { layOutWord } from '../../views/lanes/wordLayout.ts';
import { ROW_NAMES } from '../../views/lanes/wordRows.ts';
import { laneInFocus, wordScene } from '../../views/lanes/wordScene.ts';
import { Sentence } from '../../views/page/Narration.tsx';
import { SceneStage } from '../../views/page/SceneStage.tsx';
import { clock, useResults, useSetup } from './store.ts';
import { WORD_EDITS } from './wordEdits.ts';

const point = (pointed?: number) => useResults.setState({ pointed });

function Tables({ view: { operands, result, stories } }: { view: WordView }) {
  return (result ? [...operands, result] : operands).map(({ name, cells }) => {
    const rows = cells.map(({ from, bits, text, used }, lane) => [
      String(lane),
      `${from + bits - 1} to ${from}`,
      text,
      `${used} of ${bits}`,
      ...(name === 'result' ? [stories[lane].sentence] : []),
    ]);
    const headings = ['Lane', 'Bits', 'Value', 'Bits used', ...(name === 'result' ? ['How'] : [])];
    return <PlainTable key={name} caption={ROW_NAMES[name]} rows={[headings, ...rows]} />;
  });
}

function hintFor({ carries }: WordView): string {
  return `Type in a lane, flip a bit, drag a boundary or click a dot to add one.${carries ? ` Open a lock to let a ${carries.word} through.` : ''}`;
}

export function WordScreen({ view }: { view: WordView }) {
  const { sign, stored } = useSetup('sign', 'stored');
  const pointed = useResults((results) => results.pointed);
  const isStale = useResults((results) => results.problem !== undefined);
  const step = useStore(clock, ({ time }) => stepAt(time));
  const isWhole = !view.result || (step === 0 && pointed === undefined);
  const sentence = isWhole ? view.summary : view.stories[laneInFocus(view, step, pointed)].sentence;
  return (
    <SceneStage
      clock={clock}
      name="lanes"
      hint={hintFor(view)}
      narration={<Sentence>{isStale ? 'Mend the error to go on.' : sentence}</Sentence>}
      isStale={isStale}
      tables={<Tables view={view} />}
      sceneIn={(viewport) => wordScene(layOutWord(view, viewport), stored)}
    >
      {(viewport) => (
        <WordPicture
          view={view}
          sign={sign}
          stored={stored}
          pointed={pointed}
          clock={clock}
          viewport={viewport}
          edits={WORD_EDITS}
          onPoint={point}
        />
      )}
    </SceneStage>
  );
}
