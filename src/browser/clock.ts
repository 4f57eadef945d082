import { createStore, type StoreApi, useStore } from 'zustand';

const PLAYED_STEP_MS = 1400;
const MANUAL_STEP_MS = 500;
const LONGEST_FRAME_MS = 100;

/** Where a link, a lesson or a slide wants the clock: at `from`, and playing on to `to`. */
export interface Cue {
  from: number;
  to: number;
}

/** Time runs from 0 to `last`, and is whole at each step of a trace. */
export interface ClockState {
  time: number;
  last: number;
  /** The step that time is moving towards. */
  target: number;
  isPlaying: boolean;
  speed: number;
  /** The step that a new trace is first shown at. A link need not name it. */
  opensAt: number;
  cue?: Cue;
  togglePlay: () => void;
  step: (by: number) => void;
  seek: (time: number) => void;
  setSpeed: (speed: number) => void;
  /** Goes back to the start, for a new trace. */
  rewind: () => void;
  /** Jumps to where a new trace is best first seen, unless there is a cue or the clock is playing. */
  rest: (step: number) => void;
  /** A cue may come before its trace does, so it holds until the user moves the clock. */
  setCue: (cue?: Cue) => void;
  /** Fits the clock to a new trace, staying where it was as far as that allows. */
  setLast: (last: number) => void;
}

export type Clock = StoreApi<ClockState>;

export function createClock(): Clock {
  let isRunning = false;

  let previousFrame: number | undefined;

  function frame(now: number): void {
    const { time, target, isPlaying, speed } = clock.getState();
    const elapsed = Math.min(now - (previousFrame ?? now), LONGEST_FRAME_MS);
    previousFrame = now;
    const remaining = Math.abs(target - time);
    // Steps that have piled up are caught up with faster.
    const rate = isPlaying ? speed / PLAYED_STEP_MS : Math.max(1, remaining) / MANUAL_STEP_MS;
    if (elapsed * rate >= remaining) {
      isRunning = false;
      clock.setState({ time: target, isPlaying: false });
      return;
    }
    clock.setState({ time: time + Math.sign(target - time) * elapsed * rate });
    requestAnimationFrame(frame);
  }

  function moveTo(target: number, isPlaying: boolean): void {
    clock.setState({ target, isPlaying });
    if (isRunning) return;
    isRunning = true;
    previousFrame = undefined;
    requestAnimationFrame(frame);
  }

  const clock: Clock = createStore<ClockState>((set, get) => {
    const clamp = (time: number) => Math.max(0, Math.min(get().last, time));
    const jump = (time: number) => set({ time: clamp(time), target: clamp(time), isPlaying: false });
    function rewind(): void {
      const { cue } = get();
      jump(cue?.from ?? 0);
      if (cue && clamp(cue.to) > get().time) moveTo(clamp(cue.to), true);
    }
    return {
      time: 0,
      last: 0,
      target: 0,
      isPlaying: false,
      speed: 1,
      opensAt: 0,
      togglePlay() {
        const { time, last, isPlaying, seek } = get();
        set({ cue: undefined });
        if (isPlaying) {
          seek(time);
          return;
        }
        if (time >= last) seek(0);
        moveTo(last, true);
      },
      step(by) {
        const { time, target, isPlaying } = get();
        set({ cue: undefined });
        const from = isPlaying ? time : target;
        moveTo(clamp((by > 0 ? Math.floor(from) : Math.ceil(from)) + by), false);
      },
      seek(time) {
        set({ cue: undefined });
        jump(time);
      },
      setSpeed: (speed) => set({ speed }),
      rewind,
      rest(step) {
        if (!get().cue && !get().isPlaying) jump(step);
      },
      setCue(cue) {
        set({ cue });
        if (cue) rewind();
      },
      setLast(last) {
        const { time, target, isPlaying, last: before, cue } = get();
        set({
          last,
          time: Math.min(time, last),
          target: Math.min(isPlaying ? (cue?.to ?? last) : target, last),
        });
        if (cue && last !== before) rewind();
      },
    };
  });
  return clock;
}

/** The step that is under way, or has just finished. */
export function stepAt(time: number): number {
  return Math.ceil(time);
}

/** A step's movement ends early, so that the eye can rest before the next. */
export const MOVING_SHARE = 0.8;

/** How far the current step's movement has gone. */
export function progressAt(time: number): number {
  return Math.min(1, (time - stepAt(time) + 1) / MOVING_SHARE);
}

/** The current step of a trace. The caller is redrawn when that changes, not in every frame. */
export function useStep<Step>(clock: Clock, steps: readonly Step[]): Step {
  return steps[useStore(clock, ({ time }) => Math.min(stepAt(time), steps.length - 1))];
}
