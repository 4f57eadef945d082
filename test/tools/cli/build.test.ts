import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { afterAll, expect, test } from 'vitest';

const MAIN = resolve('dist/lib/cli/main.js');
const root = mkdtempSync(join(tmpdir(), 'bitloom-course-'));
afterAll(() => rmSync(root, { recursive: true }));

const fenced = (...lines) => `\`\`\`${lines.join('\n')}\n\`\`\`\n`;
const PROGRAM = {
  task: 'program',
  prompt: 'Double x.',
  solution: 'x + x /* secret */',
  inputs: 'x = 1',
  free: 'x',
  outputs: 'result',
};
const exercise = (fields) => fenced('exercise', ...Object.entries(fields).map((field) => field.join(': ')));
const ASSIGNMENT = {
  format: 'bitloom',
  version: 2,
  page: 'exercises',
  state: { title: 'Homework', items: 'own-1', own: [PROGRAM] },
};

function folderWith(name, files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name, path)), { recursive: true });
    writeFileSync(join(root, name, path), text);
  }
  return name;
}

const bitloom = (...args) => spawnSync('node', [MAIN, ...args], { cwd: root, encoding: 'utf8' });
const courseIn = (html) =>
  JSON.parse(html.split('<script id="bitloom-course" type="application/json">').at(-1).split('</script>')[0]);
const read = (path) => readFileSync(join(root, path), 'utf8');

test('a folder becomes a site and one file, in the order of its names, with no solution in either', () => {
  const folder = folderWith('networks', {
    '10-last.md': '# Last\n',
    '2-first.md': `# First\n\n## Try\n\n${exercise(PROGRAM)}`,
    'README.md': 'Not a lesson.',
    'homework.bitloom.json': JSON.stringify(ASSIGNMENT),
  });
  expect(bitloom('build', folder, '-o', 'out')).toMatchObject({ status: 0, stderr: '' });
  for (const page of ['out/index.html', 'out/bitloom.html']) {
    const course = courseIn(read(page));
    expect(course).toMatchObject({
      title: 'networks',
      lessons: [{ id: 'course-first' }, { id: 'course-last' }],
      assignments: [{ title: 'Homework' }],
    });
    expect(JSON.stringify(course)).not.toContain('secret');
  }
  // A browser that has the site offline fetches the page again only if this script changes.
  const before = read('out/sw.js');
  folderWith(folder, { '10-last.md': '# Changed\n' });
  expect(bitloom('build', folder, '-o', 'out').status).toBe(0);
  expect(read('out/sw.js')).not.toBe(before);
});

test('a broken link is reported at its line, and the site is still made', () => {
  const folder = folderWith('links', {
    'a.md': `# A\n\n${fenced('picture', 'link: #/networks', 'ports: many')}`,
  });
  const { status, stderr } = bitloom('build', folder, '-o', 'with-problem');
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/a\.md:5: .*“many” is not a value for “ports”/),
  ]);
  expect(courseIn(read('with-problem/index.html')).lessons).toHaveLength(1);
});

test('an exercise that its solution fails, and a folder that holds other files, get no site', () => {
  const folder = folderWith('failing', { 'a.md': `# A\n\n${exercise({ ...PROGRAM, allowed: '<<' })}` });
  expect(bitloom('build', folder, '-o', 'none')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/a\.md:6: Your own solution/),
  });
  expect(existsSync(join(root, 'none'))).toBe(false);
  const good = folderWith('good', { 'a.md': '# A\n' });
  expect(bitloom('build', good, '-o', folderWith('mine', { 'index.html': 'Mine.' })).status).toBe(2);
  expect(read('mine/index.html')).toBe('Mine.');
});

test('--summary counts each exercise’s right, wrong and blank answers', () => {
  const answers = (answer) =>
    JSON.stringify({
      format: 'bitloom-answers',
      version: 1,
      assignment: ASSIGNMENT.state,
      name: 'A',
      answers: [answer],
    });
  folderWith('marking', {
    'set.bitloom.json': JSON.stringify(ASSIGNMENT),
    ...Object.fromEntries(
      ['x << 1', 'x * 2', 'x', ''].map((answer, index) => [`in/${index}.json`, answers(answer)]),
    ),
  });
  expect(bitloom('grade', 'marking/set.bitloom.json', 'marking/in', '--summary').stdout).toContain(
    'q1,Write a program: Double x.,2,1,1',
  );
});

test('--host says where students can go, and --course serves a folder', async () => {
  const folder = folderWith('served', { 'a.md': '# Served\n' });
  const server = spawn('node', [MAIN, '--host', '--port', '0', '--course', folder], { cwd: root });
  try {
    const lines = String((await once(server.stdout, 'data'))[0]);
    expect(lines).toMatch(/Students on this network can open http:|on no network/);
    const page = await fetch(/http:\/\/127\.0\.0\.1:\d+\//.exec(lines)[0]);
    expect(courseIn(await page.text()).lessons[0].text).toBe('# Served\n');
  } finally {
    server.kill();
  }
});
