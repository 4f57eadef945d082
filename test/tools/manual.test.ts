import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { found } from '../support/manual.ts';
import { lacks } from '../support/tools.js';

test.each(found(/```js\n(.*?)```/gs))('an example in %s prints what its comments say', (_, code) => {
  const printed = execFileSync(process.execPath, ['--input-type=module', '-e', code], { encoding: 'utf8' });
  expect(printed.trim().split('\n')).toEqual(Array.from(code.matchAll(/; \/\/ (.*)/g), ([, line]) => line));
});

/** A folder with the files that the examples name. */
function readersFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'bitloom-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  cpSync('test/fixtures/format-1/assignment.bitloom.json', join(folder, 'week-1.bitloom.json'));
  cpSync('test/fixtures/format-1/answers.json', join(folder, 'answers/student-1.json'));
  return folder;
}

test.for(found(/```console\n(.*?)```/gs))('commands in %s print what it shows', ([, shown], { skip }) => {
  skip(shown.includes('iverilog') && lacks('iverilog'));
  const script = [
    `bitloom() { node '${resolve('dist/lib/cli/main.js')}' "$@" 2>&1; }`,
    ...shown.match(/(?<=^\$ ).*/gm),
  ].join('\n');
  const printed = execFileSync('sh', ['-ec', script], { cwd: readersFolder(), encoding: 'utf8' });
  expect(printed).toBe(shown.replace(/^\$ .*\n/gm, ''));
});
