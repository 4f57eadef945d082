import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

const bitloom = (input, ...args) =>
  spawnSync('node', ['dist/lib/cli/main.js', 'run', ...args], { input, encoding: 'utf8' });
const PROGRAM = 'pex.v r1 = r2, r3\r\nst r1, 0x100\r\n';
const OPTIONS = [
  '-',
  '--isa',
  'perm',
  '--width',
  '16',
  '--set',
  'r2=0xABCD',
  '--set',
  'R3=0b1111_0000_1111_0000',
  '--dump',
  '0x100:2',
];

test.each([Buffer.from(PROGRAM), Buffer.from(`\ufeff${PROGRAM}`, 'utf16le')])(
  'prints the registers and counts (%#)',
  (input) => {
    expect(bitloom(input, ...OPTIONS).stdout).toBe(
      'r1 = 0x00ac\nr2 = 0xabcd\nr3 = 0xf0f0\n[0x100] = ac00\ninstructions: 2\ncycles: 4\n',
    );
  },
);

test('prints JSON', () => {
  const { stdout } = bitloom('ld r1, 8', '-', '--isa', 'perm', '--memory', '8=3412', '--json');
  expect(JSON.parse(stdout)).toMatchObject({
    registers: { r0: '0x0000000000000000', r1: '0x0000000000001234' },
    instructions: 1,
    cycles: 1,
  });
});

test.each([
  ['nop\ngrq r1, r2, r3', ['-', '--isa', 'perm'], /standard input:2:1: .*Did you mean “grp”/],
  ['a: jmp a', ['-', '--isa', 'perm', '--max-steps', '1_000'], /step limit of 1,000/],
  ['', ['-'], /--isa/],
  ['', ['-', '--isa', 'perm', '--set', 'r1'], /like r1=0xFF/],
  ['', ['no-such-file', '--isa', 'perm'], /no-such-file cannot be read/],
])('bad input %# exits with 2', (input, args, message) => {
  const { status, stderr } = bitloom(input, ...args);
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});

test('letters that could be hex digits keep their meaning, with a warning', () => {
  const { status, stdout, stderr } = bitloom('nop', '-', '--isa', 'perm', '--width', '16', '--set', 'r2=AB');
  expect([status, stdout]).toEqual([0, expect.stringContaining('r2 = 0x4142')]);
  expect(stderr).toMatch(/read as letters.*0xAB/);
  expect(bitloom(PROGRAM, ...OPTIONS).stderr).toBe('');
});

test('C takes arguments, prints its result and warns of undefined behaviour', () => {
  const { status, stdout, stderr } = bitloom('x << n', '-', '--isa', 'c', '--arg', '5', '--arg', '33');
  expect([status, stdout]).toEqual([0, 'result = 0xa (10)\n']);
  expect(stderr).toMatch(/^standard input:1:1: Undefined behaviour: 5 << 33/);
});

test('prints each register of a real processor once, at its own width', () => {
  const { stdout } = bitloom('movi v1.16b, #3\nsubs w2, w2, #1\n', '-', '--isa', 'aarch64');
  const lines = stdout.split('\n').filter((line) => !/^(?:x30|sp) /.test(line));
  expect(lines.slice(0, 4)).toEqual([
    'x2 = 0x00000000ffffffff',
    `v1 = 0x${'03'.repeat(16)}`,
    'nf = 0x1',
    'instructions: 2',
  ]);
});

test.each(['\n', '\r\n', '\r'])('runs a disassembly whose lines end in %j', (end) => {
  const lines = ['0000000000000000 <f>:', '   0:\t8d 47 02 \tlea    0x2(%rdi),%eax', '   3:\tc3    \tret'];
  const { stdout } = bitloom(lines.join(end), '-', '--isa', 'x86-64', '--set', 'rdi=5');
  expect(stdout).toContain('rax = 0x0000000000000007');
});
