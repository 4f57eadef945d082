import {
  button,
  choose,
  drag,
  expect,
  goTo,
  idle,
  narration,
  QUICK,
  radio,
  test,
  visit,
} from './fixtures.ts';

test(
  'the media machines are a tab of Papers, and a base is dragged over the image',
  QUICK,
  async ({ page }) => {
    await visit(page, '#/stepper');
    await goTo(page, 'media');
    await expect(narration(page)).toContainText('moved on by 128');
    await drag(page, page.getByRole('slider', { name: 'The block' }), 26, 26);
    await expect(narration(page)).toContainText('The low two bits of each address are dropped');
    await expect(page).toHaveURL(/x=9&y=4/);
    await idle(page);
    await page.getByRole('link', { name: 'Open in the Stepper' }).click();
    await page.getByRole('link', { name: 'Send its accesses through the 2-D cache' }).click();
    await expect(narration(page)).toContainText('has 1 miss, against 4 misses');
  },
);

test('a section of a stream opens in the SAD unit, which gives the same sum', async ({ page }) => {
  await visit(page, '#/media?panel=stream&length=16');
  await expect(narration(page)).toContainText('the sum grows to');
  const [, sum] = /grows to (\d+)/.exec(await narration(page).textContent());
  await button(page, 'Open section 1 in the SAD unit').click();
  await expect(narration(page)).toContainText('The smaller byte of each pair is inverted');
  await idle(page);
  await page.keyboard.press('End');
  await expect(narration(page)).toContainText(sum);
});

test(
  'extensions are switched off, an empty block is skipped, and a bar opens its program',
  QUICK,
  async ({ page }) => {
    await visit(page, '#/media?panel=idct');
    await page.getByLabel('Asp', { exact: true }).selectOption({ label: 'Off' });
    await expect(narration(page)).toContainText('takes 97 instructions');
    await button(page, 'The TM3270’s five slots').click();
    await radio(page, 'Texture').check();
    await choose(page, 'Examples', 'Plain sky');
    await expect(narration(page)).toContainText('coded in 0 pairs');
    await button(page, 'The same work on every machine').click();
    await button(page, 'Open the SAD on Streams').click();
    await expect(page.getByText('The run takes 6 instructions in 55 cycles')).toBeVisible();
  },
);

test('a link opens its own state, though the page before it wrote its address late', async ({ page }) => {
  await visit(page, '#/media?panel=stream&length=16');
  await idle(page);
  await page.evaluate(() => {
    const [state, address] = [history.state, location.hash];
    location.assign('#/operators?unit=csi-sad');
    history.replaceState(state, '', address);
  });
  await expect(narration(page)).toContainText('The smaller byte of each pair is inverted');
});
