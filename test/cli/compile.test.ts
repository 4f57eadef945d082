import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import known from '../fixtures/known-permutations.json';
import { DES_P } from '../support/tables.ts';

const bitloom = (input, ...args) =>
  spawnSync('node', ['dist/lib/cli/main.js', ...args], { input, encoding: 'utf8' });

test('compiles an argument to C, and says how it read it', () => {
  const { stdout, stderr } = bitloom('', 'compile', '1,2,3,4,5,6,7,0', '--name', 'turn');
  expect(stdout).toContain('uint8_t turn(uint8_t x)');
  expect(stderr).toContain('output 0 takes input 1');
});

test('reads UTF-16 from standard input', () => {
  const { stdout } = bitloom(
    Buffer.from(`\ufeff${DES_P}`, 'utf16le'),
    'compile',
    '--order',
    'msb',
    '--language',
    'verilog',
    '--json',
  );
  expect(JSON.parse(stdout)).toMatchObject({ gather: known['des-p'].gather, operations: 0 });
});

test('a cipher’s table in the wrong convention gets the flags that read it rightly', () => {
  expect(bitloom(DES_P, 'compile', '-l', 'Verilog').stderr).toMatch(/DES.*--direction gather --order msb/);
  expect(bitloom(DES_P, 'compile', '-l', 'Verilog', '--order', 'msb').stderr).not.toContain('looks like');
});

test('writes to a file, or says why it cannot', () => {
  const folder = mkdtempSync(join(tmpdir(), 'bitloom-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, 'swap.c');
  expect(bitloom('', 'compile', '1 0', '-o', file).stdout).toBe('');
  expect(readFileSync(file, 'utf8')).toContain('uint8_t permute(uint8_t x)');
  expect(bitloom('', 'compile', '1 0', '-o', folder).stderr).toContain('cannot be written');
});

test('its instructions run under bitloom run', () => {
  const { stdout } = bitloom('', 'compile', '2 2 z 0', '--mapping', '--method', 'table');
  expect(bitloom(stdout, 'run', '-', '--isa', 'perm', '--set', 'r1=0b101').stdout).toContain('r1 = 0x0b');
});

test.each([
  [['0 1 1'], /argument:1:5: 1 is repeated/],
  [['1 0', '--name', '2fast'], /not an identifier/],
  [['missing.txt'], /missing.txt cannot be read/],
  [['--file', 'package.json'], /package.json:\d+:\d+/],
])('bad input %# exits with 2 and prints no code', (args, message) => {
  const { status, stdout, stderr } = bitloom('', 'compile', ...args);
  expect([status, stdout, stderr]).toEqual([2, '', expect.stringMatching(message)]);
});
