import { timeEdits } from './inBrowser.js';
import { LOOPS } from './listings.js';
import { loopOf } from './machine.js';
import { atLeast, atMost, median } from './measure.js';

async function openProgram(page, url, source) {
  await page.goto(`${url}#/stepper?${new URLSearchParams({ source })}`);
  await page.getByText('Paused after').waitFor();
}

/** Jumps between the two ends of the run, which is the farthest that memory has to be wound. */
function scrubFar(index) {
  const slider = document.querySelector('input[type=range]');
  const step = index % 2 === 0 ? 1000 + 997 * index : 999_999 - 997 * index;
  Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(slider, step);
  slider.dispatchEvent(new Event('input', { bubbles: true }));
}

async function timeRun() {
  const start = performance.now();
  document.querySelector('.run-button').click();
  while (!document.querySelector('.run-status').textContent.includes('The run takes 1,000,000'))
    await new Promise(requestAnimationFrame);
  return performance.now() - start;
}

/** From the click until the page has painted the step that it stopped at. */
async function timeStop() {
  const button = document.querySelector('.run-button');
  const count = document.querySelector('.run-status');
  button.click();
  await new Promise((resolve) => setTimeout(resolve, 200));
  const before = document.querySelector('.dock-body').textContent;
  const start = performance.now();
  button.click();
  while (
    count.textContent.includes('Running') ||
    document.querySelector('.dock-body').textContent === before
  ) {
    await new Promise(requestAnimationFrame);
  }
  return performance.now() - start;
}

/** From the paste until the first instruction of the new text is painted. Each paste differs, so nothing is remembered. */
async function timePaste([text, title]) {
  const editor = document.querySelector('.cm-content');
  const clipboardData = new DataTransfer();
  clipboardData.setData('text/plain', text);
  const start = performance.now();
  editor.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  while (!document.querySelector('.zoom-content')?.textContent.includes(title))
    await new Promise(requestAnimationFrame);
  await new Promise(requestAnimationFrame);
  return performance.now() - start;
}

async function longListings(page, url) {
  const results = [];
  for (const [isa, { start, scalar, vector }] of Object.entries(LOOPS)) {
    await page.goto(`${url}#/stepper?${new URLSearchParams({ isa, source: 'nop' })}`);
    const times = [];
    for (const count of [101, 102, 103, 104, 105]) {
      await page.waitForFunction(() => document.documentElement.dataset.activity === 'idle');
      await page.locator('.cm-content').click();
      await page.keyboard.press('Control+a');
      const text = `${start(count)}\n${`${scalar}\n${vector}\n`.repeat(250)}`;
      times.push(await page.evaluate(timePaste, [text, text.split('\n')[0]]));
    }
    const note = `median of 5 pastes; the first took ${Math.round(times[0])} ms`;
    results.push(atMost(`${isa}: 2,000 lines pasted, run and drawn`, median(times), 300, 'ms', note));
  }
  return results;
}

export async function stepperPage(page, url) {
  const times = [];
  for (let attempt = 0; attempt < 3; attempt++) {
    await page.goto('about:blank');
    await openProgram(page, url, loopOf(1e6));
    times.push(await page.evaluate(timeRun));
  }
  const results = [
    atLeast(
      'Simple instructions, recorded by the page',
      1e3 / median(times),
      2,
      'M/s',
      `median of 3; slowest ${(1e3 / Math.max(...times)).toFixed(2)} M/s`,
    ),
  ];
  results.push(await timeEdits('Any step of a million reached and drawn', page, '.dock-body', scrubFar));

  await openProgram(page, url, 'spin: add r1, r1, 1\ncross,5,4 r2, r1, r1\njmp spin');
  const stops = [];
  for (let attempt = 0; attempt < 10; attempt++) stops.push(await page.evaluate(timeStop));
  results.push(atMost('Stop answered', Math.max(...stops), 100, 'ms', 'the slowest of 10'));
  return [...results, ...(await longListings(page, url))];
}
