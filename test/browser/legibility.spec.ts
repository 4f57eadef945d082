import { CATALOGUE } from '../../src/engine/operators/catalogue.ts';
import { SAMPLES } from '../../src/engine/samples/samples.ts';
import { PAGES } from '../../src/pages/pages.ts';
import { LESSONS } from '../support/lessons.ts';
import { expect, idle, test, visit } from './fixtures.ts';

/** Walks every example, and looks for what a projector would not show. */

const choicesOf = (id, field) => PAGES.find((page) => page.id === id).schema.entries[field].options;
const each = (id, field, values = choicesOf(id, field)) => values.map((value) => `${id}?${field}=${value}`);

/** Each route is seen as it opens, and then with each item of its Examples menu. */
const WITH_EXAMPLES = {
  Networks: ['networks', 'networks?v=2&mode=solve&end', 'networks?mode=mask'],
  'the Compiler': ['compiler', 'compiler?view=candidates', 'compiler?view=methods', 'vectoriser'],
  Formats: each('formats', 'view', ['layout', 'pack', 'unpack']),
  Lanes: each('lanes', 'view'),
  'narrow values': each('packing', 'panel'),
  'the other charts of narrow values': [
    ...each('packing', 'chart=totals&panel', [
      'profile',
      'operations',
      'gating',
      'boundaries',
      'packing',
      'allocation',
      'layout',
      'timeline',
      'keys',
    ]),
    ...each('packing', 'chart=code&panel', ['sections', 'allocation', 'layout']),
    ...each('packing', 'panel=profile&chart', ['history', 'distribution']),
    'packing?panel=layout&chart=graph',
  ],
  'the media machines': each('media', 'panel'),
  circuits: each(
    'operators',
    'unit',
    CATALOGUE.map(({ id }) => id),
  ),
};

const AS_THEY_OPEN = {
  'the other pages': [
    'start',
    'formats?view=convert',
    'formats?view=choose',
    ...each('formats', 'view=arrays&scheme', choicesOf('formats', 'scheme')),
  ],
  samples: SAMPLES.map(({ id }) => `stepper?sample=${id}&step=1`),
  lessons: LESSONS.flatMap(({ id, parts }) =>
    parts.flatMap(({ exercise }, index) => (exercise ? [] : `lessons?lesson=${id}&part=${index + 1}`)),
  ),
};

/** Runs in the page. */
function faultsInPictures() {
  const SMALLEST = 10.95;
  const labels = [];
  for (const text of document.querySelectorAll('figure svg text')) {
    if (text.textContent.trim() === '' || !text.checkVisibility({ opacityProperty: true })) continue;
    const size = Number.parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().a;
    // The characters of a row of bits are placed one by one, and two such rows may share a line.
    labels.push({
      words: text.textContent,
      size,
      box: text.x.baseVal.length > 1 ? undefined : text.getBoundingClientRect(),
    });
  }
  const faults = labels
    .filter(({ size }) => size < SMALLEST)
    .map(({ words, size }) => `“${words}” is ${size.toFixed(1)} px`);
  const boxed = labels.filter(({ box }) => box).sort((one, other) => one.box.left - other.box.left);
  for (const [index, { words, box }] of boxed.entries()) {
    for (let next = index + 1; next < boxed.length && boxed[next].box.left < box.right - 2; next++) {
      const other = boxed[next].box;
      const shared = Math.min(box.bottom, other.bottom) - Math.max(box.top, other.top);
      if (boxed[next].words !== words && other.width > 2 && shared > 0.4 * Math.min(box.height, other.height))
        faults.push(`“${words}” overlaps “${boxed[next].words}”`);
    }
  }
  if (document.querySelector('.scrubber[max="0"]')) faults.push('the player has nothing to play');
  return faults.length > 3 ? [...faults.slice(0, 3), `${faults.length - 3} more`] : faults;
}

async function faultsAt(page, name) {
  await idle(page);
  const faults = await page.evaluate(faultsInPictures);
  return faults.length > 0 ? [`${name}: ${faults.join('; ')}`] : [];
}

async function faultsOfExamples(page, route) {
  const menu = page
    .getByRole('button', { name: 'Examples', exact: true })
    .and(page.locator('[aria-haspopup=menu]'));
  const faults = [];
  for (let [index, count] = [0, await menu.count()]; index < count; index++) {
    await menu.first().click();
    const item = page.getByRole('menuitem').nth(index);
    count = await page.getByRole('menuitem').count();
    const title = await item.textContent();
    await item.click();
    faults.push(...(await faultsAt(page, `${route}, ${title}`)));
  }
  return faults;
}

const ROUTES_IN_A_TEST = { examples: 6, plain: 40 };

function walk(groups, hasExamples) {
  const length = ROUTES_IN_A_TEST[hasExamples ? 'examples' : 'plain'];
  for (const [name, routes] of Object.entries(groups))
    for (let from = 0; from < routes.length; from += length)
      test(`the pictures of ${name} are legible, from ${routes[from]}`, async ({ page }) => {
        test.slow();
        await page.emulateMedia({ reducedMotion: 'reduce' });
        const faults = [];
        for (const route of routes.slice(from, from + length)) {
          await visit(page, `#/${route}`);
          faults.push(
            ...(await faultsAt(page, route)),
            ...(hasExamples ? await faultsOfExamples(page, route) : []),
          );
        }
        expect(faults).toEqual([]);
      });
}

walk(WITH_EXAMPLES, true);
walk(AS_THEY_OPEN, false);
