import { useEffect, useMemo } from 'react';
import type { Progress } from '../../engine/turns.ts';
import type { BitName } from '../../figures/instruction/data.ts';
import type { TraceView } from '../../figures/trace/data.ts';
import { inTurns } from '../../worker/turns.ts';
import { askEngine, change, fail, useDisplay, useResults, useSetup } from './store.ts';
import { tracedBitIn, tracedText } from './tracedBit.ts';

export function traceBit(bit: BitName): void {
  change({ traced: tracedText(bit), view: 'trace' });
}

/** Keeps the trace up to date for as long as the caller is on the page. Leaving stops a long walk. */
export function useTracing(): void {
  const { traced } = useSetup('traced');
  const { shownAs, lane } = useDisplay();
  const setup = useSetup('isa', 'source', 'inputs', 'maxSteps', 'entry', 'width', 'vlen', 'types');
  const run = useResults((results) => results.view);
  const chosen = useMemo(() => tracedBitIn(traced), [traced]);
  const following = chosen ? undefined : run;

  useEffect(() => {
    const words = following?.instruction;
    const at =
      (following?.step === 0 ? undefined : words?.results[0]?.at) ??
      words?.sources.findLast((word) => word.at && !word.isControl)?.at;
    const bit = chosen ?? (at && { ...at, bit: 0 });
    let isCurrent = true;
    function show(trace?: TraceView | Progress): boolean {
      if (isCurrent) useResults.setState({ trace });
      return isCurrent;
    }
    if (bit) inTurns(() => askEngine('traceBit', setup, bit, { shownAs, lane }), show).catch(fail);
    else show(undefined);
    return () => {
      isCurrent = false;
    };
  }, [chosen, following, shownAs, lane, setup]);
}
