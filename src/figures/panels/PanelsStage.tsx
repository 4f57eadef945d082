import type { ReactNode } from 'react';
import type { Clock } from '../../browser/clock.ts';
import { Narration, Sentence, STALE_SENTENCE } from '../../ui/page/Narration.tsx';
import { Banner } from '../../ui/page/PageLayout.tsx';
import { FigureStage } from '../FigureStage.tsx';
import { pictureOf } from '../picture.ts';
import { KINDS } from '../registry.ts';
import type { PanelFigure } from './data.ts';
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

export function PanelsStage({ title, figure, onEdit, above, ...stage }: PanelsStageProps) {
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
