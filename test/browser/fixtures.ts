import { readFile } from 'node:fs/promises';
import { test as base, expect } from '@playwright/test';
import axe from 'axe-core';
import { sectionOf } from '../../src/pages/sections.ts';
import { serveSite } from '../support/site.js';
import { idle } from './engine.ts';

export { expect, idle };

/** Marks a test of a page's main job. `npm test` runs these, and `npm run test:full` the others. */
export const QUICK = { tag: '@quick' };

/** Every test also checks that no page throws, misses a file or asks another host for anything. */
export const test = base.extend({
  site: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const site = await serveSite();
      await use(site.url);
      site.close();
    },
    { scope: 'worker' },
  ],
  baseURL: ({ site }, use) => use(site),
  context: async ({ context, site }, use) => {
    const faults = [];
    context.on('weberror', (error) => faults.push(error.error().stack ?? error.error().message));
    context.on(
      'request',
      (request) =>
        /^http/.test(request.url()) && !request.url().startsWith(site) && faults.push(request.url()),
    );
    context.on('response', (response) => response.status() >= 400 && faults.push(response.url()));
    await use(context);
    expect(faults).toEqual([]);
  },
});

export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const radio = (page, name) => page.getByRole('radio', { name, exact: true });
export const narration = (page) => page.locator('.narration');

export async function visit(page, address) {
  await page.goto(address);
  await idle(page);
}

export async function reload(page) {
  await page.reload();
  await idle(page);
}

/** A menu acts on the result that is shown, and most items start a job, so this waits before and after. */
export async function choose(page, menu, item) {
  await idle(page);
  await button(page, menu).click();
  await page.getByRole('menuitem', { name: item }).click();
  await idle(page);
}

export async function downloaded(page, menu, item) {
  const [download] = await Promise.all([page.waitForEvent('download'), choose(page, menu, item)]);
  return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
}

export async function dropFile(page, name, bytes) {
  const dataTransfer = await page.evaluateHandle(
    ([name, bytes]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    },
    [name, [...bytes]],
  );
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await idle(page);
}

export async function tabTo(page, target, maxPresses = 80) {
  await idle(page);
  const hasFocus = () => target.evaluate((element) => element === document.activeElement);
  for (let presses = 0; presses < maxPresses && !(await hasFocus()); presses++)
    await page.keyboard.press('Tab');
  await expect(target).toBeFocused();
}

export async function expectAccessible(page) {
  await idle(page);
  await page.evaluate(axe.source);
  // Describing every element that passes, and sending that back, takes longer than checking it.
  const violations = await page.evaluate(
    async () => (await globalThis.axe.run({ resultTypes: ['violations'] })).violations,
  );
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`)).toEqual([]);
}

export async function drag(page, handle, across, down = 0) {
  await idle(page);
  const { x, y, width, height } = await handle.boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + across, y + height / 2 + down, { steps: 4 });
  await page.mouse.up();
}

/** Goes to a page by the bar, and then by its tab. */
export async function goTo(page, id) {
  const { title, pages } = sectionOf(id);
  await page.getByRole('navigation', { name: 'Sections' }).getByRole('link', { name: title }).click();
  if (id !== pages[0]) await page.locator(`.page-tabs a[href="#/${id}"]`).click();
  await idle(page);
}
