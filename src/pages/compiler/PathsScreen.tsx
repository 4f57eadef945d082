import { useMemo } from 'react';
import { criticalPathKind } from '../../figures/criticalPath/criticalPath.ts';
import type { CriticalPathFigure } from '../../figures/criticalPath/data.ts';
import { FigureStage } from '../../figures/FigureStage.tsx';
import { pictureOf } from '../../figures/picture.ts';
import type { CodeView, RankingView } from '../../present/compiler/types.ts';
import { Sentence, STALE_SENTENCE } from '../../ui/page/Narration.tsx';
import { CodeTools } from './CodeTools.tsx';
import { SearchBar } from './SearchBar.tsx';
import { clock, useIsStale } from './store.ts';

function explanation({ goal, isMeasured }: RankingView): string {
  const meaning =
    goal === 'throughput'
      ? 'Each picture is one pass of a loop, so a long one that maps many items can be the quickest for each item. The passes overlap, so the busiest ports limit their speed, and not the critical path in the top row. A port starts one instruction in each cycle, and loads and stores need ports too.'
      : 'The critical path is the chain of results that the last one waits for, and a gap in it is a wait for a free port. An estimate adds the little time that a real core loses on each instruction.';
  return `${meaning}${isMeasured ? '' : ' This model has not been checked against a real processor.'}`;
}

/** The candidates on one axis of cycles. */
export function PathsScreen(props: { code: CodeView; ranking: RankingView; figure: CriticalPathFigure }) {
  const { code, ranking, figure } = props;
  const isStale = useIsStale();
  const picture = useMemo(() => pictureOf(criticalPathKind, figure), [figure]);
  return (
    <FigureStage
      name="critical-paths"
      picture={picture}
      clock={clock}
      isStale={isStale}
      hint={<span className="picture-key">Each box is an instruction. Zoom in for names.</span>}
      tools={<CodeTools code={code} />}
      narration={<Sentence>{isStale ? STALE_SENTENCE : explanation(ranking)}</Sentence>}
    >
      {(pane) => (
        <>
          <SearchBar ranking={ranking} />
          <div className="paths-picture">{pane}</div>
        </>
      )}
    </FigureStage>
  );
}
