import { exercisesOf } from '../../src/engine/lessons/contents.ts';
import { LESSONS } from '../support/lessons.ts';
import { answerByKeyboard } from './exercisesPage.ts';
import { button, expect, goTo, idle, narration, QUICK, reload, test, visit } from './fixtures.ts';
import { open, permutation } from './networksPage.ts';

const picture = (page) => page.locator('.lesson-picture');
const plain = (text) => text.replace(/[`\\]/g, '');

async function expectScene(page, { evidence }) {
  await idle(page);
  // A proof with no picture gives its sentence in the picture's place.
  await expect(page.locator('.narration, .verdict').first()).not.toBeEmpty();
  if (evidence) {
    // A scene with no steps has no player.
    const speed = page.getByLabel('Speed');
    if (await speed.isVisible()) await speed.selectOption('16');
    await button(page, 'Pause').waitFor({ state: 'detached' });
    await expect(picture(page)).toContainText(evidence);
  }
  await expect(page.locator('.stale-badge, [role=alert]')).toHaveCount(0);
}

for (const lesson of LESSONS) {
  test(`the lesson “${lesson.title}” can be finished`, async ({ page }) => {
    test.slow();
    await visit(page, `#/lessons?lesson=${lesson.id}`);
    for (const { title, picture: scene, question } of lesson.parts.filter(({ exercise }) => !exercise)) {
      await expect(page.getByRole('heading', { name: title })).toBeVisible();
      await expectScene(page, scene);
      if (question) {
        await expect(page.locator('.reveal')).toHaveCount(0);
        await page
          .locator('.choices')
          .getByRole('button', { name: plain(question.answers[0]), exact: true })
          .click();
        await expect(page.locator('.reveal')).toContainText('Correct.');
        await expectScene(page, question.picture);
      }
      await button(page, 'Next').click();
    }
    for (const { id, drawing } of exercisesOf(lesson)) {
      await answerByKeyboard(page, { ...id, drawing });
      await button(page, 'Next').click();
    }
    await reload(page);
    await expect(page.getByRole('heading', { name: 'You have finished this lesson' })).toBeVisible();
  });
}

test(
  'a first visit offers the first lesson, and a reader goes on from where they were',
  QUICK,
  async ({ page }) => {
    await visit(page, '');
    await page.getByRole('link', { name: 'Take the first lesson' }).click();
    await button(page, 'Next').click();
    await button(page, 'Two').click();
    await expect(page.locator('.reveal')).toContainText('Incorrect.');
    await page.goto('about:blank');
    await open(page);
    await goTo(page, 'lessons');
    await expect(page.getByRole('heading', { name: 'Moving one bit' })).toBeVisible();
  },
);

test(
  'a lesson’s picture can be played with, and leaves the user’s own work alone',
  QUICK,
  async ({ page }) => {
    await open(page);
    await permutation(page).fill('1,0,2,3');
    await page.evaluate(() => location.assign('#/lessons?lesson=butterfly&part=2'));
    await expect(narration(page)).toContainText('become hgfedcba');
    await page.getByRole('switch').first().click();
    await expect(narration(page)).not.toContainText('become hgfedcba');
    await button(page, 'Put the picture back').click();
    await expect(narration(page)).toContainText('become hgfedcba');
    await page.keyboard.press('PageDown');
    await expect(page.locator('.reveal')).toBeVisible();
    await page.getByRole('link', { name: 'Networks', exact: true }).click();
    await expect(permutation(page)).toHaveValue('1,0,2,3');
  },
);

test('on a phone, a question and then its verdict stay in view with the picture', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await visit(page, '#/lessons?lesson=benes&part=2');
  const question = page.getByText('Can both go through the same half');
  await expect(button(page, 'Yes')).toBeInViewport({ ratio: 1 });
  await button(page, 'Yes').click();
  for (const part of [question, page.locator('.reveal'), page.getByRole('figure')])
    await expect(part).toBeInViewport({ ratio: 0.9 });
});
