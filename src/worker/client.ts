import { wrap } from 'comlink';
import { during } from '../browser/activity.ts';
import { startWorker } from './start.ts';
import type { JobsOf, Subject, WorkerApi } from './subjects.ts';

/** A killed worker raises no event, so silence is the only sign. Long work answers after every turn. */
const SILENCE_LIMIT_MS = 8000;
/** Fetching a script over a poor network may take longer. */
const LOADING_LIMIT_MS = 30_000;

class WorkerLost extends Error {
  override readonly message = 'The engine stopped answering, and did not recover when it was restarted.';
}

interface Connection {
  run: (subject: Subject, name: string, args: unknown[]) => Promise<unknown>;
  isLost: boolean;
}

function connect(worker: Worker): Connection {
  const engine = wrap<WorkerApi>(worker);
  const waiting = new Set<(error: Error) => void>();
  const loading = new Map<Subject, Promise<void>>();

  function lose(): void {
    connection.isLost = true;
    worker.terminate();
    for (const reject of waiting) reject(new WorkerLost());
  }

  async function watch(subject: Subject, name: string, args: unknown[]): Promise<unknown> {
    if (!loading.has(subject)) loading.set(subject, within(LOADING_LIMIT_MS, engine.load(subject)));
    await loading.get(subject);
    return within(SILENCE_LIMIT_MS, engine.run(subject, name, args));
  }

  function within<Result>(limit: number, answer: Promise<Result>): Promise<Result> {
    const timer = setTimeout(lose, limit);
    return answer.finally(() => clearTimeout(timer));
  }

  const connection: Connection = {
    isLost: false,
    run: (...job) =>
      new Promise((resolve, reject) => {
        waiting.add(reject);
        watch(...job)
          .then(resolve, reject)
          .finally(() => waiting.delete(reject));
      }),
  };
  worker.addEventListener('error', lose);
  return connection;
}

let connection: Connection | undefined;

function run(subject: Subject, name: string, args: unknown[]): Promise<unknown> {
  if (!connection || connection.isLost) {
    connection = connect(startWorker());
  }
  return during('working', connection.run(subject, name, args));
}

type Job<Candidate> = Extract<Candidate, (...args: never[]) => unknown>;

/** The one door to the engine. If the worker is lost, a job runs once more in a new one. */
export function engineFor<Chosen extends Subject>(subject: Chosen) {
  type Jobs = JobsOf<Chosen>;
  return <Name extends keyof Jobs & string>(name: Name, ...args: Parameters<Job<Jobs[Name]>>) => {
    const again = (error: unknown) =>
      error instanceof WorkerLost ? run(subject, name, args) : Promise.reject(error);
    return run(subject, name, args).catch(again) as Promise<Awaited<ReturnType<Job<Jobs[Name]>>>>;
  };
}
