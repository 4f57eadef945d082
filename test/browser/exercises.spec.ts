import { spawnSync } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { exercisesIn, KINDS } from '../../src/engine/exercises/ids.ts';
import { exerciseView } from '../../src/present/exercises/view.ts';
import { solve } from '../support/student.ts';
import { answerByKeyboard, answerField } from './exercisesPage.ts';
import {
  button,
  choose,
  dropFile,
  expect,
  idle,
  narration,
  QUICK,
  radio,
  reload,
  tabTo,
  test,
  visit,
} from './fixtures.ts';

async function savedBy(page, name, path) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  await download.saveAs(path);
  return path;
}

for (const kind of KINDS) {
  test(
    `a “${kind}” exercise can be solved with the keyboard alone`,
    kind === 'switches' ? QUICK : {},
    async ({ page }) => {
      await visit(page, `#/exercises?v=2&kind=${kind}&level=2&practice=5&end`);
      await tabTo(page, answerField(page));
      await page.keyboard.type(solve(kind, exerciseView({ kind, level: 2, seed: 5 }, '', false, 'textbook')));
      await page.keyboard.press('Tab');
      await page.keyboard.press('Enter');
      await expect(narration(page)).toContainText('Right.');
    },
  );
}

test(
  'a wrong answer gets a counter-example, hints come singly, and both are kept',
  QUICK,
  async ({ page }) => {
    await visit(page, '#/exercises?kind=switches&level=2');
    await page.getByRole('switch').first().click();
    await expect(answerField(page)).toHaveValue(/^[0 ]*1[0 ]*$/);
    await button(page, 'Check').click();
    await expect(narration(page)).toContainText(/Not yet\..*should/);
    await button(page, 'Hint (3 left)').click();
    await idle(page);
    await reload(page);
    await expect(page.getByLabel('Hints').getByRole('listitem')).toHaveCount(1);
    await expect(answerField(page)).toHaveValue(/1/);
    await answerField(page).fill('0000 00x0 0000');
    await button(page, 'Check').click();
    await expect(page.getByRole('alert')).toContainText('x');
  },
);

test('settings are typed as the drawing heads its stages, and keep their meaning in the other', async ({
  page,
}) => {
  await visit(page, '#/exercises?v=2&kind=switches&level=2&end');
  await page.getByRole('switch', { name: 'Stage 1, switch 0' }).click();
  await expect(answerField(page)).toHaveValue('1000 0000 0000');
  await radio(page, 'Register').check();
  await expect(answerField(page)).toHaveValue('0001 0000 0000');
  await idle(page);
  await expect(page.getByRole('switch', { name: 'Stage 1, switch 0' })).toBeChecked();
  await radio(page, 'Textbook').check();
  await answerField(page).clear();
  await answerField(page).pressSequentially('0x872');
  await expect(answerField(page)).toHaveValue('0x872');
  await idle(page);
  await reload(page);
  await expect(answerField(page)).toHaveValue('1000 0111 0010');
});

for (const [kind, clicks, answer] of [
  ['passes', [0, 3, 6, 4, 4, 5, 5], '0 3 6 | 4 5'],
  ['clos', [0, 1, 1, 2, 2, 4, 4, 5], '0:M0 1:M1 2:M1 4:M1 5:M0'],
]) {
  test(`a “${kind}” exercise can be solved by clicking its sources`, async ({ page }) => {
    await visit(page, `#/exercises?v=2&kind=${kind}&end`);
    for (const source of clicks) await page.getByRole('button', { name: `Source ${source},` }).click();
    await expect(answerField(page)).toHaveValue(answer);
    await button(page, 'Check').click();
    await expect(narration(page)).toContainText('Right.');
  });
}

test('an assignment goes from teacher to student to marks', async ({ page, site }, { outputDir }) => {
  await visit(page, '#/exercises?view=teacher&seed=7');
  await page.getByLabel('Title').fill('<b>Week 1</b>');
  for (const kind of ['Set the switches', 'Find the mask', 'Find the mask'])
    await choose(page, 'Add an exercise', kind);
  await page.getByLabel('Level of exercise 1').selectOption('3');
  await expect(page.locator('.sheet section')).toHaveCount(3);
  await expect(page.locator('.sheet pre')).toHaveText(['', '', '']);
  await expect(page.locator('.sheet')).toContainText('comes out as');
  await radio(page, 'Textbook').check();
  await expect(page.locator('.sheet')).toContainText('each source to its destination');
  await radio(page, 'Key').check();
  await expect(page.locator('.sheet pre')).toHaveCount(3);
  await idle(page);
  await button(page, 'Hand out…').click();
  await page.getByLabel('The address of a hosted copy').fill(site);
  const link = await page.getByLabel('The students’ link').inputValue();
  const assignment = await savedBy(page, 'Download it without Bitloom', `${outputDir}/assignment.json`);

  await page.goto('about:blank');
  await visit(page, link);
  await expect(page.getByRole('heading', { name: '<b>Week 1</b>' })).toBeVisible();
  const [first, , third] = exercisesIn({ seed: 7, items: 'switches-3,mask-1,mask-1' });
  await answerByKeyboard(page, first);
  await page.getByRole('button', { name: /^3\. / }).click();
  await answerByKeyboard(page, third);
  await page.getByLabel('Your name').fill('=1+1');
  const answers = await savedBy(page, 'Download my answers', `${outputDir}/answers.json`);
  const { stdout } = spawnSync('node', ['dist/lib/cli/main.js', 'grade', assignment, answers], {
    encoding: 'utf8',
  });
  expect(stdout).toContain(",'=1+1,2,3,1,0,1,");

  await expect(radio(page, 'Teacher')).toHaveCount(0);
  await button(page, 'Edit or mark this assignment').click();
  await page.getByLabel('Answers files').setInputFiles([answers, assignment]);
  await expect(page.getByRole('row', { name: '=1+1 2 of 3' })).toBeVisible();
  await expect(page.getByRole('row', { name: /not an answers file/ })).toBeVisible();
});

test('a damaged or newer file replaces nothing, and a good one restores the answers', async ({ page }) => {
  const good = await readFile('test/fixtures/format-1/answers.json', 'utf8');
  await visit(page, '#/exercises?kind=mask');
  await answerField(page).fill('101');
  const refusals = [
    [good.slice(0, 100), /cut off/],
    [good.replace('"version": 1', '"version": 2'), /newer Bitloom/],
    ['{"format":"bitloom-progress","version":2,"entries":{}}', /newer Bitloom/],
    ['{"format":"bitloom-progress","version":1,"entr', /cut off/],
  ];
  for (const [text, reason] of refusals) {
    await dropFile(page, 'mine.json', Buffer.from(text));
    await expect(page.getByRole('alert')).toContainText(reason);
    await expect(answerField(page)).toHaveValue('101');
  }
  await dropFile(page, 'mine.json', Buffer.from(good));
  await expect(answerField(page)).toHaveValue(JSON.parse(good).answers[0]);
});

test('full storage is reported, and the progress that it offers opens elsewhere', async ({ page }, {
  outputDir,
}) => {
  await visit(page, '#/exercises?kind=mask');
  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('', 'QuotaExceededError');
    };
  });
  await answerField(page).fill('1011');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.locator('.notice').getByRole('button', { name: 'Download my progress' }).click(),
  ]);
  await download.saveAs(`${outputDir}/progress.json`);
  await reload(page);
  await expect(answerField(page)).toHaveValue('');
  await dropFile(page, 'progress.json', await readFile(`${outputDir}/progress.json`));
  await expect(answerField(page)).toHaveValue('1011');
});
