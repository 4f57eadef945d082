import {
  button,
  expect,
  expectAccessible,
  idle,
  narration,
  QUICK,
  radio,
  reload,
  test,
  visit,
} from './fixtures.ts';
import { open, paste, register, status } from './stepperPage.ts';

test('a student pastes a line of C, steps into it, and asks what it does', QUICK, async ({ page }) => {
  await open(page);
  await paste(page, 'y = (x << 8) | (x >> 24);');
  await button(page, 'Switch').click();
  await page.getByLabel('x', { exact: true }).fill('abcd');
  await idle(page);
  await page.getByRole('slider').first().fill('1');
  await expect(page.locator('.is-lit')).toHaveText('x << 8');
  await button(page, 'Next statement').click();
  await expect(register(page, 'y')).toHaveText('b c d a');

  await radio(page, 'What it does').check();
  await expect(narration(page)).toContainText('rotates 32 bits right by 24');
  await expectAccessible(page);
  await page.getByRole('link', { name: 'Can the Compiler do better?' }).click();
  await page.getByRole('link', { name: 'Step the C' }).click();
  await radio(page, 'What it does').check();
  await expect(narration(page)).toContainText('permute only moves bits');
});

test('a free variable’s type is chosen and kept, and undefined behaviour leads to its step', async ({
  page,
}) => {
  await open(page, { isa: 'c', source: 'x + 1', inputs: 'x = 0x7FFFFFFF' });
  await expect(status(page)).not.toContainText('Undefined');
  await page.getByLabel('Type of x').selectOption('int32_t');
  await idle(page);
  await reload(page);
  await page.getByRole('button', { name: /^Undefined behaviour on line 1/ }).click();
  await expect(narration(page)).toContainText('2147483647');
});

test('a counter-example can be stepped', async ({ page }) => {
  const source = 'int halve(int x) { return x / 2; }\nint shift(int x) { return x >> 1; }';
  await open(page, { isa: 'c', source, view: 'meaning' });
  await page.getByLabel('Compare with').selectOption('halve');
  await button(page, 'Step through it').click();
  await expect(page.getByLabel('x', { exact: true })).toHaveValue(/^0x[89A-F]\w+[13579BDF]$/);
});

test('Networks reads C that only moves bits', async ({ page }) => {
  await visit(
    page,
    `#/networks?v=2&${new URLSearchParams({ perm: 'y = (x & 0x07) << 5 | (x & 0xF8) >> 3;' })}&end`,
  );
  await expect(page.getByText('C that only moves bits')).toBeVisible();
});

test('new code keeps the inputs that it has a name for, and offers the others back', async ({ page }) => {
  await open(page, { isa: 'c', source: 'w << s', inputs: 'w = 5\ns = 3' });
  await paste(page, 'uint32_t mixed(uint32_t s, uint32_t x) {\n  return (x ^ s) - 1;\n}');
  await expect(page.getByLabel('s', { exact: true })).toHaveValue('3');
  await expect(page.getByLabel('x', { exact: true })).not.toHaveValue('');
  await expect(page.getByText('The new code has other inputs.')).toBeVisible();
});
