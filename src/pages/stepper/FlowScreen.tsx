import { useIsPresenting } from '../../browser/presenting.ts';
import { dataFlowKind } from '../../figures/dataFlow/dataFlow.tsx';
import { FigureStage } from '../../figures/FigureStage.tsx';
import { pictureOf } from '../../figures/picture.ts';
import { Sentence, STALE_SENTENCE } from '../../ui/page/Narration.tsx';
import { DisplayChoice } from './DisplayChoice.tsx';
import { type ScreenProps, stepSentence } from './Screen.tsx';
import { clock, useIsStale, useResults, useSetup } from './store.ts';
import { traceBit } from './tracing.ts';

export function FlowScreen({ run }: ScreenProps) {
  const isStale = useIsStale();
  const { view } = useSetup('view');
  const isAnswered = useResults(({ answered }) => answered?.view === view);
  const hasRoom = !useIsPresenting();
  const picture = run.dataFlow && pictureOf(dataFlowKind, run.dataFlow, traceBit);
  return (
    <FigureStage
      name="data-flow"
      picture={picture}
      clock={clock}
      isStale={isStale}
      hasTable={picture !== undefined}
      tools={hasRoom && <DisplayChoice run={run} />}
      hint=""
      narration={<Sentence>{isStale ? STALE_SENTENCE : stepSentence(run)}</Sentence>}
    >
      {(pane) =>
        pane ?? <p className="empty-picture">{isAnswered && 'These steps have no result to draw.'}</p>
      }
    </FigureStage>
  );
}
