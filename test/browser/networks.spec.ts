import { button, downloaded, expect, idle, narration, QUICK, radio, test, visit } from './fixtures.ts';
import { input, knob, output, permutation, picture } from './networksPage.ts';

async function open(page, query = '') {
  await visit(page, query ? `#/networks?v=2&${query}&end` : '#/networks');
  await expect(picture(page)).toBeVisible();
}

async function press(page, ...targets) {
  for (const target of targets) {
    await target.click();
    await idle(page);
  }
}

const box = (page, stage, index) => page.locator(`[aria-label^="Stage ${stage}, switch ${index}"]`);

test(
  'a student checks homework on omega: settings, every conflict, and each pass',
  QUICK,
  async ({ page }) => {
    await open(page);
    await expect(picture(page)).toHaveAccessibleName('Beneš, 8 ports');
    await page.getByRole('combobox', { name: 'Network' }).selectOption('omega');
    await permutation(page).fill('(0 7 6 4 2)(1 3)(5)');
    await expect(picture(page)).toContainText(/1000.*1110.*0001/);

    await permutation(page).fill('(0 6 4 7 3)(1 5)(2)');
    const conflicts = page.getByRole('region', { name: 'Conflicts' }).getByRole('button');
    await expect(conflicts).toHaveText([
      /Stage 1.*0 and 4/,
      /Stage 1.*3 and 7/,
      /Stage 2.*0 and 4/,
      /Stage 2.*3 and 5/,
    ]);
    await conflicts.last().click();
    await expect(narration(page)).toContainText('3→0 and 5→1 need the upper output of switch 2');
    await expect(page.getByText('2 passes, which is the fewest possible')).toBeVisible();

    // The button shows the pass that is drawn, so it changes only when the engine has answered.
    await radio(page, 'Pass 2').click();
    await expect(radio(page, 'Pass 2')).toBeChecked();
    await idle(page);
    await page.keyboard.press('End');
    await expect(narration(page)).toContainText('Stage 3');
  },
);

test('requests are added by clicking a source and a destination', QUICK, async ({ page }) => {
  await open(page, 'network=omega');
  await press(page, button(page, 'Clear'), input(page, 2), output(page, 5), input(page, 2), output(page, 0));
  await expect(permutation(page)).toHaveValue('2->5, 2->0');
  await expect(box(page, 1, 2)).toHaveAccessibleName(/upper broadcast/);
  await page.reload();
  await expect(permutation(page)).toHaveValue('2->5, 2->0');
});

test('a faulty switch is marked, gone round, and repaired', async ({ page }) => {
  await open(page, 'perm=0->5');
  await page.getByLabel('mark them faulty').check();
  await press(page, box(page, 3, 0));
  await expect(page.getByText('Rerouted: 0→5')).toBeVisible();
  await press(page, box(page, 1, 0));
  await expect(page.getByText('Cut off: 0→5')).toBeVisible();
  await press(page, button(page, 'Repair all'));
  await expect(knob(page, 3, 0)).toBeVisible();
});

test('a student routes by hand, and is told at once of a broken rule', QUICK, async ({ page }) => {
  await open(page, 'mode=hand&perm=0->1, 1->0, 2->2, 3->3');
  await press(page, box(page, 1, 0), box(page, 3, 0));
  await expect(narration(page)).toContainText('A rule is broken');
  await press(page, box(page, 3, 0), box(page, 1, 1), box(page, 3, 1), box(page, 2, 0), box(page, 2, 1));
  await expect(narration(page)).toContainText('every message reaches its destination');
});

test('a free choice in the constraint graph gives another setting', async ({ page }) => {
  await open(page, 'mode=solve&step=1');
  await expect(narration(page)).toContainText('takes the upper half');
  await press(page, button(page, 'Exchange the sides in the chain of 0'));
  await expect(narration(page)).toContainText('takes the lower half');
  await radio(page, 'Route').check();
  await expect(knob(page, 1, 0)).toBeChecked();
});

test('sub-networks fold and open, and 64 ports open folded on one path', async ({ page }) => {
  await open(page);
  await press(page, page.getByRole('button', { name: 'Sub-network 4 × 4: upper' }));
  await expect(knob(page, 3, 0)).toBeHidden();
  await expect(knob(page, 3, 2)).toBeVisible();

  await page.getByLabel('Ports, N').selectOption('64');
  await expect(page.getByRole('button', { name: 'Sub-network 16 × 16', expanded: false })).toHaveCount(4);
  await expect(narration(page)).toContainText('The 63 other messages are not followed');
  await press(page, page.getByRole('button', { name: 'Sub-network 16 × 16: lower, lower' }));
  await expect(knob(page, 3, 31)).toBeVisible();
});

test('one drawing turns into the other, at the same step', async ({ page }) => {
  await open(page, 'step=2');
  await radio(page, 'Register').check();
  // There are no buttons while it turns.
  await expect(knob(page, 1, 0)).toBeHidden();
  await expect(knob(page, 1, 0)).toHaveAttribute('title', 'Joins positions 0 and 1');
  await expect(narration(page)).toContainText('Stage 2');
});

test('one table compares the networks', async ({ page }) => {
  await open(page);
  await button(page, 'Compare all networks').click();
  await expect(page.getByRole('row', { name: /^Baseline/ })).toContainText('4,096');
  await expect(page.getByRole('row', { name: /^Bitonic/ })).toContainText('24 of');
});

test('a size that a network cannot have is explained, and can be put right', async ({ page }) => {
  await open(page, 'network=omega&ports=6&perm=0->1');
  await expect(page.getByRole('alert')).toContainText('power of 2');
  await page.getByLabel('Ports, N').selectOption('8');
  await expect(picture(page)).toHaveAccessibleName('Omega, 8 ports');
  await expect(permutation(page)).toHaveValue('0->1');
});

test('the textbook drawing is exported with its settings', async ({ page }) => {
  await open(page, 'network=omega&perm=(0 7 6 4 2)(1 3)(5)');
  for (const item of ['Figure as SVG', 'Figure as TikZ', 'Controls as text']) {
    expect((await downloaded(page, 'Export', item)).bytes.toString()).toMatch(/1000.*1110.*0001/s);
  }
});
