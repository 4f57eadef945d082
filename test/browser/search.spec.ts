import { button, expect, expectAccessible, idle, narration, QUICK, test, visit } from './fixtures.ts';

async function search(page, words, title) {
  await idle(page);
  await page.keyboard.press('Control+k');
  await idle(page);
  await page.getByRole('combobox', { name: 'Search' }).pressSequentially(words);
  await expect(page.getByRole('option', { selected: true }).and(page.locator('[cmdk-item]'))).toContainText(
    title,
  );
}

test(
  'one box finds an instruction, a unit, a sample, a lesson and a paper, by keyboard',
  QUICK,
  async ({ page }) => {
    await visit(page, '#/networks');
    await expect(narration(page)).not.toBeEmpty();
    await search(page, 'shufb', 'Cell SPU instruction');
    await expectAccessible(page);
    await page.keyboard.press('ArrowDown');
    await expect(
      page.getByRole('option', { selected: true }).and(page.locator('[cmdk-item]')),
    ).not.toHaveText(/^shufb/);
    await page.keyboard.press('ArrowUp');
    await page.keyboard.press('Enter');
    await expect(narration(page)).toContainText('shufb');

    for (const [words, title, sign] of [
      ['khan-adder', 'Ripple-carry', '.measures'],
      ['sad three ways', 'Complex streamed sample', '.cm-line:has-text("s-SAD")'],
      ['benes lesson', 'looping algorithm', '.lesson-picture'],
      ['waerdt', 'Paper', 'text=Instruction Set Architecture Enhancements'],
    ]) {
      await search(page, words, title);
      await page.keyboard.press('Enter');
      await expect(page.locator(sign).first()).toBeVisible();
    }
    await button(page, 'Search').click();
    await idle(page);
    await page.keyboard.type('<b>zzz');
    await expect(page.getByText('Nothing matches')).toBeVisible();
  },
);

test('the search knows the field’s words, and puts whole words first', async ({ page }) => {
  await visit(page, '#/networks');
  for (const [words, title] of [
    ['popcount', 'population count'],
    ['endian', 'byte order'],
    ['RGB565', 'RGB565'],
    ['bit-field', 'bit field'],
    ['swp adder', 'adder'],
    ['SWAR', 'SWAR'],
  ]) {
    await search(page, words, title);
    await page.keyboard.press('Escape');
  }
});
