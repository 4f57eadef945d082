import { counted, withCommas } from '../../engine/text/phrases.ts';
import type { Progress } from '../../engine/turns.ts';
import { Button } from '../controls/Button.tsx';
import { PageStage } from './PageLayout.tsx';
import './progressStage.css';

interface ProgressStageProps {
  progress: Progress;
  isPaused?: boolean;
  onPause: (isPaused: boolean) => void;
}

function amountOf({ done, total, unit }: Progress): string {
  return total === undefined
    ? `${counted(done, unit)} so far`
    : `${withCommas(done)} of ${counted(total, unit)}`;
}

/** How far some long work has got, with Stop and Go on. */
export function LongWork({ progress, isPaused, onPause }: ProgressStageProps) {
  const { task, done, total } = progress;
  // With no value, the bar keeps moving.
  const valueWithoutTotal = isPaused ? 0 : undefined;
  return (
    <div className="empty-picture long-work">
      <p role="status">{isPaused ? 'Stopped, so there is no result yet' : task}</p>
      <progress aria-label={task} value={total === undefined ? valueWithoutTotal : done / total} />
      <p>{amountOf(progress)}</p>
      <Button onClick={() => onPause(!isPaused)}>{isPaused ? 'Go on' : 'Stop'}</Button>
    </div>
  );
}

/** Stands in a picture's place during long work, since the old picture no longer holds. */
export function ProgressStage(props: ProgressStageProps) {
  return (
    <PageStage hint="You can go on editing meanwhile." footer={null}>
      <LongWork {...props} />
    </PageStage>
  );
}
