import { useEffect, useState } from 'react';
import type { CheckedFigure, PaperId } from '../../engine/papers/papers.ts';
import type { DialectView } from '../../ui/editor/data.ts';
import { engineFor } from '../../worker/client.ts';

const askEngine = engineFor('papers');

/** Without `computed` until the engine has got to it. */
export type Figure = Omit<CheckedFigure, 'computed' | 'holds'> & Partial<CheckedFigure>;

interface Figures {
  figures: Figure[];
  quoted: DialectView['quoted'];
  failure?: unknown;
}

/** A paper's figures, recomputed one by one. Give the caller a `key`, so that it starts afresh for each paper. */
export function useFigures(paper: PaperId): Figures {
  const [state, setState] = useState<Figures>({ figures: [], quoted: [] });
  useEffect(() => {
    let isCurrent = true;
    async function recompute(): Promise<void> {
      const outline = await askEngine('outlineOf', paper);
      let figures: Figure[] = outline.figures;
      setState(outline);
      for (let index = 0; isCurrent && index < figures.length; index++) {
        figures = figures.with(index, await askEngine('recompute', paper, index));
        setState({ ...outline, figures });
      }
    }
    recompute().catch((failure) => setState({ figures: [], quoted: [], failure }));
    return () => {
      isCurrent = false;
    };
  }, [paper]);
  if (state.failure) throw state.failure;
  return state;
}
