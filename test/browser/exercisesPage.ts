import { exerciseView } from '../../src/engine/exercises/exercises.ts';
import { solve } from '../support/student.ts';
import { expect, narration } from './fixtures.ts';

export const answerField = (page) => page.locator('.answer').getByRole('textbox');

export async function answerByKeyboard(page, { kind, level, seed }) {
  const view = exerciseView({ kind, level, seed }, '', false);
  await expect(page.locator('.question')).toHaveText(view.question);
  await expect(narration(page)).toContainText('Give your answer');
  await answerField(page).focus();
  await page.keyboard.insertText(solve(kind, view));
  await page.keyboard.press('Control+Enter');
  await expect(narration(page)).toContainText('Right.');
}
