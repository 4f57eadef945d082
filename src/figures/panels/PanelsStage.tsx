import type { ReactNode } from 'react';
import { use, useMemo } from 'react';
import type { Clock } from '../../browser/clock.ts';
import { FramingContext } from '../../ui/page/framing.ts';
import { Narration, Sentence, STALE_SENTENCE } from '../../ui/page/Narration.tsx';
import { Banner } from '../../ui/page/PageLayout.tsx';
import { FigureStage } from '../FigureStage.tsx';
import { pictureOf } from '../picture.ts';
import { KINDS } from '../registry.ts';
import type { Panel, PanelFigure } from './data.ts';
import type { OnEdit } from './Handles.tsx';

interface PanelsStageProps {
  name: string;
  title: string;
  figure: PanelFigure;
  clock: Clock;
  isStale: boolean;
  onEdit: OnEdit;
  above?: ReactNode;
  exports?: ReactNode;
}

/** The figure with only the panels whose titles begin in one of some ways, if it has any such. */
function withOnly(figure: PanelFigure, beginnings?: string[]): PanelFigure {
  const kept = (row: Panel[]) =>
    row.filter(({ title }) => beginnings?.some((words) => title.startsWith(words)));
  const [rows, side] = [figure.panels.map(kept), kept(figure.sidePanels ?? [])];
  const hasFirstRow = rows[0].length > 0;
  const panels = [...rows, hasFirstRow ? [] : side].filter((row) => row.length > 0);
  if (panels.length === 0) return figure;
  const shares = rows[0].length === figure.panels[0].length ? figure.shares : undefined;
  return { ...figure, panels, shares, sidePanels: hasFirstRow ? side : [] };
}

export function PanelsStage({ title, figure: whole, onEdit, above, ...stage }: PanelsStageProps) {
  const { introduced } = use(FramingContext);
  const figure = useMemo(() => withOnly(whole, introduced?.panels), [whole, introduced]);
  const { name, clock, isStale } = stage;
  return (
    <FigureStage
      {...stage}
      picture={pictureOf(KINDS.panels, { ...figure, kind: 'panels', title }, onEdit)}
      resetKey={`${name} ${figure.panels[0][0].title}`}
      hint={figure.hint}
      above={
        <>
          {above}
          {figure.warning && !isStale && <Banner>{figure.warning}</Banner>}
        </>
      }
      narration={
        isStale ? <Sentence>{STALE_SENTENCE}</Sentence> : <Narration clock={clock} steps={figure.steps} />
      }
    />
  );
}
