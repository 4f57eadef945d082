import { button, expect, expectAccessible, goTo, idle, narration, QUICK, test, visit } from './fixtures.ts';

const box = (page) => page.getByLabel('Paste anything');

test('a first visit says what this is, and its network moves and can be touched', QUICK, async ({ page }) => {
  await visit(page, '');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Bitloom');
  const hero = page.locator('.start-hero');
  await expect(hero.locator('.live-caption')).toContainText(/^Stage \d/);
  const first = hero.getByRole('switch').first();
  const was = await first.getAttribute('aria-checked');
  await first.click();
  await expect(first).not.toHaveAttribute('aria-checked', was);
  await expect(page.locator('.start-use figure')).toHaveCount(3);
  await button(page, 'Bit 0, in b').click();
  await expect(page.getByText('0xECC7')).toBeVisible();
  await expect(page.getByRole('navigation', { name: 'Sections' }).getByRole('link')).toHaveCount(6);
});

for (const [kind, text, sign] of [
  ['a permutation', '(0 7 6 4 2)(1 3)(5)', /#\/networks/],
  ['a listing', 'f:\n  uqadd v0.16b, v0.16b, v1.16b\n  ret', /#\/stepper.*aarch64/],
  ['a line of C', 'x = (x >> 4) | (x << 4);', /#\/stepper.*isa=c&/],
  ['a struct', 'struct s {\n  unsigned a : 3, b : 5;\n};', /#\/formats/],
  ['a link', 'https://example.org/bitloom/#/lanes?lanes=8-8-16', /#\/lanes/],
])
  test(`the box opens ${kind} on its page`, async ({ page }) => {
    await visit(page, '');
    await box(page).fill(text);
    await button(page, 'Open it').click();
    await expect(page).toHaveURL(sign);
    await idle(page);
    await expect(narration(page)).not.toBeEmpty();
    await expect(page.getByRole('alert')).toHaveCount(0);
  });

test('the box asks where several pages fit, and keeps what none can read', async ({ page }) => {
  await visit(page, '');
  await box(page).fill('hello, world');
  await button(page, 'Open it').click();
  await expect(page.getByRole('alert')).toContainText('No page can read this');
  await expect(box(page)).toHaveValue('hello, world');
  await box(page).fill(Array.from({ length: 32 }, (_, bit) => (bit * 5) % 32).join(', '));
  await button(page, 'Open it').click();
  await page.getByRole('link', { name: 'Write code for it' }).click();
  await expect(button(page, 'Download the code')).toBeVisible();
});

test('recent work is listed, and opens', async ({ page }) => {
  await visit(page, '#/formats');
  await page.getByLabel('Value of r').fill('3');
  await goTo(page, 'networks');
  await expect(async () => {
    await visit(page, '#/lanes');
    await page.getByRole('link', { name: 'Bitloom' }).click();
    await button(page, 'r:5 g:6 b:5').click({ timeout: 2000 });
  }).toPass();
  await expect(page.getByLabel('Value of r')).toHaveValue('3');
});

test('a released link with fields and no page still opens Networks', async ({ page }) => {
  await visit(page, '#/?perm=1,0,3,2');
  await expect(page).toHaveTitle(/Networks/);
});

test('the manual’s links stay in the app, and a term explains itself on focus', async ({ page }) => {
  await visit(page, '#/manual?topic=performance');
  await page.getByRole('link', { name: 'Operations', exact: true }).click();
  await expect(page.getByRole('heading', { name: 'Goals' })).toBeInViewport();
  await visit(page, '#/lessons?lesson=swar');
  await page.locator('.term', { hasText: /^SIMD$/ }).focus();
  await expect(page.getByRole('tooltip')).toContainText('Single instruction, multiple data');
});

for (const [width, colorScheme] of [
  [1366, 'light'],
  [390, 'dark'],
])
  test(`the start page, the manual and the glossary are accessible at ${width} px`, async ({ page }) => {
    await page.setViewportSize({ width, height: 800 });
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    for (const address of ['', '#/manual?topic=library', '#/glossary?term=SWAR']) {
      await visit(page, address);
      await expectAccessible(page);
      expect(await page.locator('main').evaluate((main) => main.scrollWidth - main.clientWidth)).toBe(0);
    }
  });
