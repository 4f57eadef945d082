import { mkdirSync, writeFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { serveSite } from '../test/support/site.js';
import { launchOptions } from './browser.js';

/** Takes the manual's pictures from the built site. Words on the command line choose some of them. */

const idle = (page) => page.locator('html[data-activity=idle]').waitFor();

async function makeExercise(page) {
  await page.getByRole('button', { name: 'File', exact: true }).click();
  await page.getByRole('menuitem', { name: 'Make this an exercise' }).click();
  await page.getByLabel('Your prompt').fill('Where do these four messages collide?');
}

/** Each picture's link, and what to do there first. */
const PICTURES = {
  teaching: ['write', (page) => page.getByRole('button', { name: 'Next part' }).click()],
  exercises: ['networks?v=2&network=omega&perm=0->6,4->7,3->4,1->0&end', makeExercise],
};

const words = process.argv.slice(2);
const site = await serveSite();
const browser = await chromium.launch(launchOptions());
mkdirSync('docs/pictures', { recursive: true });
for (const [name, [link, prepare]] of Object.entries(PICTURES)) {
  if (words.length > 0 && !words.includes(name)) continue;
  const page = await browser.newPage({
    viewport: { width: 1366, height: 768 },
    reducedMotion: 'reduce',
    serviceWorkers: 'block',
  });
  await page.goto(`${site.url}#/${link}`);
  await idle(page);
  await prepare?.(page);
  await idle(page);
  await page.getByRole('button', { name: 'Pause' }).waitFor({ state: 'detached' });
  await page.mouse.move(0, 0);
  const session = await page.context().newCDPSession(page);
  const { data } = await session.send('Page.captureScreenshot', { format: 'webp', quality: 70 });
  writeFileSync(`docs/pictures/${name}.webp`, Buffer.from(data, 'base64'));
  await page.close();
}
await browser.close();
site.close();
