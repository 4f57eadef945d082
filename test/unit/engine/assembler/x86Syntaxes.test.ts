import { expect, test } from 'vitest';
import { run } from '../../../../src/engine/index.ts';

const x86 = (source, options) => run(source, { isa: 'x86-64', ...options });

test.each([
  ['AT&T', 'movl $5, %eax; leaq 1(%rax,%rax,4), %rax # 26', 26n],
  ['AT&T extensions', 'movb $-2, %cl\nmovsbw %cl, %ax\ncwtl\ncltq\nnegq %rax', 2n],
  ['a prefix on its own', 'movl $3, %ecx\nmovb $1, %al\nrep; stosb %al, %es:(%rdi)\nmovl 0, %eax', 0x010101n],
  ['rep bsf, which is tzcnt', 'rep bsfl %edi, %eax\nrep ret', 32n],
  ['the global offset table', 'movq v@GOTPCREL(%rip), %rax\nmovl (%rax), %eax\n.data\nv: .long 9', 9n],
  ['a textbook’s Intel', 'mov eax, 0FFh ; it’s 100%\nshl eax, 4', 0xff0n],
  ['a label without OFFSET', '.intel_syntax noprefix\nmov eax, v\n.data\nv: .long 4', 4n],
  ['a label in NASM', 'mov rbx, v\nmov eax, [rbx]\nsection .data\nv dd 4', 4n],
  [
    'a change of syntax',
    'movl $7, %ecx\n.intel_syntax noprefix\nmov eax, ecx\n.att_syntax\nsubl $1, %eax',
    6n,
  ],
  [
    'Compiler Explorer',
    'main:\n call get(int, int)\n ret\nget(int, int):\n mov eax, OFFSET FLAT:.LC0\n mov eax, DWORD PTR 4[rax]\n ret\n.LC0:\n .long 1\n .long 2',
    2n,
  ],
  [
    'the stack protector',
    'movq %fs:40, %rax\nsubq %fs:40, %rax\nje 1f\ncall __stack_chk_fail@PLT\n1: ret',
    0n,
  ],
  ['hlt', 'mov eax, 1\nhlt\nmov eax, 2', 1n],
])('%s', (_, source, expected) => expect(x86(source).registers.rax).toBe(expected));

test('a program prints and exits', () => {
  const source =
    "section .data\nmsg db 'Hi, you', 10\nlen equ $-msg\nsection .text\nmov eax, 1\nmov edi, 1\nmov rsi, msg\nmov edx, len\nsyscall\nmov eax, 60\nsyscall\nud2";
  expect(x86(source).output).toBe('Hi, you\n');
});

test.each([
  ['nop\naddl %rax, %rbx', /suffix l of “addl” means 32 bits/, 1],
  ['nop\nadd %eax, %rbx', /“%eax” is not .* destination first/, 5],
  ['nop\nmovl (%rax,%rbx,3), %eax', /scale of an index/, 6],
  ['nop\ninc [rax]', /size of this memory is not stated/, 5],
  ['nop\nadd rax, 0x80000000', /out of range/, 10],
  ['nop\nmvo eax, 1', /“mvo” is not an instruction of x86-64/, 1],
  ['nop\nfldt 8(%rsp)', /“fldt” is a real instruction \(x87/, 1],
  ['nop\nvmulps zmm0, zmm1, zmm2', /real instruction \(AVX-512/, 1],
  ['nop\n%macro twice 1', /real directive of NASM/, 1],
  ['nop\ndiv ecx', /divides by 0/, 1],
  ['mov edx, 1\ndiv edx', /does not fit in 32 bits/, 1],
  ['nop\nrep add eax, 1', /“rep add” is not an instruction/, 5],
  ['nop\nud2', /trap/, 1],
  ['nop\ncall puts@PLT\n.text', /“puts” is not in this listing/, 6],
  ['f:\ncall f', /stack has grown/, 1],
])('%j is refused at its place', (source, message, column) => {
  expect(() => x86(source)).toThrow(
    expect.objectContaining({ message: expect.stringMatching(message), line: 2, column }),
  );
});
