import { type Clock, useStep } from '../../browser/clock.ts';
import { Explained } from '../prose/Explained.tsx';

export const STALE_SENTENCE = 'Fix the error to go on.';

export function Sentence({ children }: { children?: string }) {
  return (
    <p className="narration" aria-live="polite" aria-atomic>
      <Explained>{children}</Explained>
    </p>
  );
}

export function Narration({ clock, steps }: { clock: Clock; steps: readonly { sentence: string }[] }) {
  return <Sentence>{useStep(clock, steps)?.sentence}</Sentence>;
}
