import { expect, test, vi } from 'vitest';
import { createClock } from '../../../src/browser/clock.ts';
import { createDocument } from '../../../src/browser/document.ts';
import { createPageStore } from '../../../src/browser/pageStore.ts';
import { lateAnswers, mistake, settled, success } from '../../support/answers.ts';

const echo = (setup) => success({ ...setup });

function setUp(more) {
  const [document, clock] = [createDocument({ mode: 'a', text: '1' }), createClock()];
  const { ask, asked, answer } = lateAnswers();
  const onView = vi.fn();
  const store = createPageStore({
    document,
    clock,
    compute: ask,
    fits: (view, setup) => view.mode === setup.mode,
    standIn: async ({ mode }) => ({ mode, text: 'example' }),
    subjects: ['mode'],
    onView,
    ...more,
  });
  return { ...store, results: store.useResults.getState, document, clock, asked, answer, onView };
}

test('of several quick edits only the last is asked for, and an overtaken answer is dropped', async () => {
  const { change, results, asked, answer } = setUp();
  await settled();
  for (const text of ['2', '3']) change({ text });
  await answer(echo);
  expect(results().view).toBeUndefined();
  await answer(echo);
  expect([results().view.text, asked]).toEqual(['3', []]);
});

test('an overtaken answer is shown during a drag', async () => {
  const { change, results, answer } = setUp({ keepsOvertaken: () => true });
  await settled();
  change({ text: '2' });
  await answer(echo);
  expect(results().view.text).toBe('1');
});

test('a mistake leaves the last good view up, marked as stale, until it is corrected', async () => {
  const { change, results, answer } = setUp();
  await answer(echo);
  change({ text: '?' });
  await answer(() => mistake('text', { form: true }));
  expect(results()).toMatchObject({
    view: { text: '1' },
    isStale: true,
    partial: { form: true },
    problems: [{ field: 'text' }],
  });
  change({ text: '2' });
  await answer(echo);
  expect(results()).toMatchObject({ view: { text: '2' }, isStale: false, partial: undefined, problems: [] });
});

test('an example stands in when no earlier view fits', async () => {
  const { change, results, answer } = setUp();
  await answer(() => mistake('text'));
  expect(results().view).toEqual({ mode: 'a', text: 'example' });
  change({ mode: 'b' });
  await answer(() => mistake('text'));
  expect(results().view).toEqual({ mode: 'b', text: 'example' });
});

test('a new subject rewinds the clock, and an edit does not', async () => {
  const { change, document, clock, answer, onView } = setUp();
  await answer(echo);
  const times = [];
  for (const act of [
    () => change({ text: '2' }),
    () => change({ mode: 'b' }),
    () => document.getState().open({ mode: 'b', text: '3' }),
  ]) {
    clock.setState({ last: 5, time: 3 });
    act();
    await answer(echo);
    times.push(clock.getState().time);
  }
  expect(times).toEqual([3, 0, 0]);
  expect(onView.mock.calls.map(([, , isNewSubject]) => isNewSubject)).toEqual([true, false, true, true]);
});

test('a failure is kept until the next edit', async () => {
  const { change, results, answer } = setUp();
  await answer(() => Promise.reject(new Error('lost')));
  expect(results().failure.message).toBe('lost');
  change({ text: '2' });
  expect(results().failure).toBeUndefined();
});
