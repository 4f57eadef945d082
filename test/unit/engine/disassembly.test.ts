import { expect, test } from 'vitest';
import { recognise } from '../../../src/engine/dialects/recognise.ts';
import { run } from '../../../src/engine/index.ts';

const FROM_GDB = `Dump of assembler code for function ones:
   0x0000000000001139 <+0>:	xor    %eax,%eax
=> 0x000000000000113b <+2>:	lea    -0x1(%rdi),%rdx
   0x000000000000113f <+6>:	add    $0x1,%eax
   0x0000000000001142 <+9>:	and    %rdx,%rdi
   0x0000000000001145 <+12>:	jne    0x113b <ones+2>
   0x0000000000001147 <+14>:	ret
End of assembler dump.`;

const FROM_OBJDUMP = `
f.o:     file format elf64-x86-64

Disassembly of section .text:

0000000000000000 <twice>:
   0:	8d 04 3f             	lea    (%rdi,%rdi,1),%eax
   3:	c3                   	ret
   4:	66 66 2e 0f 1f 84 00 	data16 cs nopw 0x0(%rax,%rax,1)
   b:	00 00 00 00

000000000000000f <look_up>:
   f:	8b 04 bd 00 00 00 00 	mov    0x0(,%rdi,4),%eax
  16:	c3                   	ret

0000000000000017 <outside>:
  17:	e8 00 00 00 00       	call   1c <outside+0x5>
  1c:	c3                   	ret`;

const call = (text, entry) =>
  run(text, { isa: 'x86-64', entry, registers: { rdi: 0b1011_0001 } }).registers.rax;

test('what gdb and objdump print is recognised and run', () => {
  expect([FROM_GDB, FROM_OBJDUMP].map((text) => recognise(text).isa)).toEqual(['x86-64', 'x86-64']);
  expect(call(FROM_GDB, 'ones')).toBe(4n);
  expect(call(FROM_OBJDUMP, 'twice')).toBe(0b1_0110_0010n);
});

test.each([
  ['look_up', 13],
  ['outside', 17],
])('%s stops on the line whose address the linker has yet to fill in', (entry, line) => {
  expect(() => call(FROM_OBJDUMP, entry)).toThrow(
    expect.objectContaining({ line, message: expect.stringMatching(/a disassembly does not hold/) }),
  );
});
