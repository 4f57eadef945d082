import type { Clock } from '../../browser/clock.ts';
import type { OnEdit } from '../../figures/panels/Handles.tsx';
import { PanelsStage } from '../../figures/panels/PanelsStage.tsx';
import { ProgressStage } from '../../ui/page/ProgressStage.tsx';
import type { ShownTopic } from './store.ts';

interface TopicStageProps {
  view: ShownTopic;
  store: { clock: Clock; setPaused: (isPaused: boolean) => void };
  onEdit: OnEdit;
}

/** A topic's figure or, until that is ready, the progress of its analysis. */
export function TopicStage({ view, store: { clock, setPaused }, onEdit }: TopicStageProps) {
  const { subject, title, figure, progress, isStale, isPaused } = view;
  if (progress) return <ProgressStage progress={progress} isPaused={isPaused} onPause={setPaused} />;
  return (
    figure && (
      <PanelsStage
        name={subject}
        title={title}
        figure={figure}
        clock={clock}
        isStale={isStale}
        onEdit={onEdit}
      />
    )
  );
}
