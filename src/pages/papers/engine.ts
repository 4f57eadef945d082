import { useEffect, useState } from 'react';
import type { CheckedFigure, PaperId } from '../../engine/papers/papers.ts';
import type { Progress } from '../../engine/turns.ts';
import type { ExperimentView } from '../../present/papers/experiment.ts';
import { engineFor } from '../../worker/client.ts';
import type { outlineOf } from '../../worker/jobs/papers.ts';
import { resultOf } from '../../worker/turns.ts';
import { choicesIn } from './saved.ts';

/** What a paper's page asks of the engine. Give the caller of each a `key`, so that it starts afresh for each paper. */

const askEngine = engineFor('papers');

export type Outline = ReturnType<typeof outlineOf>;

/** Returns a function that hands a fault of ours to the error boundary. */
function useFailure(): (failure: unknown) => void {
  const [failure, setFailure] = useState<unknown>();
  if (failure) throw failure;
  return setFailure;
}

export function useOutline(paper: PaperId): Outline | undefined {
  const [outline, setOutline] = useState<Outline>();
  const fail = useFailure();
  useEffect(() => {
    askEngine('outlineOf', paper).then(setOutline, fail);
  }, [paper, fail]);
  return outline;
}

/** The first checks of a paper, as far as they have been recomputed. */
export function useRecomputed(paper: PaperId, count: number): CheckedFigure[] {
  const [figures, setFigures] = useState<CheckedFigure[]>([]);
  const fail = useFailure();
  useEffect(() => {
    let isCurrent = true;
    async function recompute(): Promise<void> {
      const done: CheckedFigure[] = [];
      while (isCurrent && done.length < count) {
        done.push(await askEngine('recompute', paper, done.length));
        if (isCurrent) setFigures([...done]);
      }
    }
    recompute().catch(fail);
    return () => {
      isCurrent = false;
    };
  }, [paper, count, fail]);
  return figures;
}

interface Running {
  /** The last result, and the choices that it is for. */
  view?: ExperimentView;
  answered?: string;
  /** Set once the work has lasted long enough to show. */
  progress?: Progress;
}

export function useExperiment(paper: PaperId, choices: string) {
  const [running, setRunning] = useState<Running>({});
  // Stop holds for these choices alone, so a new choice starts again.
  const [pausedAt, setPausedAt] = useState<string>();
  const isPaused = pausedAt === choices;
  const fail = useFailure();
  useEffect(() => {
    if (isPaused) return undefined;
    let isCurrent = true;
    function goesOn(progress: Progress): boolean {
      if (isCurrent) setRunning((before) => ({ ...before, progress }));
      return isCurrent;
    }
    // The worker keeps one experiment at a time, so one that has been overtaken must ask no more.
    const ask = async () =>
      isCurrent
        ? askEngine('experimentTurn', { paper, choices: choicesIn(choices) })
        : ({ isDone: true, value: undefined } as const);
    resultOf<ExperimentView | undefined, Progress>(ask, goesOn).then((view) => {
      if (view && isCurrent) setRunning({ view, answered: choices });
    }, fail);
    return () => {
      isCurrent = false;
    };
  }, [paper, choices, isPaused, fail]);
  return { ...running, isPaused, setPaused: (pauses: boolean) => setPausedAt(pauses ? choices : undefined) };
}

/** The experiments need most of the engine, which can load while the reader chooses a paper. A failure shows when one is opened. */
export function useEnginePreloaded(): void {
  useEffect(() => {
    askEngine('outlineOf', 'yang-2000').catch(() => undefined);
  }, []);
}
