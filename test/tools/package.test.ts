import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, describe, expect, test } from 'vitest';

const scratch = mkdtempSync(join(tmpdir(), 'bitloom-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });

function packed() {
  // The build is already there, and rebuilding would pull it from under the other tests.
  const copy = join(scratch, 'built');
  for (const path of ['package.json', 'README.md', 'dist'])
    cpSync(path, join(copy, path), { recursive: true });
  run(copy, 'npm', 'pkg', 'delete', 'scripts');
  return join(copy, run(copy, 'npm', 'pack', '--silent').trim());
}

function repository() {
  const copy = join(scratch, 'repository');
  const files = run('.', 'git', 'ls-files', '--cached', '--others', '--exclude-standard').split('\n');
  for (const file of files.filter(existsSync)) cpSync(file, join(copy, file));
  run(copy, 'git', 'init');
  run(copy, 'git', 'add', '.');
  run(
    copy,
    'git',
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@example.invalid',
    'commit',
    '--no-gpg-sign',
    '-m',
    'Copy',
  );
  return `git+${pathToFileURL(copy)}`;
}

describe.each([
  ['npm pack', packed],
  ['a git URL', repository],
])('installed from %s', (_, source) => {
  test('the library imports with its types, and the command serves the explorer', {
    timeout: 300_000,
  }, async () => {
    const project = join(scratch, `user-of-${source.name}`);
    mkdirSync(project);
    writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
    run(project, 'npm', 'install', '--prefer-offline', source());

    const program = "import { route } from 'bitloom'; console.log(route([1, 0]).stages[1].swaps.join());";
    writeFileSync(join(project, 'use.ts'), program);
    run(project, resolve('node_modules/.bin/tsc'), '--strict', '--module', 'nodenext', 'use.ts');
    expect(run(project, 'node', 'use.js')).toBe('1\n');

    const server = spawn(join(project, 'node_modules/.bin/bitloom'), ['--port', '0']);
    try {
      const [url] = /http:\/\/127\.0\.0\.1:\d+\//.exec(String(await once(server.stdout, 'data')));
      expect(await (await fetch(url)).text()).toContain('<title>Bitloom</title>');
      const second = spawnSync('node', ['dist/lib/cli/main.js', '--port', new URL(url).port], {
        encoding: 'utf8',
      });
      expect([second.status, second.stderr]).toEqual([2, expect.stringContaining('is in use')]);
    } finally {
      server.kill();
    }
  });
});

test.each([
  [['--help'], 0, /--port/],
  [['--port', '99999'], 2, /A port is a number/],
  [['--colour'], 2, /unknown option/],
])('bitloom %j exits with %i', (args, status, message) => {
  const result = spawnSync('node', ['dist/lib/cli/main.js', ...args], { encoding: 'utf8' });
  expect([result.status, result.stdout + result.stderr]).toEqual([status, expect.stringMatching(message)]);
});
