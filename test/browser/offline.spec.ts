import { appendFile, copyFile, cp, mkdir, readFile, writeFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@playwright/test';
import { serveSite } from '../support/site.js';
import { button, choose, goTo, narration, reload, visit } from './fixtures.ts';
import { permutation } from './networksPage.ts';

test.use({ serviceWorkers: 'allow' });

async function firstVisit(page, url) {
  await visit(page, `${url}#/networks`);
  await permutation(page).fill('1,0,3,2');
  await page.waitForFunction(() => navigator.serviceWorker.controller);
}

/** Each of these needs scripts, and a part of the engine, that the start page does not. */
async function expectEveryPageToWork(page) {
  const signs = {
    Compiler: 'proved for every input',
    Stepper: 'cross,2,1',
    Lanes: 'wrapped to 44',
    Operators: 'Subword adders',
    Packing: '16 bits',
    Lessons: 'edcba000',
    Exercises: 'each source to its destination',
    Papers: 'Builds on',
    Formats: '0xECC6',
    Manual: 'Whole words come first',
    Glossary: 'two’s complement',
  };
  for (const [name, sign] of Object.entries(signs)) {
    await goTo(page, name.toLowerCase());
    await expect(page.getByRole('main')).toContainText(sign);
  }
}

test('after one visit, the whole site works with its server gone', async ({ page, context }) => {
  const site = await serveSite();
  await firstVisit(page, site.url);
  site.close();
  await context.setOffline(true);
  await reload(page);
  await expect(narration(page)).toContainText('4 messages');
  await expectEveryPageToWork(page);
  await choose(page, 'File', 'Download Bitloom as one file');
  await expect(page.getByRole('alert')).toContainText('needs a network');
});

test('a new version is offered on a first visit, from page to page, and keeps the work', async ({ page }, {
  outputDir,
}) => {
  await cp('dist/site', outputDir, { recursive: true });
  const site = await serveSite(outputDir);
  await firstVisit(page, site.url);
  await appendFile(`${outputDir}/index.html`, '<meta name="edition" content="2">');
  const worker = await readFile(`${outputDir}/sw.js`, 'utf8');
  await writeFile(
    `${outputDir}/sw.js`,
    worker.replace(/(?<=index\.html["`],\s*revision:\s*["`])\w+/, 'second'),
  );
  // The browser, not the engine, fetches the new version, and the page hears of it when it is installed.
  await page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    const worker = registration.installing;
    if (worker) await new Promise((resolve) => worker.addEventListener('statechange', resolve));
  });
  await expect(button(page, 'Reload')).toBeVisible();
  await expect(page.locator('meta[name=edition]')).toHaveCount(0);
  for (const id of ['lanes', 'networks']) await goTo(page, id);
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
  await visit(page, address);
  await expect(page.locator('.start-use figure')).toHaveCount(3);
  await expectEveryPageToWork(page);
  await choose(page, 'File', 'Licences');
  await expect(page.getByLabel('Notices')).toContainText('SIL Open Font License');
  expect([page.workers().length, strays]).toEqual([1, []]);
});
