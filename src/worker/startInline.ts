import InlineWorker from './engine.worker.ts?worker&inline';

/** A page opened from a file may not load a worker from another, so its script is carried as text. */
export function startWorker(): Worker {
  return new InlineWorker();
}
