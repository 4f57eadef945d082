import { type Clock, type ClockState, stepAt } from '../browser/clock.ts';
import type { Page } from '../pages/pages.ts';

/** The step in a page's link. There is none while the picture is where it opens anyway. */
function linkedStep({ time, opensAt, cue }: ClockState): number | undefined {
  // The trace that a cue is for may have yet to come.
  const step = Math.max(stepAt(time), cue?.from ?? 0);
  return step === opensAt ? undefined : step;
}

/** Calls `use` with the page's clock once the page has loaded, unless it is called off first. */
function withClock(page: Page, use: (clock: Clock) => () => void): () => void {
  let stop: (() => void) | undefined;
  let isCurrent = true;
  page.load().then(
    ({ clock }) => {
      if (clock && isCurrent) stop = use(clock);
    },
    // The page's error boundary reports that.
    () => undefined,
  );
  return () => {
    isCurrent = false;
    stop?.();
  };
}

/** Reports the step now, and whenever it changes. Returns the function that stops it. */
export function watchStep(
  page: Page,
  onStep: (step: number | undefined, isPlaying: boolean) => void,
): () => void {
  return withClock(page, (clock) => {
    onStep(linkedStep(clock.getState()), clock.getState().isPlaying);
    return clock.subscribe((now, before) => {
      if (linkedStep(now) !== linkedStep(before) || now.isPlaying !== before.isPlaying)
        onStep(linkedStep(now), now.isPlaying);
    });
  });
}

/** Holds the page at a link's step until the user moves the clock or changes the document. Returns the function that lets go. */
export function holdStep(page: Page, step: number): () => void {
  const { openings } = page.document.getState();
  const stopHolding = withClock(page, (clock) => {
    clock.getState().setCue({ from: step, to: step });
    return () => clock.getState().setCue(undefined);
  });
  const unsubscribe = page.document.subscribe((now) => {
    // A page may fill in what a link only names, such as a sample's text. That is still the same opening.
    if (now.cause !== 'open' || now.openings !== openings) release();
  });
  let isHeld = true;
  function release(): void {
    if (isHeld) stopHolding();
    isHeld = false;
    unsubscribe();
  }
  return release;
}
