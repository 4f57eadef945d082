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

/** From another page, nothing of the papers has been loaded yet. The index loads their engine while it is read. */
const ORIGINS = { 'the index': 'papers?v=2&end', 'another page': 'glossary' };

export async function papersPage(page, url) {
  const rows = [];
  for (const [origin, link] of Object.entries(ORIGINS))
    rows.push(...(await timePapers(page, `${url}#/${link}`, origin)));
  return rows;
}

async function timePapers(page, address, origin) {
  const times = [];
  for (const paper of Object.keys(PAPERS)) {
    await page.goto('about:blank');
    await page.goto(address);
    await page.locator('html[data-activity=idle] main').waitFor();
    times.push(await page.evaluate(timeOpening, paper));
  }
  function slowest(label, part) {
    const own = times.map((time) => time[part]);
    const { paper } = times[own.indexOf(Math.max(...own))];
    const note = `${paper}; the median is ${Math.round(median(own))} ms, and ${own.filter((time) => time > 1000).length} of ${own.length} miss`;
    return atMost(label, Math.max(...own), 1000, 'ms', note);
  }
  return [
    slowest(`A paper’s picture, from ${origin}`, 'drawn'),
    slowest(`A paper’s result, from ${origin}`, 'measured'),
  ];
}
