/**
 * All that a page may ask of the engine. Each subject's jobs load when a page first asks for one.
 *
 * A job is a function from plain data to plain data. It carries its whole setup, so that a new worker can take over
 * from a lost one: what a worker keeps is only a cache. A job that reads the user's text returns an `Outcome`, and
 * one that may take long returns a `Turn`.
 */
const SUBJECTS = {
  start: () => import('./jobs/start.ts'),
  networks: () => import('./jobs/networks.ts'),
  compiler: () => import('./jobs/compiler.ts'),
  stepper: () => import('./jobs/stepper.ts'),
  formats: () => import('./jobs/formats.ts'),
  lanes: () => import('./jobs/lanes.ts'),
  operators: () => import('./jobs/operators.ts'),
  packing: () => import('./jobs/packing.ts'),
  media: () => import('./jobs/media.ts'),
  vectoriser: () => import('./jobs/vectoriser.ts'),
  exercises: () => import('./jobs/exercises.ts'),
  pictures: () => import('./jobs/pictures.ts'),
  search: () => import('./jobs/search.ts'),
  papers: () => import('./jobs/papers.ts'),
};

export type Subject = keyof typeof SUBJECTS;
export type JobsOf<Chosen extends Subject> = Awaited<ReturnType<(typeof SUBJECTS)[Chosen]>>;

/** A permutation's text may be C, which is fetched only then. */
async function prepareFor([setup]: unknown[]): Promise<void> {
  const text = setup instanceof Object ? Reflect.get(setup, 'perm') : undefined;
  if (typeof text === 'string' && /<<|>>|&\s*0[xb]/i.test(text))
    (await import('./jobs/code.ts')).readCodeInWirings();
}

export const workerApi = {
  async load(subject: Subject): Promise<void> {
    await SUBJECTS[subject]();
  },
  async run(subject: Subject, name: string, args: unknown[]): Promise<unknown> {
    await prepareFor(args);
    return Reflect.apply(Reflect.get(await SUBJECTS[subject](), name), undefined, args);
  },
};

export type WorkerApi = typeof workerApi;
