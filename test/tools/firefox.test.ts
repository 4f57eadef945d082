import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, test as base, describe, expect } from 'vitest';
import { FIREFOX, launchFirefox, userOf } from '../support/firefox.js';
import { serveSite } from '../support/site.js';
import { lacks } from '../support/tools.js';

const SINGLE_FILE = pathToFileURL('dist/site/bitloom.html').href;
const LESSON =
  '# Week 2\n\n## Omega\n\nTwo messages.\n\n```picture\nlink: #/networks?v=2&network=omega&perm=0->6,4->7&end\n```\n';

/** Each test has a tab of its own, and fails if the page throws. */
const test = base.extend({
  browser: [
    // biome-ignore lint/correctness/noEmptyPattern: Vitest reads a fixture's needs from this pattern
    async ({}, use) => {
      const browser = await launchFirefox();
      await use(browser);
      await browser.close();
    },
    { scope: 'file' },
  ],
  user: async ({ browser }, use) => {
    const page = await browser.newPage();
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    await use(userOf(page));
    await page.close();
    expect(faults).toEqual([]);
  },
});

const site = await serveSite();
afterAll(() => site.close());

const sees = (user, selector, text) =>
  expect.poll(() => user.textOf(selector), { timeout: 60_000 }).toMatch(text);

describe.skipIf(lacks(FIREFOX))('in Firefox', () => {
  describe.each([
    ['the site', site.url],
    ['the single file', SINGLE_FILE],
  ])('%s', (_, home) => {
    const open = (user, link) => user.visit(`${home}#/${link}`);

    test('finds the conflicts of a typed permutation, keeps it over a reload, and exports a PNG', async ({
      user,
    }) => {
      await open(user, 'networks?v=2&network=omega&end');
      await user.type('Permutation', '(0 6 4 7 3)(1 5)(2)');
      await sees(user, 'main', /Stage 1.*0 and 4.*Stage 2.*3 and 5/s);
      await expect.poll(user.address, { timeout: 60_000 }).toMatch(/1.{1,3}5/);
      await user.reload();
      await sees(user, 'main', /Stage 1.*0 and 4.*Stage 2.*3 and 5/s);
      await user.press('Export');
      expect((await user.download('Figure as PNG')).toString('latin1', 1, 4)).toBe('PNG');
    });

    test('compiles a permutation, and offers its code', async ({ user }) => {
      await open(user, 'compiler?v=2&perm=7,6,5,4,3,2,1,0&name=mirror&end');
      await sees(user, 'main', /uint8_t mirror\(uint8_t x\)/);
    });

    test('opens C from the start page, and says what it does', async ({ user }) => {
      await open(user, 'start');
      await user.type('Paste anything', 'y = (x << 8) | (x >> 24);');
      await user.press('Open it');
      await user.press('What it does');
      await sees(user, '.narration', 'rotates 32 bits right by 24');
    });

    test('runs a listing', async ({ user }) => {
      const source = encodeURIComponent('twice:\n leal (%rdi,%rdi), %eax\n ret');
      await open(user, `stepper?v=2&isa=x86-64&source=${source}&inputs=edi=21&end`);
      await user.press('Run');
      await sees(user, 'main', 'eax = 42');
    });

    test('lays out a struct', async ({ user }) => {
      await open(user, 'start');
      await user.type(
        'Paste anything',
        'struct s { uint8_t mode : 3; int16_t level : 9; uint8_t last : 1; };',
      );
      await user.press('Open it');
      await sees(user, '.narration', 'System V takes 2 bytes, and Microsoft 6');
    });

    test('adds in lanes, and in gates', async ({ user }) => {
      await open(user, 'lanes');
      await user.type('Lane 0 of A', '250');
      await sees(user, '.narration', '250 + 33 = 283, wrapped to 27');
      await open(user, 'operators?v=2&unit=khan-adder&end');
      await user.press('Bit 0 of a');
      await sees(user, '.narration', '201 + 100 gives 45');
    });

    test('hands out a lesson as one file, which opens', async ({ user }) => {
      await open(user, `write?v=2&text=${encodeURIComponent(LESSON)}&end`);
      await user.press('Hand out');
      const folder = mkdtempSync(join(tmpdir(), 'bitloom-'));
      const file = join(folder, 'week-2.html');
      writeFileSync(file, await user.download('Download the HTML file'));
      await user.visit(pathToFileURL(file).href);
      await user.press('Week 2');
      await sees(user, '.lesson-text', 'Two messages.');
      await sees(user, '.narration', /0→6|Stage/);
      rmSync(folder, { recursive: true });
    });
  });
});
