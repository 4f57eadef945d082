import {
  button,
  choose,
  downloaded,
  expect,
  idle,
  narration,
  QUICK,
  radio,
  reload,
  test,
  visit,
} from './fixtures.ts';

async function open(page, query) {
  await visit(page, `#/operators?${query}`);
  await expect(narration(page)).not.toBeEmpty();
}

test(
  'a unit opens from the gallery, and its bits, gates and size can be changed',
  QUICK,
  async ({ page }) => {
    await visit(page, '#/operators');
    await page.getByRole('button', { name: /Subword adders/ }).click();
    await expect(narration(page)).toContainText('200 + 100 gives 44');
    await button(page, 'Bit 0 of a').click();
    await expect(narration(page)).toContainText('201 + 100 gives 45');
    await button(page, 'Ctrl0 lets a carry into bit 8').click();
    await expect(narration(page)).toContainText('Lane 1 is wrong: 5 + 3 gives 9, and should give 8');
    await button(page, 'Release').click();
    await idle(page);
    await page.getByLabel('Lane width').selectOption('10');
    await idle(page);
    await button(page, 'Trace bit 19 of the result').click();
    await expect(narration(page)).toContainText('bits 10 to 19 of a');
    await page.keyboard.press('Home');
    await page.keyboard.press('ArrowRight');
    await expect(narration(page)).toContainText(/After \d+ gate delay/);
    await radio(page, 'Compare designs').check();
    await expect(narration(page)).toContainText('for Carry-lookahead');
    await button(page, 'Table view').click();
    await expect(page.getByRole('table', { name: 'NAND gates at 90 nm, quoted' })).toContainText('444');
  },
);

test('blocks open down to a gate, which can be forced, and the link keeps that', QUICK, async ({ page }) => {
  await open(page, 'unit=khan-adder&view=blocks');
  for (const name of ['Adder', 'Bits 3 to 0', 'Full adder 0']) await button(page, `Open ${name}`).click();
  await button(page, 'Force this OR to 1').click();
  await idle(page);
  await reload(page);
  await expect(narration(page)).toContainText('200 + 100 gives 46, and should give 44');
  await button(page, 'Ripple-carry adder').click();
  await expect(button(page, 'Open Adder')).toBeVisible();
});

test('a topic leads to its other designs, and a study is reached from the gallery', async ({ page }) => {
  await visit(page, '#/operators');
  await expect(page.locator('.unit-card svg')).toHaveCount(9);
  await page.getByRole('button', { name: /Soft SIMD/ }).click();
  await page.getByRole('combobox', { name: 'Design' }).selectOption('soft-packer');
  await expect(narration(page)).toContainText('sign-extended');
  await button(page, 'All circuits').click();
  await page.getByText('Studies of papers').click();
  await button(page, 'Comparison of multipliers').click();
  await button(page, 'Open Wang: DSP block').click();
  await expect(page.getByRole('heading', { name: 'DSP block' })).toBeVisible();
});

test('bad input is explained at its field, and the last picture stays', async ({ page }) => {
  await open(page, 'unit=khan-multiplier&size=9');
  await expect(page.getByRole('alert')).toContainText('no 9-bit lanes');
  await page.getByLabel('Lane width').selectOption('8');
  const a = page.getByRole('textbox', { name: 'a', exact: true });
  await a.fill('3 300');
  await expect(a).toHaveAccessibleDescription(/300 does not fit/);
  await expect(page.getByText('Stale picture')).toBeVisible();
  await a.fill('3 30');
  await expect(narration(page)).toContainText('30 × 100 gives 3000');
  await page.evaluate(() => location.assign('#/operators?unit=soft-adder'));
  await expect(narration(page)).toContainText('53 + 44');
  await button(page, 'Bit 6 of a').click();
  await expect(a).toHaveAccessibleDescription(/uses its guard bit/);
});

test('words go through the operator, and it exports as Verilog and as a figure', QUICK, async ({ page }) => {
  await open(page, 'unit=khan-operator&op=SAD.U');
  await expect(narration(page)).toContainText('word 1 is at the output. The result is 323.');
  await choose(page, 'Examples', 'A full-width product');
  await expect(narration(page)).toContainText('MULH.S enters');
  const { name, bytes } = await downloaded(page, 'Export', 'Verilog with a test bench');
  expect([name, ...String(bytes).match(/^module \w+/gm)]).toEqual([
    'khan_operator.v',
    'module khan_operator',
    'module khan_operator_tb',
  ]);
  expect(String((await downloaded(page, 'Export', 'SVG')).bytes)).toContain('Accumulator');
});

test('the motion estimator follows its block', async ({ page }) => {
  await open(page, 'unit=khan-motion&x=22');
  await page.getByRole('slider', { name: 'The block' }).focus();
  await page.keyboard.press('ArrowLeft');
  await expect(narration(page)).toContainText('tries 31 candidates, at 71 cycles each. It finds (5, −3)');
});

test('multipliers are dragged on the fabric, and a bit set by hand is explained', async ({ page }) => {
  await open(page, 'unit=haynes-fabric');
  await button(page, 'Block 0,0').dragTo(button(page, 'Block 3,2'), { steps: 3 });
  await expect(page.getByLabel('Multipliers')).toHaveValue(/^0,3 3x1 .*\n0,0 4x3 ss \S+ \S+$/);
  for (const _ of 'ab') await button(page, 'Block 3,3').press('Enter');
  await expect(narration(page)).toContainText('All 3 products are correct');
  await button(page, 'Cl of 1,0').click();
  await expect(page.locator('.banner')).toContainText('both ends of a link must agree');
  await expect(narration(page)).toContainText('and should give');
});

test('a click on the error map loads its pair, and a switch changes every error', async ({ page }) => {
  await open(page, 'unit=fixed-width-multiplier');
  await page.getByRole('slider', { name: 'The pair of operands' }).click({ position: { x: 20, y: 20 } });
  await expect(narration(page)).toContainText(/^−1\d\d × −1\d\d is/);
  await page.getByRole('checkbox', { name: /^Compensation/ }).uncheck();
  await expect(narration(page)).toContainText('from −897 to 0');
});
