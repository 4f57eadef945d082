import { expect, visit } from './fixtures.ts';

export const permutation = (page) => page.getByRole('textbox', { name: 'Permutation' });
export const output = (page, position) => page.getByRole('button', { name: `Output ${position}:` });
export const input = (page, position) => page.getByRole('button', { name: `Input ${position}:` });
export const knob = (page, stage, index) =>
  page.getByRole('switch', { name: `Stage ${stage}, switch ${index}`, exact: true });
export const picture = (page) => page.getByRole('figure');

/** A query without `v` is of format 1, and so opens the register drawing. */
export async function open(page, query = '') {
  await visit(page, query ? `#/networks?${query}` : '#/networks');
  await expect(picture(page)).toBeVisible();
}

/** The travelling tokens' labels as they stand on the screen, from left to right. */
export function tokensOnScreen(page) {
  return page.locator('.is-moving rect[data-bit] + text').evaluateAll((labels) =>
    labels
      .sort((one, other) => one.getBoundingClientRect().x - other.getBoundingClientRect().x)
      .map((label) => label.textContent)
      .join(''),
  );
}
