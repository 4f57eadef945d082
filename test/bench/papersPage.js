import { PAPERS } from '../../dist/lib/engine/papers/papers.js';
import { atMost, median } from './measure.js';

/** From the change of address until each part is painted. */
async function timeOpening(paper) {
  const start = performance.now();
  location.hash = `#/papers?paper=${paper}`;
  async function timeUntil(...selectors) {
    while (!selectors.every((selector) => document.querySelector(selector)))
      await new Promise(requestAnimationFrame);
    await new Promise(requestAnimationFrame);
    return performance.now() - start;
  }
  const drawn = await timeUntil('.paper-picture .narration', '.experiment-claim', '.paper-fold');
  return { paper, drawn, measured: await timeUntil('.experiment-chart') };
}

export async function papersPage(page, url) {
  const times = [];
  for (const paper of Object.keys(PAPERS)) {
    await page.goto('about:blank');
    await page.goto(`${url}#/papers?v=2&end`);
    await page.locator('html[data-activity=idle] .paper-index').waitFor();
    times.push(await page.evaluate(timeOpening, paper));
  }
  function slowest(label, part) {
    const own = times.map((time) => time[part]);
    const { paper } = times[own.indexOf(Math.max(...own))];
    const note = `${paper}; the median is ${Math.round(median(own))} ms, and ${own.filter((time) => time > 1000).length} of ${own.length} miss`;
    return atMost(label, Math.max(...own), 1000, 'ms', note);
  }
  return [
    slowest('A paper’s page, with its picture', 'drawn'),
    slowest('A paper’s page, with its result', 'measured'),
  ];
}
