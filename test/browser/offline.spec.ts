import { appendFile, copyFile, cp, mkdir, readFile, writeFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@playwright/test';
import { serveSite } from '../support/site.js';
import { button, narration } from './fixtures.ts';
import { permutation } from './networksPage.ts';

test.use({ serviceWorkers: 'allow' });

async function visit(page, url) {
  await page.goto(url);
  await permutation(page).fill('1,0,3,2');
  await page.waitForFunction(() => navigator.serviceWorker.controller);
}

/** Each of these needs scripts, and a part of the engine, that the start page does not. */
async function expectEveryPageToWork(page) {
  const signs = {
    Compiler: 'CROSS',
    Stepper: 'cross,2,1',
    Lanes: 'wrapped to 44',
    Operators: 'Ripple-carry',
    Packing: 'always fit 16 bits',
    Lessons: 'edcba000',
    Exercises: 'comes out as',
    Papers: 'Agrees',
  };
  for (const [name, sign] of Object.entries(signs)) {
    await page.getByRole('link', { name, exact: true }).click();
    await expect(page.getByRole('main')).toContainText(sign);
  }
}

test('after one visit, the whole site works with its server gone', async ({ page, context }) => {
  const site = await serveSite();
  await visit(page, site.url);
  site.close();
  await context.setOffline(true);
  await page.reload();
  await expect(narration(page)).toContainText('become cdab');
  await expectEveryPageToWork(page);
});

test('a new version is offered, and keeps the work', async ({ page }, { outputDir }) => {
  await cp('dist/site', outputDir, { recursive: true });
  const site = await serveSite(outputDir);
  await visit(page, site.url);
  await appendFile(`${outputDir}/index.html`, '<meta name="edition" content="2">');
  const worker = await readFile(`${outputDir}/sw.js`, 'utf8');
  await writeFile(
    `${outputDir}/sw.js`,
    worker.replace(/(?<=index\.html["`],\s*revision:\s*["`])\w+/, 'second'),
  );
  await page.reload();
  await expect(button(page, 'Reload')).toBeVisible({ timeout: 20_000 });
  await expect(page.locator('meta[name=edition]')).toHaveCount(0);
  await permutation(page).fill('3,2,1,0');
  await button(page, 'Reload').click();
  await expect(page.locator('meta[name=edition]')).toHaveCount(1);
  await expect(permutation(page)).toHaveValue('3,2,1,0');
  site.close();
});

test('the single file runs alone from a disk, worker included', async ({ page, context }, { outputDir }) => {
  await mkdir(outputDir, { recursive: true });
  await copyFile('dist/site/bitloom.html', `${outputDir}/bitloom.html`);
  const address = pathToFileURL(`${outputDir}/bitloom.html`).href;
  const strays = [];
  context.on(
    'request',
    (request) =>
      /^(http|file)/.test(request.url()) && !request.url().startsWith(address) && strays.push(request.url()),
  );
  await page.goto(address);
  await expect(narration(page)).toContainText('become ghdecbaf');
  await expectEveryPageToWork(page);
  expect([page.workers().length, strays]).toEqual([1, []]);
});
