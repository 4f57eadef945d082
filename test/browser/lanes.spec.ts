import { decode, encode } from 'fast-png';
import { REFERENCES, seededPicture } from '../support/pictures.ts';
import { holdEngine } from './engine.ts';
import {
  button,
  choose,
  downloaded,
  drag,
  dropFile,
  expect,
  idle,
  narration,
  QUICK,
  radio,
  reload,
  test,
  visit,
} from './fixtures.ts';

const lane = (page, name) => page.getByRole('textbox', { name, exact: true });
const result = (page, number) => page.getByRole('button', { name: `Lane ${number} of the result` });
const tally = (page) => page.locator('.tally');

async function open(page, query = '') {
  await visit(page, `#/lanes?${query}`);
  await expect(narration(page)).not.toBeEmpty();
}

test(
  'lanes are typed and flipped, wrap or saturate, and leak through an open boundary',
  QUICK,
  async ({ page }) => {
    await open(page);
    await lane(page, 'Lane 0 of A').fill('250');
    await idle(page);
    await expect(narration(page)).toContainText('Lane 0: 250 + 33 = 283, wrapped to 27');
    await button(page, 'Bit 2 of B').click();
    await expect(result(page, 0)).toHaveAccessibleName(/: 31, wrapped/);
    await button(page, 'Let a carry into bit 8').click();
    await expect(result(page, 1)).toHaveAccessibleName(/: 17, corrupted/);
    await page.keyboard.press('Control+z');
    await idle(page);
    await radio(page, 'Saturate').check();
    await expect(result(page, 0)).toHaveAccessibleName(/: 255, saturated/);

    await lane(page, 'Lane 1 of B').fill('300');
    await expect(page.getByRole('alert')).toHaveText(
      '300 does not fit. This unsigned 8-bit lane holds 0 to 255. The picture still uses 1.',
    );
    await expect(result(page, 1)).toHaveAccessibleName(/: 16$/);
  },
);

test('boundaries move by drag and by key, and are added and removed', QUICK, async ({ page }) => {
  await open(page);
  const boundary = page.getByRole('slider', { name: 'Boundary between lanes 1 and 0' });
  await drag(page, boundary, -60);
  await expect(page).toHaveURL(/lanes=8-8-6-10/);
  await button(page, 'Split between bits 30 and 29').click();
  await expect(page).toHaveURL(/lanes=2-6-8-6-10/);
  await idle(page);
  await boundary.focus();
  await page.keyboard.press('ArrowRight');
  await expect(boundary).toHaveAttribute('aria-valuenow', '9');
  await page.keyboard.press('Delete');
  await expect(page).toHaveURL(/lanes=2-6-8-16/);
  await expect(page.getByText('None of the machines has uneven lanes')).toBeVisible();

  await choose(page, 'Examples', 'Brighten RGB565');
  await page.keyboard.press('End');
  await expect(narration(page)).toHaveText('Lane 2 (r): 28 + 6 = 34, saturated to 31.');
  expect((await downloaded(page, 'Export', 'SVG')).bytes.toString()).toContain('Little-endian');
});

test(
  'a format gives named lanes, which keep their names and take their own types',
  QUICK,
  async ({ page }) => {
    await open(page, new URLSearchParams({ lanes: 'x:s12 y:half _:4', a: '0xFFF68000', b: '0x0023C000' }));
    await expect(narration(page)).toContainText('Lane 0 (y): 2048 + 1 = 2049, rounded to 2048');
    await lane(page, 'Lane 0 of B').fill('0.5e1');
    await expect(result(page, 0)).toHaveAccessibleName(/: 2052, rounded/);
    await page.getByLabel('Type of lane 1').selectOption('unsigned');
    await expect(result(page, 1)).toHaveAccessibleName(/: 1, wrapped/);
    await page.getByLabel('Type of lane 0').selectOption('signed');
    await idle(page);
    await drag(page, page.getByRole('slider', { name: 'Boundary between lanes 1 and 0' }), -60);
    await expect(page.getByRole('link', { name: 'Open these lanes in Formats' })).toHaveAttribute(
      'href',
      `#/formats?${new URLSearchParams({ format: 'x:10 y:s18 _:4' })}`,
    );
  },
);

test('the SWAR formula is stepped, pointed at, and opened as C', async ({ page }) => {
  await open(page);
  await radio(page, 'SWAR formula').check();
  await button(page, 'Line 3 of the formula: x = a & REST').hover();
  await expect(narration(page)).toContainText('Now x is 0x28480F5A');
  await page.mouse.move(0, 0);
  await page.getByRole('slider', { name: 'Step' }).fill('7');
  await expect(narration(page)).toContainText('Now r is 0x322C107B');
  await page.getByRole('link', { name: 'Step it as C' }).last().click();
  await idle(page);
  await button(page, 'Run').click();
  await expect(narration(page)).toContainText(`result = ${0x322c107b}`);
});

test('a word of 256 bits names the wide registers, and opens on them', async ({ page }) => {
  await open(page);
  await page.getByLabel('Width', { exact: true }).selectOption('256');
  await lane(page, 'Lane 31 of A').fill('77');
  await expect(result(page, 31)).toHaveAccessibleName(/: 77$/);
  await expect(page.getByRole('link', { name: /vpaddb ymm0/ })).toBeVisible();
  await page.getByRole('link', { name: /vadd\.vv/ }).click();
  await idle(page);
  await button(page, 'Run').click();
  await expect(page).toHaveURL(/vlen=256/);
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('a machine’s way of saying it opens in the Stepper, on the same words', async ({ page }) => {
  await open(page, 'lanes=16-16-16-16&a=100&b=0xFFFF&overflow=saturate');
  const saying = page.getByRole('link', { name: /hadd,us/ });
  await expect(saying).toContainText('takes the second operand as signed. Here lane 0 gives 99, not 65535.');
  await saying.click();
  await idle(page);
  await button(page, 'Run').click();
  await expect(narration(page)).toContainText('100 + (−1) = 99');
});

test('a link with a mistake shows it at its field', async ({ page }) => {
  await open(page, 'lanes=5-6-5');
  await expect(page.getByRole('alert')).toContainText('does not fit in 16 bits');
  await button(page, 'Keep the low bits').click();
  await expect(lane(page, 'Lane 0 of A')).toHaveValue('26');
});

test('an odd-sized picture of the user’s own is brightened to the last pixel, and survives bad files and a reload', async ({
  page,
}) => {
  const picture = seededPicture(13, 7, 1);
  const png = encode(picture);
  await open(page);
  await dropFile(page, 'mine.png', png);
  await expect(page.getByLabel('Picture', { exact: true })).toHaveValue('own');

  const huge = Buffer.from(png);
  huge.writeUInt32BE(5000, 16);
  huge.writeUInt32BE(5000, 20);
  for (const [name, bytes, message] of [
    ['notes.png', Buffer.from('no picture'), 'notes.png is not a PNG or JPEG picture'],
    ['huge.png', huge, 'huge.png is 5,000 × 5,000 pixels, past the limit of 16 megapixels'],
    ['cut.png', png.slice(0, 40), 'cut.png is damaged'],
  ]) {
    await dropFile(page, name, bytes);
    await expect(page.getByText(message)).toBeVisible();
  }

  await expect(page).toHaveURL(/picture=own/);
  await reload(page);
  await expect(tally(page)).toContainText(`${2 * 7 * 3 * 3} instructions`);
  const [saturated, wrapped] = REFERENCES.brighten([picture], { brightness: 70 });
  expect([...decode((await downloaded(page, 'Export', 'Saturated')).bytes).data]).toEqual([
    ...saturated.data,
  ]);
  expect([...decode((await downloaded(page, 'Export', 'Wrapped')).bytes).data]).toEqual([...wrapped.data]);
});

test('grey and transparent PNGs, and JPEGs, are read', QUICK, async ({ page }) => {
  await open(page, 'view=pictures&kernel=transpose');
  await dropFile(
    page,
    'grey.png',
    encode({ width: 3, height: 1, channels: 2, data: Uint8Array.of(10, 255, 0, 0, 255, 128) }),
  );
  await expect(page.getByLabel('Channel').locator('option')).toHaveText(['Grey', 'Alpha']);
  const { width, height, data } = decode((await downloaded(page, 'Export', 'Transposed')).bytes);
  expect([width, height, ...data]).toEqual([1, 3, 10, 10, 10, 255, 0, 0, 0, 0, 255, 255, 255, 128]);

  await dropFile(
    page,
    'photo.jpg',
    await page.screenshot({ type: 'jpeg', clip: { x: 0, y: 0, width: 45, height: 30 } }),
  );
  await expect(page.locator('canvas').last()).toHaveAttribute('height', '45');
});

test('a clicked pixel is stepped, noise is painted, and long work can be stopped', async ({ page }) => {
  await open(page);
  const release = await holdEngine(page, 'progress');
  await page.goto('#/lanes?view=pictures&kernel=median');
  await button(page, 'Stop').click();
  await release();
  await idle(page);
  await expect(page.getByRole('progressbar')).toBeVisible();
  await button(page, 'Go on').click();
  await idle(page);
  await page.getByRole('button', { name: /^With noise/ }).click({ position: { x: 50, y: 40 } });
  await expect(page).toHaveURL(/specks=\d+,\d+/);
  await idle(page);
  await page.getByRole('button', { name: /^Median/ }).focus();
  const [, x] = /Pixel \((\d+)/.exec(await narration(page).textContent());
  await page.keyboard.press('ArrowRight');
  await expect(narration(page)).toContainText(`Pixel (${Number(x) + 1}, `);
  await idle(page);
  await page.keyboard.press('End');
  await expect(narration(page)).toContainText('store stores 8 bytes');
  await page.getByRole('link', { name: 'Open in the Stepper' }).click();
  await expect(page.locator('.run-status')).toContainText('46 instructions');
});

test('dragging the triangle changes the verdict, and the skipped lines', QUICK, async ({ page }) => {
  await open(page, 'view=triangle');
  await expect(narration(page)).toContainText('Clip:');
  await drag(page, page.getByRole('slider', { name: 'Vertex 2, in x and y' }), -100);
  await expect(narration(page)).toContainText('Accept:');
  await choose(page, 'Examples', 'Beyond one plane');
  await expect(narration(page)).toContainText('fetches 14 instructions, and executes 13');
  await expect(page.locator('.listing .is-idle')).toHaveCount(43);
});

test('every trick draws, and a printed listing is seen to fail', async ({ page }) => {
  await open(page, 'view=tricks&trick=abs');
  await expect(narration(page)).toContainText('right for all 65,536 inputs');
  await radio(page, 'As printed').check();
  await expect(narration(page)).toContainText('wrong for 32,768 of the 65,536 inputs: −32768 to −1');
  for (const [trick, sentence] of Object.entries({
    tile: '4 cycles',
    constants: '0.70711',
    window: 'bits 10 to 3',
    counts: 'quoted',
  })) {
    await page.getByLabel('Trick', { exact: true }).selectOption(trick);
    await expect(narration(page)).toContainText(sentence);
  }
});

test('a number that does not fit, and Escape, bring back the lane’s old value', async ({ page }) => {
  await open(page, 'lanes=5-6-5&a=28&b=0');
  const lane = page.getByRole('textbox', { name: /A.*lane 0|lane 0.*A/i });
  for (const typed of ['200', '13']) {
    await lane.focus();
    await lane.selectText();
    await lane.pressSequentially(typed);
    await expect(page.getByText(typed === '13' ? /Lane 0: 13 \+/ : /Lane 0: 28 \+/)).toBeVisible();
    await lane.press('Escape');
    await expect(lane).toHaveValue('28');
  }
});
