import { expect, test, vi } from 'vitest';
import { createDocument } from '../../../src/browser/document.ts';
import { createEditQueue } from '../../../src/browser/editQueue.ts';
import { useNotice } from '../../../src/browser/notices.ts';
import { lateAnswers, mistake, success } from '../../support/answers.ts';

const doubled = ({ count }) => success({ count: 2 * count });

function setUp() {
  const document = createDocument({ count: 1 });
  const { ask, answer } = lateAnswers();
  const onFailure = vi.fn();
  return { state: document.getState, apply: createEditQueue(document, ask, onFailure), answer, onFailure };
}

test('each of several quick edits builds on the one before', async () => {
  const { state, apply, answer } = setUp();
  apply({ type: 'double' });
  apply({ type: 'double' });
  await answer(doubled);
  await answer(doubled);
  expect(state()).toMatchObject({ value: { count: 4 }, cause: 'edit' });
});

test('an answer for older text is worked out again', async () => {
  const { state, apply, answer } = setUp();
  apply({ type: 'double' });
  await answer((value) => {
    state().edit({ count: 10 });
    return doubled(value);
  });
  expect(state().value.count).toBe(10);
  await answer(doubled);
  expect(state().value.count).toBe(20);
});

test('an example is opened, and not edited in', async () => {
  const { state, apply, answer } = setUp();
  apply({ type: 'example' });
  await answer(doubled);
  expect(state().cause).toBe('open');
});

test('a mistake or a failure changes nothing, and the queue goes on', async () => {
  const { state, apply, answer, onFailure } = setUp();
  for (const _ of [1, 2, 3]) apply({ type: 'double' });
  await answer(() => mistake('count'));
  expect(useNotice.getState().notice.text).toContain('Bad count.');
  await answer(() => Promise.reject(new Error('lost')));
  expect(onFailure).toHaveBeenCalledOnce();
  await answer(doubled);
  expect(state().value.count).toBe(2);
});
