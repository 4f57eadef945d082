import { DES_IP, PRESENT } from '../support/tables.ts';
import { button, choose, dropFile, expect, idle, narration, QUICK, radio, tabTo, test } from './fixtures.ts';
import { input, knob, open, output, permutation, picture, tokensOnScreen } from './networksPage.ts';

const PAPER_EXAMPLE = 'v=1&end';

test('a lecturer pastes the DES table as printed and plays a value through it', QUICK, async ({ page }) => {
  await open(page, PAPER_EXAMPLE);
  await permutation(page).fill(DES_IP);
  await radio(page, 'Left').check();
  await expect(page.getByText('counted from 1 at the left: output 1 takes input 58')).toBeVisible();
  await radio(page, 'Value').check();
  await page.getByLabel('Value in').fill('0x123456ABCD132536');
  await expect(page.getByLabel('Value out')).toHaveText('0x14A7D67818CA18AD');
  await idle(page);
  await page.getByLabel('Speed').selectOption('16');
  await button(page, 'Play').click();
  await expect(narration(page)).toContainText('giving 0x14A7D67818CA18AD');
  await expect.poll(() => tokensOnScreen(page)).toBe(0x14a7d67818ca18adn.toString(2).padStart(64, '0'));
});

test('PRESENT’s table is recognised, and read as a scatter', async ({ page }) => {
  await open(page, 'labels=value&value=2');
  await permutation(page).fill(PRESENT);
  await expect(page.getByLabel('Value out')).toHaveText('0x0000000000010000');
  // Without its headings, the table no longer says which way it is meant.
  await permutation(page).fill(PRESENT.replace(/^i .*\n|P\(i\) /gm, ''));
  await button(page, 'Read it that way').click();
  await expect(radio(page, 'Scatter')).toBeChecked();
  await expect(page.getByLabel('Value out')).toHaveText('0x0000000000010000');
});

test('the tokens stand where the paper says after each step', QUICK, async ({ page }) => {
  await open(page, PAPER_EXAMPLE);
  for (const word of ['dgbehcfa', 'bgdehcfa']) {
    await button(page, 'Step forward').click();
    await expect.poll(() => tokensOnScreen(page)).toBe(word);
  }
  await button(page, 'Step back').click();
  await expect.poll(() => tokensOnScreen(page)).toBe('dgbehcfa');
});

test(
  'clicking switches shows the permutation that results, and each click can be undone',
  QUICK,
  async ({ page }) => {
    await open(page, 'perm=0,1,2,3');
    await knob(page, 1, 0).click();
    await knob(page, 2, 0).click();
    await expect(permutation(page)).toHaveValue('1,2,0,3');
    await expect(knob(page, 1, 0)).toBeChecked();
    await page.keyboard.press('Control+z');
    await expect(permutation(page)).toHaveValue('2,1,0,3');
    await button(page, 'Redo').click();
    await expect(permutation(page)).toHaveValue('1,2,0,3');
  },
);

test('after a click, Space plays instead of clicking again', async ({ page }) => {
  await open(page, 'perm=0,1,2,3');
  await knob(page, 1, 0).click();
  await idle(page);
  await page.keyboard.press('Space');
  await expect(button(page, 'Pause')).toBeVisible();
  await expect(permutation(page)).toHaveValue('2,1,0,3');
});

for (const query of ['', '&flow=across']) {
  test(`outputs are dragged into place, also when zoomed in${query}`, async ({ page }) => {
    await open(page, `perm=0,1,2,3${query}`);
    await output(page, 0).dragTo(output(page, 3));
    await expect(permutation(page)).toHaveValue('3,1,2,0');
    await idle(page);
    await output(page, 1).hover();
    await page.mouse.wheel(0, -300);
    await expect(page.locator('.is-zoomed')).toBeVisible();
    await output(page, 1).dragTo(output(page, 2));
    await expect(permutation(page)).toHaveValue('3,2,1,0');
  });
}

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  test('two taps swap outputs, and nothing overflows', async ({ page }) => {
    await open(page, 'perm=0,1,2,3');
    await output(page, 0).tap();
    await output(page, 2).tap();
    await expect(permutation(page)).toHaveValue('2,1,0,3');
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });
});

test('everything can be done with the keyboard alone', QUICK, async ({ page }) => {
  const press = async (...keys) => {
    for (const key of keys) {
      await page.keyboard.press(key);
      await idle(page);
    }
  };
  await open(page, PAPER_EXAMPLE);
  await tabTo(page, permutation(page), 50);
  await press('Control+a');
  await page.keyboard.type('0 1 2 3');
  await expect(picture(page)).toHaveAccessibleName(/4 bits/);

  await tabTo(page, input(page, 0), 50);
  await press('ArrowLeft', 'Enter');
  await expect(narration(page)).toContainText('b enters at 1');
  await press('Tab', 'ArrowDown', 'Space');
  await expect(knob(page, 2, 0)).toBeChecked();
  await expect(permutation(page)).toHaveValue('1,0,2,3');
  await press('Tab', 'Enter', 'ArrowLeft', 'ArrowLeft', 'Enter');
  await expect(permutation(page)).toHaveValue('2,0,1,3');

  await press('End');
  await expect.poll(() => tokensOnScreen(page)).toBe('dbac');
  await press('Home', 'PageDown');
  await expect(narration(page)).toContainText('Stage 1');
  await press('?');
  await expect(page.getByRole('dialog', { name: 'Keys' })).toContainText('Play or pause');
  await press('Escape');
  await expect(output(page, 2)).toBeFocused();
});

test('a blocked network names the two bits', QUICK, async ({ page }) => {
  await open(page, 'network=butterfly&perm=0,2,1,3');
  await page.getByRole('region', { name: 'Conflicts' }).getByRole('button').first().click();
  await expect(narration(page)).toContainText('a and c meet in stage 1 and need the same wire');
});

test('the solver grows a chain, closes it and descends', QUICK, async ({ page }) => {
  await open(page, 'mode=solve');
  const steps = {
    1: 'A chain starts at a',
    2: 'd shares an output switch with a',
    7: 'closes the chain',
    11: '2 sub-networks of 4 bits',
  };
  for (const [step, words] of Object.entries(steps)) {
    await page.getByRole('slider').fill(step);
    await expect(narration(page)).toContainText(words);
  }
  await expect(picture(page)).toContainText('1010');
  await expect(picture(page)).not.toContainText('1011');
  await page.keyboard.press('End');
  await expect(picture(page)).toContainText('1011');
});

test('a self-routing network is solved by destination tags', async ({ page }) => {
  await open(page, 'mode=solve&network=omega&perm=3,0,1,2');
  await button(page, 'Step forward').click();
  await expect(narration(page)).toHaveText(
    'Stage 1 reads tag bit 1: tag 01 has 0 and tag 11 has 1, so switch 0 passes.',
  );
});

test('clicking mask bits drives each instruction', QUICK, async ({ page }) => {
  await open(page, PAPER_EXAMPLE);
  await radio(page, 'Mask').check();
  for (const bit of [3, 4, 5]) await page.getByRole('switch', { name: `Mask bit ${bit}` }).click();
  await expect(page.getByRole('textbox', { name: 'Mask' })).toHaveValue('10101101');
  await expect(picture(page)).toContainText(/1010.*1110.*1000/);
  const results = { pdep: 'e0d0cb0a', grp: 'gebhfdca', 'bex-rot': '0hfdca00', pex: '000hfdca' };
  for (const [instruction, word] of Object.entries(results)) {
    await radio(page, instruction).check();
    await expect(picture(page)).toHaveAccessibleName(`${instruction}, 8 bits`);
    await idle(page);
    await page.keyboard.press('End');
    await expect(narration(page)).toContainText(`giving ${word}`);
  }
});

test('examples, invert and a seeded shuffle', QUICK, async ({ page }) => {
  await open(page, PAPER_EXAMPLE);
  await choose(page, 'Examples', 'Rotate left by 1');
  await expect(permutation(page)).toHaveValue('7,0,1,2,3,4,5,6');
  await button(page, 'Invert').click();
  await expect(permutation(page)).toHaveValue('1,2,3,4,5,6,7,0');
  await button(page, 'Shuffle').click();
  await expect(page.getByLabel('Seed')).toHaveValue('2');
  await idle(page);
  const shuffled = await permutation(page).inputValue();
  await choose(page, 'Examples', 'Identity');
  await page.getByLabel('Seed').fill('');
  await page.getByLabel('Seed').fill('2');
  await expect(permutation(page)).toHaveValue(shuffled);
  await choose(page, 'Examples', 'Piccolo');
  await expect(picture(page)).toContainText('only move bits inside subwords of 8 bits');
});

test(
  'an error sits beside its cause, and the last good picture stays, marked stale',
  QUICK,
  async ({ page }) => {
    await open(page, PAPER_EXAMPLE);
    await permutation(page).fill('0->1\n1->1');
    await expect(page.getByRole('alert')).toContainText('Destination 1 has two sources');
    await expect(page.getByText('Stale picture')).toBeVisible();
    await expect(page.locator('figure')).toContainText('1010');
    await button(page, 'Line 2, column 4:').click();
    await page.keyboard.type('0');
    await expect(permutation(page)).toHaveValue('0->1\n1->0');
    await expect(page.getByText('Stale picture')).toBeHidden();
  },
);

test('input past a limit is refused by name', async ({ page }) => {
  await open(page, PAPER_EXAMPLE);
  await permutation(page).fill([...Array(257).keys()].join());
  await expect(page.getByRole('alert')).toContainText('limit of 256 drawn bits');
  await permutation(page).fill('1 0');
  await idle(page);
  await permutation(page).fill(`${'0'.repeat(99)} `.repeat(10_001));
  await expect(page.getByRole('alert')).toContainText('limit of 1,000,000 characters');
  await expect(permutation(page)).toHaveValue('1 0');
});

test('a dropped UTF-16 file is read, and a picture is refused', async ({ page }) => {
  await open(page, PAPER_EXAMPLE);
  await dropFile(page, 'table.txt', Buffer.from('\ufeffP\r\n3\t1\t2', 'utf16le'));
  await expect(page.getByText('the last one stays idle')).toBeVisible();
  await dropFile(page, 'photo.png', Buffer.from('89504e470d0a1a0a0000000d', 'hex'));
  await expect(page.getByRole('alert')).toContainText('photo.png is not a text file');
  await expect(permutation(page)).toHaveValue(/^P/);
});

test('with reduced motion, tokens jump', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await open(page, PAPER_EXAMPLE);
  await page.getByRole('slider').fill('0.1');
  await idle(page);
  expect(await tokensOnScreen(page)).toBe('dgbehcfa');
});

test('a killed worker is restarted with the work intact', async ({ page }) => {
  await open(page, PAPER_EXAMPLE);
  const [worker] = page.workers();
  await Promise.all([worker.waitForEvent('close'), worker.evaluate(() => setTimeout(() => self.close()))]);
  expect(page.workers()).toHaveLength(0);
  await permutation(page).fill('1 0');
  await idle(page);
  await expect(picture(page)).toHaveAccessibleName(/2 bits/);
});

test('a typed permutation survives a click on a blocked switch, and a seed that is taken back', async ({
  page,
}) => {
  await open(page, 'network=butterfly&perm=0 2 1 3');
  await page.getByRole('button', { name: 'Stage 1, switch 1: blocked' }).click();
  await expect(page.getByText('so it is kept')).toBeVisible();
  await page.getByLabel('Seed').selectText();
  await page.getByLabel('Seed').pressSequentially('77');
  await expect(permutation(page)).not.toHaveValue('0 2 1 3');
  await page.keyboard.press('Escape');
  await expect(permutation(page)).toHaveValue('0 2 1 3');
  await expect(page.getByLabel('Seed')).toHaveValue('1');
});
