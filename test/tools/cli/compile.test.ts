import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import known from '../../fixtures/known-permutations.json';
import { DES_P } from '../../support/tables.ts';

const bitloom = (input, ...args) =>
  spawnSync('node', ['dist/lib/cli/main.js', ...args], { input, encoding: 'utf8' });

test('compiles an argument to C, and says how it read it', () => {
  const { stdout, stderr } = bitloom('', 'compile', '1,2,3,4,5,6,7,0', '--name', 'turn');
  expect(stdout).toContain('uint8_t turn(uint8_t x)');
  expect(stderr).toContain('output 0 takes input 1');
});

function read(...args) {
  const { stdout, stderr } = bitloom('', 'compile', '--json', '-l', 'verilog', ...args);
  return { gather: JSON.parse(stdout).gather, stderr };
}

test('a stated direction is believed, unless --direction is given', () => {
  expect(read('(0 1 2)')).toEqual({ gather: [2, 0, 1], stderr: expect.stringContaining('is believed') });
  expect(read('(0 1 2)', '--direction', 'gather')).toEqual({
    gather: [1, 2, 0],
    stderr: expect.stringContaining('overrides'),
  });
  expect(read('0->1, 1->2, 2->0', '--direction', 'scatter')).toEqual({ gather: [2, 0, 1], stderr: '' });
});

test('the text says whether it is a mapping, unless --mapping is given', () => {
  expect(read('2 2 z 0').gather).toEqual([2, 2, -1, 0]);
  expect(read('2 1').gather).toEqual([1, 0]);
  expect(read('2 1', '--mapping').gather).toEqual([2, 1]);
});

test('several readings are listed, the released one is kept, and --reading picks', () => {
  const rows = '0 1 2\n1 2 0';
  expect(read(rows)).toEqual({ gather: [1, 2, 0], stderr: expect.stringMatching(/2 readings.*two-rows/s) });
  expect(read(rows, '--reading', 'two-rows')).toEqual({ gather: [2, 0, 1], stderr: '' });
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
  [['0->1, 2->1'], /argument:1:10: Destination 1 has two sources/],
  [['D1 D0 D2', '--reading', 'cycles'], /no reading “cycles”. Give --reading high-first or low-first/],
  [['0,3\n1,3\n2,0', '--mapping'], /first column may hold positions/],
  [['1 0', '--name', '2fast'], /not an identifier/],
  [['missing.txt'], /missing.txt cannot be read/],
  [['--file', 'package.json'], /package.json:\d+:\d+/],
])('bad input %# exits with 2 and prints no code', (args, message) => {
  const { status, stdout, stderr } = bitloom('', 'compile', ...args);
  expect([status, stdout, stderr]).toEqual([2, '', expect.stringMatching(message)]);
});

test('ends quietly when its reader stops early', () => {
  const command = 'node dist/lib/cli/main.js verilog khan-multiplier | head -1';
  expect(spawnSync('bash', ['-o', 'pipefail', '-c', command], { encoding: 'utf8' })).toMatchObject({
    status: 0,
    stderr: '',
  });
});

test('its help lists every instruction set', () => {
  expect(bitloom('', 'run', '--help').stdout).toMatch(/x86,\s+bsx,\s+vec2d,\s+csi,\s+spu\s+or\s+tm3270/);
});

test('--goal, --target and --tables reach the code', () => {
  const code = (...flags) => bitloom('', 'compile', '2 0 3 1', ...flags).stdout;
  expect(code('--goal', 'throughput', '--target', 'avx2')).toMatch(/void permute_array[\s\S]*_mm256_/);
  expect(code('--tables')).toContain('can leak a secret key');
  expect(code()).not.toMatch(/permute_array|Estimated|table/);
});
