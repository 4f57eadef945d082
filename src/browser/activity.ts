/**
 * Shows in `<html data-activity>` whether the page is `loading` a script, `working` on a job, or `idle`.
 * Browser tests wait on it. An animation that is playing does not count.
 */
type Activity = 'loading' | 'working';

const underWay = { loading: 0, working: 0 };
const deferred: (() => void)[] = [];
const waiting: (() => void)[] = [];
let changes = 0;

function show(activity: Activity | 'idle'): void {
  const { dataset } = document.documentElement;
  if (dataset.activity !== activity) dataset.activity = activity;
}

const afterPaint = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

async function update(): Promise<void> {
  // Unit tests run with no document.
  if (typeof document === 'undefined') return;
  const change = ++changes;
  if (underWay.loading > 0) return show('loading');
  show('working');
  if (underWay.working > 0) return;
  // A job that follows from this one starts meanwhile. The first frame draws the result, and the second
  // draws what waits for the first, such as a picture that must know its size.
  await afterPaint();
  await afterPaint();
  if (change !== changes) return;
  for (const start of deferred.splice(0)) start();
  if (change !== changes) return;
  show('idle');
  for (const resolve of waiting.splice(0)) resolve();
}

/** Resolves once what has been asked for so far is on the screen. */
export function whenIdle(): Promise<void> {
  return new Promise((resolve) => {
    waiting.push(resolve);
    void update();
  });
}

/** For loading that can wait until the first picture is on the screen. */
export function beforeFirstIdle(start: () => void): void {
  deferred.push(start);
}

/** Returns the function that ends it. */
export function beginActivity(activity: Activity): () => void {
  underWay[activity]++;
  void update();
  return () => {
    underWay[activity]--;
    void update();
  };
}

export function during<Result>(activity: Activity, work: Promise<Result>): Promise<Result> {
  return work.finally(beginActivity(activity));
}
