import { button, choose, downloaded, dropFile, expect, narration, test } from './fixtures.ts';
import { open } from './networksPage.ts';

const CAPTION = '<img src=x onerror=alert(1)> & more';
const caption = (page) => page.locator('.slide-head h2');

async function addSlide(page, number) {
  await choose(page, 'File', 'Add this picture to Slides');
  await expect(page.getByText(`Added as slide ${number}`)).toBeVisible();
}

test('a deck is made from any states, shared by link and file, and presented with a clicker', async ({
  page,
  context,
}) => {
  await page.goto('#/lanes?overflow=saturate');
  await expect(narration(page)).toContainText('clipped');
  await addSlide(page, 1);
  await page.evaluate(() => location.assign('#/networks?network=butterfly&perm=1,0,3,2'));
  await expect(narration(page)).toContainText('become cdab');
  await page.keyboard.press('ArrowRight');
  await expect(narration(page)).toContainText('Stage 1');
  await addSlide(page, 2);
  await page.getByRole('link', { name: 'Slides' }).click();
  await button(page, 'Next slide').click();
  await page.getByLabel('Caption').fill(CAPTION);
  await button(page, 'Move it earlier').click();
  const { name, bytes } = await downloaded(page, 'File', 'Save to a file');
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await button(page, 'Copy link').click();
  const link = await page.evaluate(() => navigator.clipboard.readText());

  await choose(page, 'New', 'An empty deck');
  await dropFile(page, name, bytes);
  await expect(caption(page)).toHaveText(CAPTION);
  await page.evaluate(() => localStorage.clear());
  await page.goto('about:blank');
  await page.goto(link);
  await expect(caption(page)).toHaveText(CAPTION);
  await expect(narration(page)).toContainText('Stage 1');

  await button(page, 'Present the deck').click();
  await expect(page.getByRole('banner')).toBeHidden();
  await page.keyboard.press('PageDown');
  await expect(narration(page)).toContainText('giving cdab');
  await page.keyboard.press('PageDown');
  await expect(narration(page)).toContainText('clipped');
  await page.keyboard.press('b');
  await expect(button(page, 'Show the picture again')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('banner')).toBeVisible();
});

test('presenting a page enlarges its type and thickens its wires', async ({ page }) => {
  await open(page);
  const measure = () =>
    page.evaluate(() => ({
      type: Number.parseFloat(getComputedStyle(document.querySelector('.narration')).fontSize),
      wire: Math.max(
        ...Array.from(document.querySelectorAll('.zoom-pane path'), (path) =>
          Number(path.getAttribute('stroke-width')),
        ),
      ),
    }));
  const usual = await measure();
  await page.keyboard.press('f');
  await expect(page.locator('.page-panel')).toHaveCount(0);
  expect((await measure()).type).toBeGreaterThan(1.3 * usual.type);
  await expect.poll(async () => (await measure()).wire).toBeGreaterThan(1.3 * usual.wire);
});

for (const isBlocked of [false, true]) {
  test(`a picture works in an iframe${isBlocked ? ' with storage blocked' : ''}, and its way out carries its state`, async ({
    page,
    context,
    site,
  }) => {
    await open(page, 'network=butterfly&perm=1,0,3,2');
    await page.keyboard.press('End');
    await choose(page, 'File', 'Embed this picture');
    const html = await page.getByLabel('HTML').inputValue();
    if (isBlocked) {
      await context.addInitScript(() => {
        const refuse = () => {
          throw new DOMException('Access is denied.', 'SecurityError');
        };
        for (const name of ['localStorage', 'sessionStorage', 'indexedDB'])
          Object.defineProperty(window, name, { get: refuse });
      });
    }
    await page.route(`${site}course.html`, (route) =>
      route.fulfill({ contentType: 'text/html', body: html }),
    );
    await page.goto(`${site}course.html`);
    const frame = page.frameLocator('iframe');
    await expect(narration(frame)).toContainText('giving cdab');
    await expect(frame.locator('.page-bar, .page-panel')).toHaveCount(0);
    await frame.getByRole('switch', { checked: true }).first().click();
    await button(frame, 'Jump to the start').click();
    await expect(narration(frame)).toContainText(/become (dcab|cdba)/);
    const sentence = await narration(frame).textContent();
    const [full] = await Promise.all([
      context.waitForEvent('page'),
      frame.getByRole('link', { name: 'Open in Bitloom' }).click(),
    ]);
    await expect(narration(full)).toHaveText(sentence);
    await expect(full.getByRole('banner')).toBeVisible();
  });
}
