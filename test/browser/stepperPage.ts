import { expect, visit } from './fixtures.ts';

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
