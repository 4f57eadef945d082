import { DES_IP } from '../support/tables.ts';
import {
  button,
  choose,
  downloaded,
  dropFile,
  expect,
  goTo,
  idle,
  QUICK,
  radio,
  reload,
  test,
  visit,
} from './fixtures.ts';
import { knob, open, permutation, picture } from './networksPage.ts';

const DRAFT = '// mine\n2 0 1 3';

async function withDraft(page) {
  await open(page);
  await permutation(page).fill(DRAFT);
  await idle(page);
  await expect(picture(page)).toHaveAccessibleName(/4 (bits|ports)/);
}

async function expectDraftListed(page) {
  await choose(page, 'File', 'Documents');
  await page.getByRole('button', { name: /mine 2 0 1 3/ }).click();
  await expect(permutation(page)).toHaveValue(DRAFT);
}

test(
  'a copied link carries the whole state to another browser',
  QUICK,
  async ({ page, context, browser }) => {
    await context.grantPermissions(['clipboard-read', 'clipboard-write']);
    await open(page, 'network=waksman&perm=0,1,2,3');
    await knob(page, 1, 1).click();
    await expect(permutation(page)).toHaveValue('0,3,2,1');
    await button(page, 'Copy link').click();
    await expect(page.getByText('Link copied.')).toBeVisible();
    const other = await browser.newPage();
    await visit(other, await page.evaluate(() => navigator.clipboard.readText()));
    await expect(picture(other)).toHaveAccessibleName('Waksman, 4 bits');
    await expect(knob(other, 1, 1)).toBeChecked();
    await other.close();
  },
);

test('work survives a reload and a new visit', QUICK, async ({ page }) => {
  await withDraft(page);
  await reload(page);
  await expect(permutation(page)).toHaveValue(DRAFT);
  await page.goto('about:blank');
  await open(page);
  await expect(permutation(page)).toHaveValue(DRAFT);
});

for (const [what, link, message] of [
  ['a cut-off link', '#/networks?v=1&perm=1,0', 'cut off'],
  ['a damaged compressed link', '#/networks?z=H4sIAAAAAAAAA6tW', 'damaged or cut off'],
  ['an unknown network', '#/networks?network=torus', '“torus” is not a value for “network”'],
  ['an unknown page', '#/nowhere', 'a page called “nowhere”'],
]) {
  test(`${what} says so and keeps the draft`, async ({ page, context }) => {
    await withDraft(page);
    for (const tab of [page, await context.newPage()]) {
      await visit(tab, link);
      await expect(tab.getByRole('alert')).toContainText(message);
      if (link === '#/nowhere') await goTo(tab, 'networks');
      await expect(permutation(tab)).toHaveValue(DRAFT);
    }
  });
}

test('a link opens over the draft, and Undo leads back', async ({ page, context }) => {
  await withDraft(page);
  const tab = await context.newPage();
  await open(tab, 'perm=1,0');
  await expect(permutation(tab)).toHaveValue('1,0');
  await button(tab, 'Undo').click();
  await expect(permutation(tab)).toHaveValue(DRAFT);
});

test('editing an example does not overwrite the draft', async ({ page }) => {
  await withDraft(page);
  await choose(page, 'Examples', 'DES initial');
  await expect(picture(page)).toHaveAccessibleName(/64 (bits|ports)/);
  await radio(page, 'Scatter').check();
  await reload(page);
  await expectDraftListed(page);
});

test('a second tab does not overwrite the first tab’s draft', async ({ page, context }) => {
  await withDraft(page);
  const tab = await context.newPage();
  await open(tab);
  await permutation(tab).fill('1 0');
  await expect(permutation(page)).toHaveValue(DRAFT);
  await page.close();
  await expectDraftListed(tab);
});

test('a saved file opens whole', QUICK, async ({ page }) => {
  await open(page, 'order=msb&flow=across');
  await permutation(page).fill(DES_IP);
  const { name, bytes } = await downloaded(page, 'File', 'Save to a file');
  await open(page, 'perm=1,0');
  await page.locator('input[type=file]').setInputFiles({ name, mimeType: 'application/json', buffer: bytes });
  await expect(permutation(page)).toHaveValue(DES_IP);
  await expect(button(page, 'Turn to top-down')).toBeVisible();
  await dropFile(page, name, bytes.subarray(0, 200));
  await expect(page.getByRole('alert')).toContainText('damaged or cut off');
});

test('with storage blocked, the page works and says that nothing is saved', async ({ page }) => {
  await page.addInitScript(() => {
    for (const name of ['localStorage', 'indexedDB'])
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('Blocked', 'SecurityError');
        },
      });
  });
  await withDraft(page);
  await expect(page.getByRole('alert')).toContainText('is not being saved');
  await button(page, 'Dismiss').click();
  await goTo(page, 'compiler');
  await button(page, 'Not saved').click();
  await expect(page.getByRole('alert')).toContainText('your work on the Networks page');
});

test('the theme is remembered', async ({ page }) => {
  await open(page);
  await button(page, 'Use the dark theme').click();
  await reload(page);
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
});

test('if the engine cannot start, the page says so and offers the work as a file', async ({
  page,
  context,
}) => {
  await context.route(/engine\.worker/, (route) => route.abort());
  await visit(page, '#/networks?perm=1,0');
  await expect(page.getByRole('heading', { name: 'This page stopped working' })).toBeVisible();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Save to a file').click(),
  ]);
  expect(download.suggestedFilename()).toBe('networks.bitloom.json');
});

test('a script that fails to load is reported, and the page goes on', async ({ page, context }) => {
  await withDraft(page);
  await context.route(/(Dialog|adding|toSvg)-/, (route) => route.abort());
  const failures = [
    () => page.keyboard.press('Control+k'),
    () => page.keyboard.press('Control+k'),
    () => choose(page, 'File', 'Documents'),
    () => choose(page, 'File', 'Add this picture to Slides'),
    () => choose(page, 'Export', 'Figure as SVG'),
  ];
  for (const fail of failures) {
    await fail();
    await expect(page.getByRole('alert')).toContainText('could not be loaded');
    await button(page, 'Dismiss').click();
  }
  await expect(permutation(page)).toHaveValue(DRAFT);
});
