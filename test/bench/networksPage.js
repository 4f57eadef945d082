import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { frameRate, timeEdits } from './inBrowser.js';
import { atMost } from './measure.js';

async function firstPicture(page, url) {
  const requests = [];
  page.context().on('requestfinished', (request) => request.url().endsWith('.js') && requests.push(request));
  await page.addInitScript(() => {
    new MutationObserver((_, observer) => {
      if (!document.querySelector('figure')) return;
      globalThis.drawnAt = Date.now();
      observer.disconnect();
    }).observe(document, { childList: true, subtree: true });
  });
  await page.goto(url);
  const drawnAt = await (await page.waitForFunction(() => globalThis.drawnAt)).jsonValue();
  const needed = requests.filter((request) => request.timing().startTime < drawnAt);
  const scripts = new Set(needed.map((request) => request.url()));
  const sizes = [...scripts].map(
    (script) => gzipSync(readFileSync(`dist/site/${script.slice(url.length)}`)).length,
  );
  const total = sizes.reduce((sum, size) => sum + size);
  return atMost(
    'Gzipped script before the first picture',
    total / 1000,
    200,
    'kB',
    `${scripts.size} files, the worker among them`,
  );
}

async function shuffleAt(page, width) {
  await page.getByLabel('Width').selectOption(String(width));
  await page.getByRole('button', { name: 'Shuffle' }).click();
  await page.getByRole('figure', { name: `${width} bits` }).waitFor();
  await page.waitForTimeout(1000);
}

function clickSwitch(index) {
  document.querySelectorAll('[role=switch]')[index * 9].click();
}

function typePermutation(index) {
  const field = document.querySelector('textarea');
  const text = Array.from({ length: 64 }, (_, bit) => (bit * (2 * bit + 2 * index + 1) + index) % 64).join();
  Object.getOwnPropertyDescriptor(HTMLTextAreaElement.prototype, 'value').set.call(field, text);
  field.dispatchEvent(new Event('input', { bubbles: true }));
}

export async function networksPage(page, url) {
  const results = [await firstPicture(page, url)];
  await shuffleAt(page, 64);
  results.push(await frameRate('Playing 64 bits', page));
  results.push(await timeEdits('A switch clicked at 64 bits', page, '.figure-layer', clickSwitch));
  results.push(await timeEdits('A new permutation typed at 64 bits', page, '.figure-layer', typePermutation));
  await shuffleAt(page, 256);
  results.push(await frameRate('Playing 256 bits', page));
  return results;
}
