import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

const route = (...args) =>
  spawnSync('node', ['dist/lib/cli/main.js', 'route', ...args], { input: '', encoding: 'utf8' });
const BLOCKED = ['(0 6 4 7 3)(1 5)(2)', '--network', 'omega'];

test('prints the columns of a permutation that passes', () => {
  expect(route('(0 7 6 4 2)(1 3)(5)', '-n', 'omega').stdout).toMatch(
    /one pass.*Stage 1 {2}1000.*Stage 2 {2}1110.*Stage 3 {2}0001/s,
  );
});

test('prints every conflict, and the passes', () => {
  const { stdout, status } = route(...BLOCKED);
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /2 passes, which is the fewest.*Stage 1.*0 and 4.*Stage 1.*3 and 7.*Stage 2.*3 and 5.*Pass 1.*Pass 2/s,
  );
});

test('ports keep the numbers that the text gives them', () => {
  expect(route('1->1, 2->3, 3->2, 4->4', '-n', 'omega').stdout).toContain('sources 1 and 3');
});

test('a text that fixes no size is read on the network’s ports', () => {
  const routed = (...args) => JSON.parse(route(...args, '--json').stdout);
  expect(routed('5->2', '-n', 'omega', '--radix', '4')).toMatchObject({
    width: 16,
    requests: [[5, 2]],
    routable: true,
  });
  expect(routed('i -> i xor 1', '--ports', '4').requests).toEqual([
    [0, 1],
    [1, 0],
    [2, 3],
    [3, 2],
  ]);
});

test('writes a figure by the file’s extension, with or without its answer', () => {
  const folder = mkdtempSync(join(tmpdir(), 'bitloom-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  function figure(name, ...args) {
    route(...args, '-o', join(folder, name));
    return readFileSync(join(folder, name), 'utf8');
  }
  expect(figure('a.svg', '(0 7 6 4 2)(1 3)(5)', '-n', 'omega')).toMatch(/<svg.*>1000<.*>1110<.*>0001</s);
  expect(figure('b.svg', '(0 7 6 4 2)(1 3)(5)', '-n', 'omega', '--blank')).not.toContain('>1110<');
  expect(figure('c.tex', ...BLOCKED, '--pass', '2')).toContain('\\begin{tikzpicture}');
});

test.each([
  [['0->1, 2->1'], 'two sources'],
  [['0->9', '--ports', '8'], 'out of range'],
  [['0->1', '-n', 'omega', '--ports', '6'], 'power of 2'],
  [['0->1', '--fault', '9.0'], 'no switch 0 in stage 9'],
  [[...BLOCKED, '--figure', 'svg', '--pass', '3'], 'no pass 3'],
  [['0->1', '--blank'], 'for a figure'],
  [['0->1', '--ports', '512', '--figure', 'svg'], 'limit of 256'],
  [['0->1', '-n', 'clos', '--figure', 'svg', '--drawing', 'register'], 'no register drawing'],
])('%j is refused with its cause', (args, cause) => {
  expect(route(...args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(cause) });
});
