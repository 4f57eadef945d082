import { cpus } from 'node:os';
import { chromium } from '@playwright/test';
import { launchOptions } from '../../scripts/browser.js';
import { serveSite } from '../support/site.js';
import { cLanguage } from './c.js';
import { compiler, compilerPage } from './compiler.js';
import { formatsPage } from './formatsPage.js';
import { compilerTimes } from './generatedCode.js';
import { grading } from './grading.js';
import { lanesPage } from './lanesPage.js';
import { limits, limitsOfGrowth, limitsOfSilence, limitsPage } from './limits.js';
import { listings } from './listings.js';
import { machine } from './machine.js';
import { media } from './media.js';
import { memoryPage } from './memory.js';
import { networksPage } from './networksPage.js';
import { errorMapPage, operatorsPage } from './operatorsPage.js';
import { packingPage } from './packingPage.js';
import { papersPage } from './papersPage.js';
import { routing } from './routing.js';
import { stepperPage } from './stepperPage.js';
import { vectoriserPage } from './vectoriserPage.js';
import { writePage } from './writePage.js';

function report(results) {
  for (const { label, value, unit, target, holds, note = '' } of results) {
    const measured = `${Number(value.toPrecision(3))} ${unit}`;
    console.log(
      `${holds ? 'ok  ' : 'MISS'}  ${label.padEnd(46)}${measured.padEnd(12)}${target.padEnd(8)}${note}`,
    );
    if (!holds) process.exitCode = 1;
  }
}

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}`);
/** `npm run bench -- lanes` runs only the groups whose names hold one of the words. */
const words = process.argv.slice(2).filter((word) => !word.startsWith('-'));
const chosen = (groups) =>
  groups.filter(({ name }) => words.length === 0 || words.some((word) => name.includes(word)));

for (const measure of chosen([
  routing,
  machine,
  listings,
  cLanguage,
  compiler,
  compilerTimes,
  grading,
  media,
  limits,
  limitsOfGrowth,
]))
  report(await measure());

const site = await serveSite();
const browser = await chromium.launch(launchOptions());
try {
  console.log(`Chromium ${browser.version()}, headless, 1366 × 768`);
  for (const measure of chosen([
    networksPage,
    stepperPage,
    compilerPage,
    vectoriserPage,
    formatsPage,
    lanesPage,
    writePage,
    operatorsPage,
    errorMapPage,
    packingPage,
    papersPage,
    limitsPage,
    limitsOfSilence,
    memoryPage,
  ])) {
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, serviceWorkers: 'block' });
    report(await measure(page, site.url));
    await page.close();
  }
} finally {
  await browser.close();
  site.close();
}
