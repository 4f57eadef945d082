import {
  button,
  choose,
  drag,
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
  await visit(page, `#/packing?${query}`);
  await expect(narration(page)).not.toBeEmpty();
}

const picture = (page) => page.getByRole('combobox', { name: 'Picture' });
const program = (page) => page.getByRole('textbox', { name: 'Program', exact: true });

test(
  'the user’s program follows them from panel to panel, and a boundary can be dragged',
  QUICK,
  async ({ page }) => {
    await open(page, '');
    await program(page).fill('add count, count, #1\nadd count, count, #2');
    await page.getByLabel('Inputs').fill('count = 32');
    await expect(narration(page)).toContainText('4 executions');
    await button(page, 'Can operations share an ALU?').click();
    // Two adds at 16 of 64 bits, and 7.4 mW of overhead on 210.
    await expect(narration(page)).toContainText('a net saving of 71.5%');
    await drag(page, page.getByRole('slider', { name: 'Boundary 1' }), 400);
    await expect(page.getByLabel('Boundaries, in bits')).toHaveValue('1, 33');
    await expect(narration(page)).toContainText('44.9%');
    await radio(page, 'Boundaries').check();
    await picture(page).selectOption({ label: 'Sets of boundaries compared' });
    await button(page, 'Gate with: Best alone, 6').click();
    await expect(page.getByLabel('Boundaries, in bits')).toHaveValue('6');
    await button(page, 'Can variables share a register?').click();
    await radio(page, 'Allocate').check();
    await expect(narration(page)).toContainText('count = 35');
    await button(page, 'How wide are my values?').click();
    await page.getByRole('link', { name: 'Open in the Stepper' }).click();
    await expect(narration(page)).toContainText('add count, count, #1');
  },
);

test('a replay fails in its lane, and a bit field’s end moves by the keyboard', async ({ page }) => {
  await open(page, 'panel=packing');
  await choose(page, 'Examples', 'A replay that fails');
  await expect(narration(page)).toContainText(
    'Cycle 2: 5 operations in 2 issue slots. Sharing an ALU: 4 × add. A carry leaves',
  );
  await button(page, 'Can variables share a register?').click();
  await expect(narration(page)).toContainText('0x1234AB78');
  await page.keyboard.press('Tab');
  await page.getByRole('slider', { name: 'The target’s start' }).press('ArrowLeft');
  await expect(narration(page)).toContainText('0x12355678');
});

test('a layout is made by hand, and its link keeps it', QUICK, async ({ page }) => {
  await open(page, 'panel=layout');
  await button(page, 'Merge a').dragTo(button(page, 'Merge b'), { steps: 3 });
  await expect(narration(page)).toContainText('a and b need 48 bits');
  for (const name of 'ad') await button(page, `Merge ${name}`).press('Enter');
  for (const edge of ['ad–c', 'ad–f', 'b–c', 'e–f']) {
    await button(page, `Cover ${edge}`).click();
    await expect(button(page, `Cover ${edge}`)).toHaveAttribute('aria-pressed', 'true');
  }
  await reload(page);
  await expect(narration(page)).toContainText('costs 3, in 5 words. The optimal one costs 3');
  await picture(page).selectOption({ label: 'Words and their code' });
  await button(page, 'Swap a and b in the sum for c').click();
  await expect(page.getByRole('textbox', { name: /^Statements/ })).toContainText('c = b + a');
});

test('bad input is explained at its field, and the text and the last picture stay', async ({ page }) => {
  await open(page, 'panel=allocation&registers=0');
  await expect(page.getByRole('alert')).toContainText('too few registers');
  await open(page, 'panel=layout');
  await page.getByLabel('Widths', { exact: true }).fill('a 40');
  await expect(page.getByRole('alert')).toContainText('wider than a word');
  await button(page, 'How wide are my values?').click();
  await program(page).fill('again: b again');
  await idle(page);
  await expect(page.getByRole('alert')).toContainText('Does this loop ever end?');
  await expect(program(page)).toHaveText('again: b again');
  await expect(page.getByText('Stale picture')).toBeVisible();
});
