import { spawnSync } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import { lacks } from '../support/tools.js';
import { answerField } from './exercisesPage.ts';
import {
  button,
  choose,
  dropFile,
  expect,
  expectAccessible,
  goTo,
  idle,
  narration,
  QUICK,
  radio,
  test,
  visit,
} from './fixtures.ts';

const HOSTILE = '<img src=x onerror=alert(1)></script>';
const source = (page) => page.getByRole('textbox', { name: 'The lesson’s Markdown' });
const problems = (page) => page.getByRole('list', { name: 'Problems' });
const go = async (page, link) => {
  await page.evaluate((address) => location.assign(address), link);
  await idle(page);
};

async function saved(page, name, path) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  await download.saveAs(path);
  return path;
}

async function answer(page, text, verdict) {
  await idle(page);
  await answerField(page).fill(text);
  await button(page, 'Check').click();
  await expect(narration(page)).toContainText(verdict);
}

test('a teacher writes a lesson, a student works it offline from one file, and the teacher marks it', async ({
  page,
  browser,
}, info) => {
  test.slow();
  await visit(page, '#/write');
  await source(page).fill(
    `# Week 1\n\nBits on the move.\n\n## Omega\n\nWatch ${HOSTILE} closely.\n\n\`\`\`notes\nA private remark.\n\`\`\`\n`,
  );
  await source(page).press('Control+End');
  await go(page, '#/networks?v=2&network=omega&perm=0->6,3->4&end');
  await goTo(page, 'write');
  await button(page, 'Insert the picture of Networks').click();
  await expect(narration(page)).toContainText(/0→6|Stage/);

  await go(page, '#/formats?v=2&format=op:4+reg:5+imm:7&values=op=9,reg=17,imm=100&end');
  await choose(page, 'File', 'Make this an exercise');
  await page.getByLabel('Your prompt').fill('Encode this instruction.');
  await page.getByLabel('Each student gets other numbers').check();
  await button(page, 'Add to my lesson').click();
  await expect(page.getByText('Added to the end of “Week 1”.')).toBeVisible();

  const solution = 'uint32_t f(uint32_t x) { return x & (x - 1); } // secret';
  await go(page, `#/stepper?v=2&isa=c&source=${encodeURIComponent(solution)}&inputs=x=12&end`);
  await choose(page, 'File', 'Make this an exercise');
  await page.getByLabel('Your prompt').fill('Clear the lowest 1 of x.');
  await page.getByLabel('Most instructions').fill('1');
  await expect(page.getByText('Your own solution would be marked wrong.')).toBeVisible();
  await page.getByLabel('Most instructions').fill('3');
  await expect(page.getByText('so it can be handed out')).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Add to my lesson').click();
  await button(page, 'Go to the lesson').click();
  await idle(page);
  await expect(problems(page)).toBeEmpty();
  await expectAccessible(page);
  await button(page, 'Hand out…').click();
  await expect(page.getByText('A link to this Bitloom would not work for your students.')).toBeVisible();
  await expect(page.getByLabel('The students’ link')).toHaveCount(0);
  await expectAccessible(page);
  const file = await saved(page, 'Download the HTML file', info.outputPath('week-1.html'));
  const course = (await readFile(file, 'utf8')).split('<script id="bitloom-course"').at(-1);
  expect(course).toContain('Clear the lowest');
  expect(course).not.toMatch(/secret|x - 1|private remark/);
  await page.keyboard.press('Escape');

  const profile = await browser.newContext({ offline: true });
  const student = await profile.newPage();
  const faults = [];
  student.on('pageerror', (error) => faults.push(error));
  student.on('request', (request) => /^http|\/x$/.test(request.url()) && faults.push(request.url()));
  await visit(student, pathToFileURL(file).href);
  await student.getByRole('link', { name: 'Week 1' }).click();
  await expect(student.locator('.lesson-text')).toContainText(HOSTILE);
  await expect(student.getByRole('figure')).toBeVisible();
  await button(student, 'Next').click();
  await student.getByLabel('Your name').fill('Ada');
  await button(student, 'Start').click();
  await expect(answerField(student)).toBeVisible();
  const [op, reg, imm] = (await student.locator('.instruction').textContent()).match(/\d+/g).map(Number);
  expect([op, reg, imm]).not.toEqual([9, 17, 100]);
  await answer(student, `0x${((op << 12) | (reg << 7) | imm).toString(16)}`, 'Right.');
  await button(student, 'Next').click();
  await answer(student, 'uint32_t f(uint32_t x) { return x - 1; }', 'and should be 0x');
  await button(student, 'Next').click();
  const halfRight = await saved(student, 'Download my answers', info.outputPath('first.json'));
  await button(student, 'Previous part').click();
  await answer(student, 'uint32_t f(uint32_t x) { return x - (x & -x); }', 'right for every input');
  await expect(student.getByRole('link', { name: 'Open in Exercises' })).toHaveCount(0);
  await answer(student, 'uint32_t f(uint32_t x) { return x; }', 'Not yet.');
  await button(student, 'Next').click();
  await student.getByRole('button', { name: /You changed your right answer/ }).click();
  await button(student, 'Back to my right answer').click();
  await expect(narration(student)).toContainText('right for every input');
  await button(student, 'Next').click();
  const allRight = await saved(student, 'Download my answers', info.outputPath('second.json'));

  // The file can make another, and draws thumbnails, with no server behind it.
  await button(student, 'Copy this lesson, to change or present it').click();
  await radio(student, 'Lecture').check();
  await expect(student.locator('.thumbnails .still-page')).toHaveCount(3, { timeout: 30_000 });
  await button(student, 'Hand out…').click();
  const again = await saved(student, 'Download the HTML file', info.outputPath('again.html'));
  await visit(student, pathToFileURL(again).href);
  await expect(student.getByRole('link', { name: 'Week 1' })).toBeVisible();
  await profile.close();
  expect(faults).toEqual([]);

  await page.getByLabel('Answers files').setInputFiles([halfRight, allRight]);
  await expect(page.getByRole('row', { name: /first\.json/ })).toContainText('1 of 2');
  await expect(page.getByRole('row', { name: /second\.json/ })).toContainText('2 of 2');
  await expect(page.getByRole('row', { name: /Clear the lowest/ })).toContainText(/Fewest right.*110/);
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  const lesson = await saved(page, 'Save as Markdown', info.outputPath('week-1.md'));
  const { stdout } = spawnSync('node', ['dist/lib/cli/main.js', 'grade', lesson, halfRight, allRight], {
    encoding: 'utf8',
  });
  expect(stdout).toMatch(/first\.json,Ada,1,2,1,0,\r\n.*second\.json,Ada,2,2,1,1,/);
});

test(
  'a lesson’s mistakes are reported at their lines, and the rest is shown and presented',
  QUICK,
  async ({ page }) => {
    const blocks = [
      'picture\nlink: #/networks?network=mesh',
      'question\nask: Why?',
      'picture\nlink: #/lanes\nsteps: 1 to 2',
    ];
    const text = `# Faults\n\n${blocks.map((block, index) => `## Part ${index + 1}\n\nText ${index + 1}.\n\n\`\`\`${block}\n\`\`\`\n`).join('\n')}`;
    await visit(page, '#/networks');
    await dropFile(page, 'faults.md', Buffer.from(text));
    await expect(problems(page).getByRole('listitem')).toHaveText([
      /^Line 8: .*“mesh”/,
      /^Line 15: A question needs/,
    ]);
    await page.keyboard.press('f');
    await expect(page.locator('.slide.is-title')).toContainText('Faults');
    for (const part of [1, 2, 3]) {
      await page.keyboard.press('PageDown');
      await expect(page.locator('.slide-text')).toContainText(`Text ${part}.`);
    }
    await expect(narration(page)).toContainText('Lane 0');
    await expect(page.locator('.live-corner')).toBeHidden();
    await page.keyboard.press('PageDown');
    await expect(narration(page)).toContainText('Lane 1');
  },
);

test('one of our lessons becomes a lecture with thumbnails, notes and a print form', async ({
  page,
  context,
}) => {
  test.slow();
  await visit(page, '#/write');
  await radio(page, 'Lecture').check();
  await button(page, 'Next slide').click();
  const [notes] = await Promise.all([
    context.waitForEvent('page'),
    button(page, 'Notes in a window').click(),
  ]);
  await expect(notes.getByRole('main')).toContainText('Only you see these notes');
  await notes.keyboard.press('n');
  await expect(page.locator('.slide-head h2')).toHaveText('A question');
  await notes.close();
  await choose(page, 'New', 'Cutting the carry chain');
  await radio(page, 'Print').check();
  await expect(button(page, 'Print')).toBeEnabled({ timeout: 90_000 });
  await expect(page.locator('.print-picture .still.is-empty')).toHaveCount(0);
  expect(await page.locator('.print-picture .still-page svg').count()).toBeGreaterThan(8);
  await radio(page, 'Lecture').check();
  await expectAccessible(page);
});

test('a circuit’s slide has its name, and opens at its start', async ({ page }) => {
  await visit(page, '#/operators?unit=khan-adder');
  await choose(page, 'File', 'Add this picture to Slides');
  await goTo(page, 'slides');
  await expect(page.locator('.slide-head h2')).toHaveText('Ripple-carry adder');
  await expect(page.getByRole('slider', { name: 'Step' })).toHaveValue('0');
});

test('an assignment is a list with points, and its worksheet leaves the switches blank', async ({ page }) => {
  await visit(page, '#/networks?v=2&network=waksman&perm=4,0,3,1,2&end');
  await choose(page, 'File', 'Make this an exercise');
  await button(page, 'Enter my answer').click();
  await expect(narration(page)).toContainText('Right.');
  await button(page, 'Done').click();
  await choose(page, 'Add an exercise', 'Find the mask');
  await page.getByLabel('Points for exercise 2').fill('4');
  const picture = () =>
    page.locator('.sheet section', { hasText: 'Find the mask' }).locator('svg').textContent();
  await idle(page);
  const before = await picture();
  await button(page, 'Move exercise 2 up').click();
  await expect(page.locator('.sheet h3')).toHaveText([
    '1. Find the mask (4 points)',
    '2. Set the switches (1 point)',
  ]);
  await idle(page);
  expect(await picture()).toBe(before);
  expect(await page.locator('.sheet svg').last().textContent()).not.toMatch(/Stage \d[01]/);
  await expectAccessible(page);
});

test('an animation is exported as a GIF that moves, and as a Beamer frame that compiles', async ({
  page,
}, info) => {
  test.slow();
  await visit(page, '#/stepper?sample=cross');
  const steps = Number(await page.getByRole('slider', { name: 'Step' }).getAttribute('max'));
  await choose(page, 'Export', 'Animation');
  const gif = await readFile(await saved(page, 'Save as GIF', info.outputPath('steps.gif')));
  const frames = await page.evaluate(async (base64) => {
    const data = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
    const decoder = new ImageDecoder({ data, type: 'image/gif' });
    await decoder.tracks.ready;
    const seen = new Set();
    for (let frameIndex = 0; frameIndex < decoder.tracks.selectedTrack.frameCount; frameIndex++) {
      const { image } = await decoder.decode({ frameIndex });
      const pixels = new Uint32Array(image.allocationSize() / 4);
      await image.copyTo(pixels);
      seen.add(pixels.reduce((hash, pixel) => (Math.imul(hash, 31) + pixel) | 0));
      image.close();
    }
    return seen.size;
  }, gif.toString('base64'));
  expect(frames).toBeGreaterThan(2 * steps);

  await visit(page, '#/networks');
  await choose(page, 'Export', 'Animation');
  const tex = await saved(page, 'Save as TikZ for Beamer', info.outputPath('steps.tex'));
  test.skip(lacks('pdflatex'), 'pdflatex is not installed');
  const { stdout } = spawnSync('pdflatex', ['-halt-on-error', tex], {
    cwd: info.outputDir,
    encoding: 'utf8',
  });
  expect(stdout).toContain('(6 pages');
});
