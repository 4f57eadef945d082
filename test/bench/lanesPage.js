import { frameRate, timeEdits } from './inBrowser.js';
import { atMost, median } from './measure.js';

const RUNS = 5;
/** A moment in which a user would be looking at the first kernel. */
const READING_MS = 500;

function typeInLane(index) {
  const field = document.querySelector('.lane-field input');
  Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(field, 100 + index);
  field.dispatchEvent(new Event('input', { bubbles: true }));
}

/** From choosing the kernel until the page has painted its last row. */
async function timeKernel(kernel) {
  const menu = document.querySelector('.page-panel select');
  const isAt = (...stages) => stages.includes(document.querySelector('.tally').dataset.stage);
  const title = document.querySelector('.gallery').textContent;
  const start = performance.now();
  menu.value = kernel;
  menu.dispatchEvent(new Event('change', { bubbles: true }));
  while (document.querySelector('.gallery').textContent === title || !isAt('made', 'counted'))
    await new Promise(requestAnimationFrame);
  await scheduler.postTask(() => {}, { priority: 'user-blocking' });
  return performance.now() - start;
}

/** Each run has a new page, so nothing is warm but what opening the view warms. */
async function kernelTime(label, page, url, kernel, limit) {
  const times = [];
  for (let run = 0; run < RUNS; run++) {
    await page.goto('about:blank');
    await page.goto(`${url}#/lanes?view=pictures&kernel=transpose`);
    await page.locator('.tally[data-stage=counted]').waitFor();
    await page.waitForTimeout(READING_MS);
    times.push(await page.evaluate(timeKernel, kernel));
  }
  return atMost(
    label,
    median(times),
    limit,
    'ms',
    `median of ${RUNS}; slowest ${Math.max(...times).toFixed(0)} ms`,
  );
}

async function wideWordTime(page, url) {
  await page.goto('about:blank');
  await page.goto(`${url}#/lanes?lanes=${new Array(32).fill(8).join('-')}`);
  await page.locator('.lane-field').first().waitFor();
  return timeEdits('A lane typed, 256 bits', page, '.figure-layer', typeInLane);
}

export async function lanesPage(page, url) {
  await page.goto(`${url}#/lanes?lanes=8-8-8-8-8-8-8-8`);
  await page.locator('.lane-field').first().waitFor();
  return [
    await timeEdits('A lane typed, 64 bits', page, '.figure-layer', typeInLane),
    await frameRate('Playing a word of 64 bits', page),
    await wideWordTime(page, url),
    await kernelTime('Blend, 256 × 256, wrapped and saturated', page, url, 'blend', 200),
    await kernelTime('Median, 256 × 256', page, url, 'median', 1000),
  ];
}
