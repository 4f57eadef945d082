import { readFile } from 'node:fs/promises';
import { exportCode } from '../../src/engine/index.ts';
import { PEER_CASES } from '../support/peerCases.js';
import { holdEngine } from './engine.ts';
import {
  button,
  choose,
  downloaded,
  expect,
  goTo,
  idle,
  narration,
  QUICK,
  radio,
  test,
  visit,
} from './fixtures.ts';
import { status } from './stepperPage.ts';

const RANDOM = PEER_CASES.find(({ name }) => name.startsWith('random-64')).gather;

const input = (page, name = 'Permutation') => page.getByRole('textbox', { name, exact: true });
const link = (page, name) => page.getByRole('link', { name, exact: true });
const listing = (page) => page.getByRole('region', { name: 'Listing' });
const row = (page, name) => page.getByRole('row', { name: new RegExp(`^${name}`) });
const counts = (page, name) => row(page, name).locator('.measure');

async function open(page, fields = {}) {
  await visit(page, `#/compiler?${new URLSearchParams({ view: 'methods', ...fields })}`);
  await expect(narration(page)).not.toBeEmpty();
}

async function savedCode(page) {
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Download the code').click(),
  ]);
  return { name: download.suggestedFilename(), code: await readFile(await download.path(), 'utf8') };
}

test('the methods have the papers’ counts, and a wider core takes fewer cycles', QUICK, async ({ page }) => {
  await open(page, { perm: RANDOM.join() });
  await expect(counts(page, 'SWPERM')).toHaveText(['11', '11', '384', '0']);
  await expect(counts(page, 'Table')).toHaveText(['23', '23', '0', '16,384']);
  await page.getByLabel('Issue width').selectOption('4');
  await expect(counts(page, 'SWPERM')).toHaveText(['11', '4', '384', '0']);
});

test('a list with a repeat is a mapping, and a method that does not apply says why', async ({ page }) => {
  await open(page, { perm: '1,1,0' });
  await expect(page.getByText('not a permutation: 1 is repeated')).toBeVisible();
  await expect(row(page, 'GRP')).toContainText('cannot repeat');
  await expect(page.getByLabel('First number')).toBeVisible();
});

test('a text with two readings lets the user pick, until it is typed again', async ({ page }) => {
  await open(page);
  await input(page).fill('D2 D0 D3 D1');
  await expect(radio(page, 'Gather')).toBeDisabled();
  await page.getByRole('radio', { name: /Lowest output first/ }).check();
  await expect(page.getByText('with the least significant output first')).toBeVisible();
  await expect(page).toHaveURL(/reading=low-first/);
  await input(page).fill('D2 D0 D1 D3');
  await expect(page.getByRole('radio', { name: /Highest output first/ })).toBeChecked();
});

test('a method opens into its derivation, and runs in the Stepper', QUICK, async ({ page }) => {
  await open(page);
  await button(page, 'Derive GRP').click();
  await idle(page);
  await expect(narration(page)).toContainText('4 runs');
  await button(page, 'Step forward').click();
  await expect(listing(page).locator('[aria-current="true"]')).toContainText('grp r1, r1, r12');
  expect(String((await downloaded(page, 'Export', 'SVG')).bytes)).toContain('Merge 1 of 2');
  await link(page, 'Step GRP in the Stepper').click();
  await expect(status(page)).toContainText('the gather 5,0,1,2,4,3,7,6');
});

test('the input follows the user between Networks and the Compiler', async ({ page }) => {
  await visit(page, '#/networks?perm=2,0,1&order=msb');
  await goTo(page, 'stepper');
  await goTo(page, 'compiler');
  await expect(button(page, 'Download the code')).toBeVisible();
  await expect(input(page)).toHaveValue('2,0,1');
  await expect(radio(page, 'Left')).toBeChecked();

  await input(page).fill('3,2,0,1');
  await idle(page);
  await page.goto('about:blank');
  await visit(page, '#/networks');
  await expect(input(page, 'Permutation or requests')).toHaveValue('3,2,0,1');

  await goTo(page, 'compiler');
  await expect(button(page, 'Download the code')).toBeVisible();
  await choose(page, 'Examples', 'DES expansion');
  await expect(input(page)).toHaveValue(/^32 +1 +2/);
  await goTo(page, 'networks');
  await expect(page.getByText('Read 48 outputs from 32 inputs, counted from 1 at the left')).toBeVisible();
});

test('the search can be stopped, and goes on to the library’s code', async ({ page }) => {
  await open(page, { view: 'code', language: 'rust', target: 'bmi2', name: 'mix' });
  await expect(page.getByRole('progressbar')).toBeHidden();
  const release = await holdEngine(page, 'progress');
  await input(page).fill(RANDOM.join());
  await button(page, 'Stop').click();
  await release();
  await idle(page);
  await expect(page.getByText('Stopped early')).toBeVisible();
  await button(page, 'Go on').click();
  await idle(page);
  await expect(page.getByRole('progressbar')).toBeHidden();
  await expect(page.locator('.search-bar')).toContainText('before Zen 3');
  const { code } = exportCode(RANDOM, { language: 'rust', target: 'bmi2', name: 'mix' });
  expect(await savedCode(page)).toEqual({ name: 'mix.rs', code });
});

test('the page opens on latency, and a link that names no goal keeps to operations', async ({ page }) => {
  await visit(page, '#/compiler');
  await expect(radio(page, 'Latency')).toBeChecked();
  await visit(page, '#/compiler?v=2&perm=1,0,2&end');
  await expect(radio(page, 'Operations')).toBeChecked();
});

test('candidates are compared, chosen and timed', async ({ page }) => {
  await open(page, { view: 'candidates', goal: 'latency', tables: 'yes' });
  await expect(page.locator('.search-bar')).toContainText('can leak a secret key');
  await expect(page.getByText('The top row is the critical path')).toBeVisible();
  await page.getByRole('radio', { name: /Shifts and masks/ }).check();
  await idle(page);
  expect((await savedCode(page)).code).not.toContain('table');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Time it on my machine').click(),
  ]);
  expect(await readFile(await download.path(), 'utf8')).toMatch(
    /"byte tables"[\s\S]*"shifts and masks"[\s\S]*int main/,
  );
});

test('vector code runs in the Stepper, and a target that cannot serve names one that can', async ({
  page,
}) => {
  await open(page, { view: 'code', goal: 'throughput', target: 'avx512' });
  await expect(listing(page)).toContainText('_mm512_gf2p8affine_epi64_epi8');
  await page.getByLabel('Language').selectOption('python');
  await expect(page.getByRole('alert')).toContainText('The target portable can serve');
  await expect(button(page, 'Copy')).toBeDisabled();
  await page.getByLabel('Language').selectOption('rust');
  await link(page, 'Step the C').click();
  await expect(page.getByText(/The run takes \d+/)).toBeVisible();
});

test('code is stepped line by line', QUICK, async ({ page }) => {
  await open(page, { view: 'code', perm: '7,0,1,2,3,4,5,6', language: 'python' });
  await listing(page).getByRole('button').last().click();
  await expect(listing(page).locator('[aria-current="true"]')).toContainText('x = ');
  await button(page, 'Table view').click();
  await expect(page.getByRole('row', { name: /^x result/ })).toContainText('gfedcbah');
});

test('a bad name withholds the code, and a title stays text', async ({ page }) => {
  await open(page, { view: 'code', title: '<img src=x>\nint y;' });
  await expect(listing(page)).toContainText('// Title: <img src=x> int y;');
  await page.getByLabel('Function name').fill('9 lives');
  await expect(page.getByRole('alert')).toContainText('is not an identifier');
  await expect(button(page, 'Copy')).toBeDisabled();
});

test(
  'the vectoriser is a tab of Papers, follows its description, and its code runs in the Stepper',
  QUICK,
  async ({ page }) => {
    await visit(page, '#/compiler');
    await goTo(page, 'vectoriser');
    await expect(narration(page)).toContainText(
      '2 sections of 8, and 5 elements in the remainder. It runs in 39',
    );
    await page.getByLabel('Patterns switched off').fill('PADDUB');
    await expect(narration(page)).toContainText('All 21 go through the scalar loop');
    const program = page.getByLabel('Program', { exact: true });
    await program.fill('program p; var a: array[0..7] of byte; begin a := a +: b end.');
    await expect(page.getByRole('alert')).toContainText('Line 1, column 56: “b” is not declared');
    await program.fill('program p; var a: array[0..7] of byte; begin a := a +: a end.');
    await expect(narration(page)).toContainText('1 section of 8');
    await expect(program.locator('.is-lit')).toHaveText('a := a +: a');
    await page.getByRole('link', { name: 'Open in the Stepper' }).click();
    await expect(page.getByText('The run takes 8 instructions')).toBeVisible();
  },
);
