import { once } from 'node:events';
import { expose } from 'comlink';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';

const { startWorker } = vi.hoisted(() => ({ startWorker: vi.fn() }));
vi.mock('../../../src/worker/start.ts', () => ({ startWorker }));

/** One end of a channel, whose other end runs jobs as a worker does. */
function workerRunning(run) {
  const { port1, port2 } = new MessageChannel();
  const load = vi.fn(() => {});
  expose({ load: (subject) => load(subject), run }, port2);
  return Object.assign(port1, { load, terminate: vi.fn(() => port1.close()) });
}

/** A worker that takes one job and never answers. `isBusy` resolves once it has the job. */
function silentWorker() {
  const jobs = new EventTarget();
  const worker = workerRunning(() => new Promise(() => jobs.dispatchEvent(new Event('job'))));
  return Object.assign(worker, { isBusy: once(jobs, 'job') });
}

async function engineWith(...workers) {
  for (const worker of workers) startWorker.mockReturnValueOnce(worker);
  const { engineFor } = await import('../../../src/worker/client.ts');
  return engineFor('networks');
}

beforeEach(() => {
  vi.resetModules();
  startWorker.mockReset();
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
});
afterEach(() => vi.useRealTimers());

test('jobs share one worker, which loads their subject once', async () => {
  const worker = workerRunning((...job) => job);
  const ask = await engineWith(worker);
  expect(await Promise.all([ask('one', 1), ask('two', 2n)])).toEqual([
    ['networks', 'one', [1]],
    ['networks', 'two', [2n]],
  ]);
  expect([startWorker.mock.calls.length, worker.load.mock.calls]).toEqual([1, [['networks']]]);
});

test('a job that throws is not run again', async () => {
  const ask = await engineWith(workerRunning(() => Promise.reject(new Error('a bug'))));
  await expect(ask('job')).rejects.toThrow('a bug');
  expect(startWorker).toHaveBeenCalledOnce();
});

test('a silent worker is ended, and its job runs in a new one', async () => {
  const silent = silentWorker();
  const answer = (
    await engineWith(
      silent,
      workerRunning(() => 'done'),
    )
  )('job');
  await silent.isBusy;
  vi.advanceTimersByTime(8000);
  expect(await answer).toBe('done');
  expect(silent.terminate).toHaveBeenCalledOnce();
});

test('a job that loses two workers fails', async () => {
  const workers = [silentWorker(), silentWorker()];
  const answer = (await engineWith(...workers))('job');
  for (const worker of workers) {
    await worker.isBusy;
    worker.dispatchEvent(new Event('error'));
  }
  await expect(answer).rejects.toThrow(/stopped answering/);
});
