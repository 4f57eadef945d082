import { timeEdits } from './inBrowser.js';
import { loopOf } from './machine.js';
import { atMost, median } from './measure.js';

const RUNS = [0, 1, 2];

/** From entering a program until its totals are on the page. Each run has another length, so none is remembered. */
function timeAnalysis(page, steps) {
  return page.getByLabel('Program', { exact: true }).evaluate(
    async (field, [source, expected]) => {
      field.focus();
      document.execCommand('selectAll');
      const start = performance.now();
      document.execCommand('insertText', false, source);
      while (!document.querySelector('.narration')?.textContent.includes(expected))
        await new Promise(requestAnimationFrame);
      return performance.now() - start;
    },
    [loopOf(steps), `${steps.toLocaleString('en')} instructions`],
  );
}

async function analysis(page, steps) {
  const times = [];
  for (const run of RUNS) times.push(await timeAnalysis(page, steps + 5 * run));
  return median(times);
}

function nudgeBoundary(index) {
  const handle = document.querySelector('[aria-label="Boundary 1"]');
  handle.dispatchEvent(
    new KeyboardEvent('keydown', { key: index % 20 < 10 ? 'ArrowRight' : 'ArrowLeft', bubbles: true }),
  );
}

export async function packingPage(page, url) {
  const results = [];
  for (const panel of ['packing', 'gating']) {
    await page.goto(
      `${url}#/packing?panel=${panel}&isa=perm&inputs=&source=${encodeURIComponent(loopOf(50))}`,
    );
    await page.getByRole('radio', { name: panel === 'packing' ? 'Pack' : 'Gate', checked: true }).waitFor();
    await page.waitForTimeout(500);
    await page.keyboard.press('End');
    const [short, long] = [await analysis(page, 1e5), await analysis(page, 1e6)];
    results.push(
      atMost(`A trace of 100,000, ${panel}`, short, 1000, 'ms'),
      atMost('Ten times the trace', long / short, 13, '×', `${long.toFixed(0)} ms`),
    );
  }
  await page.keyboard.press('Tab');
  await page.getByRole('slider', { name: 'Boundary 1' }).focus();
  return [
    ...results,
    await timeEdits('A boundary moved, on a million', page, '.figure-layer', nudgeBoundary),
  ];
}
