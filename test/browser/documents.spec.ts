import { readFile } from 'node:fs/promises';
import { button, choose, dropFile, expect, idle, narration, QUICK, reload, test, visit } from './fixtures.ts';
import { open, permutation } from './networksPage.ts';

const rows = (page) => page.locator('.documents .document span');
const slides = (page) => page.getByLabel('Slides', { exact: true }).getByRole('button');
const fixture = (name) => readFile(`test/fixtures/format-1/${name}`, 'utf8');

async function type(page, text) {
  await permutation(page).fill(text);
  await idle(page);
}

async function newVisit(page, address = '#/networks') {
  await page.goto('about:blank');
  await visit(page, address);
}

/** In one step of the history, as a tab's link goes. */
async function follow(page, name) {
  await page.evaluate((id) => location.assign(`#/${id}`), name.toLowerCase());
  await idle(page);
}

async function travel(page, way = 'back') {
  await page.evaluate(
    (way) =>
      new Promise((resolve) => {
        addEventListener('hashchange', () => resolve(), { once: true });
        history[way]();
      }),
    way,
  );
  await idle(page);
}

async function expectListed(page, texts) {
  await choose(page, 'File', 'Documents');
  await expect(rows(page)).toHaveText(texts);
  await button(page, 'Close').click();
}

async function giveName(page, name) {
  await choose(page, 'File', 'Documents');
  await page.getByLabel('Name of your work').fill(name);
  await button(page, 'Save').click();
  await idle(page);
  await button(page, 'Close').click();
}

const addSlide = (page) => choose(page, 'File', 'Add this picture to Slides');

test('a named document is changed in place, and every tab follows', QUICK, async ({ page, context }) => {
  await open(page);
  await type(page, '1 0');
  await giveName(page, '<b>Week 3</b>');
  const tab = await context.newPage();
  await open(tab);
  await type(tab, '2 1 0');
  await expect(permutation(page)).toHaveValue('2 1 0');
  // It would take back the other tab's edit.
  await expect(button(page, 'Undo')).toBeDisabled();
  await newVisit(page);
  await expect(page).toHaveTitle(/^<b>Week 3<\/b> · Networks/);
  await type(page, '0 2 1');
  await expectListed(page, [/<b>Week 3<\/b> .*0 2 1/]);

  await choose(page, 'File', 'Documents');
  await page.getByRole('button', { name: /Go on in a copy/ }).click();
  await button(page, 'Close').click();
  await type(page, '3 2 1 0');
  await expectListed(page, [/Week 3.*0 2 1/, /3 2 1 0/]);
});

test('a copy of a named deck takes the new slides, and the named deck stays as it was', async ({ page }) => {
  await open(page);
  await addSlide(page);
  await follow(page, 'Slides');
  await giveName(page, 'Week 3');
  await choose(page, 'File', 'Documents');
  await page.getByRole('button', { name: /Go on in a copy/ }).click();
  await idle(page);
  await button(page, 'Close').click();
  await follow(page, 'Networks');
  await addSlide(page);
  await expectListed(page, [/Week 3.*1 slide/, /2 slides/]);
});

test('Undo past an opened link leaves both drafts whole', async ({ page }) => {
  await open(page);
  await type(page, '1 0');
  await open(page, 'perm=0,1,2');
  await type(page, '2 1 0');
  await open(page, 'perm=0,1,2,3');
  await type(page, '3 2 1 0');
  await open(page, 'perm=0,1');
  await button(page, 'Undo').click();
  await expect(permutation(page)).toHaveValue('3 2 1 0');
  await button(page, 'Undo').click();
  await button(page, 'Undo').click();
  await type(page, '2 0 1');
  await expectListed(page, [/2 0 1/, /0,1,2,3/, /1 0/]);
});

test('Back at once after an edit, and then Forward, shows the edit', async ({ page }) => {
  await open(page, 'perm=1,0');
  await open(page, 'perm=0,1,2');
  await permutation(page).fill('2 1 0');
  await travel(page);
  await expect(permutation(page)).toHaveValue('1,0');
  await travel(page, 'forward');
  await expect(permutation(page)).toHaveValue('2 1 0');
});

test('a reload goes on with the same draft, and a deleted one can be put back', async ({ page }) => {
  await open(page);
  await type(page, '1 0');
  await reload(page);
  await type(page, '2 1 0');
  await choose(page, 'File', 'Documents');
  await expect(rows(page)).toHaveText([/2 1 0/]);
  await button(page, 'Delete').click();
  await expect(rows(page)).toHaveCount(0);
  await button(page, 'Put it back').click();
  await idle(page);
  await newVisit(page);
  await expect(permutation(page)).toHaveValue('2 1 0');
});

test('a program of 900 kB is still saved on the eighth visit', async ({ page }) => {
  await visit(page, '#/stepper');
  await dropFile(page, 'long.s', Buffer.from(`nop\n${`; ${'x'.repeat(897)}\n`.repeat(1000)}`));
  for (let visits = 1; visits <= 8; visits++) {
    await page.locator('.cm-content').first().press('Control+Home');
    await page.keyboard.insertText(`; visit ${visits}\n`);
    await idle(page);
    await newVisit(page, '#/stepper');
    await expect(page.locator('.cm-line').first()).toHaveText(`; visit ${visits}`);
  }
});

test('the first release’s drafts and progress are moved to the database', async ({ page }) => {
  const [deck, answers] = await Promise.all(
    ['slides.bitloom.json', 'answers.json'].map(async (name) => JSON.parse(await fixture(name))),
  );
  const { seed, items, title } = answers.assignment;
  const draft = (perm, savedAt, version = 1) =>
    JSON.stringify({ format: 'bitloom', version, page: 'networks', state: { perm }, savedAt });
  const stored = {
    'bitloom:draft:1-1': draft('1 0', 2000),
    'bitloom:draft:1-2': draft('2 1 0', 1000),
    'bitloom:draft:1-3': draft('from the future', 3000, 99),
    'bitloom:draft:1-4': JSON.stringify({ ...deck, savedAt: 500 }),
    'bitloom:progress:name': 'Ana',
    [`bitloom:progress:answer:${items.split(',')[0]}-${1_000_000 + seed}`]: '0110',
  };
  await open(page);
  await page.evaluate((entries) => Object.assign(localStorage, entries), stored);
  await newVisit(page);
  expect(await page.evaluate(() => Object.keys(localStorage))).toEqual(['bitloom:draft:1-3']);
  await newVisit(page);
  await expect(permutation(page)).toHaveValue('1 0');
  await expectListed(page, [/1 0/, /2 1 0/, /slides/]);
  await visit(page, `#/exercises?${new URLSearchParams({ view: 'assignment', seed, items, title })}`);
  await expect(page.locator('.answer').getByRole('textbox')).toHaveValue('0110');
  await expect(page.getByLabel('Your name')).toHaveValue('Ana');
});

test('slides from two tabs join one deck, and Back takes none away', async ({ page, context }) => {
  const tab = await context.newPage();
  await Promise.all([open(page), open(tab, 'perm=1,0')]);
  await addSlide(page);
  await addSlide(tab);
  await follow(page, 'Slides');
  await page.getByLabel('Title').fill('Mine');
  await expect(page).toHaveURL(/z=/);
  await follow(page, 'Lanes');
  await Promise.all([addSlide(page), addSlide(tab)]);
  await travel(page);
  await expect(slides(page)).toHaveCount(4);
  await reload(page);
  await expect(slides(page)).toHaveCount(4);
  await expectListed(page, [/Mine: 4 slides/]);
});

test('a deck or an assignment that was only opened is remembered, and so is an empty deck', async ({
  page,
}) => {
  const deck = await fixture('slides.bitloom.json');
  await open(page);
  for (const name of ['slides.bitloom.json', 'slides.bitloom.json', 'assignment.bitloom.json'])
    await dropFile(page, name, Buffer.from(await fixture(name)));
  await newVisit(page, '#/exercises');
  await expect(button(page, 'Download my answers')).toBeVisible();
  await follow(page, 'Slides');
  await expect(slides(page)).toHaveCount(JSON.parse(deck).state.slides.length);
  await choose(page, 'New', 'An empty deck');
  await newVisit(page, '#/slides');
  await expect(slides(page)).toHaveCount(0);
  await expectListed(page, [/0 slides/, /seed/, /[1-9]\d* slides/]);
});

for (const [address, key, presses] of [
  ['#/networks', 'ArrowRight', 2],
  ['#/stepper?sample=des', 'End', 1],
  ['#/operators?unit=khan-adder', 'Home', 1],
  ['#/compiler?view=derivation', 'ArrowRight', 1],
]) {
  test(`a reload and a link keep the step of ${address}`, async ({ page, browser }) => {
    await visit(page, address);
    const opening = await narration(page).textContent();
    await page.emulateMedia({ reducedMotion: 'reduce' });
    for (let press = 0; press < presses; press++) await page.keyboard.press(key);
    await expect(page).toHaveURL(key === 'ArrowRight' ? new RegExp(`step=${presses}&`) : /step=/);
    await idle(page);
    const sentence = await narration(page).textContent();
    expect(sentence).not.toBe(opening);
    await reload(page);
    await expect(narration(page)).toHaveText(sentence);
    const other = await browser.newPage();
    await visit(other, page.url());
    await expect(narration(other)).toHaveText(sentence);
    await other.close();
  });
}

test('a link reaches a step far into a run, and keeps its traced bit', async ({ page }) => {
  const source = 'again: add r1, r1, r2\njmp again';
  await visit(page, `#/stepper?${new URLSearchParams({ source, inputs: 'r2 = 1', step: 200_001 })}`);
  await expect(page.locator('.step-count')).toContainText('200,001 /');
  await visit(page, '#/stepper?sample=cross&view=trace&traced=r1:3@2&step=2');
  await reload(page);
  await expect(page.locator('.page-hint')).toContainText('Bit 3, after step 2');
  await expect(page.locator('.step-count')).toContainText('2 /');
  await page.keyboard.press('ArrowRight');
  await expect(page.locator('.page-hint')).not.toContainText('Bit 3');
});

test('Back leads from a unit to the gallery, and from a lesson’s part to the one before', async ({
  page,
}) => {
  await open(page);
  await follow(page, 'Operators');
  await page.locator('.unit-card').first().click();
  await expect(page.getByRole('figure')).toBeVisible();
  await travel(page);
  await expect(page.locator('.unit-card').first()).toBeVisible();
  await travel(page, 'forward');
  await expect(page.getByRole('figure')).toBeVisible();

  await visit(page, '#/lessons?lesson=benes&part=3');
  await button(page, 'Previous part').click();
  await button(page, 'Previous part').click();
  await travel(page);
  await expect(page.locator('.lesson-foot')).toContainText('2 of');
});

test('clearing the browser leaves nothing, in any tab', async ({ page, context }) => {
  const tab = await context.newPage();
  await open(tab);
  await type(tab, '1 0');
  await open(page);
  await choose(page, 'File', 'Documents');
  await button(page, 'Clear this browser…').click();
  await Promise.all([
    page.waitForEvent('load'),
    tab.waitForEvent('load'),
    button(page, 'Delete everything').click(),
  ]);
  for (const own of [page, tab]) {
    await follow(own, 'Networks');
    await expect(permutation(own)).toHaveValue(/^0->4, 1->7/);
  }
  await expectListed(page, []);
});
