import { holdEngine } from './engine.ts';
import { button, expect, idle, narration, reload, test, visit } from './fixtures.ts';

test('a long analysis shows its progress, stops, and goes on', async ({ page }) => {
  await visit(page, '#/packing?panel=packing');
  const release = await holdEngine(page, '.long-work');
  await page
    .getByLabel('Program', { exact: true })
    .fill('ldr r1, [r0]\nnext: add r0, r0, #1\ncmp r0, #0x30000\nblt next');
  await expect(page.getByRole('progressbar')).toBeVisible();
  await button(page, 'Stop').click();
  await release();
  await idle(page);
  await expect(page.getByText('Stopped, so there is no result yet')).toBeVisible();
  await button(page, 'Go on').click();
  await idle(page);
  await page.keyboard.press('End');
  await expect(narration(page)).toContainText('589,825 instructions take');
});

test('code typed over Rewrite’s sample leaves the sample’s inputs and live registers', async ({ page }) => {
  await visit(page, '#/packing?panel=rewriting');
  await page.getByLabel('Program', { exact: true }).fill('mov r7, r0, lsr #4\nand r8, r7, #15');
  await expect(page.getByLabel('Inputs')).toHaveValue('');
  await expect(page.getByLabel('Live at the end')).toHaveValue('all');
  await expect(narration(page)).toContainText('They agree in r7, r0 and r8');
});

test('an edited description is still there after a visit to another target', async ({ page }) => {
  await visit(page, '#/vectoriser');
  const description = page.getByRole('textbox', { name: /^The machine/ });
  await description.press('Control+Home');
  await page.keyboard.insertText('/* mine */ ');
  await page.getByLabel('Target').selectOption({ label: 'SSE' });
  await description.press('Control+Home');
  await expect(description).not.toContainText('mine');
  await idle(page);
  await reload(page);
  await page.getByLabel('Target').selectOption({ label: 'MMX, edited' });
  await idle(page);
  await description.press('Control+Home');
  await expect(description).toContainText('/* mine */ /* The 486');
});
