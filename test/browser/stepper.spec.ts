import { holdEngine } from './engine.ts';
import {
  button,
  downloaded,
  dropFile,
  expect,
  goTo,
  idle,
  narration,
  QUICK,
  radio,
  reload,
  tabTo,
  test,
  visit,
} from './fixtures.ts';
import { permutation, tokensOnScreen } from './networksPage.ts';
import { lineNumber, open, openExample, program, register, status, step } from './stepperPage.ts';

const LOOP = 'li r1, 0\nnext: add r1, r1, 1\nbne r1, 5, next\nmov r2, r1';
const ENDLESS = 'spin: add r1, r1, 1\ncross,5,4 r2, r1, r1\njmp spin';

test('the first sample steps both ways, and links to its permutation', QUICK, async ({ page }) => {
  await visit(page, '');
  await goTo(page, 'stepper');
  await idle(page);
  await button(page, 'Step forward').click();
  await expect(narration(page)).toContainText('Now r1 = bgdehcfa');
  await page.keyboard.press('End');
  await expect(register(page, 'r1')).toHaveText('g h d e c b a f');
  await page.keyboard.press('Home');
  await expect(register(page, 'r1')).toHaveText('h g f e d c b a');
  await page.getByRole('link', { name: 'See it on Networks' }).click();
  await expect(permutation(page)).toHaveValue('5,0,1,2,4,3,7,6');
});

test('a network instruction opens into its stages', async ({ page }) => {
  await open(page);
  await button(page, 'Stages').click();
  await idle(page);
  await button(page, 'Step forward').click();
  await expect.poll(() => tokensOnScreen(page)).toBe('dgbehcfa');
  await expect(narration(page)).toContainText('Controls 1010');
});

test('the editor completes, explains and underlines', QUICK, async ({ page }) => {
  await open(page, { source: 'nop' });
  await program(page).fill('');
  await page.keyboard.type('omf');
  // The editor ignores a click while it is refreshing the list, and marks the list as disabled meanwhile.
  await idle(page);
  const list = page.locator('.cm-tooltip-autocomplete:not(.cm-tooltip-autocomplete-disabled)');
  await list.getByRole('option', { name: 'omflip' }).click();
  await expect(program(page)).toHaveText('omflip');
  await page.keyboard.type(',01 r1, r2, r3\ngrq r1, r2, r3');
  await expect(page.getByRole('alert')).toContainText('Did you mean “grp”?');
  await expect(page.locator('.cm-lintRange-error')).toHaveText('grq');
  await expect(page.getByText('Stale picture')).toBeVisible();
  await page.locator('.cm-line').getByText('omflip').hover();
  await expect(page.locator('.editor-help')).toContainText('omega stage');
  await button(page, 'Line 2:').click();
  await page.keyboard.insertText('grp');
  await expect(status(page)).toContainText('2 instructions');
  await page.keyboard.press('Control+z');
  await expect(program(page)).not.toContainText('grp');
});

test('breakpoints stop Run and Play, and follow edits', QUICK, async ({ page }) => {
  await open(page, { source: LOOP });
  await lineNumber(page, 3).click();
  await idle(page);
  await button(page, 'Run').click();
  await expect(step(page)).toHaveText('2 / 12');
  await page.getByLabel('Speed').selectOption('16');
  await button(page, 'Play').click();
  await expect(step(page)).toHaveText('4 / 12');
  await expect(button(page, 'Play')).toBeVisible();

  await program(page).click();
  await page.keyboard.press('Control+Home');
  await page.keyboard.insertText('; a new first line\n');
  await expect(page.locator('.has-breakpoint')).toHaveText('4');
  await lineNumber(page, 4).click();
  await idle(page);
  await page.locator('.cm-line').last().click();
  await button(page, 'Run to cursor').click();
  await expect(step(page)).toHaveText('11 / 12');
});

test('registers and memory are edited, in lanes and in mid-run', QUICK, async ({ page }) => {
  await open(page, { source: 'ld r2, 0\npadd.1 r3, r1, r2', shownAs: 'unsigned' });
  await register(page, 'r1').click();
  await page.keyboard.type('0 0 0 0 0 0 0 300\n');
  await expect(page.getByRole('alert')).toContainText('does not fit in 8 bits');
  await page.getByLabel('New value of r1').fill('0 0 0 0 0 0 0 200');
  await page.keyboard.press('Enter');
  await idle(page);
  await radio(page, 'Memory').check();
  await register(page, 'memory at 0x0').click();
  await page.keyboard.type('100\n');
  await idle(page);
  await button(page, 'Run').click();
  await expect(narration(page)).toContainText('200 + 100 = 300, wrapped to 44');

  await radio(page, 'Registers').check();
  await page.getByRole('slider').fill('1');
  await expect(register(page, 'r2')).toHaveAccessibleName(/100, just changed/);
  await register(page, 'r2').click();
  await page.keyboard.type('0x1\n');
  await idle(page);
  await button(page, 'Run').click();
  await expect(narration(page)).toContainText('200 + 1 = 201');
  await button(page, 'Remove').click();
  await expect(narration(page)).toContainText('wrapped to 44');
});

test('a clicked bit is traced to its input', QUICK, async ({ page }) => {
  await open(page, { sample: 'methods' });
  await button(page, 'Run').click();
  // DES takes its first output bit, bit 63 here, from its input bit 58, which is bit 6.
  await page.getByRole('button', { name: 'Trace bit 63 of the new r1' }).click();
  await expect(narration(page)).toContainText('Bit 63 of r1 comes from bit 6 of r1, through 2 instructions');
});

test('DES gives the published answer', async ({ page }) => {
  await open(page);
  await openExample(page, 'A whole DES encryption');
  await expect(page.getByLabel('Variant')).toContainText('BFLY and pdep');
  await button(page, 'Run').click();
  await expect(register(page, 'r3')).toHaveText('85 E8 13 54 0F 0A B4 05');
});

test('the tile finds its own instructions', async ({ page }) => {
  await open(page);
  await openExample(page, 'Arrange a 2 × 2 tile');
  await page
    .getByRole('button', { name: 'Top right' })
    .dragTo(page.getByRole('button', { name: 'Bottom right' }));
  await expect(program(page)).toContainText('check,8 R1,R2,R3');
  await expect(register(page, 'r4')).toHaveText('b A d C f E h G');
});

test(
  'the cycle chart follows the core and the issue width, and the six cores stand side by side',
  QUICK,
  async ({ page }) => {
    await open(page, { sample: 'momr-permutation', view: 'cycles' });
    await expect(page.getByRole('region', { name: 'Cycle chart' })).toContainText('PERMcont r12,r13,r1');
    await expect(status(page)).toContainText('in 2 cycles');
    await page.getByLabel('Issue width').selectOption('1');
    await expect(page.getByRole('region', { name: 'Cycle chart' })).toContainText('needs a two-way core');
    await expect(status(page)).toContainText('in 6 cycles');

    await openExample(page, 'Six cores for BFLY');
    await expect(page.getByLabel('Variant')).toContainText('LdState');
    await radio(page, 'Compare').check();
    await expect(page.getByRole('article')).toHaveText([
      /4 cycles/,
      /2 cycles/,
      /2 cycles/,
      /4 cycles/,
      /2 cycles/,
      /2 cycles/,
    ]);
  },
);

test('the reference is searched, plays its example and marks what is quoted', async ({ page }) => {
  await open(page, { view: 'reference', source: 'nop' });
  await page.getByLabel('Search the instructions').fill('bex-rot');
  await expect(narration(page)).toContainText('00heca00');
  await button(page, 'Quoted figures').click();
  await expect(page.getByText('Latency of 64-bit units: quoted from Shi')).toBeVisible();
  await button(page, 'Quoted figures').click();
  await button(page, 'Open this example').click();
  await expect(program(page)).toContainText('bex-rot r3, r1, r2, 2');
});

test('an endless loop opens paused, can be stopped, and ends at the limit', async ({ page }) => {
  await open(page, { source: ENDLESS });
  await expect(status(page)).toContainText('Paused');
  const running = /Running: step [\d,]{6}/;
  const release = await holdEngine(page, '.run-status', running);
  await button(page, 'Run').click();
  await expect(status(page)).toContainText(running);
  await button(page, 'Stop').click();
  await release();
  await idle(page);
  await expect(status(page)).toContainText('Paused');
  await page.locator('summary').click();
  await page.getByLabel('Step limit').fill('9000');
  await idle(page);
  await button(page, 'Run').click();
  await expect(page.getByRole('alert')).toContainText('step limit of 9,000 steps');
  await reload(page);
  await expect(step(page)).toHaveText('9,000 / 9,000');
});

test('a dropped program that faults names its line and keeps its history', async ({ page }) => {
  await open(page);
  await dropFile(page, 'fault.s', Buffer.from('li r1, 7\r\nli r2, –8\r\nst r1, (r2)\r\n'));
  await expect(page.getByRole('alert')).toContainText(/Line 3: .*outside the 16 MiB/);
  await expect(page.locator('.cm-lintRange-error')).toHaveText('st r1, (r2)');
  await button(page, 'Run').click();
  await expect(step(page)).toHaveText('2 / 2');
  await expect(register(page, 'r1')).toContainText('07');
});

test('the keyboard alone writes, breaks, runs and traces', async ({ page }) => {
  await open(page, { source: 'nop' });
  await tabTo(page, program(page));
  await page.keyboard.press('Control+a');
  await page.keyboard.type('rotl r2, r1, 3\nnot r3, r2');
  await expect(status(page)).toContainText('2 instructions');
  await idle(page);
  await page.keyboard.press('F9');
  await idle(page);
  await page.keyboard.press('F8');
  await expect(step(page)).toHaveText('1 / 2');
  await tabTo(page, page.getByRole('button', { name: 'Trace bit 0 of r1' }));
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(narration(page)).toContainText('Bit 0 of r2 comes from bit 61 of r1');
});

test('an instruction is exported as a figure', async ({ page }) => {
  await open(page);
  expect((await downloaded(page, 'Export', 'SVG')).bytes.toString()).toContain('cross,2,1 r1, r1, r2');
});

test('a misprinted listing can be chosen, and says how it fails', async ({ page }) => {
  await open(page, { sample: 'max2-abs' });
  await button(page, 'Run').click();
  await expect(register(page, 'rx')).toHaveText('5 5 0 -32768');
  await page.getByLabel('Variant').selectOption('1');
  await expect(page.getByText('rx ends as 5 0 0 0')).toBeVisible();
  await button(page, 'Run').click();
  await expect(register(page, 'rx')).toHaveText('5 0 0 0');
});

test('the five-stage pipeline tells of its bubble and its forwarding', async ({ page }) => {
  await open(page, { sample: 'oh-pipeline', view: 'cycles' });
  await page.getByRole('slider').fill('4');
  await expect(narration(page)).toContainText(
    'waits 1 cycle for r4. It executes in cycle 7, and is forwarded r3 from Write back',
  );
  await expect(page.getByRole('figure', { name: 'The pipeline' })).toBeVisible();
});

const inputs = (page) => page.getByRole('textbox', { name: /^Inputs/ });

test('a program typed over a sample starts without its inputs and its description', async ({ page }) => {
  await open(page, { sample: 'cross', shownAs: 'unsigned' });
  await expect(inputs(page)).toHaveValue(/r1 = hgfedcba/);
  await program(page).fill('next: add r2, r2, 1\nadd r1, r1, r2\nbne r2, 10, next');
  await idle(page);
  await button(page, 'Run').click();
  await expect(register(page, 'r1')).toHaveText('0 0 0 0 0 0 0 55');
  await expect(page.getByLabel('Variant')).toBeHidden();
  await button(page, 'Put back').click();
  await expect(inputs(page)).toHaveValue(/r1 = hgfedcba/);
});

test('a number typed in the Letters view is decimal, and an edit in mid-run cannot drift', async ({
  page,
}) => {
  await open(page, { source: LOOP });
  await page.getByRole('slider').fill('1');
  await idle(page);
  await register(page, 'r2').click();
  await page.keyboard.type('100\n');
  await expect(inputs(page)).toHaveValue('@1 r2 = 0x0000000000000064');
  await program(page).fill(`; a comment\n${LOOP}`);
  await expect(inputs(page)).toHaveValue(/@1 r2/);
  await program(page).fill(`nop\n${LOOP}`);
  await expect(inputs(page)).toHaveValue('');
  await expect(page.getByText('your edits in mid-run were removed')).toBeVisible();
});

test('Run stops at a breakpoint on the first line, once', async ({ page }) => {
  await open(page, { source: LOOP, breakpoints: '1' });
  await button(page, 'Run').click();
  await expect(status(page)).toContainText('Run stopped before line 1.');
  await expect(step(page)).toHaveText('0 / 12');
  await button(page, 'Run').click();
  await expect(step(page)).toHaveText('12 / 12');
});

test('the traced bit outlives a reload, but not its program', async ({ page }) => {
  await open(page, { source: 'rotl r2, r1, 3' });
  await button(page, 'Run').click();
  await page.getByRole('button', { name: 'Trace bit 9 of the new r2' }).click();
  await expect(page).toHaveURL(/traced=r2/);
  await reload(page);
  await expect(narration(page)).toContainText('Bit 9 of r2 comes from bit 6 of r1');
  await program(page).fill('rotl r2, r1, 4');
  await expect(page).not.toHaveURL(/traced/);
});
