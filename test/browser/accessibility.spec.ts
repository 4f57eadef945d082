import { button, choose, expect, expectAccessible, narration, radio, test, visit } from './fixtures.ts';
import { open, permutation } from './networksPage.ts';
import { open as openStepper } from './stepperPage.ts';

// Contrast depends on the theme, and layout on the width, so two runs see both of each.
const SETTINGS = [
  { colorScheme: 'light', viewport: { width: 1366, height: 768 } },
  { colorScheme: 'dark', viewport: { width: 390, height: 844 } },
];

for (const { colorScheme, viewport } of SETTINGS) {
  test.describe(`${colorScheme}, ${viewport.width} wide`, () => {
    test.use({ colorScheme, viewport });
    // Each test checks several screens.
    test.slow();

    test('the Stepper has no serious axe finding', async ({ page }) => {
      await openStepper(page, { sample: 'tile' });
      await button(page, 'Run').click();
      for (const view of ['Instruction', 'Trace', 'Cycles', 'Compare', 'Tile', 'Reference']) {
        await radio(page, view).check();
        await expect(narration(page)).not.toBeEmpty();
        await expectAccessible(page);
      }
    });

    test('the Compiler has no serious axe finding, and fits the screen', async ({ page }) => {
      const screens = [
        'kind=mapping&perm=1,1,z',
        'view=derivation',
        'view=derivation&method=grp',
        'view=code&target=bmi2',
        'view=candidates&goal=latency',
      ];
      for (const query of screens) {
        await page.goto('about:blank');
        await visit(page, `#/compiler?${query}`);
        await expect(narration(page)).not.toBeEmpty();
        await expectAccessible(page);
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(viewport.width);
      }
    });

    test('the Formats page has no serious axe finding, and fits the screen', async ({ page }) => {
      await visit(page, '#/formats');
      for (const view of ['Layout', 'Pack', 'Unpack', 'Convert', 'Arrays', 'Choose', 'Code']) {
        await radio(page, view).check();
        await expectAccessible(page);
        await expect(narration(page)).not.toBeEmpty();
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(viewport.width);
      }
    });

    test('the Lanes page has no serious axe finding, and fits the screen', async ({ page }) => {
      await visit(page, '#/lanes');
      for (const view of ['Word', 'Pictures', 'Triangle', 'Tricks']) {
        await radio(page, view).check();
        await expect(narration(page)).not.toBeEmpty();
        await expectAccessible(page);
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(viewport.width);
      }
    });

    test('the Networks page has no serious axe finding', async ({ page }) => {
      const textbook = [
        'faults=3.0',
        'mode=solve',
        'mode=hand',
        'network=clos&mode=solve',
        'network=omega',
      ].map((query) => `v=2&${query}&end`);
      for (const query of ['labels=value', 'mode=solve', 'mode=mask&op=bex-rot', ...textbook]) {
        await page.goto('about:blank');
        await open(page, query);
        await expectAccessible(page);
      }
      await button(page, 'Compare all networks').click();
      await expect(page.getByRole('dialog')).toBeVisible();
      await expectAccessible(page);
      await button(page, 'Close').click();
      await button(page, 'Table view').click();
      await expectAccessible(page);
      await permutation(page).fill('0->1, 2->1');
      await expect(page.getByRole('alert')).toBeVisible();
      await expectAccessible(page);
      await choose(page, 'File', 'Documents');
      await expectAccessible(page);
    });

    test('the other pages have no serious axe finding, and fit the screen', async ({ page }) => {
      const screens = {
        'lessons?lesson=pex&part=3': '.narration',
        'lessons?lesson=pex&part=11': '.pick-stage',
        'exercises?kind=mask': '.question',
        'exercises?kind=passes': '.question',
        'exercises?kind=clos&level=3': '.question',
        'exercises?view=key&items=switches-1,program-2': '.sheet section',
        operators: '.unit-card svg',
        'operators?unit=khan-multiplier': '.measures',
        'operators?unit=khan-operator&view=blocks&size=9': '.problem',
        'operators?unit=haynes-fabric&forced=Ma+of+0,0=1': '.banner',
        vectoriser: '.sheet-actions a',
        'media?panel=stream': '.sheet-actions a',
        'packing?panel=layout': '.target.is-node',
        'packing?panel=gating&boundaries=99': '.problem',
        slides: '.pick-stage',
        write: '.preview .narration',
        'write?view=lecture': '.thumbnails',
        'exercises?view=teacher&items=switches-1,mask-2&points=2,3': '.item-list',
        'papers?v=2&end': '.paper-entry',
        'papers?paper=oh-2001': '.experiment-chart',
        'embed/networks': '.narration',
      };
      for (const [address, sign] of Object.entries(screens)) {
        await page.goto('about:blank');
        await visit(page, `#/${address}`);
        await expect(page.locator(sign).first()).toBeVisible();
        await expectAccessible(page);
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(viewport.width);
      }
    });
  });
}
