import puppeteer from 'puppeteer-core';
import { findOnPath } from '../../scripts/browser.js';

export const FIREFOX = findOnPath('firefox-esr') ? 'firefox-esr' : 'firefox';

/** Playwright drives only its own build of Firefox. Puppeteer drives the released one, by WebDriver BiDi. */
export function launchFirefox() {
  return puppeteer.launch({
    browser: 'firefox',
    executablePath: findOnPath(FIREFOX),
    defaultViewport: { width: 1366, height: 768 },
  });
}

/** Runs in the page: the first control whose label or text starts with the name. */
function findControl(name) {
  const namesOf = (control) => [
    control.getAttribute('aria-label'),
    ...[...(control.labels ?? [])].map((label) => label.textContent),
    control.matches('input, textarea') ? '' : control.textContent,
  ];
  return [...document.querySelectorAll('a, button, input, textarea, [role]')]
    .filter((control) =>
      control.matches('a, button, input, textarea, [tabindex], [contenteditable], [role^=menuitem]'),
    )
    .find((control) => namesOf(control).some((text) => text?.trim().startsWith(name)));
}

/** What a user does and sees, on one tab. */
export function userOf(page) {
  async function control(name) {
    await page.waitForSelector('html[data-activity=idle]');
    return page.waitForFunction(findControl, {}, name);
  }
  return {
    visit: (address) => page.goto(address),
    address: () => page.evaluate(() => location.hash),
    reload: () => page.reload(),
    press: async (name) => (await control(name)).click(),
    async type(name, text) {
      await (await control(name)).focus();
      await page.keyboard.down('Control');
      await page.keyboard.press('a');
      await page.keyboard.up('Control');
      await page.keyboard.type(text);
    },
    textOf: (selector) =>
      page.$$eval(selector, (elements) => elements.map((element) => element.textContent).join('\n')),
    /** Presses a control, and returns the file that the page offered. */
    async download(name) {
      const offered = await page.evaluateHandle(() => {
        const { createObjectURL } = URL;
        const file = new Promise((resolve) => {
          URL.createObjectURL = (blob) => {
            if (!blob.type.includes('svg')) resolve(blob);
            return createObjectURL(blob);
          };
        });
        HTMLAnchorElement.prototype.click = () => {};
        return { file };
      });
      await this.press(name);
      const base64 = await offered.evaluate(async ({ file }) => {
        const reader = new FileReader();
        reader.readAsDataURL(await file);
        await new Promise((resolve) => reader.addEventListener('load', resolve));
        return reader.result.split('base64,')[1];
      });
      return Buffer.from(base64, 'base64');
    },
  };
}
