import { useEffect } from 'react';
import { stepAt } from '../../browser/clock.ts';
import { withCommas } from '../../engine/text/phrases.ts';
import { FigureStage } from '../../figures/FigureStage.tsx';
import { pictureOf } from '../../figures/picture.ts';
import { traceKind } from '../../figures/trace/trace.tsx';
import { Button } from '../../ui/controls/Button.tsx';
import { Sentence, STALE_SENTENCE } from '../../ui/page/Narration.tsx';
import { stepperDocument } from './saved.ts';
import { change, clock, useIsStale, useResults, useSetup } from './store.ts';
import { tracedBitIn } from './tracedBit.ts';
import { traceBit, useTracing } from './tracing.ts';

const HINT = 'Click any bit to trace it instead.';

const release = () => change({ traced: '' });

/** Moving the transport lets go of the chosen bit. A link's own step is not such a move. */
function releaseOnMove(): () => void {
  return clock.subscribe((now, before) => {
    const isRewoundByOpening = now.time === 0 && stepperDocument.getState().cause === 'open';
    const isUsers = !now.cue && !isRewoundByOpening;
    if (isUsers && stepAt(now.time) !== stepAt(before.time)) release();
  });
}

export function TraceScreen() {
  const trace = useResults((results) => results.trace);
  const isStale = useIsStale();
  const chosen = tracedBitIn(useSetup('traced').traced);

  useTracing();
  useEffect(releaseOnMove, []);

  const [finished, progress] = trace && 'task' in trace ? [undefined, trace] : [trace, undefined];
  const picture = finished && pictureOf(traceKind, finished, traceBit);
  const nothing = chosen ? 'This run does not have the chosen bit.' : 'This step has no bit to trace.';
  const sentence = progress ? undefined : (finished?.sentence ?? nothing);
  const hint = chosen ? (
    <>
      Bit {chosen.bit}, after step {withCommas(chosen.step)}. {HINT}{' '}
      <button type="button" className="link" onClick={release}>
        Follow the run
      </button>
    </>
  ) : (
    HINT
  );
  const waiting = (
    <p className="empty-picture">
      {progress
        ? `${progress.task}, now at ${progress.unit} ${withCommas(progress.done)}…`
        : 'Step to an instruction that has a result, or click a bit in the Instruction view.'}
      {progress && <Button onClick={() => change({ view: 'instruction' })}>Stop</Button>}
    </p>
  );
  return (
    <FigureStage
      name="trace"
      picture={picture}
      clock={clock}
      hint={hint}
      isStale={isStale}
      hasTable={picture !== undefined}
      narration={<Sentence>{isStale ? STALE_SENTENCE : sentence}</Sentence>}
    >
      {(pane) => pane ?? waiting}
    </FigureStage>
  );
}
