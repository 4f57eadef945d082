import { expect, test, vi } from 'vitest';
import { createDocument } from '../../../src/browser/document.ts';

test('a burst of typing is one undo step, and a pause starts another', () => {
  vi.useFakeTimers();
  const store = createDocument({ text: '' });
  const { edit, undo, redo } = store.getState();
  edit({ text: 'a' }, 'text');
  edit({ text: 'ab' }, 'text');
  vi.advanceTimersByTime(2000);
  edit({ text: 'abc' }, 'text');
  const seen = [undo, undo, undo, redo].map((travel) => {
    travel();
    return store.getState().value.text;
  });
  expect(seen).toEqual(['ab', '', '', 'ab']);
  vi.useRealTimers();
});

test('an edit that changes nothing leaves no undo step', () => {
  const store = createDocument({ text: 'a' });
  store.getState().edit({ text: 'a' });
  expect(store.getState().past).toEqual([]);
});
