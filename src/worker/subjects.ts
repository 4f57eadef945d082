/** All that a page may ask of the engine. Each subject's jobs load when a page first asks for one. */
const SUBJECTS = {
  networks: () => import('./networkJobs.ts'),
  compiler: () => import('./compilerJobs.ts'),
  machine: () => import('./machineJobs.ts'),
  lanes: () => import('./lanesJobs.ts'),
  operators: () => import('./operatorJobs.ts'),
  packing: () => import('./packingJobs.ts'),
  media: () => import('./mediaJobs.ts'),
  vectoriser: () => import('./vectoriserJobs.ts'),
  exercises: () => import('./exerciseJobs.ts'),
  search: () => import('./searchJobs.ts'),
  papers: () => import('./paperJobs.ts'),
};

export type Subject = keyof typeof SUBJECTS;
export type JobsOf<Chosen extends Subject> = Awaited<ReturnType<(typeof SUBJECTS)[Chosen]>>;

export const door = {
  async load(subject: Subject): Promise<void> {
    await SUBJECTS[subject]();
  },
  async run(subject: Subject, name: string, args: unknown[]): Promise<unknown> {
    return Reflect.apply(Reflect.get(await SUBJECTS[subject](), name), undefined, args);
  },
};

export type Door = typeof door;
