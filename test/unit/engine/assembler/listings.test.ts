import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { run } from '../../../../src/engine/index.ts';

const riscv = (source, options) => run(source, { isa: 'riscv', ...options });
const a0 = (source, options) => riscv(source, options).registers.a0;

/** Compilers' listings of our own functions, with the results that qemu gave. */
const CASES = readFileSync('test/fixtures/listings.jsonl', 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

test.each(CASES)('$isa: $name', ({ program, memory, expect: registers, expectMemory, ...options }) => {
  const blocks = Object.entries(memory).map(([address, bytes]) => ({
    address: Number(address),
    bytes: Buffer.from(bytes, 'hex'),
  }));
  const result = run(program, { ...options, memory: blocks });
  for (const [name, value] of Object.entries(registers)) expect(result.registers[name]).toBe(BigInt(value));
  for (const [address, bytes] of Object.entries(expectMemory))
    expect(Buffer.from(result.readMemory(Number(address), bytes.length / 2)).toString('hex')).toBe(bytes);
});

describe('symbols and data', () => {
  test.each([
    ['an expression with the assembler’s precedence', 'li a0, 1 + 2 | 4 << 1', 11n],
    ['a character, and octal', "li a0, '#' + 010", 43n],
    ['a constant', '.equ SIZE, 4 * 4\nli a0, SIZE', 16n],
    ['a length', '.data\nmsg: .ascii "a;b#\\n\\303\\251é"\nlen = . - msg\n.text\nli a0, len', 9n],
    ['labels that differ in case', '.data\nx: .byte 1\nX: .byte 2\n.text\nlb a0, X', 2n],
    ['numbered labels', '1: addi a0, a0, 1; li t0, 3; blt a0, t0, 1b; j 1f; li a0, 9; 1:', 3n],
    [
      'data with no section, as Compiler Explorer shows it',
      'la a0, .LC0\nlw a0, 4(a0)\nret\n.LC0:\n.word 5\n.word 6',
      6n,
    ],
    ['demangled names', 'mv s0, ra\ncall max(int, int)\njr s0\nmax(int, int):\n  li a0, 7\n  ret', 7n],
    ['a float', '.data\nf: .float 1.5\n.text\nlw a0, f', 0x3fc00000n],
    ['a comment of several lines', 'li a0, 1 /* li a0, 2\nli a0, 3 */ # li a0, 4', 1n],
    ['a store to a symbol', '.bss\nv: .zero 8\n.text\nli t0, 5\nsd t0, v, t1\nld a0, v', 5n],
    [
      'an address relative to the instruction',
      '1: auipc a0, %pcrel_hi(v)\nlw a0, %pcrel_lo(1b)(a0)\n.data\nv: .word 8',
      8n,
    ],
    ['operands without commas', '.data\nv: .word 1 2 3\n.text\nla t0 v\nlw a0 8(t0)', 3n],
  ])('%s', (_, source, expected) => expect(a0(source)).toBe(expected));

  test('a run starts at its entry, and ends when that returns', () => {
    expect(a0('one: li a0, 1\nret\ntwo: li a0, 2\nret\nli a0, 3', { entry: 'two' })).toBe(2n);
    expect(() => a0('one: ret', { entry: 'two' })).toThrow(/no function “two”.*one/);
  });

  test('registers answer to their numbers and their names', () => {
    expect(riscv('add x10, x10, a1', { registers: { x10: 1, a1: 2 }, width: 32 }).registers).toMatchObject({
      x10: 3n,
      a0: 3n,
    });
  });

  test('the length of a vector register can be chosen', () => {
    expect([128, 512].map((vlen) => a0('vsetvli a0, zero, e16, m2, ta, ma', { vlen }))).toEqual([16n, 64n]);
  });
});

test.each([
  [
    'RARS',
    '.data\ns: .asciz "é = "\n.text\nla a0, s\nli a7, 4\necall\nli a0, -5\nli a7, 1\necall\nli a7, 10\necall\nli a7, 1\necall',
    'é = -5',
  ],
  ['Venus', "li a1, 'x'\nli a0, 11\necall\nli a0, 10\necall\nli a0, 1\necall", 'x'],
  [
    'Linux',
    '.data\ns: .ascii "hello"\n.text\nli a0, 1\nla a1, s\nli a2, 4\nli a7, 64\necall\nli a7, 93\necall\nunimp',
    'hell',
  ],
])('a program for %s prints and exits', (_, source, output) => expect(riscv(source).output).toBe(output));

describe('bad input names its line', () => {
  test.each([
    ['nop\nadd a0, a1', /rs2 is missing/],
    ['nop\naddi a0, a0, 4096', /runs from -2048 to 2047/],
    ['nop\naddii a0, a0, 1', /not an instruction.*“addi”/],
    ['nop\nfadd.s fa0, fa0, fa1', /a real instruction \(floating point\)/],
    ['nop\n.wrod 1', /not a directive.*“.word”/],
    ['nop\n.macro twice', /a real directive/],
    ['nop\ncall printf', /“printf” is not in this listing/],
    ['ret\nj .L9', /“.L9” is not in this listing/],
    ['x: nop\nx: nop', /more than once/],
    ['li a0, -8\nld a0, 0(a0)', /outside the 16 MiB/],
    ['f: addi sp, sp, -16\nsd ra, 8(sp)\ncall f', /stack has grown/],
    ['nop\nvadd.vv v1, v2, v3', /Run vsetvli first/],
    ['vsetvli t0, zero, e8, m2\nvadd.vv v1, v2, v4', /multiple of 2/],
    ['.data\n.zero 16000000', /past the limit/],
    ['.data\nnop', /Put .text/],
    ['.equ a, a\nli a0, a', /defined by itself/],
    [`nop\nli a0, ${'('.repeat(1000)}`, /nested past the limit/],
    ['li a7, 5\necall', /system call 5/],
  ])('%s', (source, message) => {
    expect(() => riscv(source)).toThrow(
      expect.objectContaining({ line: 2, message: expect.stringMatching(message) }),
    );
  });

  test('what the listing or Bitloom lacks is no fault until the run comes to it', () => {
    expect(a0('li a0, 1\nret\ncall printf\nfadd.s fa0, fa0, fa1')).toBe(1n);
  });
});
