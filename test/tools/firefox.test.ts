import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { FIREFOX, launchFirefox, userOf } from '../support/firefox.js';
import { serveSite } from '../support/site.js';
import { lacks } from '../support/tools.js';

const SINGLE_FILE = pathToFileURL('dist/site/bitloom.html').href;
const LESSON =
  '# Week 2\n\n## Omega\n\nTwo messages.\n\n```picture\nlink: #/networks?v=2&network=omega&perm=0->6,4->7&end\n```\n';

describe.skipIf(lacks(FIREFOX))('in Firefox', () => {
  let browser;
  let site;
  let page;
  let user;
  let faults;
  const sees = (selector, text) =>
    expect.poll(() => user.textOf(selector), { timeout: 60_000 }).toMatch(text);

  beforeAll(async () => {
    [browser, site] = await Promise.all([launchFirefox(), serveSite()]);
  }, 120_000);
  afterAll(async () => {
    await browser.close();
    site.close();
  }, 60_000);
  beforeEach(async () => {
    page = await browser.newPage();
    user = userOf(page);
    faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
  }, 60_000);
  afterEach(async () => {
    await page.close();
    expect(faults).toEqual([]);
  }, 60_000);

  describe.each([
    ['the site', () => site.url],
    ['the single file', () => SINGLE_FILE],
  ])('%s', (_, home) => {
    const open = (link) => user.visit(`${home()}#/${link}`);

    test('finds the conflicts of a typed permutation, keeps it over a reload, and exports a PNG', async () => {
      await open('networks?v=2&network=omega&end');
      await user.type('Permutation', '(0 6 4 7 3)(1 5)(2)');
      await sees('main', /Stage 1.*0 and 4.*Stage 2.*3 and 5/s);
      await expect.poll(() => page.evaluate(() => location.hash)).toMatch(/1.{1,3}5/);
      await user.reload();
      await sees('main', /Stage 1.*0 and 4.*Stage 2.*3 and 5/s);
      await user.press('Export');
      expect((await user.download('Figure as PNG')).toString('latin1', 1, 4)).toBe('PNG');
    });

    test('compiles a permutation, and offers its code', async () => {
      await open('compiler?v=2&perm=7,6,5,4,3,2,1,0&name=mirror&end');
      await sees('main', /uint8_t mirror\(uint8_t x\)/);
    });

    test('opens C from the start page, and says what it does', async () => {
      await open('start');
      await user.type('Paste anything', 'y = (x << 8) | (x >> 24);');
      await user.press('Open it');
      await user.press('What it does');
      await sees('.narration', 'rotates 32 bits right by 24');
    });

    test('runs a listing', async () => {
      const source = encodeURIComponent('twice:\n leal (%rdi,%rdi), %eax\n ret');
      await open(`stepper?v=2&isa=x86-64&source=${source}&inputs=edi=21&end`);
      await user.press('Run');
      await sees('main', 'eax = 42');
    });

    test('lays out a struct', async () => {
      await open('start');
      await user.type(
        'Paste anything',
        'struct s { uint8_t mode : 3; int16_t level : 9; uint8_t last : 1; };',
      );
      await user.press('Open it');
      await sees('.narration', 'System V takes 2 bytes, and Microsoft 6');
    });

    test('adds in lanes, and in gates', async () => {
      await open('lanes');
      await user.type('Lane 0 of A', '250');
      await sees('.narration', '250 + 33 = 283, wrapped to 27');
      await open('operators?v=2&unit=khan-adder&end');
      await user.press('Bit 0 of a');
      await sees('.narration', '201 + 100 gives 45');
    });

    test('hands out a lesson as one file, which opens', async () => {
      await open(`write?v=2&text=${encodeURIComponent(LESSON)}&end`);
      await user.press('Hand out');
      const folder = mkdtempSync(join(tmpdir(), 'bitloom-'));
      const file = join(folder, 'week-2.html');
      writeFileSync(file, await user.download('Download the HTML file'));
      await user.visit(pathToFileURL(file).href);
      await user.press('Week 2');
      await sees('.lesson-text', 'Two messages.');
      await sees('.narration', /0→6|Stage/);
      rmSync(folder, { recursive: true });
    });
  });
});
