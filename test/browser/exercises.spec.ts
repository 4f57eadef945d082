import { spawnSync } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { exerciseView } from '../../src/engine/exercises/exercises.ts';
import { exercisesIn, KINDS } from '../../src/engine/exercises/setup.ts';
import { solve } from '../support/student.ts';
import { answerByKeyboard, answerField } from './exercisesPage.ts';
import { button, dropFile, expect, narration, radio, test } from './fixtures.ts';

async function tabTo(page, target) {
  for (let presses = 0; presses < 80; presses++) {
    await page.keyboard.press('Tab');
    if (await target.evaluate((element) => element === document.activeElement)) return;
  }
  throw new Error('Tab never gets there.');
}

async function savedBy(page, name, path) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  await download.saveAs(path);
  return path;
}

for (const kind of KINDS) {
  test(`a “${kind}” exercise can be solved with the keyboard alone`, async ({ page }) => {
    await page.goto(`#/exercises?kind=${kind}&level=2&practice=5`);
    await tabTo(page, answerField(page));
    await page.keyboard.type(solve(kind, exerciseView({ kind, level: 2, seed: 5 }, '', false)));
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await expect(narration(page)).toContainText('Right.');
  });
}

test('a wrong answer gets a counter-example, hints come singly, and both are kept', async ({ page }) => {
  await page.goto('#/exercises?kind=switches&level=2');
  await page.getByRole('switch').first().click();
  await expect(answerField(page)).toHaveValue(/^[0 ]*1[0 ]*$/);
  await button(page, 'Check').click();
  await expect(narration(page)).toContainText(/Not yet\..*should/);
  await button(page, 'Hint (3 left)').click();
  await page.reload();
  await expect(page.getByLabel('Hints').getByRole('listitem')).toHaveCount(1);
  await expect(answerField(page)).toHaveValue(/1/);
  await answerField(page).fill('0000 00x0 0000');
  await button(page, 'Check').click();
  await expect(page.getByRole('alert')).toContainText('x');
});

test('an assignment goes from teacher to student to marks', async ({ page }, { outputDir }) => {
  await page.goto('#/exercises?view=teacher&seed=7');
  await page.getByLabel('Title').fill('<b>Week 1</b>');
  await page.getByLabel('Set the switches: Beneš, 8 bits').selectOption('1');
  await page.getByLabel('Find the mask: pex, 8 bits').selectOption('2');
  await expect(page.locator('.sheet section')).toHaveCount(3);
  await expect(page.locator('.sheet pre')).toHaveCount(0);
  await radio(page, 'Key').check();
  await expect(page.locator('.sheet pre')).toHaveCount(3);
  const link = await page.getByLabel('The students’ link').inputValue();
  const assignment = await savedBy(page, 'Save as a file', `${outputDir}/assignment.json`);

  await page.goto('about:blank');
  await page.goto(link);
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
  await radio(page, 'Practice').check();
  await radio(page, 'Teacher').check();
  await page.getByLabel('Answers files').setInputFiles([answers, assignment]);
  await expect(page.getByRole('row', { name: '=1+1 2 of 3' })).toBeVisible();
  await expect(page.getByRole('row', { name: /not an answers file/ })).toBeVisible();
});

test('a damaged or newer file replaces nothing, and a good one restores the answers', async ({ page }) => {
  const good = await readFile('test/fixtures/format-1/answers.json', 'utf8');
  await page.goto('#/exercises?kind=mask');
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
  await page.goto('#/exercises?kind=mask');
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException('', 'QuotaExceededError');
    };
  });
  await answerField(page).fill('1011');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.locator('.notice').getByRole('button', { name: 'Download my progress' }).click(),
  ]);
  await download.saveAs(`${outputDir}/progress.json`);
  await page.reload();
  await expect(answerField(page)).toHaveValue('');
  await dropFile(page, 'progress.json', await readFile(`${outputDir}/progress.json`));
  await expect(answerField(page)).toHaveValue('1011');
});
