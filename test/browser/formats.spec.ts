import {
  button,
  choose,
  downloaded,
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

const editor = (page, name = 'Format') => page.getByRole('textbox', { name, exact: true });
const picture = (page) => page.locator('.figure');

async function paste(page, text, name = 'Format') {
  await editor(page, name).click();
  await page.keyboard.press('Control+a');
  await page.keyboard.insertText(text);
  await idle(page);
}

test('an engineer pastes a struct, unpacks a dump with it, and takes the code', QUICK, async ({ page }) => {
  await visit(page, '#/formats');
  await paste(page, 'struct s { uint8_t mode : 3; int16_t level : 9; uint8_t last : 1; };');
  await expect(narration(page)).toContainText('System V takes 2 bytes, and Microsoft 6');
  await radio(page, 'Unpack').check();
  await paste(page, '00000000: 0000 e51f                                ....', 'Bytes to unpack');
  await button(page, 'Next').click();
  await expect(narration(page)).toHaveText('mode = 5, level = −4 and last = 1.');
  await radio(page, 'Code').check();
  await expect(page.getByLabel('Listing')).toContainText('level');
  await page.getByRole('link', { name: 'Step the C' }).click();
  await expect(page.getByRole('textbox', { name: 'Program' })).toBeVisible();
  await idle(page);
  await expect(page.locator('.run-status')).toContainText('The run takes');
});

test('values are typed and flipped in the picture, and one that does not fit changes nothing', async ({
  page,
}) => {
  await visit(page, '#/formats');
  await page.getByLabel('Value of r').fill('1');
  await button(page, 'Bit 0, in b').click();
  await expect(narration(page)).toContainText('0x0CC7');
  await page.getByLabel('Value of g').click();
  await page.keyboard.type('200');
  await expect(page.getByRole('alert')).toContainText('holds 0 to 63');
  await page.keyboard.press('Escape');
  await reload(page);
  await expect(picture(page)).toContainText('0x0CC7');
});

test('fields are resized and reordered by a drag, and by the keyboard', async ({ page }) => {
  await visit(page, '#/formats?values=r+%3D+1');
  const boundary = page.getByRole('slider', { name: 'Boundary between r and g' });
  await drag(page, boundary, -105);
  await expect(editor(page)).toHaveText('r:3 g:8 b:5');
  await drag(page, button(page, 'Move b'), -640);
  await expect(editor(page)).toHaveText('b:5 r:3 g:8');
  await idle(page);
  for (const name of ['Move g', 'Put it in the place of b']) await button(page, name).press('Enter');
  await expect(editor(page)).toHaveText('g:8 b:5 r:3');
  await page.getByRole('slider', { name: 'Boundary between g and b' }).press('ArrowLeft');
  await expect(editor(page)).toHaveText('g:7 b:6 r:3');
});

test('a mistake is named at its place, and leaves the last picture up', async ({ page }) => {
  await visit(page, '#/formats');
  await paste(page, 'a:4\nb:4 a:2');
  await expect(page.getByRole('alert')).toContainText('Line 2, column 5: There is already a field');
  await expect(page.getByText('Stale picture')).toBeVisible();
});

test('an edit of a diagram keeps its byte order, and Undo brings the diagram back', async ({ page }) => {
  await visit(page, '#/formats');
  await choose(page, 'Examples', /^IPv4/);
  await drag(page, page.getByRole('slider', { name: 'Boundary between version and IHL' }), 30);
  await expect(editor(page)).toContainText('version:5 IHL:3');
  await expect(page.getByLabel('Byte order')).toHaveValue('big');
  await button(page, 'Undo').click();
  await expect(editor(page)).toContainText('|version|');
});

test('names stay text in every export', async ({ page }) => {
  await visit(page, `#/formats?${new URLSearchParams({ format: '"<b>&\\input":16 x:16' })}`);
  const textOf = async (item) => String((await downloaded(page, 'Export', item)).bytes);
  expect(await textOf('Figure as SVG')).toContain('&lt;b&gt;&amp;');
  expect(await textOf('Figure as TikZ')).not.toContain('\\input');
  expect(JSON.parse(await textOf('WaveDrom')).reg[1].name).toContain('input');
  expect(await textOf('RFC-style')).toContain('<b>&\\input');
});

test('the chosen layout becomes the format', async ({ page }) => {
  await visit(page, '#/formats?view=choose');
  await paste(page, 'a 0..999999\nb 0..999999\nc -2000..2000\nd 0..4000', 'Ranges');
  await expect(narration(page)).toContainText(
    'fit in 2 words with none split. No layout has fewer. Keeping their order takes 3',
  );
  await button(page, 'Use the chosen layout').click();
  await expect(narration(page)).toContainText('4 fields in 64 bits');
});
