import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { lacks } from '../support/tools.js';
import { downloaded, expect, QUICK, test, visit } from './fixtures.ts';
import { open } from './networksPage.ts';

const AWKWARD_NAMES = new URLSearchParams({ perm: '<i _ ^ ~ α é 字 @ -> @ 字 é α ~ ^ _ <i' });
const REVERSAL_256 = `perm=${[...Array(256).keys()].reverse()}`;

test('the SVG stands alone, and the user’s letters stay text in it', QUICK, async ({ page }) => {
  await open(page, String(AWKWARD_NAMES));
  const { name, bytes } = await downloaded(page, 'Export', 'SVG');
  const labels = await page.evaluate((svg) => {
    const parsed = new DOMParser().parseFromString(svg, 'image/svg+xml');
    return parsed.querySelector('parsererror')
      ? []
      : [...parsed.querySelectorAll('text')].map((text) => text.textContent);
  }, bytes.toString());
  expect(name).toBe('benes-8.svg');
  expect(labels).toEqual(expect.arrayContaining(['<i', '字', '1111']));
  expect(bytes.toString()).not.toContain('var(');
});

test('the PNG holds the picture', async ({ page }) => {
  await open(page);
  const { bytes } = await downloaded(page, 'Export', 'PNG');
  const colours = await page.evaluate(
    async (png) => {
      const image = await createImageBitmap(new Blob([new Uint8Array(png)]));
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
      context.drawImage(image, 0, 0);
      return new Set(new Uint32Array(context.getImageData(0, 0, image.width, image.height).data.buffer)).size;
    },
    [...bytes],
  );
  expect(colours).toBeGreaterThan(100);
});

test('the controls are exported as text', async ({ page }) => {
  await open(page, 'v=1&end');
  const text = (await downloaded(page, 'Export', 'Controls')).bytes.toString();
  expect(text.match(/[01]{4}$/gm)).toEqual(['1010', '1000', '0000', '1011', '0000', '0100']);
  expect(text).toMatch(/Stage 1 +distance 4 +0xA/);
});

for (const [what, query] of Object.entries({
  'awkward letters': String(AWKWARD_NAMES),
  'a blocked network, turned, with tags': 'network=flip&flow=across&labels=tags',
  'the solver on subwords': 'mode=solve&network=waksman&perm=2,0,1&subword=2',
  grp: 'mode=mask&op=grp',
  'a pair of instructions': '#/stepper?source=.core bundle%0Abfly.ctl r1,r2%0Abfly r3,r3,r4',
  'a Clos network with Paull’s matrix': 'v=2&network=clos&mode=solve&end',
  'conflicts on omega': 'v=2&network=omega&labels=tags&end',
  'the constraint graph': 'v=2&mode=solve&end',
  '256 ports in boxes': `v=2&${REVERSAL_256}&network=omega-flip&follow=-1&end`,
  '256 bits': `${REVERSAL_256}&network=omega-flip`,
})) {
  test(`the TikZ for ${what} compiles to one page`, async ({ page }, info) => {
    test.skip(lacks('pdflatex'), 'pdflatex is not installed');
    await visit(page, query.startsWith('#') ? query : `#/networks?${query}`);
    await expect(page.getByRole('figure')).toBeVisible();
    await page.getByRole('slider').fill('1');
    const { bytes } = await downloaded(page, 'Export', 'TikZ');
    mkdirSync(info.outputDir, { recursive: true });
    writeFileSync(info.outputPath('figure.tex'), bytes);
    const { stdout } = spawnSync('pdflatex', ['-interaction=nonstopmode', '-halt-on-error', 'figure.tex'], {
      cwd: info.outputDir,
      encoding: 'utf8',
    });
    expect(stdout.slice(-1000)).toContain('Output written on figure.pdf (1 page');
  });
}
