import { answerField } from './exercisesPage.ts';
import { button, dropFile, expect, idle, radio, reload, test, visit } from './fixtures.ts';

const ASSIGNMENT = { title: 'Week 1', seed: 1, items: 'mask-1,mask-1' };
const addressOf = (assignment) => `#/exercises?${new URLSearchParams({ view: 'assignment', ...assignment })}`;

function dropAnswers(page, name, answers) {
  const saved = { format: 'bitloom-answers', version: 1, assignment: ASSIGNMENT, name, answers };
  return dropFile(page, `${name}.json`, Buffer.from(JSON.stringify(saved)));
}

async function expectAnswers(page, answers) {
  for (const [index, answer] of answers.entries()) {
    await page.getByRole('button', { name: new RegExp(`^${index + 1}\\. `) }).click();
    await idle(page);
    await expect(answerField(page)).toHaveValue(answer);
  }
}

test('an answers file opens on any page, and never mixes with another student’s', async ({ page }) => {
  await visit(page, '#/networks');
  await dropAnswers(page, 'Ana', ['1', '10']);
  await dropAnswers(page, 'Bo', ['', '11']);
  await expectAnswers(page, ['', '11']);
  await reload(page);
  await page.getByLabel('Whose work is shown').selectOption({ label: 'Ana: 2 answers' });
  await expectAnswers(page, ['1', '10']);
});

test('an older file leaves the newer answers one click away', async ({ page }) => {
  await visit(page, addressOf(ASSIGNMENT));
  await page.getByLabel('Your name').fill('Ana');
  await answerField(page).fill('1111');
  await dropAnswers(page, 'Ana', ['1', '']);
  await expect(answerField(page)).toHaveValue('1');
  await button(page, 'Go back to the earlier work').click();
  await expect(answerField(page)).toHaveValue('1111');
  await button(page, 'Delete my work from this browser…').click();
  await button(page, 'Delete').click();
  await expect(page.getByLabel('Your name')).toHaveValue('');
  await expect(page.getByLabel('Whose work is shown')).toHaveCount(0);
});

test('the next student starts with nothing, in every tab, and can delete their work', async ({
  page,
  context,
}) => {
  const tab = await context.newPage();
  await Promise.all([page, tab].map((own) => visit(own, addressOf(ASSIGNMENT))));
  await answerField(page).fill('101');
  await expect(answerField(tab)).toHaveValue('101');
  await button(page, 'New student').click();
  await expect(answerField(tab)).toHaveValue('');
  await expect(tab.getByRole('status')).toContainText('Another tab changed the student');
  await answerField(page).fill('111');
  await button(page, 'Delete my work from this browser…').click();
  await button(page, 'Delete').click();
  await expect(answerField(tab)).toHaveValue('');
  await expect(page.getByLabel('Whose work is shown').getByRole('option')).toHaveText([
    /1 answer/,
    /0 answers/,
  ]);
});

test('another assignment on the same seed is not answered yet, and does not take the first one’s files', async ({
  page,
}) => {
  await visit(page, addressOf(ASSIGNMENT));
  await answerField(page).fill('101');
  await visit(page, addressOf({ ...ASSIGNMENT, title: 'Week 2' }));
  await expect(answerField(page)).toHaveValue('');
  await button(page, 'Edit or mark this assignment').click();
  await dropAnswers(page, 'Ana', ['1', '10']);
  await expect(page.getByRole('row', { name: /Ana/ })).toContainText('another assignment, called “Week 1”');
});

test('each new assignment has a seed of its own', async ({ page }) => {
  await visit(page, '#/exercises');
  await radio(page, 'Teacher').check();
  const seed = page.getByLabel('Seed');
  await expect(seed).not.toHaveValue('1');
  await seed.fill('1');
  await button(page, 'New').click();
  await expect(seed).not.toHaveValue('1');
});

test('a right “No” is called correct', async ({ page }) => {
  await visit(page, '#/lessons?lesson=butterfly&part=5');
  await button(page, 'No').click();
  await expect(page.locator('.reveal')).toHaveText(/^Correct\./);
});
