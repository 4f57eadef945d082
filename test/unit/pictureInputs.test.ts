import { expect, test } from 'vitest';
import { stateOfPicture } from '../../src/app/saving/pictureLinks.ts';
import { LESSONS } from '../../src/content/lessons.ts';
import { inputProblemsOf } from '../../src/engine/lessons/contents.ts';
import { readLesson } from '../../src/engine/lessons/readLesson.ts';
import { problemInState } from '../../src/present/pictureProblem.ts';

const problemsIn = (text) => inputProblemsOf(readLesson(text), stateOfPicture, problemInState);

test.each([
  ['link: #/networks?v=2&end\nperm: 0->3, 1->3x, 2->', 5],
  ['link: #/stepper?v=2&isa=x86-64&end\nsource:\n  nop\n  padusb xmm0, xmm1', 7],
  ['link: #/lanes?v=2&lanes=8-8&end\nb: 1\na: 300, 1', 6],
  ['link: #/formats?v=2&format=a:0&end', 3],
])('a mistake in the input of the picture %j is found at its line', async (fields, line) => {
  expect(await problemsIn(`# Week 1\n\n\`\`\`picture\n${fields}\n\`\`\``)).toMatchObject([{ line }]);
});

test('our own lessons have no such mistake', async () => {
  for (const { text } of LESSONS) expect(await problemsIn(text)).toEqual([]);
});

test('a lesson may end its lines with CR alone', () => {
  expect(readLesson('# Week 1\r\r```notes\rSay this.\r```\r').problems).toEqual([]);
});
