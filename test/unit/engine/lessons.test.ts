import { expect, test } from 'vitest';
import { problemOfPicture } from '../../../src/app/saving/pictureLinks.ts';
import { checkExercises } from '../../../src/engine/lessons/checkExercises.ts';
import { assignmentOf, inOrder, linkProblemsOf } from '../../../src/engine/lessons/contents.ts';
import { readCourse, withCourse } from '../../../src/engine/lessons/course.ts';
import { readFields, writeBlock } from '../../../src/engine/lessons/fieldText.ts';
import { studentsLesson } from '../../../src/engine/lessons/handOut.ts';
import { readLesson } from '../../../src/engine/lessons/readLesson.ts';
import { withBlock } from '../../../src/pages/write/inserting.ts';

const block = (kind, ...lines) => [`\`\`\`${kind}`, ...lines, '```'].join('\n');
/** The block's own first line is line 7. */
const around = (middle) => `# Week 1\n\nAbout it.\n\n## One\n\n${middle}\n\n## Two\n\nStill here.\n`;
const PROGRAM = [
  'task: program',
  'prompt: Double x.',
  'solution: x + x + 0xC0DE - 0xC0DE',
  'inputs: x = 3',
  'free: x',
  'outputs: result',
];
const copyOf = (text) => studentsLesson(text, checkExercises);
const problemsIn = async (text) =>
  inOrder([...(await copyOf(text)).problems, ...linkProblemsOf(readLesson(text), problemOfPicture)]);

test('parts, pictures, questions, notes and exercises are read, with any line ending', () => {
  const text = around(
    [
      'Text.',
      block('picture', 'link: https://example.org/bitloom/#/networks?network=omega', 'steps: 2 to 5'),
      block('notes', 'Say this.'),
      block('question', 'ask: Which?', 'wrong: A', 'right: B'),
      'Because.',
      '![](#/lanes "1")',
      '![](#/formats)',
      block('exercise', 'kind: mask', 'seed: 9', 'points: 3'),
    ].join('\n\n'),
  );
  for (const ending of ['\n', '\r\n']) {
    const lesson = readLesson(text.replaceAll('\n', ending));
    expect(lesson).toMatchObject({ title: 'Week 1', summary: 'About it.', problems: [] });
    expect(lesson.parts).toMatchObject([
      {
        text: 'Text.',
        notes: 'Say this.',
        picture: { steps: [2, 5] },
        question: { choices: ['A', 'B'], answers: ['B'], why: 'Because.', picture: { steps: [1, 1] } },
      },
      { title: 'One', picture: { link: '#/formats' } },
      { title: 'One', exercise: { points: 3 } },
      { title: 'Two', text: 'Still here.' },
    ]);
    expect(assignmentOf(lesson)).toEqual({ title: 'Week 1', seed: 1, items: 'mask-1-9', points: '3' });
    expect(linkProblemsOf(lesson, problemOfPicture)).toEqual([]);
  }
});

test.each([
  [block('picture', 'link: #/mesh'), 8, /page called “mesh”/],
  [block('picture', 'link: #/networks', 'network: mesh'), 9, /“mesh” is not a value/],
  [block('picture', 'link: #/manual'), 8, /no picture/],
  [block('picture', 'link: #/lanes', 'steps: 5 to 2'), 9, /not a range/],
  [block('picture', 'steps: 1'), 7, /needs its link/],
  [block('question', 'ask: Why?', 'wrong: A', 'wrong: B'), 7, /at least one right/],
  [block('question', 'ask: Why?', 'rigth: A'), 9, /Did you mean “right”/],
  [block('exercise', 'kind: mask', 'level: 4'), 9, /from 1 to 3/],
  [block('exercise', 'task: switches', 'network: omega', 'requests: 0->6, 4->7'), 10, /No setting delivers/],
  [block('exercise', 'task: pack', 'fromat: a:8'), 9, /Did you mean “format”/],
  [block('exercise', ...PROGRAM.with(2, 'solution:\n  int y = x;\n  y +* 2;')), 12, /./],
  [block('note', 'A private remark.'), 7, /Did you mean “notes”/],
  [
    `\`\`\`notes\nA remark.\n\n${block('exercise', 'kind: mask')}`,
    7,
    /not closed before the next one, on line 10/,
  ],
  ['![A chart](https://example.org/chart.png)', 7, /loads no image/],
])('mistake %# is reported at its line, and the rest is still read', async (middle, line, message) => {
  expect(await problemsIn(around(middle))).toMatchObject([{ line, message: expect.stringMatching(message) }]);
  expect(readLesson(around(middle)).parts.at(-1).text).toBe('Still here.');
});

test('the students’ copy has the same parts and exercises, with no solution and no notes', async () => {
  const own = around(
    `${block('notes', 'A private remark.')}\n\n${block('exercise', ...PROGRAM, 'points: 2')}`,
  );
  const { text } = await copyOf(own);
  expect(text).not.toMatch(/C0DE|private/);
  expect(readLesson(text)).toMatchObject({
    problems: [],
    parts: [{ exercise: { points: 2 } }, { title: 'Two' }],
  });
  expect((await copyOf(text)).text).toBe(text);
});

test.each([
  block('excercise', ...PROGRAM),
  block('', ...PROGRAM),
  block('exercise', ...PROGRAM).replace(/^/gm, '> '),
  block('exercise', ...PROGRAM).replace(/^/gm, '    '),
  block('exercise', ...PROGRAM).slice(0, -3),
  block('picture', 'link: #/lanes', ...PROGRAM, 'oops'),
  `<!--\n${block('exercise', ...PROGRAM)}\n-->`,
  PROGRAM.join('\n'),
])('a solution in misplaced block %# is never handed out', async (middle) => {
  expect((await copyOf(around(middle))).text).toBeUndefined();
});

test('any value survives being written as a field', () => {
  const fields = [
    ['a', 'one: two # three'],
    ['b', 'loop:\n\tadd r1\n\n```\n  end'],
    ['c', ''],
  ];
  const lesson = readLesson(around(writeBlock('picture', [['link', '#/lanes'], ...fields])));
  expect(Object.entries(lesson.parts[0].picture.fields)).toEqual(fields);
  expect(() => readFields('a: 1\nnot a field', 5)).toThrow(expect.objectContaining({ line: 6 }));
});

test.each([
  ['x'.repeat(500_001), /500,000 characters/],
  ['\n'.repeat(5000), /5,000 lines/],
  ['>'.repeat(21), /nested 20 deep/],
  ['*a '.repeat(501), /500 marks/],
  [`# T\n${'## P\n'.repeat(99)}`, /98 parts/],
])('text %# is past a limit', (text, message) => {
  expect(readLesson(text).problems[0].message).toMatch(message);
});

test('a block is inserted after the paragraph or block that the cursor is in', () => {
  const text = 'a\nb\n\n```notes\nx\n\ny\n```\n\nc';
  expect(withBlock(text, 1, 'NEW')).toEqual({ text: text.replace('b\n', 'b\n\nNEW\n'), line: 4 });
  expect(withBlock(text, 5, 'NEW').text).toBe(text.replace('\nc', '\nNEW\n\nc'));
  expect(withBlock('', 1, 'NEW')).toEqual({ text: 'NEW\n', line: 1 });
});

test('no text of a course can end its element, and a second course replaces the first', () => {
  const course = { title: '</script><script>alert(1)</script><!-- $& </body>', lessons: [], assignments: [] };
  const html = withCourse(
    withCourse('<head><script>"</body>"</script></head><body></body>', { ...course, title: 'Old' }),
    course,
  );
  const [, json] = /application\/json">([^<]*)<\/script><\/body>$/.exec(html);
  expect(readCourse(json)).toEqual(course);
  expect(html).not.toContain('Old');
});
