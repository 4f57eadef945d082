import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight, Pause, Play } from 'lucide-react';
import { memo, use } from 'react';
import { useStore } from 'zustand';
import { type Clock, stepAt } from '../../browser/clock.ts';
import { useIsPresenting } from '../../browser/presenting.ts';
import { withCommas } from '../../engine/text/phrases.ts';
import { IconButton } from '../controls/Button.tsx';
import { Select } from '../controls/Choice.tsx';
import { useShortcuts } from '../controls/shortcuts.ts';
import { FramingContext, MAX_STEPS_CLICKED } from './framing.ts';

const SPEEDS = [0.5, 1, 2, 4, 16].map((value) => ({ value, label: `${value}×` }));

/** Apart from the buttons, since it is redrawn in every frame. */
function Scrubber({ clock }: { clock: Clock }) {
  const { time, last, seek } = useStore(clock);
  return (
    <>
      <input
        type="range"
        className="scrubber"
        aria-label="Step"
        aria-valuetext={`${stepAt(time)} of ${last}`}
        min={0}
        max={last}
        step="any"
        value={time}
        onChange={({ target }) => seek(target.valueAsNumber)}
      />
      <span className="step-count" style={{ minWidth: `${2 * withCommas(last).length + 2}ch` }}>
        {withCommas(stepAt(time))} / {withCommas(last)}
      </span>
    </>
  );
}

export const Transport = memo(function Transport({ clock }: { clock: Clock }) {
  const isPlaying = useStore(clock, (state) => state.isPlaying);
  const isStill = useStore(clock, (state) => state.last === 0);
  const isPresenting = useIsPresenting();
  const speed = useStore(clock, (state) => state.speed);
  const { togglePlay, step, seek, setSpeed } = clock.getState();
  const actions = {
    play: togglePlay,
    forward: () => step(1),
    back: () => step(-1),
    start: () => seek(0),
    end: () => seek(Infinity),
  };
  const { keys, range } = use(FramingContext);
  // In a lesson or a deck, a key that has no step left to take goes on to the next picture.
  const stepOrLeave =
    (by: number) =>
    ({ key }: KeyboardEvent) => {
      const { time, target, last, isPlaying: isMoving } = clock.getState();
      const [now, from, to] = [isMoving ? time : target, range?.from ?? 0, Math.min(last, range?.to ?? last)];
      const isAtEnd = by > 0 ? now >= to : now <= Math.min(from, to);
      const leaves = {
        step: false,
        'step-or-page': key.startsWith('Page'),
        'step-then-leave': isAtEnd,
        leave: true,
      };
      if (leaves[keys]) return false;
      if (range && to - from > MAX_STEPS_CLICKED) {
        if (by < 0) return seek(from);
        return isMoving ? seek(to) : clock.getState().setCue({ from: now, to });
      }
      // Many pictures open finished, and a clicker has no Home key.
      return isPresenting && isAtEnd && key === 'PageDown' ? seek(0) : step(by);
    };
  useShortcuts({ ...actions, forward: stepOrLeave(1), back: stepOrLeave(-1) });

  if (isStill) return null;
  return (
    <fieldset className="transport" aria-label="Transport">
      <IconButton label="Jump to the start" icon={ChevronFirst} onClick={actions.start} />
      <IconButton label="Step back" icon={ChevronLeft} onClick={actions.back} />
      <IconButton
        label={isPlaying ? 'Pause' : 'Play'}
        icon={isPlaying ? Pause : Play}
        isPrimary
        className="play"
        onClick={actions.play}
      />
      <IconButton label="Step forward" icon={ChevronRight} onClick={actions.forward} />
      <IconButton label="Jump to the end" icon={ChevronLast} onClick={actions.end} className="wide-only" />
      <Scrubber clock={clock} />
      <Select label="Speed" hidesLabel options={SPEEDS} value={speed} onChange={setSpeed} />
    </fieldset>
  );
});
