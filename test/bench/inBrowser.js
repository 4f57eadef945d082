import { atLeast, atMost, median, quantile } from './measure.js';

const EDITS = 40;
const PLAY_MS = 4000;
/** Frames are counted over a few seconds of a 60 Hz display, so one or two fall outside the count. */
const FULL_RATE = 59;

/** From each edit until the page has painted the frame that shows it. `edit` runs in the page and is given its number. */
export async function timeEdits(label, page, watched, edit, mostMilliseconds = 50) {
  const times = await page.evaluate(
    async ([watched, source, count]) => {
      const makeEdit = new Function(`return ${source}`)();
      const times = [];
      for (let index = 0; index < count; index++) {
        const changed = new Promise((resolve) => {
          const observer = new MutationObserver(() => resolve(observer.disconnect()));
          observer.observe(document.querySelector(watched), {
            subtree: true,
            attributes: true,
            childList: true,
            characterData: true,
          });
        });
        const start = performance.now();
        makeEdit(index);
        await changed;
        // An urgent task posted from a frame callback is the first to run once that frame is painted.
        await new Promise(requestAnimationFrame);
        await scheduler.postTask(() => {}, { priority: 'user-blocking' });
        times.push(performance.now() - start);
        await new Promise((resolve) => setTimeout(resolve, 400));
      }
      return times;
    },
    [watched, String(edit), EDITS],
  );
  return atMost(
    label,
    quantile(times, 0.9),
    mostMilliseconds,
    'ms',
    `90th percentile; median ${median(times).toFixed(0)} ms`,
  );
}

/** `act` runs in the page before each frame, and is given its number. */
export async function framesWhile(label, page, act = () => {}) {
  const gaps = await page.evaluate(
    async ([duration, source]) => {
      const actIn = new Function(`return ${source}`)();
      const stamps = [await new Promise(requestAnimationFrame)];
      while (stamps.at(-1) - stamps[0] < duration) {
        actIn(stamps.length - 1);
        stamps.push(await new Promise(requestAnimationFrame));
      }
      return stamps.slice(1).map((stamp, index) => stamp - stamps[index]);
    },
    [PLAY_MS, String(act)],
  );
  const rate = (1000 * gaps.length) / gaps.reduce((sum, gap) => sum + gap);
  return atLeast(label, rate, FULL_RATE, 'fps', `longest frame ${Math.max(...gaps).toFixed(0)} ms`);
}

export async function frameRate(label, page) {
  await page.keyboard.press('Home');
  await page.getByRole('button', { name: 'Play', exact: true }).click();
  const result = await framesWhile(label, page);
  await page.getByRole('button', { name: 'Pause', exact: true }).click();
  return result;
}
