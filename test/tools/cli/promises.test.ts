import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { COMMAND_NAMES, sorted } from '../../support/pinnedNames.ts';

const help = (...command) =>
  execFileSync('node', ['dist/lib/cli/main.js', ...command, '--help'], { encoding: 'utf8' });
const flagsIn = (text) => text.match(/(?<=^ {2}|^ {2}-\w, )--?[\w-]+/gm);

test('every pinned command and flag is still there, and every one is pinned', () => {
  const commands = help()
    .split('Commands:')[1]
    .match(/(?<=^ {2})\w+/gm);
  const names = {
    commands,
    'flags of bitloom': flagsIn(help()),
    ...Object.fromEntries(commands.map((name) => [`flags of ${name}`, flagsIn(help(name))])),
  };
  expect(sorted(names)).toEqual(COMMAND_NAMES);
});
