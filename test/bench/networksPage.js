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
  await page.getByLabel('Ports, N').selectOption(String(width));
  await page.getByRole('button', { name: 'Shuffle' }).click();
  await page.getByRole('figure', { name: new RegExp(`${width} (bits|ports)`) }).waitFor();
  await page.waitForTimeout(1000);
}

function clickSwitch(index) {
  const switches = document.querySelectorAll('[role=switch]');
  switches[(index * 9) % switches.length].click();
}

function typePermutation(index) {
  const field = document.querySelector('textarea');
  const text = Array.from({ length: 64 }, (_, bit) => (bit * (2 * bit + 2 * index + 1) + index) % 64).join();
  Object.getOwnPropertyDescriptor(HTMLTextAreaElement.prototype, 'value').set.call(field, text);
  field.dispatchEvent(new Event('input', { bubbles: true }));
}

export async function networksPage(page, url) {
  const results = [await firstPicture(page, url)];
  await page.goto(`${url}#/networks`);
  // A large network opens on one path. All of them take longer to draw, so that is what is measured.
  await shuffleAt(page, 64);
  await page.getByLabel('Follow a bit').selectOption('-1');
  for (const drawing of ['Textbook', 'Register']) {
    await page.getByRole('radio', { name: drawing }).check();
    await page.waitForTimeout(2000);
    await shuffleAt(page, 64);
    results.push(await frameRate(`${drawing}: playing 64 ports`, page));
    results.push(await timeEdits(`${drawing}: a switch clicked at 64`, page, '.figure-layer', clickSwitch));
    results.push(
      await timeEdits(`${drawing}: a permutation typed at 64`, page, '.figure-layer', typePermutation),
    );
    await shuffleAt(page, 256);
    results.push(await frameRate(`${drawing}: playing 256 ports`, page));
  }
  return results;
}
