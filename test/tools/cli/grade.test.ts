import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';

const ASSIGNMENT = 'test/fixtures/format-1/assignment.bitloom.json';
const ANSWERS = 'test/fixtures/format-1/answers.json';
const perfect = JSON.parse(readFileSync(ANSWERS, 'utf8'));
const folder = mkdtempSync(join(tmpdir(), 'bitloom-'));
afterAll(() => rmSync(folder, { recursive: true }));

const grade = (...args) =>
  spawnSync('node', ['dist/lib/cli/main.js', 'grade', ...args], { encoding: 'utf8' });

function saved(name, contents) {
  writeFileSync(join(folder, name), contents);
  return join(folder, name);
}
const changed = (name, changes) => saved(name, JSON.stringify({ ...perfect, ...changes }));

test('prints a row for each file', () => {
  const { status, stdout } = grade(ASSIGNMENT, ANSWERS);
  expect([status, stdout]).toEqual([
    0,
    `file,name,score,total,q1,q2,q3,q4,q5,problems\r\n${ANSWERS},Student 1,5,5,1,1,1,1,1,\r\n`,
  ]);
});

test('marks the rest of a class whatever one file holds, and trusts no score', () => {
  const files = [
    saved('cut.json', JSON.stringify(perfect).slice(0, 80)),
    changed('loop.json', { answers: perfect.answers.with(4, 'again: jmp again') }),
    changed('boast.json', { answers: ['', '', '', '', ''], score: 5 }),
    changed('newer.json', { version: 2 }),
    changed('other.json', { assignment: { ...perfect.assignment, seed: 8 } }),
    changed('short.json', { answers: [] }),
    join(folder, 'missing.json'),
    saved('utf16.json', Buffer.from(`\ufeff${JSON.stringify(perfect)}`, 'utf16le')),
  ];
  const { status, stdout, stderr } = grade(ASSIGNMENT, ...files, '--json');
  const marks = JSON.parse(stdout);
  expect(marks.map(({ score }) => score)).toEqual([null, 4, 0, null, null, null, null, 5]);
  const reasons = [
    /cut off/,
    /Exercise 5/,
    /^$/,
    /newer Bitloom/,
    /another assignment/,
    /0 answers for 5/,
    /cannot be read/,
    /^$/,
  ];
  expect(marks.map(({ problems }) => problems.join())).toEqual(
    reasons.map((reason) => expect.stringMatching(reason)),
  );
  expect([status, stderr]).toEqual([1, expect.stringContaining('loop.json: Exercise 5')]);
});

test('takes the assignment as a link', () => {
  const { seed, items } = perfect.assignment;
  const link = `https://example.org/#/exercises?v=1&view=assignment&seed=${seed}&items=${items}&end`;
  expect(JSON.parse(grade(link, ANSWERS, '--json').stdout)[0].score).toBe(5);
  expect(grade(link.slice(0, -9), ANSWERS)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/cut off/),
  });
});

test('refuses an assignment that is none', () => {
  expect(grade(ANSWERS, ANSWERS)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/not an assignment/),
  });
});

test('takes a folder, or a pattern that the shell left alone', () => {
  mkdirSync(join(folder, 'class (2)', 'late'), { recursive: true });
  const files = ['2.json', '10.JSON', 'late/3.json'].map((name) => changed(join('class (2)', name), {}));
  const assignment = saved('class (2)/assignment.json', readFileSync(ASSIGNMENT));
  const marked = (argument) =>
    JSON.parse(grade(assignment, join(folder, argument), '--json').stdout).map(({ file }) => file);
  expect(marked('class (2)')).toEqual(files);
  expect(marked('class (2)/*.json')).toEqual(files.slice(0, 2));
  expect(grade(ASSIGNMENT, join(folder, '*.none'))).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/no answers files/),
  });
});
