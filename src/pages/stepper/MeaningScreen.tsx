import { useEffect, useState } from 'react';
import { createClock } from '../../browser/clock.ts';
import { FigurePane } from '../../figures/FigureView.tsx';
import { instructionPicture } from '../../figures/instruction/instruction.tsx';
import type { MeaningView } from '../../present/stepper/types.ts';
import { Select } from '../../ui/controls/Choice.tsx';
import { PlainTable, TableView } from '../../ui/controls/TableView.tsx';
import { Sentence, STALE_SENTENCE } from '../../ui/page/Narration.tsx';
import { Advice, PageStage, PictureArea } from '../../ui/page/PageLayout.tsx';
import { addressOf } from '../../ui/page/StepperLink.tsx';
import { resultOf } from '../../worker/turns.ts';
import type { ScreenProps } from './Screen.tsx';
import { askEngine, change, fail, useIsStale, useSetup } from './store.ts';

/** The picture is a still one. */
const finished = createClock();
finished.getState().setLast(1);
finished.getState().seek(1);

/** Undefined while the proof is under way. Leaving the view, or an edit, drops it. */
function useMeaning(): MeaningView | undefined {
  const asked = useSetup('isa', 'source', 'entry', 'types', 'comparedWith');
  const [answer, setAnswer] = useState<{ asked: typeof asked; meaning?: MeaningView }>();
  useEffect(() => {
    let isCurrent = true;
    const { comparedWith, ...program } = asked;
    resultOf(
      () => askEngine('explain', { ...program, inputs: '', maxSteps: 0 }, comparedWith),
      () => isCurrent,
    ).then((outcome) => isCurrent && setAnswer({ asked, meaning: outcome?.value }), fail);
    return () => {
      isCurrent = false;
    };
  }, [asked]);
  return answer?.asked === asked ? answer.meaning : undefined;
}

export function MeaningScreen({ run: { status } }: ScreenProps) {
  const { comparedWith } = useSetup('comparedWith');
  const isStale = useIsStale();
  const meaning = useMeaning();
  const { comparison, caveat, examples, picture, links = [] } = meaning ?? {};
  const others = status.functions?.names.filter((name) => name !== status.functions?.entry) ?? [];
  const tools = others.length > 0 && (
    <Select
      label="Compare with"
      hidesLabel
      options={[
        { value: '', label: 'Compare with…' },
        ...others.map((name) => ({ value: name, label: `Compare with ${name}` })),
      ]}
      value={others.includes(comparedWith) ? comparedWith : ''}
      onChange={(name) => change({ comparedWith: name })}
    />
  );
  const sentence = isStale ? STALE_SENTENCE : (meaning?.sentence ?? 'Following all inputs at once…');
  return (
    <PageStage
      hint={others.length > 0 ? '' : 'Write a second function to compare the two.'}
      tools={tools}
      footer={picture && <Sentence>{sentence}</Sentence>}
    >
      <PictureArea isStale={isStale}>
        {picture ? (
          <FigurePane picture={instructionPicture(picture, 1)} clock={finished} resetKey="meaning" />
        ) : (
          <div className="empty-picture">
            <p className="verdict" role="status">
              {sentence}
            </p>
            {examples && (
              <TableView>
                <PlainTable {...examples} />
              </TableView>
            )}
          </div>
        )}
        <div className="meaning">
          {comparison?.inputs ? (
            <Advice
              action="Step through it"
              onAct={() => change({ inputs: comparison.inputs, view: 'instruction' })}
            >
              {comparison.sentence}
            </Advice>
          ) : (
            comparison && <p className="advice">{comparison.sentence}</p>
          )}
          {caveat && (
            <Advice
              action="Step through that case"
              onAct={() => change({ inputs: caveat.inputs, entry: caveat.entry, view: 'instruction' })}
            >
              {caveat.sentence}
            </Advice>
          )}
          <div className="button-row">
            {links.map(({ label, page, state }) => (
              <a key={page} className="button" href={addressOf(page, state)}>
                {label}
              </a>
            ))}
          </div>
        </div>
      </PictureArea>
    </PageStage>
  );
}
