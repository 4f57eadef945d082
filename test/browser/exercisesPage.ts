import { exerciseView } from '../../src/present/exercises/view.ts';
import { solve } from '../support/student.ts';
import { expect, idle, narration } from './fixtures.ts';

export const answerField = (page) => page.locator('.answer').getByRole('textbox');

export async function answerByKeyboard(page, { kind, level, seed, drawing = 'textbook' }) {
  const view = exerciseView({ kind, level, seed }, '', false, drawing);
  await idle(page);
  await expect(page.locator('.question')).toHaveText(view.question);
  await expect(narration(page)).toContainText('Give your answer');
  await answerField(page).focus();
  await page.keyboard.insertText(solve(kind, view));
  await page.keyboard.press('Control+Enter');
  await expect(narration(page)).toContainText('Right.');
}
