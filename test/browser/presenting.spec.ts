import {
  button,
  choose,
  downloaded,
  dropFile,
  expect,
  goTo,
  idle,
  narration,
  QUICK,
  test,
  visit,
} from './fixtures.ts';
import { open } from './networksPage.ts';

const CAPTION = '<img src=x onerror=alert(1)> & more';
const caption = (page) => page.locator('.slide-head h2');

async function addSlide(page, number) {
  await choose(page, 'File', 'Add this picture to Slides');
  await expect(page.getByText(`Added as slide ${number}`)).toBeVisible();
}

test(
  'a deck is made from any states, shared by link and file, and presented with a clicker',
  QUICK,
  async ({ page, context }) => {
    await visit(page, '#/lanes?overflow=saturate');
    await expect(narration(page)).toContainText('saturated');
    await addSlide(page, 1);
    await page.evaluate(() => location.assign('#/networks?network=butterfly&perm=1,0,3,2'));
    await expect(narration(page)).toContainText('become cdab');
    await idle(page);
    await page.keyboard.press('ArrowRight');
    await expect(narration(page)).toContainText('Stage 1');
    await addSlide(page, 2);
    await goTo(page, 'slides');
    await button(page, 'Next slide').click();
    await page.getByLabel('Caption').fill(CAPTION);
    await button(page, 'Move it earlier').click();
    const { name, bytes } = await downloaded(page, 'File', 'Save to a file');
    await context.grantPermissions(['clipboard-read', 'clipboard-write']);
    await button(page, 'Copy link').click();
    await expect(page.getByText('Link copied.')).toBeVisible();
    const link = await page.evaluate(() => navigator.clipboard.readText());

    await choose(page, 'New', 'An empty deck');
    await dropFile(page, name, bytes);
    await expect(caption(page)).toHaveText(CAPTION);
    await choose(page, 'New', 'An empty deck');
    await page.goto('about:blank');
    await visit(page, link);
    await expect(caption(page)).toHaveText(CAPTION);
    await expect(narration(page)).toContainText('Stage 1');

    await button(page, 'Present the slides').click();
    await expect(page.getByRole('banner')).toBeHidden();
    await idle(page);
    await page.keyboard.press('PageDown');
    await idle(page);
    await expect(narration(page)).toContainText('giving cdab');
    await page.keyboard.press('PageDown');
    await idle(page);
    await expect(narration(page)).toContainText('saturated');
    await page.keyboard.press('b');
    await expect(button(page, 'Show the picture again')).toBeVisible();
    await page.keyboard.press('Escape');
    await expect(page.getByRole('banner')).toBeVisible();
  },
);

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
  const defaultValue = await measure();
  await page.keyboard.press('f');
  await expect(page.locator('.page-panel')).toHaveCount(0);
  await idle(page);
  expect((await measure()).type).toBeGreaterThan(1.3 * defaultValue.type);
  expect((await measure()).wire).toBeGreaterThan(1.3 * defaultValue.wire);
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
    await expect(page.getByLabel('HTML')).toHaveValue(/<iframe/);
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
    const [frame] = page.mainFrame().childFrames();
    await idle(frame);
    await expect(narration(frame)).toContainText('giving cdab');
    await expect(frame.locator('.page-bar, .page-panel')).toHaveCount(0);
    await frame.getByRole('switch', { checked: true }).first().click();
    await idle(frame);
    await button(frame, 'Jump to the start').click();
    await expect(narration(frame)).toContainText(/become (dcab|cdba)/);
    const sentence = await narration(frame).textContent();
    const [full] = await Promise.all([
      context.waitForEvent('page'),
      frame.getByRole('link', { name: 'Open in Bitloom' }).click(),
    ]);
    await full.waitForLoadState();
    await idle(full);
    await expect(narration(full)).toHaveText(sentence);
    await expect(full.getByRole('banner')).toBeVisible();
  });
}
