import { expect, test, vi } from 'vitest';
import { latestWins } from '../../../src/browser/latestWins.ts';

test('of requests made while one is slow, only the last is sent and answered', async () => {
  const pending = new Map();
  const onAnswer = vi.fn();
  const request = latestWins({
    ask: (name) => new Promise((resolve) => pending.set(name, resolve)),
    onAnswer,
    onFailure: expect.unreachable,
  });
  for (const name of ['first', 'second', 'third']) request(name);
  pending.get('first')('old');
  await vi.waitUntil(() => pending.has('third'));
  pending.get('third')('new');
  await vi.waitUntil(() => onAnswer.mock.calls.length > 0);
  expect([...pending.keys()]).toEqual(['first', 'third']);
  expect(onAnswer.mock.calls).toEqual([['new']]);
});
