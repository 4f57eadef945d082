import { expect, idle, visit } from './fixtures.ts';

export const program = (page) => page.getByRole('textbox', { name: 'Program' });
export const register = (page, name) => page.getByRole('button', { name: new RegExp(`^${name}: `) });
export const status = (page) => page.locator('.run-status');
export const step = (page) => page.locator('.step-count');
export const lineNumber = (page, line) =>
  page.locator('.cm-lineNumbers').getByText(String(line), { exact: true });

export async function open(page, fields = {}) {
  await visit(page, `#/stepper?${new URLSearchParams(fields)}`);
  await expect(program(page)).toBeVisible();
  if (fields.sample) await expect(page.getByLabel('Variant')).toHaveValue('0');
}

export async function openExample(page, words, title = words) {
  await page.getByRole('button', { name: 'Examples', exact: true }).click();
  await page.getByRole('combobox', { name: 'Search the examples' }).fill(words);
  await page.getByRole('option', { name: title }).first().click();
  await idle(page);
}

export async function paste(page, text) {
  await program(page).click();
  await page.keyboard.press('Control+a');
  await page.keyboard.insertText(text);
  await idle(page);
}
