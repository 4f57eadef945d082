import {
  button,
  downloaded,
  drag,
  expect,
  expectAccessible,
  idle,
  narration,
  QUICK,
  radio,
  reload,
  test,
} from './fixtures.ts';
import { open, openExample, paste, program, register, status } from './stepperPage.ts';

const GCC = `\t.text
\t.globl\ttwice
twice:
\tleal\t(%rdi,%rdi), %eax
\tret
\t.globl\tscale
scale:
\tshufps\t$0, %xmm0, %xmm0
\tmovups\t(%rdi), %xmm1
\tmulps\t%xmm0, %xmm1
\tmovups\t%xmm1, (%rdi)
\tret
`;

async function stepTo(page, step) {
  await page.getByRole('slider').first().fill(String(step));
  await idle(page);
}

test(
  'an engineer pastes what gcc printed, picks a function, gives it an array and traces a bit',
  QUICK,
  async ({ page }) => {
    await open(page);
    await paste(page, GCC);
    await expect(page.getByText('This looks like x86-64 in AT&T syntax.')).toBeVisible();
    await button(page, 'Switch').click();
    await expect(page.getByLabel('rdi', { exact: true })).toHaveValue('12');
    await button(page, 'Run').click();
    await expect(status(page)).toContainText('eax = 24');

    await page.getByLabel('Function').selectOption('scale');
    await expect(page.getByLabel('Type of rdi')).toHaveValue('f32[]');
    await page.getByLabel('rdi', { exact: true }).fill('1, 2.5, x');
    await expect(page.getByRole('alert')).toContainText('“x” is not a float');
    await page.getByLabel('rdi', { exact: true }).fill('1, 2.5, -3, 4');
    await page.getByLabel('xmm0', { exact: true }).fill('10');
    await idle(page);
    await reload(page);
    await stepTo(page, 3);
    await expect(narration(page)).toContainText('xmm1 = 40 −30 25 10');

    await stepTo(page, 4);
    await radio(page, 'Arrays').check();
    await expect(page.locator('.elements button')).toHaveText(['10', '25', '−30', '40']);
    await expectAccessible(page);
    await page.locator('.elements button').nth(2).click();
    await expect(narration(page)).toContainText('element 2 of the array at rdi');
  },
);

test('a register is edited in its own type', async ({ page }) => {
  await open(page, { isa: 'aarch64', source: 'fadd v0.2s, v0.2s, v0.2s', inputs: 'd0 = f32: 1 2' });
  await register(page, 'd0').click();
  await page.keyboard.type('0.5 -4');
  await page.keyboard.press('Enter');
  await stepTo(page, 1);
  await expect(narration(page)).toContainText('d0 = 1 −8');
});

test('a course program prints, and its vectors follow the chosen length', async ({ page }) => {
  const source =
    '.data\nsays: .asciz "fit: "\n.text\nmain: la a0, says\nli a7, 4\necall\nvsetvli a0, zero, e16, m2\nli a7, 1\necall\nli a7, 10\necall';
  await open(page, { isa: 'riscv', source });
  await page.getByText(/^Width .*VLEN/).click();
  await page.getByLabel('VLEN', { exact: true }).selectOption('512');
  await idle(page);
  await button(page, 'Run').click();
  await radio(page, 'Output').check();
  await expect(page.locator('.program-output')).toHaveText('fit: 64');
});

test('a call into the C library names its line, and a routine can be added', async ({ page }) => {
  await open(page, { isa: 'aarch64', source: 'length:\nb strlen', inputs: 'x0 = "four"' });
  await expect(status(page)).toContainText('Line 2: “strlen” is not in this listing');
  await button(page, 'Add a simple strlen').click();
  await idle(page);
  await button(page, 'Run').click();
  await expect(status(page)).toContainText('x0 = 4');
});

test('a lecturer finds a transposition, exports it as one figure, and presents it beside its listing', async ({
  page,
}) => {
  await open(page);
  await openExample(page, 'aarch64 transpose', 'Transpose');
  await radio(page, 'Data flow').check();
  await idle(page);
  const svg = String((await downloaded(page, 'Export', 'SVG')).bytes);
  expect(svg).toContain('The whole run');
  expect(svg.match(/>trn\d/g)).toHaveLength(8);
  await expectAccessible(page);

  const width = async () => (await page.locator('.page-panel').boundingBox()).width;
  const before = await width();
  await drag(page, page.getByRole('separator', { name: 'Width of the program' }), 100);
  expect(await width()).toBeCloseTo(before + 100, -1);
  await reload(page);
  expect(await width()).toBeCloseTo(before + 100, -1);

  await page.getByRole('button', { name: /^Present/ }).click();
  await expect(page.getByLabel('Instruction set')).toBeHidden();
  await expect(program(page)).toContainText('trn1');
});

test('the reference finds an instruction among thousands, and opens its example', async ({ page }) => {
  await open(page, { isa: 'x86-64', source: 'nop', view: 'reference' });
  await page.getByLabel('Search the instructions').fill('vpermq');
  await expect(narration(page)).toContainText('vpermq');
  await button(page, 'Open this example').click();
  await expect(program(page)).toContainText('vpermq ymm');
});
