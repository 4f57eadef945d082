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

const press = (name) => (page) => page.getByRole('button', { name, exact: true }).click();

async function nameDraft(page) {
  await page.getByLabel('Lane 0 of A').fill('250');
  await idle(page);
  await press('File')(page);
  await page.getByRole('menuitem', { name: 'Documents and drafts' }).click();
}

const linkTo = (page, fields) => `${page}?v=2&${new URLSearchParams(fields)}&end`;
const HOMEWORK = '(0 6 4 7 3)(1 5)(2)';
const STRUCT = 'struct s {\n  uint8_t mode : 3;\n  int16_t level : 9;\n  uint8_t last : 1;\n};';
const LISTING = 'brighten:\n  uqadd v0.8b, v0.8b, v1.8b\n  ret';
const PIXELS = 'v0 = u8: 10 60 110 160 190 210 230 250\nv1 = u8: 70 70 70 70 70 70 70 70';

/** Each picture's link, and what to do there first. */
const PICTURES = {
  start: ['start'],
  networks: [linkTo('networks', { network: 'omega', perm: HOMEWORK, step: 3 })],
  notations: [linkTo('networks', { perm: '2 -> {0, 5, 6}, 3 -> 1', step: 5 })],
  compiler: [linkTo('compiler', { perm: '7 3 6 2 5 1 4 0', goal: 'latency' })],
  stepper: [linkTo('stepper', { sample: 'transpose-4', step: 1 })],
  listings: [linkTo('stepper', { isa: 'aarch64', source: LISTING, inputs: PIXELS, step: 1 })],
  c: [linkTo('stepper', { isa: 'c', source: 'y = (x << 8) | (x >> 24);', inputs: 'x = abcd', step: 1 })],
  'instruction-sets': [linkTo('stepper', { sample: 'max2-sad', view: 'reference' })],
  formats: [linkTo('formats', { view: 'unpack', format: STRUCT, bytes: 'e5 1f', step: 99 })],
  'format-notations': [linkTo('formats', { format: 'version:4 length:4 level:s8' })],
  lanes: [linkTo('lanes', { a: '0x28C80FFA' })],
  packing: ['packing'],
  operators: [linkTo('operators', { unit: 'khan-adder' })],
  multipliers: [linkTo('operators', { unit: 'haynes-fabric' })],
  media: ['media'],
  vectoriser: ['vectoriser'],
  papers: [linkTo('papers', { paper: 'hilewitz-2006' })],
  teaching: ['write', press('Next part')],
  lessons: [linkTo('write', { view: 'lecture' }), press('Next slide')],
  exercises: [linkTo('networks', { network: 'omega', perm: '0->6,4->7,3->4,1->0' }), makeExercise],
  saving: ['lanes', nameDraft],
  links: [linkTo('networks', { network: 'omega', perm: '3,0,1,2', step: 2 })],
};

/** The README's moving picture is the page's own export. */
async function saveAnimation(page) {
  await page.goto(`${site.url}#/${linkTo('networks', { perm: HOMEWORK })}`);
  await idle(page);
  await press('Export')(page);
  await page.getByRole('menuitem', { name: 'Animation' }).click();
  const [gif] = await Promise.all([
    page.waitForEvent('download', { timeout: 0 }),
    press('Save as GIF')(page),
  ]);
  await gif.saveAs('docs/pictures/moving.gif');
}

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
  if (name !== 'start') await page.getByRole('button', { name: 'Pause' }).waitFor({ state: 'detached' });
  await page.mouse.move(0, 0);
  const session = await page.context().newCDPSession(page);
  const { data } = await session.send('Page.captureScreenshot', { format: 'webp', quality: 55 });
  writeFileSync(`docs/pictures/${name}.webp`, Buffer.from(data, 'base64'));
  await page.close();
}
if (words.length === 0 || words.includes('moving'))
  await saveAnimation(await browser.newPage({ serviceWorkers: 'block' }));
await browser.close();
site.close();
