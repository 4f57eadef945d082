import { beforeEach, expect, test, vi } from 'vitest';
import { createClock, progressAt, stepAt } from '../../../src/browser/clock.ts';

let frames = [];
let now = 0;

/** Lets some milliseconds pass, in frames of 20. */
function pass(milliseconds) {
  for (const end = now + milliseconds; now < end; ) {
    now += 20;
    for (const frame of frames.splice(0)) frame(now);
  }
}

function clockTo(last) {
  const clock = createClock();
  clock.getState().setLast(last);
  return clock.getState;
}

beforeEach(() => {
  frames = [];
  vi.stubGlobal('requestAnimationFrame', (frame) => frames.push(frame));
});

test('playing takes 1.4 seconds a step, and stops at the end', () => {
  const state = clockTo(3);
  state().togglePlay();
  pass(20 + 1400);
  expect(state().time).toBeCloseTo(1);
  pass(5000);
  expect(state()).toMatchObject({ time: 3, isPlaying: false });
  expect(frames).toEqual([]);
});

test('playing from the end starts again, and a pause stays between steps', () => {
  const state = clockTo(3);
  state().seek(Infinity);
  state().togglePlay();
  pass(720);
  state().togglePlay();
  pass(1000);
  expect(state().time).toBeCloseTo(0.5);
});

test('quick steps add up, and stay within the trace', () => {
  const state = clockTo(3);
  for (const by of [1, 1, -1, 1]) state().step(by);
  pass(3000);
  expect(state().time).toBe(2);
  for (const by of [1, 1, 1]) state().step(by);
  pass(3000);
  expect(state().time).toBe(3);
});

test('a shorter trace pulls the time back, and a longer one leaves it', () => {
  const state = clockTo(9);
  state().seek(7);
  state().setLast(4);
  state().setLast(9);
  expect(state().time).toBe(4);
});

test('a cue waits for its trace, and holds until the user moves the clock', () => {
  const state = clockTo(0);
  state().setCue({ from: 2, to: 4 });
  state().setLast(9);
  expect(state()).toMatchObject({ time: 2, isPlaying: true });
  pass(5000);
  state().rest(9);
  expect(state().time).toBe(4);
  state().seek(1);
  state().rest(9);
  expect(state().time).toBe(9);
});

test('a step is under way as soon as it starts, and its movement ends early', () => {
  expect([0, 0.1, 1, 1.5].map(stepAt)).toEqual([0, 1, 1, 2]);
  expect([0.4, 0.9, 1].map(progressAt)).toEqual([expect.closeTo(0.5), 1, 1]);
});
